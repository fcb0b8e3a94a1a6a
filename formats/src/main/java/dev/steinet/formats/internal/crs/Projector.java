package dev.steinet.formats.internal.crs;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Takes the positions of one system to WGS84 and back, through proj4j. Thread-safe. */
final class Projector {
    // The grids of NAD27 are not shipped; this mean shift is good to about 10 m in the United States.
    private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";
    private static final Pattern SHIFT = Pattern.compile("\\+towgs84=\\S*[1-9]|\\+datum=(?!WGS84|NAD83)|\\+pm=");
    private static final Pattern FLATTENING = Pattern.compile("\\+a=(\\S+) \\+rf=(\\S+)");
    private static final Pattern TRUE_LATITUDE = Pattern.compile("\\+lat_ts=(\\S+)");
    private static final Pattern RELIABLE_METHOD = Pattern.compile(
            "\\+proj=(longlat|utm|tmerc|lcc|aea|laea|merc|eqc|cea|stere|sterea|somerc|omerc|cass|krovak|nzmg)\\b");
    // A turned grid around the centre of an oblique Mercator, and a unit that the library takes for metres.
    private static final Pattern MISREAD = Pattern.compile("\\+proj=omerc(?!.*\\+no_uoff)|\\+units=link");
    // Shifts in the library's table that today's EPSG contradicts by 70 m or more: those of Pampa del Castillo, Fatu
    // Iva,
    // Kalianpur 1937, Indian 1975, and MGI from Ferro.
    private static final Pattern DISPUTED_SHIFT =
            Pattern.compile("\\+towgs84=(27.5,14,|347.103,|214,804,|210,814,|682,-203,.*\\+pm=)");
    private static final double DEGREES_PER_GRAD = 0.9;
    private static final double ROUND_TRIP_METRES = 5;

    private final String definition;
    private final CoordinateReferenceSystem system;
    private final CoordinateTransform there;
    private final CoordinateTransform back;

    private Projector(String definition) {
        this.definition = definition;
        CRSFactory factory = new CRSFactory();
        CoordinateReferenceSystem earth = factory.createFromParameters("", "+proj=longlat +datum=WGS84");
        String flat = definition.replaceAll("\\+(vunits|vto_meter|geoidgrids)=\\S+", "");
        system = factory.createFromParameters(
                "", withMercatorScale(factory, withMinorAxis(flat).replace("+datum=NAD27", NAD27)));
        there = new BasicCoordinateTransform(system, earth);
        back = new BasicCoordinateTransform(earth, system);
    }

    /** Returns nothing for parameters that the library cannot follow. It has no one exception for them. */
    static Optional<Projector> of(String definition) {
        try {
            return Optional.of(definition)
                    .filter(text -> !text.contains("geocent"))
                    .map(Projector::new);
        } catch (RuntimeException unsupported) {
            return Optional.empty();
        }
    }

    /** Tells whether the library follows the method, and the datum's place is known. .ci/gdal holds both against GDAL. */
    boolean isReliable() {
        Ellipsoid shape = system.getDatum().getEllipsoid();
        // A datum on today's ellipsoid, or on a sphere, is centred on the Earth unless it says otherwise.
        boolean centred = shape.getEccentricitySquared() == 0
                || (shape.getA() == Ellipsoid.WGS84.getA() && Math.abs(shape.getB() - Ellipsoid.WGS84.getB()) < 0.01);
        return RELIABLE_METHOD.matcher(definition).find()
                && !MISREAD.matcher(definition).find()
                && !DISPUTED_SHIFT.matcher(definition).find()
                && (centred || definition.matches(".*\\+(towgs84|datum)=.*"));
    }

    double equatorialRadius() {
        return system.getDatum().getEllipsoid().getA();
    }

    boolean isWgs84() {
        return system.isGeographic() && !SHIFT.matcher(definition).find();
    }

    boolean isCylindrical() {
        return definition.matches(".*\\+proj=(merc|eqc|cea|mill)\\b.*");
    }

    OptionalDouble metresPerUnit() {
        return system.isGeographic()
                ? OptionalDouble.empty()
                : OptionalDouble.of(1 / system.getProjection().getFromMetres());
    }

    /** Far outside its area a projection gives nonsense, which shows in that the way back ends elsewhere. */
    synchronized Optional<double[]> toEarth(double x, double y) {
        double scale = degreesPerUnit();
        try {
            ProjCoordinate place = there.transform(new ProjCoordinate(x * scale, y * scale), new ProjCoordinate());
            double[] degrees = {place.x, place.y};
            ProjCoordinate again = back.transform(place, new ProjCoordinate());
            double slack = system.isGeographic()
                    ? 1e-4
                    : ROUND_TRIP_METRES / metresPerUnit().orElse(1);
            return Optional.of(degrees)
                    .filter(found -> Math.hypot(again.x - x * scale, again.y - y * scale) < slack
                            && Math.abs(found[0]) <= 180
                            && Math.abs(found[1]) <= 90);
        } catch (Proj4jException | IllegalStateException outside) {
            return Optional.empty();
        }
    }

    synchronized double[] fromEarth(double longitude, double latitude) {
        try {
            ProjCoordinate place = back.transform(
                    new ProjCoordinate(Math.IEEEremainder(longitude, 360), latitude), new ProjCoordinate());
            return new double[] {place.x / degreesPerUnit(), place.y / degreesPerUnit()};
        } catch (Proj4jException | IllegalStateException outside) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    private double degreesPerUnit() {
        return system.isGeographic() && definition.contains("+pm=paris") ? DEGREES_PER_GRAD : 1;
    }

    /** The library misreads an inverse flattening. */
    private static String withMinorAxis(String definition) {
        return FLATTENING
                .matcher(definition)
                .replaceFirst(axes ->
                        "+a=$1 +b=" + Double.parseDouble(axes.group(1)) * (1 - 1 / Double.parseDouble(axes.group(2))));
    }

    /** The library ignores the latitude at which a Mercator map is true to scale. */
    private static String withMercatorScale(CRSFactory factory, String definition) {
        Matcher latitude = TRUE_LATITUDE.matcher(definition);
        if (!definition.contains("+proj=merc") || !latitude.find() || Double.parseDouble(latitude.group(1)) == 0) {
            return definition;
        }
        double squared = factory.createFromParameters("", definition)
                .getDatum()
                .getEllipsoid()
                .getEccentricitySquared();
        double angle = Math.toRadians(Double.parseDouble(latitude.group(1)));
        double scale = Math.cos(angle) / Math.sqrt(1 - squared * Math.pow(Math.sin(angle), 2));
        return definition.replaceAll("\\+(lat_ts|k|k_0)=\\S+", "") + " +k_0=" + scale;
    }
}
