package dev.steinet.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.model.Range;
import dev.steinet.ground.Antenna;
import dev.steinet.ground.LineOfSight;
import dev.steinet.ground.Terrain;
import dev.steinet.model.Sight;
import dev.steinet.space.Earth;
import dev.steinet.space.Position;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Has GDAL write elevation files, say where their cells are, and work out a viewshed. It needs GDAL's programs. */
@Tag("gdal")
class GdalTest {
    private static final int SIDE = 90;
    private static final int CELL = 30;
    private static final int WEST = 600_000;
    private static final int SOUTH = 5_200_000;

    @TempDir
    Path folder;

    @BeforeEach
    void writeHills() throws IOException {
        StringBuilder grid = new StringBuilder("ncols " + SIDE + "\nnrows " + SIDE + "\nxllcorner " + WEST
                + "\nyllcorner " + SOUTH + "\ncellsize " + CELL + "\n");
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                grid.append((float) (60
                                + 70 * Math.sin(column / 9.0) * Math.cos(row / 7.0)
                                + 30 * Math.sin((row + 2 * column) / 11.0)))
                        .append(' ');
            }
            grid.append('\n');
        }
        Files.writeString(folder.resolve("hills.asc"), grid);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gdal_translate -a_srs EPSG:32632",
                "gdal_translate -a_srs EPSG:32632 -ot Int16 -co COMPRESS=LZW -co PREDICTOR=2",
                "gdal_translate -a_srs EPSG:32732 -ot Int32 -co COMPRESS=PACKBITS -co ENDIANNESS=BIG",
                "gdal_translate -a_srs EPSG:25832 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=32",
                "gdal_translate -a_srs EPSG:32632 -ot Float64 -co COMPRESS=LZW -co BIGTIFF=YES -mo AREA_OR_POINT=Point",
                "gdal_translate -a_srs EPSG:32632 -ot UInt16 -scale -100 200 0 60000 -a_scale 0.005 -a_offset -100 -a_nodata 65535",
                "gdal_translate -a_srs EPSG:32632 -of COG -co COMPRESS=DEFLATE -co PREDICTOR=YES",
                "gdal_translate -a_srs EPSG:32632 -of AAIGrid",
                "gdalwarp -s_srs EPSG:32632 -t_srs EPSG:4326 -dstnodata -32768 -ot Int16 -co COMPRESS=DEFLATE",
                "gdalwarp -s_srs EPSG:32632 -t_srs EPSG:3857 -dstnodata nan",
                "gdalwarp -s_srs EPSG:32632 -t_srs EPSG:3035 -dstnodata -3.4028235e38"
            })
    void everyCellIsWhereGdalSaysAndAsHigh(String command) throws Exception {
        String file = command.contains("AAIGrid") ? "made.asc" : "made.tif";
        run(command + " -q hills.asc " + file);
        Files.write(
                folder.resolve("cells"),
                cellsOf("-unscale -ot Float64 -srcwin 10 10 60 60 " + file).stream()
                        .map(cell -> cell[0] + " " + cell[1] + " " + cell[2])
                        .toList());
        Files.writeString(
                folder.resolve("system.wkt"),
                run("gdalsrsinfo --single-line -o wkt1 " + file).strip());
        List<double[]> places =
                numbers(run("gdaltransform -s_srs system.wkt -t_srs EPSG:4326", folder.resolve("cells")));
        String corners = Stream.of(0, 59, 3540, 3599)
                .map(at -> "s" + at + "," + places.get(at)[0] + "," + places.get(at)[1])
                .collect(Collectors.joining("\n"));
        Terrain terrain = sight("id,lon,lat\n" + corners, file).line().terrain();
        assertThat(places)
                .hasSize(3600)
                .allSatisfy(place ->
                        assertThat(terrain.heightAt(place[0], place[1])).isCloseTo(place[2], within(0.01)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32",
                "-ot Int16 -co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=64 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
                "-of COG -co BLOCKSIZE=128 -co COMPRESS=DEFLATE -co PREDICTOR=YES -co BIGTIFF=YES",
                "-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=PACKBITS -ot Float64",
                "-co BLOCKYSIZE=7 -co COMPRESS=LZW -co PREDICTOR=3",
                "-co BLOCKYSIZE=270"
            })
    void aWindowAtAnyPositionHasGdalsHeights(String options) throws Exception {
        int side = 3 * SIDE;
        run("gdal_translate -q -r cubic -outsize 300% 300% " + options + " hills.asc made.tif");
        List<double[]> cells = cellsOf("made.tif");
        for (int row = 0; row < side; row += 29) {
            for (int column = 0; column < side; column += 29) {
                double[] centre = cells.get(row * side + column);
                Terrain terrain = sight("x,y\n" + centre[0] + "," + centre[1], "made.tif", "0.01")
                        .line()
                        .terrain();
                assertThat(cells.stream().filter(cell -> Math.hypot(cell[0] - centre[0], cell[1] - centre[1]) < 300))
                        .hasSizeGreaterThan(600)
                        .allMatch(cell -> Math.abs(terrain.heightAt(cell[0], cell[1]) - cell[2]) < 1e-3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-mask 1 -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES",
                "-mask 1 -a_nodata none --config GDAL_TIFF_INTERNAL_MASK NO",
                "-mask 1 -a_nodata none -of COG -co BLOCKSIZE=128",
                "-co PROFILE=GeoTIFF",
                "-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co SPARSE_OK=YES"
            })
    void whatGdalMasksHasNoHeight(String options) throws Exception {
        run("gdal_translate -q -ot Int16 -scale -40 160 10 210 -a_nodata 0 -srcwin 0 0 160 90 hills.asc wide.tif");
        run("gdal_translate -q " + options + " wide.tif made.tif");
        if (options.contains("PROFILE")) {
            Files.writeString(
                    folder.resolve("made.tif.aux.xml"),
                    "<PAMDataset><PAMRasterBand band=\"1\"><NoDataValue>0.00000000000000E+00</NoDataValue></PAMRasterBand></PAMDataset>");
        }
        Terrain terrain = sight("x,y\n" + (WEST + 2000) + "," + (SOUTH + 900), "made.tif")
                .line()
                .terrain();
        assertThat(terrain.heightAt(WEST + 2600, SOUTH + 900)).isGreaterThan(9);
        assertThat(terrain.heightAt(WEST + 2900, SOUTH + 900)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "6360, GTiff, 0.3048006",
        "8052, GTiff, 0.3048006",
        "6130, GTiff, 0.3048",
        "5703, GTiff, 1",
        "6357, GTiff, -1",
        "6360, AAIGrid, 0.3048006"
    })
    void takesTheUnitOfAVerticalSystem(int code, String format, double metres) throws Exception {
        run("gdal_translate -q -of " + format + " -a_srs EPSG:26913+" + code + " hills.asc made.grid");
        double[] cell = cellsOf("made.grid").get(1000);
        assertThat(sight("x,y\n" + cell[0] + "," + cell[1], "made.grid")
                        .line()
                        .terrain()
                        .heightAt(cell[0], cell[1]))
                .isCloseTo(cell[2] * metres, within(1e-3));
    }

    /** Without grids, two published shifts of an old datum differ by up to 30 m. */
    @Test
    void everyDatumAndMethodIsPlacedAsGdalPlacesItOrIsRefused() throws Exception {
        List<String> misplaced = new ArrayList<>();
        int placed = 0;
        for (String line : run("/usr/bin/python3 "
                        + Path.of("../.ci/systems.py").toAbsolutePath())
                .lines()
                .toList()) {
            String[] fields = line.split("\t", -1);
            double[] numbers =
                    Arrays.stream(fields, 1, 5).mapToDouble(Double::parseDouble).toArray();
            for (String name : List.of("EPSG:" + fields[0], fields[5])) {
                Optional<Double> error = Crs.named(name)
                        .toEarth(numbers[2], numbers[3])
                        .map(place -> Earth.WGS84.distance(place, Arrays.copyOf(numbers, 2)));
                placed += error.isPresent() ? 1 : 0;
                error.filter(metres -> metres > 30).ifPresent(metres -> misplaced.add(metres + " m: " + name));
            }
        }
        assertThat(misplaced).isEmpty();
        assertThat(placed).isGreaterThan(1100);
    }

    @Test
    void refusesACompressionByName() throws Exception {
        run("gdal_translate -q -co COMPRESS=ZSTD hills.asc made.tif");
        assertThatThrownBy(() -> sight("x,y\n" + WEST + "," + SOUTH, "made.tif"))
                .hasMessageContaining("ZSTD");
    }

    /** GDAL carries a horizon from cell to cell, which is near to the exact rule but not the same. */
    @Test
    void seesWhatGdalsViewshedSees() throws Exception {
        int x = WEST + 45 * CELL + CELL / 2;
        int y = SOUTH + 50 * CELL + CELL / 2;
        run("gdal_translate -q -a_srs EPSG:32632 hills.asc made.tif");
        run("gdal_viewshed -q -ox " + x + " -oy " + y + " -oz 80 -tz 10 -cc 0.75 made.tif view.tif");
        LineOfSight line = sight("x,y\n" + x + "," + y, "made.tif").line();
        Antenna observer = line.antenna(Position.of(x, y), 80);
        List<double[]> cells = cellsOf("view.tif");
        List<Double> disputed = cells.stream()
                .filter(cell ->
                        line.isClear(observer, line.antenna(Position.of(cell[0], cell[1]), 10)) != (cell[2] > 0))
                .map(cell -> line.clearance(observer, line.antenna(Position.of(cell[0], cell[1]), 10)))
                .toList();
        assertThat(cells.stream().filter(cell -> cell[2] > 0).count())
                .isBetween(cells.size() / 5L, cells.size() * 4L / 5);
        assertThat(disputed)
                .hasSizeLessThan(cells.size() / 100)
                .allSatisfy(clearance -> assertThat(clearance).isBetween(-3.0, 3.0));
    }

    private Sight sight(String sensors, String terrain) {
        return sight(sensors, terrain, "1000");
    }

    private Sight sight(String sensors, String terrain, String range) {
        SensorLayer layer = InputFile.of("sensors", new ByteArrayInputStream(sensors.getBytes(UTF_8)))
                .withWarnings(warning -> {})
                .sensorLayer(Range.parse(range));
        return DeploymentFiles.NONE
                .withGround(GroundFiles.NONE
                        .withTerrain(List.of(folder.resolve(terrain)))
                        .withSeaLevel(Double.NEGATIVE_INFINITY))
                .read(layer, 2)
                .build()
                .linkRule()
                .sight()
                .orElseThrow();
    }

    private List<double[]> cellsOf(String source) throws Exception {
        run("gdal_translate -q -of XYZ " + source + " cells.xyz");
        return numbers(Files.readString(folder.resolve("cells.xyz")));
    }

    private static List<double[]> numbers(String text) {
        return text.lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private String run(String command, Path... input) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command.split(" ", -1))
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        Arrays.stream(input).forEach(file -> builder.redirectInput(file.toFile()));
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as("%s: %s", command, Files.readString(folder.resolve("errors")))
                .isZero();
        return printed;
    }
}
