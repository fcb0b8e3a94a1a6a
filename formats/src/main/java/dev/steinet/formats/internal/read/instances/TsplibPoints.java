package dev.steinet.formats.internal.read.instances;

import static dev.steinet.formats.internal.read.instances.TsplibFile.COORDINATES;
import static dev.steinet.formats.internal.read.instances.TsplibFile.COUNT;
import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.PointCollector;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.instances.TsplibFile.Value;
import dev.steinet.formats.internal.read.value.NumberReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Reads the NODE_COORD_SECTION of a TSPLIB file. */
public record TsplibPoints(Source source, PointCollector points, Remarks remarks) {

    public ReadPoints read() {
        TsplibFile file = new TsplibFile(source);
        Value weights = file.weightType();
        String type = weights.text();
        if (file.value(COORDINATES).isEmpty()) {
            throw source.error(weights.line(), "this " + quote(type) + " instance has no " + COORDINATES);
        }
        if (!TsplibDistances.knows(type) && !type.equals("GEOM")) {
            throw source.error(weights.line(), "the distances of type " + quote(type) + " are not those of a space");
        }
        if (type.matches("MA[NX].*")) {
            remarks.warn(
                    source,
                    weights.line(),
                    type + " asks for --norm " + (type.startsWith("MAN") ? "1" : "inf") + ", which is not the default");
        }
        file.warnOfSectionsBut(Set.of(), remarks);
        file.forEachRow(COORDINATES, row -> add(row.cells(), row.line(), type));
        Value count = file.value(COUNT).orElse(null);
        if (count != null && NumberReader.readUngrouped(source, count.line(), COUNT, count.text()) != points.count()) {
            throw source.error(
                    count.line(), COUNT + " is " + count.text() + ", but there are " + points.count() + " nodes");
        }
        return points.finish(
                type.startsWith("GEO") ? Crs.WGS84 : Crs.UNKNOWN,
                "TSPLIB " + type + (type.equals("GEO") ? ", degrees.minutes" : ", unrounded"));
    }

    private void add(List<String> cells, long line, String type) {
        int dimension = type.endsWith("3D") ? 3 : 2;
        if (cells.size() != dimension + 1) {
            throw source.error(line, "a node of type " + type + " needs an id and " + dimension + " coordinates");
        }
        double[] read =
                NumberReader.readCoordinates(source, line, cells.stream().skip(1));
        double[] position =
                switch (type) {
                    case "GEO" -> new double[] {degrees(read[1]), degrees(read[0])};
                    case "GEOM" -> new double[] {read[1], read[0]};
                    default -> read;
                };
        points.add(line, cells.get(0), position);
    }

    /** Published files have more than 59 minutes, as in 40.62; they carry into the degrees. */
    private static double degrees(double degreesDotMinutes) {
        BigDecimal value = BigDecimal.valueOf(degreesDotMinutes);
        BigDecimal fraction = value.remainder(BigDecimal.ONE);
        return value.subtract(fraction).doubleValue()
                + fraction.movePointRight(2).doubleValue() / 60;
    }
}
