package dev.steinet.formats;

import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.LinkReader;
import dev.steinet.formats.internal.read.PointReader;
import dev.steinet.formats.internal.read.SiteColumns;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.space.Space;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files of sites, existing relays, links and ground that go with some sensors. It brings all into one coordinate system,
 * and holds their ids against each other. Immutable.
 *
 * <pre>{@code
 * SensorLayer bins = InputFile.of(Path.of("bins.csv")).sensorLayer(Range.parse("100m"));
 * Deployment town = DeploymentFiles.NONE.withSites(InputFile.of(Path.of("lights.csv"))).read(bins, 2).build();
 * }</pre>
 */
public final class DeploymentFiles {

    public static final DeploymentFiles NONE = new DeploymentFiles(
            Optional.empty(), Optional.empty(), Optional.empty(), GroundFiles.NONE, Optional.empty());

    private final Optional<InputFile> sites;
    private final Optional<InputFile> existing;
    private final Optional<InputFile> links;
    private final GroundFiles ground;
    private final Optional<InputFile> relays;

    private DeploymentFiles(
            Optional<InputFile> sites,
            Optional<InputFile> existing,
            Optional<InputFile> links,
            GroundFiles ground,
            Optional<InputFile> relays) {
        this.ground = ground;
        this.relays = relays;
        this.sites = sites;
        this.existing = existing;
        this.links = links;
    }

    /** Names the points where relays may stand. Columns {@code cost} and {@code range} count, the latter in every file. */
    public DeploymentFiles withSites(InputFile file) {
        return new DeploymentFiles(Optional.of(file), existing, links, ground, relays);
    }

    public DeploymentFiles withExisting(InputFile file) {
        return new DeploymentFiles(sites, Optional.of(file), links, ground, relays);
    }

    /** Names a table {@code u,v} of the links that work. It needs sites. */
    public DeploymentFiles withLinks(InputFile file) {
        return new DeploymentFiles(sites, existing, Optional.of(file), ground, relays);
    }

    public DeploymentFiles withGround(GroundFiles files) {
        return new DeploymentFiles(sites, existing, links, files, relays);
    }

    /** Names relays that are to be verified, so that the terrain is read wherever they stand. */
    public DeploymentFiles covering(InputFile file) {
        return new DeploymentFiles(sites, existing, links, ground, Optional.of(file));
    }

    /**
     * Reads the files, and returns a builder that lacks only what the sensors need.
     *
     * @param norm the p of the distance between plain coordinates
     * @throws dev.steinet.formats.model.InputException for a file that cannot be read, an id in two files, or an unknown id in a link
     */
    public Deployment.Builder read(SensorLayer given, double norm) {
        Space ofFile = given.points().space();
        Optional<ReadPoints> readSites = sites.map(file -> file.points(wanted(Wanted.Kind.SITE, ofFile)));
        Optional<ReadPoints> readExisting = existing.map(file -> file.points(wanted(Wanted.Kind.EXISTING, ofFile)));
        SensorLayer sensors = given;
        for (ReadPoints other :
                Stream.concat(readSites.stream(), readExisting.stream()).toList()) {
            sensors = sensors.meeting(other.crs());
        }
        GroundFiles.Opened land = ground.open();
        for (Crs other : land.systems()) {
            sensors = sensors.meeting(other);
        }
        if (sensors.points().geographic() && norm != 2) {
            throw sensors.read()
                    .source()
                    .error("has latitudes and longitudes, whose distance is the geodesic; leave out --norm");
        }
        Assembly parts = new Assembly(sensors, sensors.points().space(norm));
        readExisting.ifPresent(points -> parts.builder.existing(
                parts.add(existing.orElseThrow(), points, Wanted.Kind.EXISTING).devices()));
        readSites.ifPresent(points -> parts.addSites(sites.orElseThrow(), points));
        links.ifPresent(parts::addLinks);
        parts.addGround(land);
        return parts.builder;
    }

