package dev.steinet.formats.internal.read.collect;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.RawPosition.Basis;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.space.Earth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what the positions of a whole file mean. A point's own system counts first, then the file's, then the user's,
 * and last what the names or the format suggest.
 */
record Georeference(
        Source source, Optional<Crs> given, Remarks remarks, List<RawPosition> spots, IntToLongFunction line) {
    private static final double TEN_MILLION = 1e7;
    private static final double LARGEST_DISTORTION = 0.01;

    /** The positions in order, and their one system. */
    record Placed(List<double[]> positions, Crs crs) {}

    Placed place(Crs declared) {
        if (spots.isEmpty()) {
            return new Placed(List.of(), Crs.UNKNOWN);
        }
        RawPosition first = spots.get(0);
        for (int index = 1; index < spots.size(); index++) {
            RawPosition spot = spots.get(index);
            if (isDegrees(spot) != isDegrees(first)
                    || spot.crs().isLocated() != first.crs().isLocated()
                    || (!spot.crs().isLocated() && !spot.crs().equals(first.crs()))) {
                throw source.error(
                        line.applyAsLong(index),
                        "the point has another kind of position, or another unit, than the first");
            }
        }
        if (first.crs().isLocated()) {
            return stated(RawPosition::crs);
        }
        if (declared.isLocated() && !(first.basis() == Basis.DEGREES && declared.isProjected() && fit(0, 1))) {
            return stated(spot -> declared);
        }
        if (given.isPresent() && (given.get().isGeographic() || !isDegrees(first) || !fit(0, 1))) {
            if (declared.isUnknown()) {
                remarks.warn(source, 0, declared.replacedBy(given.get()));
            }
            return inGivenSystem(given.get());
        }
        if (declared.isUnknownDegrees()) {
            throw declared.refusal(source.name(), "ogr2ogr");
        }
        if (!declared.name().isEmpty() && first.basis() != Basis.DEGREES) {
            remarks.warn(
                    source,
                    0,
                    "the system " + quote(declared.name())
                            + " is not known, so positions are plain x and y; ogr2ogr -t_srs converts the file");
            return plain(declared);
        }
        return isDegrees(first) ? degrees() : guessed(first);
    }

    /** Returns longitude and latitude; a height is dropped. */
    static double[] toEarth(Source source, long line, Crs crs, double[] position) {
        if (position.length < 2) {
            throw source.error(line, "a position in " + crs.name() + " needs two coordinates");
        }
        if (crs.equals(Crs.WGS84)) {
            Degrees.requireOnGlobe(source, line, position[0], position[1]);
        }
        return crs.toEarth(position[0], position[1])
                .orElseThrow(() -> source.error(
                        line,
                        Text.rounded(position[0], 12) + ", " + Text.rounded(position[1], 12) + " is no place in "
                                + crs.name()));
    }

    private Placed stated(Function<RawPosition, Crs> system) {
        Crs crs = system.apply(spots.get(0));
        if (given.isEmpty() && !crs.needsEarth() && spots.stream().map(system).allMatch(crs::equals)) {
            warnOfDistortion(crs);
            return plain(crs);
        }
        Placed placed = onEarth(system, RawPosition::toArray);
        given.filter(other -> !crs.isGeographic() && !other.equals(Crs.WGS84))
                .filter(other -> !other.placesAlike(crs, spots.get(0).toArray()))
                .ifPresent(other -> remarks.warn(
                        source,
                        0,
                        "names its own system, " + crs.name() + ", which counts instead of " + other.name()));
        return placed;
    }

    private Placed inGivenSystem(Crs crs) {
        RawPosition first = spots.get(0);
        if (crs.isProjected()
                && DegreeGuess.looksLikeDegrees(
                        spots.stream().map(RawPosition::toArray).toList(), 0)) {
            remarks.warn(source, 0, "x and y look like degrees, but are taken as lengths in " + crs.name());
        }
        if (crs.isGeographic() && first.crs().metresPerUnit().isPresent()) {
            throw source.error("has coordinates in a unit of length, but " + crs.name()
                    + " is in degrees; give --crs the code of their projection");
        }
        if (crs.isGeographic() && first.basis() == Basis.MAYBE_LAT_LON) {
            return onEarth(spot -> crs, spot -> new double[] {spot.y(), spot.x()});
        }
        if (crs.equals(Crs.WGS84) && isDegrees(first)) {
            return degrees();
        }
        return onEarth(spot -> crs, spot -> spot.inUnitOf(crs));
    }

    /** Whole numbers that are too large for millionths of a degree can only be ten-millionths. */
    private Placed degrees() {
        boolean scaled = spots.stream()
                        .allMatch(spot -> spot.x() % 1 == 0
                                && spot.y() % 1 == 0
                                && Degrees.fit(spot.x() / TEN_MILLION, spot.y() / TEN_MILLION))
                && spots.stream().anyMatch(spot -> !Degrees.fit(spot.x() / 1e6, spot.y() / 1e6));
        if (scaled) {
            remarks.warn(source, line.applyAsLong(0), "latitude and longitude are read as degrees times 10^7");
        }
        double divisor = scaled ? TEN_MILLION : 1;
        return onEarth(spot -> Crs.WGS84, spot -> new double[] {spot.x() / divisor, spot.y() / divisor});
    }

    private Placed guessed(RawPosition first) {
        int usual = first.basis() == Basis.MAYBE_LAT_LON ? 1 : 0;
        int longitude = fit(usual, 1 - usual) ? usual : 1 - usual;
        if (first.basis() == Basis.PLAIN || !fit(longitude, 1 - longitude)) {
            return plain(first.crs());
        }
        Placed placed = onEarth(spot -> Crs.WGS84, spot ->
                new double[] {spot.values().get(longitude), spot.values().get(1 - longitude)});
        String reading = "positions are read as " + (longitude == 0 ? "longitude, latitude" : "latitude, longitude");
        if (longitude == usual && DegreeGuess.looksLikeDegrees(placed.positions(), 0)) {
            remarks.note(source, 0, reading);
        } else {
            remarks.warn(
                    source, line.applyAsLong(0), reading + "; if they are lengths, name their column with --columns");
        }
        return placed;
    }

    private void warnOfDistortion(Crs crs) {
        RawPosition spot = spots.get(0);
        double step = 1 / crs.metresPerUnit().orElseThrow();
        double[] here = toEarth(source, line.applyAsLong(0), crs, spot.toArray());
        double error = Stream.of(crs.toEarth(spot.x() + step, spot.y()), crs.toEarth(spot.x(), spot.y() + step))
                .flatMap(Optional::stream)
                .mapToDouble(metreAway -> Math.abs(Earth.WGS84.distance(here, metreAway) - 1))
                .max()
                .orElse(0);
        if (error > LARGEST_DISTORTION) {
            remarks.warn(
                    source,
                    0,
                    "lengths in " + crs.name() + " are off by " + Text.rounded(100 * error, 2)
                            + "% here; --crs EPSG:4326 solves on the Earth");
        }
    }

    /** A height beside a geometry is no third axis. */
    private Placed plain(Crs crs) {
        boolean dropsHeight = isDegrees(spots.get(0));
        List<double[]> positions = spots.stream()
                .map(spot -> spot.inUnitOf(crs))
                .map(values -> dropsHeight && values.length > 2 ? Arrays.copyOf(values, 2) : values)
                .toList();
        return new Placed(positions, crs);
    }

    private Placed onEarth(Function<RawPosition, Crs> system, Function<RawPosition, double[]> position) {
        return new Placed(
                IntStream.range(0, spots.size())
                        .mapToObj(index -> toEarth(
                                source,
                                line.applyAsLong(index),
                                system.apply(spots.get(index)),
                                position.apply(spots.get(index))))
                        .toList(),
                Crs.WGS84);
    }

    private boolean fit(int longitude, int latitude) {
        return spots.stream()
                .allMatch(spot -> spot.values().size() > 1
                        && Degrees.fit(
                                spot.values().get(longitude), spot.values().get(latitude)));
    }

    private static boolean isDegrees(RawPosition spot) {
        return spot.basis() == Basis.DEGREES || spot.basis() == Basis.DEGREES_BY_DEFAULT;
    }
}
