package dev.steinet.cli.internal.option;

import dev.steinet.cli.internal.terminal.Terminal;
import dev.steinet.formats.DeploymentFiles;
import dev.steinet.formats.InputFile;
import dev.steinet.formats.SensorLayer;
import dev.steinet.formats.model.InputException;
import dev.steinet.formats.model.Range;
import dev.steinet.model.Deployment;
import dev.steinet.model.InvalidProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sensors, how to read them, and what they need. */
@SuppressWarnings("NullAway.Init") // Picocli sets what is required.
public final class ProblemOptions {
    @Parameters(
            index = "0",
            paramLabel = "POINTS",
            description =
                    "The sensors: a table, JSON, KML, GPX, Shapefile, GeoPackage, TSPLIB and more; - is standard input.")
    private Path points;

    @Option(
            names = "--range",
            paramLabel = "R",
            description = "The radio range, in the file's units (metres on the Earth), or as in 800m, 2.5km, 1mi.")
    private @Nullable Range range;

    @Mixin
    private SiteOptions world = new SiteOptions();

    @Mixin
    private GroundOptions ground = new GroundOptions();

    @Mixin
    private RequirementOptions requirements = new RequirementOptions();

    @Option(
            names = "--norm",
            paramLabel = "P",
            converter = Converters.Norm.class,
            description = "The norm for x and y: 2 (the default), 1, inf or any p of at least 1.")
    private double norm = 2;

    @Option(
            names = "--columns",
            paramLabel = "COLUMN",
            split = ",",
            description = "The coordinates, by name or number from 1 (default: found and reported).")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--lat", paramLabel = "COLUMN", description = "The latitude; with --lon, instead of --columns.")
    private @Nullable String latitude;

    @Option(names = "--lon", paramLabel = "COLUMN", description = "The longitude.")
    private @Nullable String longitude;

    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description = "The column or property of the ids; 'none' numbers them.")
    private @Nullable String id;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system of plain coordinates; the problem is then solved on the Earth.")
    private @Nullable String crs;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    public InputFiles files(Terminal terminal) {
        return reading.files(terminal);
    }

    /** A deployment, and a file of relays that can be read in its space. */
    public record WithRelays(Deployment deployment, InputFile relays) {}

    /** Reads the problem, to place relays. */
    public Deployment read(InputFiles files) {
        world.requireConsistent(range != null, true);
        return deployment(DeploymentFiles.NONE, files, sensors(files, false));
    }

    /** Reads the problem, to check the network as it stands. */
    public Deployment readAsItStands(InputFiles files) {
        world.requireConsistent(range != null, false);
        return deployment(DeploymentFiles.NONE.asItStands(), files, sensors(files, false));
    }

    /** Reads the problem where its sensors meet the relays of a file. */
    public WithRelays read(InputFiles files, Path relayFile) {
        world.requireConsistent(range != null, false);
        SensorLayer sensors = sensors(files, true);
        InputFile relays = reading.picked(openPoints(files, relayFile)).beside(sensors);
        return new WithRelays(
                deployment(DeploymentFiles.NONE.covering(relays), files, sensors.meetingRelaysOf(relays)), relays);
    }

    /** A part that the sensors' file lacks may be meant for another file. */
    private SensorLayer sensors(InputFiles files, boolean hasRelays) {
        ground.requireConsistent();
        InputFile file = openPoints(files, points);
        try {
            return layerOf(reading.picked(file));
        } catch (InputException picked) {
            if (!reading.picksAPart() || !(hasRelays || world.hasPointFiles() || ground.hasZones())) {
                throw picked;
            }
            try {
                return layerOf(file);
            } catch (InputException whole) {
                throw picked;
            }
        }
    }

    private SensorLayer layerOf(InputFile file) {
        return range == null ? file.sensorLayer() : file.sensorLayer(range);
    }

    private Deployment deployment(DeploymentFiles given, InputFiles files, SensorLayer sensors) {
        files.setSensors(sensors);
        DeploymentFiles all = world.files(
                given.withGround(ground.files(files, reading::picked)),
                files,
                path -> reading.picked(openPoints(files, path)));
        List<String> ids = sensors.points().ids();
        Deployment deployment = ground.withAntennas(world.withPaths(all.read(sensors, norm), files, ids))
                .requirements(requirements.requirements(files, ids))
                .build();
        all.warnOfAssumedHeights(deployment);
        return deployment;
    }

    /** Opens a file of points with the columns that the options name. */
    private InputFile openPoints(InputFiles files, Path path) {
        if ((latitude == null) != (longitude == null) || (latitude != null && !columns.isEmpty())) {
            throw new InvalidProblemException("--lat and --lon go together, and without --columns");
        }
        InputFile file = files.open(path);
        file = latitude != null && longitude != null
                ? file.withLonLatColumns(longitude, latitude)
                : file.withColumns(columns.toArray(String[]::new));
        file = crs == null ? file : file.withCrs(crs);
        return id == null ? file : file.withIdColumn(id);
    }
}
