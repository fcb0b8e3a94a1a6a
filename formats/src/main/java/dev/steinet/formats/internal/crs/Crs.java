package dev.steinet.formats.internal.crs;

import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import dev.steinet.space.Earth;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the numbers of a position mean: a unit, a place on the Earth, both or neither. Immutable. */
public final class Crs {
    public static final Crs UNKNOWN = new Crs("", "", OptionalDouble.empty(), false, null);
    public static final Crs WGS84 = new Crs("EPSG:4326", "", OptionalDouble.empty(), true, null);

    // The heights of "EPSG:25832+5783", and of its URN.
    private static final Pattern VERTICAL_PART =
            Pattern.compile("(?i)(?<=\\d{4})\\s*(\\+\\s*(EPSG:)?|,crs:EPSG:[\\d.]*:)\\d{4,5}$");
    private static final Pattern CODE =
            Pattern.compile("(?i)(?:.*?\\b(EPSG|ESRI)\\b.*?[:/#\\s])?(?:EPSG)?(\\d{4,6})(?:\\.0)?");
    // WGS84 itself, and the datums that agree with it to a few metres: ETRS89, NAD83, GDA94, GDA2020, NZGD2000.
    private static final Set<String> LIKE_WGS84 =
            Set.of("4326", "4979", "4937", "4258", "4269", "4283", "7844", "4167");
    private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");
    // Israel's grids of 2005 lie 78 m off, though their ellipsoid is today's and the table gives no shift.
    private static final Pattern OFF_CENTRE = Pattern.compile("^EPSG:69(8[34]|9[01])$|IG05|Israeli.Grid.05");
    private static final int LONGEST_CODE = 200;
    private static final double SAME_PLACE_METRES = 5;

    private final String name;
    // What tells two systems of one name apart; empty for WGS84, and if a file states no system or only a unit.
    private final String definition;
    private final OptionalDouble metresPerUnit;
    private final boolean inDegrees;
    private final @Nullable Projector projector;

    private Crs(
            String name,
            String definition,
            OptionalDouble metresPerUnit,
            boolean inDegrees,
            @Nullable Projector projector) {
        this.name = name;
        this.definition = definition;
        this.metresPerUnit = metresPerUnit;
        this.inDegrees = inDegrees;
        this.projector = projector;
    }

    /** Returns plain coordinates in a known unit. */
    public static Crs plain(double metresPerUnit) {
        return unknown("", "", OptionalDouble.of(metresPerUnit));
    }

    /** Returns a system that a file states, and that cannot be placed on the Earth. */
    public static Crs unknown(String name, String definition, OptionalDouble metresPerUnit) {
        return new Crs(name, definition, metresPerUnit, false, null);
    }

    static Crs unknownDegrees(String name, String definition) {
        return new Crs(name, definition, OptionalDouble.empty(), true, null);
    }

    public static Crs utm(int zone, boolean south) {
        return of(
                "UTM zone " + zone + (south ? " south" : " north"),
                "+proj=utm +datum=WGS84 +zone=" + zone + (south ? " +south" : ""));
    }

    /** Reads a code such as {@code EPSG:25832}, its URN or URL, or WKT. One that is not known keeps only its name. */
    public static Crs named(String text) {
        String name = Text.strip(text);
        if (name.contains("[")) {
            return WktCrs.read(name);
        }
        if (ArcInfoCrs.matches(name)) {
            return ArcInfoCrs.read(name);
        }
        if (name.matches("(?i)(.*[:/])?(CRS:?84h?|WGS ?84)")) {
            return WGS84;
        }
        Matcher code = CODE.matcher(VERTICAL_PART.matcher(name).replaceFirst(""));
        if (name.length() > LONGEST_CODE || !code.matches()) {
            return unknown(name, name, OptionalDouble.empty());
        }
        if (LIKE_WGS84.contains(code.group(2))) {
            return WGS84;
        }
        String number = WEB_MERCATOR.contains(code.group(2)) ? "3857" : code.group(2);
        String known = (Integer.parseInt(number) > Short.MAX_VALUE ? "ESRI:" : "EPSG:") + number;
        return Registry.definition(known)
                .map(found -> of(known, found))
                .orElseGet(() -> unknown(known, known, OptionalDouble.empty()));
    }

