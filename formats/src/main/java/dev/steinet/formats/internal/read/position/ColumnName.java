package dev.steinet.formats.internal.read.position;

import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the name of one column says about a position. */
record ColumnName(String text, List<String> words) {
    static final Set<String> LATITUDE = Words.keys("""
            lat latitude latitud latitudine lattitude latdd latd breite breitengrad breedtegraad breddegrad leveysaste
            szerokość šířka szélesség enlem lintang широта шир πλάτος 纬度 緯度 北纬 北緯 南纬 南緯 위도 العرض""");
    static final Set<String> LONGITUDE = Words.keys("""
            lon lng long longitude longitud longitudine longtitude londd lond longd lange laenge langengrad laengengrad
            lengtegraad lengdegrad længdegrad pituusaste długość délka hosszúság boylam bujur долгота довгота долг μήκος
            经度 經度 経度 东经 東經 東経 西经 西經 西経 경도 الطول""");
    static final Set<String> X = Words.keys("x easting eastings east rechtswert ostwert este x坐标 x座標");
    static final Set<String> Y = Words.keys("y northing northings north hochwert nordwert norte y坐标 y座標");
    static final Set<String> Z = Set.of("z");
    static final Set<String> DEGREES = Words.keys("d deg degree degrees grad grados graus degrés град градусы 度");
    static final Set<String> MINUTES = Words.keys("m min mins minute minutes minuten minutos мин минуты 分");
    static final Set<String> SECONDS =
            Words.keys("s sec secs second seconds sek sekunden seg segundos secondes сек секунды 秒");
    static final Set<String> HEMISPHERE =
            Words.keys("h hem hemi hemisphere hemisferio dir direction ref sign ns ew we полушарие");

    private static final Set<String> SOUTH_OR_WEST =
            Words.keys("s south sur sul sud w west oeste ouest ю з 南纬 南緯 西经 西經 西経");
    private static final Set<String> NORTH_OR_EAST = Words.keys("n north norte nord e east este est ost с в");
    private static final Set<String> FILLERS = Words.keys("""
            coordinate coordinates coordenada koordinate coord coords location loc position pos point decimal degrees
            deg dd dms gps wgs84 utm geo geometry geographic geografische geograficzna zeměpisná γεωγραφικό خط in us survey""");
    // Words that make a column something else, as in long_name and lat_error.
    private static final Set<String> OTHER_THINGS =
            Words.keys("name id err error accuracy std sigma precision uncertainty zone");
    private static final Pattern SPELLED_TOGETHER =
            Pattern.compile("(lat|long?|lng|latitude|longitude)(d|m|s|deg|min|sec|ns|ew|hem|dir|e[5-7])");

    static ColumnName of(String text) {
        String spelled = text.replaceAll("[(\\[ ]['′][)\\]]?$", " min").replaceAll("[(\\[ ](''|[\"″])[)\\]]?$", " sec");
        return new ColumnName(
                text,
                Words.of(spelled).stream()
                        .flatMap(word -> {
                            Matcher parts = SPELLED_TOGETHER.matcher(word);
                            return parts.matches() ? Stream.of(parts.group(1), parts.group(2)) : Stream.of(word);
                        })
                        .toList());
    }

    /** Returns the words run together. */
    String key() {
        return String.join("", words);
    }

    boolean has(Set<String> spellings) {
        return words.stream().anyMatch(word -> spellings.contains(word) || spellings.contains(withoutFiller(word)));
    }

    /** Tells whether this is an axis, with or without a qualifier such as "old". */
    boolean names(Set<String> axis) {
        return has(axis) && !has(OTHER_THINGS) && (isAngle(axis) || !(has(LATITUDE) || has(LONGITUDE)));
    }

    /** Tells whether this is an axis, with at most a unit, a hemisphere or words such as "coordinate" beside it. */
    boolean namesExactly(Set<String> axis) {
        return names(axis)
                && words.stream()
                                .filter(word -> !FILLERS.contains(word)
                                        && LengthUnits.ofWord(word).isEmpty())
                                .filter(word -> !isAngle(axis)
                                        || axis.contains(word)
                                        || !(DEGREES.contains(word)
                                                || SOUTH_OR_WEST.contains(word)
                                                || NORTH_OR_EAST.contains(word)))
                                .count()
                        == 1;
    }

    /** Tells whether the name has nothing but such words. */
    boolean isOnly(Set<String> spellings) {
        return !words.isEmpty() && spellings.containsAll(words);
    }

    /** Tells whether values count to the south or west, as under "Longitude (°W)" but not "Longitude (W is negative)". */
    boolean countsBackwards() {
        return has(SOUTH_OR_WEST) && !has(NORTH_OR_EAST) && !text.matches("(?i).*(neg|minus|[(\\[ =]-|-[)\\]]|<).*");
    }

    /** Returns the values in one degree, where the name tells: lat_e7, latitudeI or lat (rad). */
    double perDegree() {
        Matcher power = Pattern.compile("(?:e|10)([5-7])$").matcher(key());
        if (power.find()) {
            return Math.pow(10, Integer.parseInt(power.group(1)));
        }
        if (has(Set.of("rad", "radian", "radians"))) {
            return Math.toRadians(1);
        }
        if (has(Set.of("semicircles"))) {
            return 0x1p31 / 180;
        }
        return has(Set.of("gon", "grads")) ? 1 / 0.9 : has(Set.of("microdegrees", "udeg")) ? 1e6 : 1;
    }

    private static boolean isAngle(Set<String> axis) {
        return axis.contains("lat") || axis.contains("lon");
    }

    /** Returns xcoord as x, and gpslat as lat. */
    private static String withoutFiller(String word) {
        for (String filler : List.of(
                "coordinate",
                "koordinate",
                "coordenada",
                "coord",
                "location",
                "position",
                "decimal",
                "point",
                "pos",
                "loc",
                "deg",
                "gps",
                "utm",
                "dms",
                "wgs84")) {
            if (word.startsWith(filler)) {
                return word.substring(filler.length());
            }
            if (word.endsWith(filler)) {
                return word.substring(0, word.length() - filler.length());
            }
        }
        return word;
    }
}
