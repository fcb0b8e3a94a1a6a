package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.crs.HeightUnit;
import dev.steinet.formats.internal.text.LengthUnits;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the tags of a GeoTIFF say about where its cells are and what their values mean. */
record GeoKeys(TiffTags tags, GridFile file) {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int NUMBERS_OF_KEYS = 34736;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NO_DATA = 42113;
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int DATUM = 2050;
    private static final int ELLIPSOID = 2056;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int PROJECTION = 3074;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int USER_DEFINED = 32767;
    private static final int WGS84_DATUM = 6326;
    private static final int WGS84_ELLIPSOID = 7030;
    private static final int UTM_NORTH = 16000;
    private static final int UTM_SOUTH = 16100;
    private static final int UTM_ZONES = 60;
    private static final Map<Integer, Double> METRES_PER_UNIT = Map.of(
            9001,
            1.0,
            9002,
            LengthUnits.FOOT,
            9003,
            LengthUnits.US_FOOT,
            9005,
            0.3047972654,
            9095,
            0.3048007491,
            9036,
            1000.0,
            1033,
            0.01,
            1025,
            0.001);
    private static final Pattern ESRI_WKT = Pattern.compile("ESRI PE String = ([^|]+)");

    Lattice lattice(int columns, int rows) {
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        double[] matrix = tags.numbers(TRANSFORMATION);
        double toCentre = tags.key(RASTER_TYPE) == PIXEL_IS_POINT ? 0 : 0.5;
        if (scale.length >= 2 && tie.length >= 6) {
            return new Lattice(
                    columns,
                    rows,
                    tie[3] + (toCentre - tie[0]) * scale[0],
                    tie[4] - (toCentre - tie[1]) * scale[1],
                    scale[0],
                    -scale[1]);
        }
        if (matrix.length < 8) {
            throw file.error(
                    "is a TIFF that does not say where it lies; gdal_translate or gdalwarp writes that into it");
        }
        if (matrix[1] != 0 || matrix[4] != 0) {
            throw file.error("has a rotated grid; gdalwarp turns it north up");
        }
        return new Lattice(
                columns,
                rows,
                matrix[3] + toCentre * matrix[0],
                matrix[7] + toCentre * matrix[5],
                matrix[0],
                matrix[5]);
    }

    Legend legend(boolean bytes) {
        return new Legend(
                crs(),
                Legend.number(file, tags.text(GDAL_NO_DATA), Double.NaN),
                Legend.number(file, item("scale"), 1),
                Legend.number(file, item("offset"), 0),
                metresPerHeight(),
                bytes);
    }

    /** A system that is spelled out key by key is known only if it is UTM or WGS84, or comes with its WKT. */
    private Crs crs() {
        boolean inDegrees = tags.key(MODEL_TYPE) == GEOGRAPHIC;
        int code = tags.key(inDegrees ? GEOGRAPHIC_SYSTEM : PROJECTED_SYSTEM);
        OptionalDouble unit = unitOf(LINEAR_UNIT);
        Matcher wkt = ESRI_WKT.matcher(tags.textOfKeys());
        Crs named;
        if (code > 0 && code != USER_DEFINED) {
            named = Crs.named("EPSG:" + code);
        } else if (wkt.find()) {
            named = Crs.named(wkt.group(1));
        } else if (inDegrees && (tags.key(DATUM) == WGS84_DATUM || tags.key(ELLIPSOID) == WGS84_ELLIPSOID)) {
            named = Crs.WGS84;
        } else if (code == USER_DEFINED) {
            String numbers = Arrays.toString(tags.numbers(NUMBERS_OF_KEYS)) + tags.key(PROJECTION);
            named = utm(unit.orElse(Double.NaN))
                    .orElse(Crs.unknown("user-defined", numbers, inDegrees ? OptionalDouble.empty() : unit));
        } else {
            named = utm(unit.orElse(Double.NaN)).orElse(Crs.UNKNOWN);
        }
        // The key of the unit overrules the code's.
        boolean otherUnit = unit.isPresent()
                && !inDegrees
                && !named.isGeographic()
                && LengthUnits.ratio(unit.getAsDouble(), named.metresPerUnit().orElse(0)) != 1;
        return otherUnit ? named.inUnit(unit.getAsDouble()) : named;
    }

    private OptionalDouble metresPerHeight() {
        OptionalDouble ofCode = HeightUnit.ofCode(tags.key(VERTICAL_SYSTEM));
        OptionalDouble named = Legend.first(
                LengthUnits.in(item("unittype")),
                ofCode.orElse(1) == 1 ? unitOf(VERTICAL_UNIT) : ofCode,
                ofCode,
                HeightUnit.ofPrj(tags.textOfKeys()));
        return ofCode.orElse(1) < 0 ? OptionalDouble.of(-Math.abs(named.orElseThrow())) : named;
    }

    private OptionalDouble unitOf(int key) {
        return Stream.ofNullable(METRES_PER_UNIT.get(tags.key(key)))
                .mapToDouble(metres -> metres)
                .findFirst();
    }

    private Optional<Crs> utm(double unit) {
        int projection = tags.key(PROJECTION);
        int zone = projection % 100;
        boolean isUtm =
                (projection - zone == UTM_NORTH || projection - zone == UTM_SOUTH) && zone >= 1 && zone <= UTM_ZONES;
        return isUtm
                        && unit == 1
                        && Crs.named("EPSG:" + tags.key(GEOGRAPHIC_SYSTEM)).equals(Crs.WGS84)
                ? Optional.of(Crs.utm(zone, projection > UTM_SOUTH))
                : Optional.empty();
    }

    private String item(String role) {
        Matcher item = Pattern.compile("role=\"" + role + "\"[^<>]{0,200}>([^<]{0,200})<")
                .matcher(tags.text(GDAL_METADATA));
        return item.find() ? item.group(1) : "";
    }
}