    /** Takes the parameters of proj4j. A system that it would misplace keeps only its unit. */
    static Crs of(String name, String definition) {
        Projector projector = Projector.of(definition).orElse(null);
        if (projector == null) {
            return unknown(name, definition, OptionalDouble.empty());
        }
        OptionalDouble unit = projector.metresPerUnit();
        if (!projector.isReliable() || OFF_CENTRE.matcher(name).find()) {
            return new Crs(name, definition, unit, unit.isEmpty(), null);
        }
        return projector.isWgs84() ? WGS84 : new Crs(name, definition, unit, unit.isEmpty(), projector);
    }

    /** Returns the same projection with its coordinates in another unit. */
    public Crs inUnit(double metres) {
        return definition.contains("+proj=")
                ? of(name, definition.replaceAll("\\+(units|to_meter)=\\S+", "") + " +to_meter=" + metres)
                : unknown(name, definition, OptionalDouble.of(metres));
    }

    /** Returns what the file calls the system, or nothing. */
    public String name() {
        return name;
    }

    public OptionalDouble metresPerUnit() {
        return metresPerUnit;
    }

    /** Tells whether positions can be taken to the Earth. */
    public boolean isLocated() {
        return projector != null || equals(WGS84);
    }

    /** Tells whether a file states this system, and Steinet cannot place it on the Earth. */
    public boolean isUnknown() {
        return projector == null && !definition.isEmpty();
    }

    /** Tells whether these are degrees on a datum whose place is not known. */
    public boolean isUnknownDegrees() {
        return isUnknown() && inDegrees;
    }

    public boolean isGeographic() {
        return isLocated() && inDegrees;
    }

    public boolean isProjected() {
        return isLocated() && metresPerUnit.isPresent();
    }

    /** Tells whether lengths in these coordinates say little about the ground, as in degrees and on maps of the world. */
    public boolean needsEarth() {
        return isGeographic() || (projector != null && projector.isCylindrical());
    }

    /** Returns longitude and latitude on WGS84, or nothing if the system has no such place. */
    public Optional<double[]> toEarth(double x, double y) {
        return projector == null
                ? Optional.of(new double[] {x, y}).filter(same -> isLocated())
                : projector.toEarth(x, y);
    }

    /** Returns the coordinates of a longitude and latitude on WGS84, or NaN for both. The system must be located. */
    public double[] fromEarth(double longitude, double latitude) {
        return projector == null ? new double[] {longitude, latitude} : projector.fromEarth(longitude, latitude);
    }

    /** Tells whether two systems are one, or put a point within a few metres of one place. */
    public boolean placesAlike(Crs other, double[] point) {
        return equals(other)
                || (point.length > 1
                        && toEarth(point[0], point[1])
                                .flatMap(here -> other.toEarth(point[0], point[1])
                                        .map(there -> Earth.WGS84.distance(here, there)))
                                .filter(metres -> metres < SAME_PLACE_METRES)
                                .isPresent());
    }

    /** Returns the system in which positions of this one, which is the sensors', meet those of another input. */
    public Crs sharedWith(Crs other) {
        return isLocated() && other.isLocated() && !equals(other) ? WGS84 : this;
    }

    /**
     * Refuses a file in this system beside sensors in another, unless both can be placed or one states none.
     *
     * @param command the program of GDAL that converts the file
     */
    public void requireMeets(Crs ofSensors, String file, String command) {
        if (!equals(ofSensors) && isUnknown() && (ofSensors.isLocated() || ofSensors.isUnknown())) {
            throw refusal(file, command);
        }
        if (isLocated() && ofSensors.isUnknown()) {
            throw new InputException(
                    file, "is in " + name + ", but the sensors are in " + ofSensors.unplaced("ogr2ogr", "their"));
        }
    }

    /** Returns the error for a file in this system, which is not known. */
    public InputException refusal(String file, String command) {
        return new InputException(file, "is in " + unplaced(command, "the"));
    }

    /** Returns the warning for a file in this system, which is not known, that is read in the user's. */
    public String replacedBy(Crs given) {
        return "is in " + Text.quote(name) + ", which Steinet does not know, and is read in " + given.name
                + " of --crs";
    }

    private String unplaced(String command, String whose) {
        return Text.quote(name) + ", whose projection or datum Steinet does not know; convert " + whose + " file with "
                + command + " -t_srs EPSG:4326";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Crs crs
                && name.equals(crs.name)
                && definition.equals(crs.definition)
                && metresPerUnit.equals(crs.metresPerUnit);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
