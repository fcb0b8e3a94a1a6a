package dev.steinet.formats.internal.read.position;

import dev.steinet.formats.internal.read.collect.RawPosition;
import dev.steinet.formats.internal.read.collect.RawPosition.Basis;
import dev.steinet.formats.internal.read.value.Angle;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A whole position in one value: WKT, "lat, lon", or a list of numbers. */
public final class PositionCell {
    private static final Pattern WKT_POINT =
            Pattern.compile("(?i)(?:SRID=(\\d+);)?\\h*(?:MULTI)?POINT\\h*(?:ZM?|M)?\\h*\\(+([^(),]*)\\)+");
    private static final Pattern OTHER_WKT =
            Pattern.compile("(?is)(SRID=\\d+;)?\\h*(MULTI)?(LINESTRING|POLYGON)[ZM\\h]*\\(.*");
    private static final Pattern GEOJSON_POINT =
            Pattern.compile("\\{(?=.*\"Point\").*\"coordinates\"\\h*:\\h*(\\[[^\\[\\]]*]).*");
    private static final Pattern NAME = Pattern.compile(
            ".*(wkt|geom|geometry|shape|coord(inate)?s?|coordenadas|coordonnees|koordinaten|loc|location|pos|position|point|gps|point2d|xyz?|координаты|坐标|经纬度)");
    private static final Pattern LATITUDE_FIRST = Pattern.compile(".*lat(itude)?(and)?(lon|lng).*");
    private static final Pattern LONGITUDE_FIRST = Pattern.compile(".*((long?|lng|longitude)(and)?lat|经纬).*");
    // From the surest separator to the least sure, since a comma may be decimal and a space may follow degrees.
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "[;/|]", ",\\h+", "\\h+", ",", "(?<=[NS])\\h*(?=[-\\d])", "\\h(?=[EW]\\h*\\d)")
            .map(Pattern::compile)
            .toList();
    private static final int LONGEST = 2000;

    private PositionCell() {}

    /** Tells whether a column of this name may hold whole positions; "location" may also hold an address. */
    public static boolean isName(String name) {
        String key = Words.key(name);
        return NAME.matcher(key).matches()
                || LATITUDE_FIRST.matcher(key).matches()
                || LONGITUDE_FIRST.matcher(key).matches();
    }

    public static boolean isWkt(String cell) {
        return WKT_POINT.matcher(cell).matches() || isShape(cell);
    }

    /** Tells whether a value is a line or a polygon. */
    public static boolean isShape(String cell) {
        return OTHER_WKT.matcher(cell).matches();
    }

    static boolean isEmpty(String cell) {
        return NumberReader.isAbsent(cell) || cell.matches("(?i)POINT[ ZM]*EMPTY|[\\[(, )\\]]*");
    }

    /** Returns the code that extended WKT begins with. */
    static Optional<String> code(String cell) {
        return Optional.of(WKT_POINT.matcher(cell)).filter(Matcher::matches).map(point -> point.group(1));
    }

    public static Optional<RawPosition> parse(String name, String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher wkt = WKT_POINT.matcher(cell);
        Matcher geoJson = GEOJSON_POINT.matcher(cell);
        if (wkt.matches()) {
            return angles(wkt.group(2).strip(), SEPARATORS.get(2))
                    .map(parts -> spot(Basis.MAYBE_LON_LAT, parts.subList(0, 2)));
        }
        String text = geoJson.matches() ? geoJson.group(1) : cell;
        String bare = text.replaceAll("^(?:geo:|[\\[(])|[)\\]]$", "").strip();
        return SEPARATORS.stream()
                .flatMap(separator -> angles(bare, separator).stream())
                .filter(parts -> parts.size() <= 3)
                .findFirst()
                .flatMap(parts -> ordered(Words.key(name), parts, text.startsWith("[")));
    }

    /** People write the latitude first, and programs that write lists follow GeoJSON. */
    private static Optional<RawPosition> ordered(String key, List<Angle> parts, boolean list) {
        Angle first = parts.get(0);
        Angle second = parts.get(1);
        boolean latitudeFirst = first.isLatitude() || second.isLongitude();
        boolean longitudeFirst = first.isLongitude() || second.isLatitude();
        if (latitudeFirst && longitudeFirst) {
            return Optional.empty();
        }
        if (latitudeFirst || (!longitudeFirst && LATITUDE_FIRST.matcher(key).matches())) {
            return Optional.of(spot(Basis.DEGREES, List.of(second, first)));
        }
        if (longitudeFirst || LONGITUDE_FIRST.matcher(key).matches()) {
            return Optional.of(spot(Basis.DEGREES, List.of(first, second)));
        }
        return Optional.of(
                spot(key.matches(".*xyz?") ? Basis.PLAIN : list ? Basis.MAYBE_LON_LAT : Basis.MAYBE_LAT_LON, parts));
    }

    private static Optional<List<Angle>> angles(String text, Pattern separator) {
        List<Optional<Angle>> parts = Arrays.stream(separator.split(text, -1))
                .map(part -> Angle.parse(part.strip().replaceFirst(",$", "")))
                .toList();
        boolean whole = parts.size() > 1 && parts.stream().allMatch(Optional::isPresent);
        return whole ? Optional.of(parts.stream().map(Optional::orElseThrow).toList()) : Optional.empty();
    }

    private static RawPosition spot(Basis basis, List<Angle> parts) {
        return RawPosition.of(basis, parts.stream().mapToDouble(Angle::degrees).toArray());
    }
}
