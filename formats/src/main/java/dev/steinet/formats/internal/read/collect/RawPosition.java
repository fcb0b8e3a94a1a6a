package dev.steinet.formats.internal.read.collect;

import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.text.LengthUnits;
import java.util.Arrays;
import java.util.List;

/**
 * A position as a file writes it, before the whole file has said what it means.
 *
 * @param crs what the point's own row or header says of its system or unit
 */
public record RawPosition(List<Double> values, Basis basis, Crs crs) {
    /** What the numbers are unless a system is named. */
    public enum Basis {
        PLAIN,
        /** Longitude and latitude by their names, which a projection for the whole file does not change. */
        DEGREES,
        /** Longitude and latitude by the rule of the format. */
        DEGREES_BY_DEFAULT,
        /** Longitude and latitude if all points fit the globe, and otherwise plain. */
        MAYBE_LON_LAT,
        MAYBE_LAT_LON
    }

    public static RawPosition of(Basis basis, double... values) {
        return new RawPosition(Arrays.stream(values).boxed().toList(), basis, Crs.UNKNOWN);
    }

    public RawPosition in(Crs system) {
        return new RawPosition(values, basis, system);
    }

    /** Returns the values in the unit of a system, which is the metre if it names none. */
    public double[] inUnitOf(Crs target) {
        double unit = target.metresPerUnit().orElse(1);
        double ratio = LengthUnits.ratio(crs.metresPerUnit().orElse(unit), unit);
        return values.stream().mapToDouble(value -> value * ratio).toArray();
    }

    double x() {
        return values.get(0);
    }

    double y() {
        return values.get(1);
    }

    double[] toArray() {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