    /**
     * Warns if existing relays lack a height over terrain, as those of a plan of 0.2.0 do, and says which is assumed. It
     * takes the deployment as it was built, since {@link Deployment.Builder#relayHeight} decides that.
     */
    public void warnOfAssumedHeights(Deployment built) {
        existing.ifPresent(file ->
                built.linkRule().sight().ifPresent(sight -> RelayHeights.warnOfAssumed(file, built.existing(), sight)));
    }

    private static Wanted wanted(Wanted.Kind kind, Space space) {
        return new Wanted(kind, Optional.of(space), SiteColumns.WORDS);
    }

    /** The points so far, file by file. */
    private final class Assembly {

        final Deployment.Builder builder;
        private final SensorLayer sensors;
        private final Space space;
        private final Map<String, ReadPoints> fileOf = new LinkedHashMap<>();
        private final List<String> unplaced = new ArrayList<>();
        private final Map<String, Double> ranges = new HashMap<>();
        private final Map<String, Double> heights = new HashMap<>();
        private final List<Device> devices = new ArrayList<>();

        Assembly(SensorLayer sensors, Space space) {
            this.sensors = sensors;
            this.space = space;
            builder = Deployment.builder(sensors.points().devices(), space);
            if (sensors.hasRange()) {
                builder.range(sensors.range());
            }
            register(sensors.file(), sensors.read());
        }

        ReadPoints add(InputFile file, ReadPoints read, Wanted.Kind kind) {
            ReadPoints points = PointReader.inSpace(read, wanted(kind, space), sensors.systemOfFile());
            register(file, points);
            return points;
        }

        void addSites(InputFile file, ReadPoints read) {
            builder.sites(file.columns(add(file, read, Wanted.Kind.SITE), SiteColumns::sites))
                    .ownRanges(ranges);
        }

        void addLinks(InputFile file) {
            if (sites.isEmpty()) {
                throw new InvalidProblemException("a table of links needs sites");
            }
            builder.links(file.read(
                    remarks -> new LinkReader(file.source(), List.copyOf(fileOf.keySet()), unplaced).read(remarks)));
        }

        void addGround(GroundFiles.Opened land) {
            if (ground.hasTerrain()) {
                // Remarks on the relays are made when they are read to be verified.
                relays.map(file -> file.withNotes(note -> {})
                                .withWarnings(warning -> {})
                                .points(Wanted.relaysIn(space)))
                        .ifPresent(read ->
                                devices.addAll(PointReader.inSpace(read, Wanted.relaysIn(space), sensors.systemOfFile())
                                        .devices()));
            }
            land.addTo(builder.ownHeights(heights), sensors, devices, sites.isEmpty());
        }

        private void register(InputFile file, ReadPoints points) {
            if (ground.hasTerrain()) {
                devices.addAll(points.devices());
                heights.putAll(file.columns(points, SiteColumns::heights));
            }
            unplaced.addAll(points.unplaced());
            file.columns(points, sites.isPresent() ? SiteColumns::ranges : SiteColumns::noRanges)
                    .forEach((id, range) -> ranges.put(id, sensors.lengthOf(range)));
            for (int at = 0; at < points.devices().size(); at++) {
                String id = points.devices().get(at).id();
                ReadPoints first = fileOf.putIfAbsent(id, points);
                if (first != null) {
                    throw points.source()
                            .error(
                                    points.line(at),
                                    "the id " + Text.quote(id) + " is also in "
                                            + first.source().name() + ", line "
                                            + first.line(
                                                    first.toPointSet().ids().indexOf(id))
                                            + "; sensors, sites and existing relays need ids of their own");
                }
                if (!sensors.hasRange() && links.isEmpty() && !ranges.containsKey(id)) {
                    throw points.source()
                            .error(
                                    points.line(at),
                                    Text.quote(id) + " has no range; give --range, --links or a column range");
                }
            }
        }
    }
}
