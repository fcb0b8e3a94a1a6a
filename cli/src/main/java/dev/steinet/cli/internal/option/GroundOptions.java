package dev.steinet.cli.internal.option;

import dev.steinet.formats.GroundFiles;
import dev.steinet.formats.InputFile;
import dev.steinet.model.Deployment;
import dev.steinet.model.InvalidProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Zones, terrain, and the antennas above it. */
public final class GroundOptions {
    @Option(
            names = "--keep-out",
            paramLabel = "FILE",
            description = "Polygons inside which no new relay stands: GeoJSON, KML, WKT, Shapefile or GeoPackage.")
    private @Nullable Path keepOut;

    @Option(names = "--within", paramLabel = "FILE", description = "Polygons outside which no new relay stands.")
    private @Nullable Path within;

    @Option(
            names = "--terrain",
            paramLabel = "FILE",
            description =
                    "Elevation as GeoTIFF, .hgt or ESRI ASCII; a link then needs line of sight. Repeat it for tiles.")
    private List<Path> terrain = new ArrayList<>();

    @Option(
            names = "--height",
            paramLabel = "H",
            converter = Converters.Height.class,
            description = "The sensors' antennas above the ground (default: 2m). A column height overrides it.")
    private @Nullable Double height;

    @Option(
            names = "--relay-height",
            paramLabel = "H",
            converter = Converters.Height.class,
            description = "The relays' antennas above the ground (default: 10m).")
    private @Nullable Double relayHeight;

    @Option(
            names = "--frequency",
            paramLabel = "F",
            converter = Converters.Frequency.class,
            description = "Keep 60%% of the first Fresnel zone free, at 868, 868MHz or 2.4GHz.")
    private @Nullable Double frequency;

    @Option(
            names = "--terrain-unit",
            paramLabel = "UNIT",
            converter = Converters.Unit.class,
            description = "The unit of the terrain's heights, such as m or ft (default: what the files say, or m).")
    private @Nullable Double terrainUnit;

    @Option(
            names = "--sea-level",
            paramLabel = "H",
            converter = Converters.Level.class,
            description = "Water stands this high over lower ground, and where the terrain has no data; or none.")
    private @Nullable Double seaLevel;

    /** Refuses options that would have no effect, before any file is read. */
    void requireConsistent() {
        if (terrain.isEmpty() && (height != null || relayHeight != null || frequency != null)) {
            throw new InvalidProblemException("--height, --relay-height and --frequency need --terrain");
        }
        if (terrain.isEmpty() && (terrainUnit != null || seaLevel != null)) {
            throw new InvalidProblemException("--terrain-unit and --sea-level need --terrain");
        }
    }

    boolean hasZones() {
        return keepOut != null || within != null;
    }

    /** Takes what picks a layer, which counts for a file of zones that cannot be read without. */
    GroundFiles files(InputFiles files, UnaryOperator<InputFile> picked) {
        terrain.forEach(files::reserve);
        GroundFiles ground = GroundFiles.NONE.withTerrain(terrain);
        ground = terrainUnit == null ? ground : ground.withTerrainUnit(terrainUnit);
        ground = seaLevel == null ? ground : ground.withSeaLevel(seaLevel);
        ground = keepOut == null ? ground : ground.withKeepOut(picked.apply(files.open(keepOut)));
        return within == null ? ground : ground.withWithin(picked.apply(files.open(within)));
    }

    Deployment.Builder withAntennas(Deployment.Builder builder) {
        Optional.ofNullable(height).ifPresent(builder::sensorHeight);
        Optional.ofNullable(relayHeight).ifPresent(builder::relayHeight);
        Optional.ofNullable(frequency).ifPresent(builder::frequency);
        return builder;
    }
}
