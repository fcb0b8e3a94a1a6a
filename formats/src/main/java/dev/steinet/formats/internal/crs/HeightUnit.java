package dev.steinet.formats.internal.crs;

import static dev.steinet.formats.internal.text.LengthUnits.FOOT;
import static dev.steinet.formats.internal.text.LengthUnits.US_FOOT;

import dev.steinet.formats.internal.text.LengthUnits;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The metres by which one unit of a grid's values rises, as its system of heights says. It is negative for depths. */
public final class HeightUnit {
    // The vertical systems of EPSG that are not metres upwards.
    private static final Map<Double, Set<Integer>> CODES = Map.of(
            FOOT,
            Set.of(5754, 6130, 6131, 6132, 8050, 8228),
            US_FOOT,
            Set.of(5702, 6360, 8052),
            -FOOT,
            Set.of(5614, 8051, 8897),
            -US_FOOT,
            Set.of(6358, 6359, 8053),
            -1.0,
            Set.of(
                    5336, 5612, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 5873,
                    6357, 7976, 8358, 8378, 9287, 9288, 9672));
    private static final Pattern IN_WKT =
            Pattern.compile("(?s)VERT_?C(?:R)?S\\[.*?UNIT\\[\\s*\"[^\"]*\"\\s*,\\s*(\\d+\\.?\\d*)");
    private static final Pattern DOWNWARDS = Pattern.compile("(?i)\"Direction\"\\s*,\\s*-1|,\\s*down\\s*[],]");

    private HeightUnit() {}

    /** Returns the unit of an EPSG code, or nothing for 0 and for the code of a system that is spelled out. */
    public static OptionalDouble ofCode(int code) {
        return code <= 0 || code >= Short.MAX_VALUE
                ? OptionalDouble.empty()
                : OptionalDouble.of(CODES.entrySet().stream()
                        .filter(unit -> unit.getValue().contains(code))
                        .mapToDouble(Map.Entry::getKey)
                        .findFirst()
                        .orElse(1));
    }

    /** Returns the unit that the text of a .prj file names, if it does. */
    public static OptionalDouble ofPrj(String text) {
        Matcher unit = IN_WKT.matcher(text);
        if (unit.find()) {
            return OptionalDouble.of(
                    Double.parseDouble(unit.group(1)) * (DOWNWARDS.matcher(text).find() ? -1 : 1));
        }
        String older = ArcInfoCrs.value(text, "Zunits");
        // A number there is the units in a metre.
        return older.matches("[1-9]\\d*\\.?\\d*")
                ? OptionalDouble.of(1 / Double.parseDouble(older))
                : LengthUnits.in(older);
    }
}
