package dev.steinet.formats.internal.text;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** The units of length that headers and cells name. */
public final class LengthUnits {
    public static final double FOOT = 0.3048;
    public static final double US_FOOT = 1200 / 3937.0;
    private static final Map<Set<String>, Double> METRES = Map.of(
            Words.keys("m metre metres meter meters metros м 米"), 1.0,
            Words.keys("km kilometre kilometres kilometer kilometers км 千米 公里"), 1000.0,
            Words.keys("cm centimetres centimeters см 厘米"), 0.01,
            Words.keys("mm millimetres millimeters мм 毫米"), 0.001,
            Words.keys("ft feet foot ift"), FOOT,
            Words.keys("usft ftus sft"), US_FOOT,
            Words.keys("inch inches"), 0.0254,
            Words.keys("yd yard yards"), 0.9144,
            Words.keys("mi mile miles"), 1609.344,
            Words.keys("nmi"), 1852.0);

    private LengthUnits() {}

    /** Returns the metres in the unit that is one word of a name. */
    public static OptionalDouble ofWord(String word) {
        return METRES.entrySet().stream()
                .filter(unit -> unit.getKey().contains(word))
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns the metres in the unit that a text such as "x (US ft)" names. */
    public static OptionalDouble in(String text) {
        List<String> words = Words.of(text.replaceFirst("(?i)[(\\[_ ]in[)\\]]?$", " inch"));
        return words.stream()
                .flatMapToDouble(word -> ofWord(word).stream())
                .map(metres -> metres == FOOT && (words.contains("us") || words.contains("survey")) ? US_FOOT : metres)
                .findFirst();
    }

    /** Returns what a length in one unit is multiplied by to be in another. People call both feet "ft". */
    public static double ratio(double from, double to) {
        return Math.abs(from / to - 1) < 1e-5 ? 1 : from / to;
    }
}
