package dev.steinet.formats;

import dev.steinet.formats.internal.Footprint;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.elevation.Mosaic;
import dev.steinet.formats.internal.elevation.Surface;
import dev.steinet.formats.internal.read.zones.ZoneFile;
import dev.steinet.formats.model.InputException;
import dev.steinet.ground.Area;
import dev.steinet.ground.Terrain;
import dev.steinet.internal.geometry.Areas;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * The files of zones and terrain, for {@link DeploymentFiles#withGround}. Immutable.
 *
 * <pre>{@code
 * GroundFiles ground = GroundFiles.NONE.withKeepOut(InputFile.of(Path.of("lakes.kml"))).withTerrain(List.of(Path.of("dem.tif")));
 * Deployment valley = DeploymentFiles.NONE.withGround(ground).read(sensors, 2).relayHeight(15).frequency(868e6).build();
 * }</pre>
 */
public final class GroundFiles {
    public static final GroundFiles NONE =
            new GroundFiles(Optional.empty(), Optional.empty(), List.of(), Surface.UNSAID);

    // In spans of the field, or ranges if those are longer.
    private static final double NEAR = 5;

    private final Optional<InputFile> keepOut;
    private final Optional<InputFile> within;
    private final List<Path> terrain;
    private final Surface surface;

    private GroundFiles(Optional<InputFile> keepOut, Optional<InputFile> within, List<Path> terrain, Surface surface) {
        this.surface = surface;
        this.keepOut = keepOut;
        this.within = within;
        this.terrain = terrain;
    }

    /** Names polygons inside which no new relay stands. */
    public GroundFiles withKeepOut(InputFile file) {
        return new GroundFiles(Optional.of(file), within, terrain, surface);
    }

    /** Names polygons outside which no new relay stands. */
    public GroundFiles withWithin(InputFile file) {
        return new GroundFiles(keepOut, Optional.of(file), terrain, surface);
    }

    /**
     * Names an elevation file, or several tiles of one grid. Only the part around the devices is read, and remarks on
     * it go to the listeners of the sensors' file. A column {@code height} then counts in every file of points.
     */
    public GroundFiles withTerrain(List<Path> files) {
        return new GroundFiles(keepOut, within, List.copyOf(files), surface);
    }

    /**
     * Says how many metres one unit of the terrain's heights is, whatever the files say, as {@code --terrain-unit} does.
     *
     * @throws IllegalArgumentException unless that is positive
     */
    public GroundFiles withTerrainUnit(double metres) {
        if (!(metres > 0) || Double.isInfinite(metres)) {
            throw new IllegalArgumentException("the unit of the terrain must be a positive length, not " + metres);
        }
        return new GroundFiles(keepOut, within, terrain, new Surface(OptionalDouble.of(metres), surface.seaLevel()));
    }

    /**
     * Raises lower ground to the water's surface, in metres, and puts that where the files have no data, as {@code
     * --sea-level} does. Negative infinity says that all ground is dry. Without it, a sea floor is guessed, with a warning.
     */
    public GroundFiles withSeaLevel(double metres) {
        return new GroundFiles(
                keepOut, within, terrain, new Surface(surface.metresPerHeight(), OptionalDouble.of(metres)));
    }

    boolean hasTerrain() {
        return !terrain.isEmpty();
    }

    Opened open() {
        return new Opened();
    }

    /** The files as far as they can be read before the deployment's coordinates are settled. */
    final class Opened {
        private final Optional<ZoneFile> banned = keepOut.map(GroundFiles::zones);
        private final Optional<ZoneFile> allowed = within.map(GroundFiles::zones);
        private final Optional<Mosaic> heights =
                hasTerrain() ? Optional.of(Mosaic.open(terrain, surface)) : Optional.empty();

        /** Returns the system of each file, by its name. */
        Map<String, Crs> systems() {
            Map<String, Crs> systems = new LinkedHashMap<>();
            banned.ifPresent(zones -> systems.put(keepOut.orElseThrow().name(), zones.crs()));
            allowed.ifPresent(zones -> systems.put(within.orElseThrow().name(), zones.crs()));
            heights.ifPresent(files -> systems.put(files.name(), files.crs()));
            return systems;
        }

        /** Takes the other devices that the terrain must cover, and whether relays may stand anywhere. Returns the terrain. */
        Optional<Terrain> addTo(
                Deployment.Builder builder, SensorLayer sensors, List<Device> others, boolean anywhere) {
            if (banned.isEmpty() && allowed.isEmpty() && heights.isEmpty()) {
                return Optional.empty();
            }
            if (sensors.points().space().dimension() != 2) {
                throw sensors.read()
                        .source()
                        .error("zones and terrain need positions of two coordinates; name the two with --columns");
            }
            OptionalDouble range =
                    anywhere && sensors.hasRange() ? OptionalDouble.of(sensors.range()) : OptionalDouble.empty();
            Footprint field = new Footprint(
                    sensors.points().devices(), others, sensors.points().geographic(), range);
            banned.ifPresent(zones -> builder.keepOut(area(keepOut.orElseThrow(), zones, sensors, field)));
            allowed.ifPresent(zones -> builder.within(area(within.orElseThrow(), zones, sensors, field)));
            Optional<Terrain> ground = heights.map(files -> terrain(files, sensors, field));
            ground.ifPresent(builder::terrain);
            return ground;
        }
    }

    /** A layer that an option names may be meant for another file, and counts only if this one needs it. */
    private static ZoneFile zones(InputFile file) {
        try {
            return file.read(remarks -> ZoneFile.read(file.source(), Optional.empty(), remarks));
        } catch (InputException unaided) {
            if (file.options().instance().isEmpty()) {
                throw unaided;
            }
            return file.read(
                    remarks -> ZoneFile.read(file.source(), file.options().instance(), remarks));
        }
    }

    private static Area area(InputFile file, ZoneFile zones, SensorLayer sensors, Footprint field) {
        Area area = file.read(remarks -> field.isOnEarth()
                ? zones.onEarth(sensors.systemOfFile(), sensors.file().options().crs(), remarks)
                : zones.inPlane(sensors.systemOfFile(), remarks));
        Envelope near = field.widened(NEAR * Math.max(field.span(), sensors.hasRange() ? sensors.range() : 0));
        List<Envelope> boxes = Areas.polygonsOf(Areas.geometry(area)).stream()
                .map(Polygon::getEnvelopeInternal)
                .toList();
        if (boxes.stream().noneMatch(box -> field.meets(near, box))) {
            boolean swapped = boxes.stream()
                    .anyMatch(box -> field.meets(
                            near, new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX())));
            file.warn("every polygon lies far from the devices; "
                    + (swapped ? "its two coordinates seem to be swapped" : "check the file's system"));
        }
        return area;
    }

    private static Terrain terrain(Mosaic files, SensorLayer sensors, Footprint field) {
        Terrain terrain = sensors.file().terrain(files, field, sensors.systemOfFile());
        if (terrain.metresPerUnit() != 1 && sensors.takesRangeAsMetres()) {
            throw sensors.read()
                    .source()
                    .error(
                            "names no unit, and the terrain is not in metres; give the range as a bare number in the terrain's unit, or name the system with --crs");
        }
        return terrain;
    }
}
