package dev.steinet.formats.internal.crs;

import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a system from WKT, as in a .prj file: by its code, else by its parameters, else by its name. proj4j reads no WKT. */
final class WktCrs {
    private static final int LONGEST = 20_000;
    private static final String NUMBER = "\\s*,\\s*([-+]?\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)";
    private static final String NAME = "\\[\\s*\"([^\"]*)\"";
    private static final Pattern OWN_CODE =
            Pattern.compile("(?:AUTHORITY|ID)\\[\"(?:EPSG|ESRI)\",\\s*\"?(\\d+)\"?]\\s*]$");
    private static final Map<String, String> PROJECTIONS = Map.ofEntries(
            Map.entry("transverse_mercator", "tmerc"), Map.entry("gauss_kruger", "tmerc"),
            Map.entry("lambert_conformal_conic", "lcc"), Map.entry("albers", "aea"),
            Map.entry("albers_conic_equal_area", "aea"), Map.entry("mercator", "merc"),
            Map.entry("double_stereographic", "sterea"), Map.entry("oblique_stereographic", "sterea"),
            Map.entry("lambert_azimuthal_equal_area", "laea"), Map.entry("equidistant_cylindrical", "eqc"),
            Map.entry("plate_carree", "eqc"), Map.entry("hotine_oblique_mercator_azimuth_center", "somerc"));
    private static final Map<String, String> PARAMETERS = Map.of(
            "false_easting",
            "x_0",
            "false_northing",
            "y_0",
            "central_meridian",
            "lon_0",
            "longitude_of_center",
            "lon_0",
            "latitude_of_origin",
            "lat_0",
            "latitude_of_center",
            "lat_0",
            "standard_parallel_1",
            "lat_1",
            "standard_parallel_2",
            "lat_2",
            "scale_factor",
            "k_0",
            "azimuth",
            "alpha");

    private final String wkt;
    private final String name;
    private final List<Double> units;

    private WktCrs(String wkt) {
        this.wkt = wkt;
        name = first(NAME).orElse("WKT");
        units = all("UNIT" + NAME + NUMBER)
                .map(unit -> Double.valueOf(unit.group(2)))
                .filter(unit -> unit > 0 && unit < 1e6)
                .toList();
    }

    static Crs read(String text) {
        // Heights do not count, so a compound system is its first part.
        String wkt = text.substring(0, Math.min(text.length(), LONGEST))
                .replaceFirst("^(COMPD_CS|COMPOUNDCRS)" + NAME + "\\s*,\\s*", "")
                .replaceFirst("(?s),\\s*VERT_?CR?S\\[.*", "");
        Matcher code = OWN_CODE.matcher(wkt);
        return Optional.of(code)
                .filter(Matcher::find)
                .map(found -> Crs.named(found.group(1)))
                .filter(Crs::isLocated)
                .orElseGet(() -> new WktCrs(wkt).byParametersOrName());
    }

    private Crs byParametersOrName() {
        Crs spelled = byParameters();
        return Optional.of(name)
                .filter(any -> spelled.isUnknown())
                .flatMap(Registry::definitionNamed)
                .map(definition -> Crs.of(name, definition))
                .filter(named -> named.isProjected()
                        && LengthUnits.ratio(
                                        named.metresPerUnit().orElseThrow(),
                                        spelled.metresPerUnit().orElse(0))
                                == 1)
                .orElse(spelled);
    }

