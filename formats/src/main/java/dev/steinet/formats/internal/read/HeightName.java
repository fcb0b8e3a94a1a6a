package dev.steinet.formats.internal.read;

import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Words;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column's name says about heights. The order of the kinds is that of preference. */
enum HeightName {
    /** Above the ground, and said to be the antenna's. */
    ANTENNA,
    /** The word alone, or with its unit. */
    PLAIN,
    /** That of a mast, a pole or the like. */
    SUPPORT,
    ABOVE_SEA,
    /** The unit of another column. */
    UNIT,
    /** The height of something else, or of what is not known. */
    OTHER,
    /** Where the ground is, most likely. */
    ELEVATION,
    NO_HEIGHT;

    private static final String ANTENNAS = "antenna|antenne|antennen|antena|ant|mounting|mount|install|installation";
    private static final String SUPPORTS =
            "mast|pole|tower|structure|struct|sensor|node|device|gateway|relay|site|tx|rx";
    private static final String HEIGHTS = "height|heigh|heig|hgt|ht|hohe|hoehe|hauteur|altura|altezza|hoogte|высота|高度";
    // Run together, cut off at a Shapefile's ten letters, or with nothing but a unit.
    private static final Pattern JOINED = Pattern.compile(
            "(" + ANTENNAS + "|" + SUPPORTS + ")(" + HEIGHTS + "|hei|he|h)(m|ft|agl)?|(antenna|mast|pole|tower)(m|ft)");
    private static final Pattern HEIGHT = Pattern.compile("(?:" + HEIGHTS + ")(m|ft|agl)?|m?agl|hag");
    private static final Set<String> FILLERS = Words.keys("tags properties attributes the of in de del la der");
    private static final Set<String> SEA =
            Words.keys("amsl asl msl masl mamsl sea nn nhn nap navd navd88 absolute abs");
    private static final Set<String> NO_ANTENNA =
            Words.keys("ground terrain ellipsoid ellipsoidal geoid source accuracy error type datum");
    private static final Set<String> UNITS = Words.keys("unit units uom einheit");
    private static final Set<String> ELEVATIONS = Words.keys("elevation elev ele altitude alt amsl asl");

    static HeightName of(String name) {
        List<String> words =
                Words.of(name).stream().filter(word -> !FILLERS.contains(word)).toList();
        String key = String.join("", words);
        boolean ofAntenna = words.stream().anyMatch(word -> word.matches("(" + ANTENNAS + ")((" + HEIGHTS + ").*)?"));
        boolean elevation = words.stream().anyMatch(ELEVATIONS::contains);
        boolean overGround = key.contains("aboveground")
                || words.stream().anyMatch(word -> word.matches("hag|m?agl|.*(" + HEIGHTS + ")agl"));
        int at = IntStream.range(0, words.size())
                .filter(word -> HEIGHT.matcher(words.get(word)).matches()
                        || JOINED.matcher(words.get(word)).matches())
                .findFirst()
                .orElse(JOINED.matcher(key).matches() || (elevation && (ofAntenna || overGround)) ? 0 : -1);
        if (at < 0) {
            return key.matches(".*height.*|.*(agl|amsl|haat)(m|ft)?") && !elevation
                    ? OTHER
                    : elevation ? ELEVATION : NO_HEIGHT;
        }
        if (words.stream().anyMatch(UNITS::contains)) {
            return UNIT;
        }
        boolean ours = words.stream()
                .limit(at)
                .allMatch(word ->
                        word.matches(ANTENNAS + "|" + SUPPORTS) || SEA.contains(word) || ELEVATIONS.contains(word));
        if (!ours || (!overGround && words.stream().anyMatch(NO_ANTENNA::contains))) {
            return OTHER;
        }
        if (!overGround && (elevation || words.stream().anyMatch(SEA::contains))) {
            return ABOVE_SEA;
        }
        return ofAntenna || overGround
                ? ANTENNA
                : at == 0 && HEIGHT.matcher(words.get(0)).matches() ? PLAIN : SUPPORT;
    }

    static boolean isBareUnit(String name) {
        return UNITS.contains(Words.key(name));
    }

    boolean isTaken() {
        return compareTo(ABOVE_SEA) <= 0;
    }

    /** Returns the metres in the unit that a name gives, also run together as in {@code heightft}. */
    static OptionalDouble unitIn(String name) {
        return LengthUnits.in(name.replaceFirst("(?i)(?<=" + HEIGHTS + ")ft$", " ft"));
    }
}
