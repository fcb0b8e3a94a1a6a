package dev.steinet.formats.internal.read.collect;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.model.PointSet;
import dev.steinet.model.Device;
import dev.steinet.space.Earth;
import dev.steinet.space.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The points of a file, in one coordinate system.
 *
 * @param details for each device, its line and the attributes that were wanted
 * @param unplaced the ids of those that were skipped, since they have no position
 */
public record ReadPoints(
        Source source, List<Device> devices, Crs crs, List<NamedValues> details, List<String> unplaced) {
    /** The fields under which an output in degrees holds the coordinates that were solved for. */
    public static final List<String> GRID_FIELDS = List.of("grid_x", "grid_y");

    // A GIS that saves a file again may round its degrees by this much.
    private static final double UNMOVED_METRES = 0.02;

    public PointSet toPointSet() {
        return new PointSet(devices, crs.isGeographic());
    }

    public long line(int index) {
        return details.get(index).line();
    }

    /** Returns the points in the sensors' system if the file names none of its own, with their unit converted. */
    public ReadPoints beside(Crs sensors) {
        if (crs.isLocated() || sensors.isGeographic()) {
            return this;
        }
        return sensors.metresPerUnit().isPresent() ? inUnitOf(sensors) : this;
    }

    /**
     * Returns the points in a projection, if they are a plan that was made in it and written in degrees. Such a plan
     * holds its exact coordinates too, which count for each point that has not been moved since.
     */
    public ReadPoints inGridOf(Crs projection) {
        if (!crs.equals(Crs.WGS84) || !projection.isProjected()) {
            return this;
        }
        List<Optional<double[]>> saved = IntStream.range(0, devices.size())
                .mapToObj(index -> savedInGrid(index, projection))
                .toList();
        List<double[]> places = IntStream.range(0, devices.size())
                .mapToObj(index -> saved.get(index)
                        .orElseGet(() -> projection.fromEarth(
                                devices.get(index).position().get(0),
                                devices.get(index).position().get(1))))
                .toList();
        return saved.stream().anyMatch(Optional::isPresent)
                        && places.stream().allMatch(place -> Double.isFinite(place[0] + place[1]))
                ? moved(projection, places::get)
                : this;
    }

    private Optional<double[]> savedInGrid(int index, Crs projection) {
        double[] saved = GRID_FIELDS.stream()
                .flatMap(name -> details.get(index).get(name).stream())
                .flatMapToDouble(cell -> NumberReader.ungrouped(cell).stream())
                .toArray();
        return Optional.of(saved)
                .filter(both -> both.length == 2)
                .flatMap(both -> projection.toEarth(both[0], both[1]))
                .filter(place -> Earth.WGS84.distance(
                                place, devices.get(index).position().toArray())
                        < UNMOVED_METRES)
                .map(any -> saved);
    }

    /** Returns the points scaled to the unit of a system, and as of that system. */
    public ReadPoints inUnitOf(Crs target) {
        double unit = target.metresPerUnit().orElseThrow();
        double ratio = LengthUnits.ratio(crs.metresPerUnit().orElse(unit), unit);
        return moved(
                target,
                index -> Arrays.stream(devices.get(index).position().toArray())
                        .map(value -> value * ratio)
                        .toArray());
    }

    public ReadPoints withPrefix(String prefix) {
        List<Device> renamed = devices.stream()
                .map(device -> new Device(prefix + device.id(), device.position()))
                .toList();
        return new ReadPoints(source, renamed, crs, details, unplaced);
    }

    /** Returns the points as longitude and latitude on WGS84. Their system must be located. */
    public ReadPoints onEarth() {
        return moved(
                Crs.WGS84,
                index -> Georeference.toEarth(
                        source, line(index), crs, devices.get(index).position().toArray()));
    }

    private ReadPoints moved(Crs target, IntFunction<double[]> position) {
        List<Device> moved = IntStream.range(0, devices.size())
                .mapToObj(index -> new Device(devices.get(index).id(), Position.of(position.apply(index))))
                .toList();
        return new ReadPoints(source, moved, target, details, unplaced);
    }
}