    private Crs byParameters() {
        if (wkt.matches("(?is).*(Mercator_Auxiliary_Sphere|Pseudo.Mercator|Web_Mercator).*")) {
            return Crs.named("EPSG:3857");
        }
        boolean usual = !units.isEmpty()
                && Math.abs(units.get(0) / Math.toRadians(1) - 1) < 1e-6
                && first("PRIMEM\\[\"[^\"]*\"" + NUMBER).map(Double::valueOf).orElse(0.0) == 0;
        Optional<String> datum = usual ? datum() : Optional.empty();
        if (wkt.matches("(?s)GEO[GD]CR?S.*")) {
            return datum.filter(any -> wkt.startsWith("GEOGCS"))
                    .map(known -> Crs.of(name, "+proj=longlat " + known))
                    .orElseGet(() -> Crs.unknownDegrees(name, figures()));
        }
        // A local system says that it is nowhere on the Earth, and so may be any other file's.
        String stated = wkt.matches("(?s)(LOCAL_CS|ENGCRS).*") ? "" : figures();
        if (units.isEmpty() || !wkt.matches("(?s)(PROJCS|LOCAL_CS).*")) {
            return Crs.unknown(name, stated, OptionalDouble.empty());
        }
        double metres = units.get(units.size() - 1);
        return datum.flatMap(known -> projection(metres).map(map -> Crs.of(name, map + " " + known)))
                .filter(Crs::isLocated)
                .orElseGet(() -> Crs.unknown(name, stated, OptionalDouble.of(metres)));
    }

    /** Returns the parameters that are not 0, in a form in which two programs' spellings of one system agree. */
    private String figures() {
        return all("(?:PARAMETER|SPHEROID|ELLIPSOID)" + NAME + NUMBER)
                .mapToDouble(figure -> Double.parseDouble(figure.group(2)))
                .filter(figure -> figure != 0)
                .sorted()
                .mapToObj(figure -> String.valueOf((float) figure))
                .collect(Collectors.joining(" ", "[", "]"));
    }

    private Optional<String> datum() {
        Optional<String> ellipsoid = all("SPHEROID" + NAME + NUMBER + NUMBER)
                .findFirst()
                .map(axes -> "+a=" + axes.group(2)
                        + (Double.parseDouble(axes.group(3)) == 0 ? " +b=" + axes.group(2) : " +rf=" + axes.group(3)));
        return first("TOWGS84\\[([-+\\d.,eE ]+)]")
                .flatMap(shift -> ellipsoid.map(axes -> axes + " +towgs84=" + shift.replace(" ", "")))
                .or(() -> first("DATUM" + NAME).flatMap(Registry::datum).filter(this::hasItsEllipsoid))
                .or(() ->
                        first("GEOGCS" + NAME).flatMap(Registry::datumOfDegrees).filter(this::hasItsEllipsoid))
                .or(() -> ellipsoid);
    }

    /** A name may have stood for another datum once. */
    private boolean hasItsEllipsoid(String datum) {
        double radius = Projector.of("+proj=longlat " + datum)
                .map(Projector::equatorialRadius)
                .orElse(0.0);
        return all("SPHEROID" + NAME + NUMBER)
                .allMatch(axes -> Math.abs(Double.parseDouble(axes.group(2)) - radius) < 1);
    }

    private Optional<String> projection(double metres) {
        String method =
                first("PROJECTION" + NAME).orElse("").toLowerCase(Locale.ROOT).replaceFirst("_[12]sp$", "");
        String kind = PROJECTIONS.get(method);
        Map<String, Double> values = new TreeMap<>();
        all("PARAMETER" + NAME + NUMBER).forEach(parameter -> {
            String key = PARAMETERS.get(parameter.group(1).toLowerCase(Locale.ROOT));
            if (key != null) {
                values.put(key, Double.parseDouble(parameter.group(2)) * (key.matches("[xy]_0") ? metres : 1));
            }
        });
        // Of the oblique Mercators, only the Swiss and Hungarian kind is taken.
        Double azimuth = values.remove("alpha");
        if (kind == null
                || (azimuth != null && azimuth != 90)
                || !values.values().stream().allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        if (kind.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        } else if (kind.matches("merc|eqc") && values.containsKey("lat_1")) {
            values.put("lat_ts", values.remove("lat_1"));
        }
        return Optional.of(values.entrySet().stream()
                .map(value -> " +" + value.getKey() + "=" + Text.exact(value.getValue()))
                .collect(Collectors.joining("", "+proj=" + kind + " +to_meter=" + metres, "")));
    }

    private Optional<String> first(String pattern) {
        return all(pattern).findFirst().map(found -> found.group(1));
    }

    private Stream<MatchResult> all(String pattern) {
        return Pattern.compile(pattern).matcher(wkt).results();
    }
}
