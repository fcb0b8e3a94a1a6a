package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.crs.HeightUnit;
import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Text;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a grid's coordinates and values mean.
 *
 * @param noData the value of a cell without data, or NaN
 * @param metresPerHeight of the values after scale and offset, if the file names their unit
 * @param bytes whether the values are of 8 bits, as a picture's are
 */
record Legend(Crs crs, double noData, double scale, double offset, OptionalDouble metresPerHeight, boolean bytes) {
    // In metres. Files mark a lack of data with such numbers, also without saying so.
    private static final double FARTHEST_FROM_SEA_LEVEL = 20_000;
    private static final Set<Double> USUAL_NO_DATA = Set.of(-9999.0, -32767.0, -32768.0);

    /** Returns the legend of a file that names only its value for no data. */
    static Legend of(Crs crs, double noData) {
        return new Legend(crs, noData, 1, 0, OptionalDouble.empty(), false);
    }

    /** Adds what a .prj or .aux.xml file beside the grid says. As in GDAL, the latter overrules the grid on its values. */
    Legend with(GridFile file) {
        String prj = file.textBeside(".prj", false);
        String notes = file.textBeside(".aux.xml", true);
        String wkt = prj.isBlank() ? element(notes, "SRS").replace("&quot;", "\"") : prj;
        return new Legend(
                crs.isLocated() || wkt.isBlank() ? crs : Crs.named(wkt),
                number(file, element(notes, "NoDataValue"), noData),
                number(file, element(notes, "Scale"), scale),
                number(file, element(notes, "Offset"), offset),
                first(LengthUnits.in(element(notes, "UnitType")), metresPerHeight, HeightUnit.ofPrj(wkt)),
                bytes);
    }

    /** Returns a value as metres, or NaN if it stands for no data. */
    double metres(double value, double unit) {
        double metres = (value * scale + offset) * unit;
        // A header spells a float's value for no data with more digits, or fewer.
        boolean missing =
                (float) value == (float) noData || (value <= -9999 && scale == 1 && USUAL_NO_DATA.contains(value));
        return missing || Math.abs(metres) > FARTHEST_FROM_SEA_LEVEL ? Double.NaN : metres;
    }

    static OptionalDouble first(OptionalDouble... choices) {
        return Arrays.stream(choices).flatMapToDouble(OptionalDouble::stream).findFirst();
    }

    static double number(GridFile file, String text, double otherwise) {
        String value = Text.strip(text);
        try {
            return value.isEmpty() || value.matches("(?i)[-+]?(nan|inf)") ? otherwise : Double.parseDouble(value);
        } catch (NumberFormatException malformed) {
            throw file.error("has " + Text.quote(value) + " for its scale, offset or no-data value");
        }
    }

    private static String element(String xml, String name) {
        Matcher element =
                Pattern.compile("<" + name + "(?:\\s[^<>]{0,200})?>([^<]*)<").matcher(xml);
        return element.find() ? element.group(1) : "";
    }
}
