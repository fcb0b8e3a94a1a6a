package dev.steinet.formats.internal.crs;

import dev.steinet.formats.internal.text.LengthUnits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the older kind of .prj file, a keyword and its value a line, which grids from ArcInfo still have. */
final class ArcInfoCrs {
    private static final int UTM_ZONES = 60;

    private ArcInfoCrs() {}

    static boolean matches(String text) {
        return text.matches("(?is)Projection\\s.*");
    }

    static Crs read(String text) {
        String projection = value(text, "Projection");
        String units = value(text, "Units");
        String zone = value(text, "Zone");
        boolean modern = value(text, "Datum").matches("WGS84|NAD83|ETRS89|GDA94");
        if (projection.equals("GEOGRAPHIC")) {
            return modern && units.matches("DD|") ? Crs.WGS84 : Crs.unknownDegrees(projection, text);
        }
        if (modern && projection.equals("UTM") && units.equals("METERS") && zone.matches("-?[1-9]\\d?")) {
            int number = Integer.parseInt(zone);
            String shift = value(text, "Yshift");
            if (Math.abs(number) <= UTM_ZONES && shift.matches("(0|10000000)?(\\.0*)?")) {
                return Crs.utm(Math.abs(number), number < 0 || shift.startsWith("1"));
            }
        }
        return Crs.unknown(projection, text, LengthUnits.in(units));
    }

    /** Returns the first word after a keyword, in upper case, or nothing. */
    static String value(String text, String keyword) {
        Matcher line = Pattern.compile("(?im)^\\h*" + keyword + "\\h+(\\S+)").matcher(text);
        return line.find() ? line.group(1).toUpperCase(Locale.ROOT) : "";
    }
}
