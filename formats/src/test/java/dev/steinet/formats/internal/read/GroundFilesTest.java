package dev.steinet.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.formats.DeploymentFiles;
import dev.steinet.formats.GroundFiles;
import dev.steinet.formats.InputFile;
import dev.steinet.formats.SensorLayer;
import dev.steinet.formats.model.Range;
import dev.steinet.ground.Terrain;
import dev.steinet.model.Deployment;
import dev.steinet.model.Sight;
import dev.steinet.space.Position;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroundFilesTest {
    private static final String ON_EARTH = "id,lat,lon\na,0.1,0.1\nb,0.9,0.9\n";
    private static final String PLAIN = "id,x,y\na,0.1,0.1\nb,0.9,0.9\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {GroundSamples.GEOJSON, GroundSamples.KML, GroundSamples.WKT})
    void readsAZoneWithAHole(String zone) {
        Deployment deployment = zoned(ON_EARTH, zone);
        assertThat(Stream.of(3.0, 1.5, 1.0, 4.0, 5.0).map(at -> deployment.allows(Position.of(at, at))))
                .containsExactly(false, true, true, true, true);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON ((179 0, -179 0, -179 2, 179 2, 179 0))",
                "POLYGON ((179 0, 181 0, 181 2, 179 2, 179 0))",
                "MULTIPOLYGON (((179 0, 180 0, 180 2, 179 2, 179 0)), ((-180 0, -179 0, -179 2, -180 2, -180 0)))"
            })
    void aZoneCrossesTheAntimeridian(String zone) {
        Deployment deployment = zoned(ON_EARTH, zone);
        assertThat(Stream.of(179.5, -179.5, 180.0, 0.0, -178.0).map(lon -> deployment.allows(Position.of(lon, 1))))
                .containsExactly(false, false, false, true, true);
    }

    @Test
    void repairsARingThatCrossesItselfAndKeepsBothLobes() {
        Deployment deployment = zoned(PLAIN, "POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))");
        assertThat(Stream.of(Position.of(1, 2), Position.of(3, 2), Position.of(2, 1))
                        .map(deployment::allows))
                .containsExactly(false, false, true);
        assertThat(warnings).singleElement().asString().contains("repaired 1 polygon");
    }

    @Test
    void takesAProjectedZoneToTheEarth() {
        Deployment deployment =
                zoned(ON_EARTH, "SRID=32631;POLYGON ((499000 0, 501000 0, 501000 2000, 499000 2000, 499000 0))");
        assertThat(Stream.of(3.008, 3.01).map(lon -> deployment.allows(Position.of(lon, 0.01))))
                .containsExactly(false, true);
    }

    @Test
    void refusesZonesThatCannotBeMeant() {
        assertThatThrownBy(() -> zoned(PLAIN, GroundSamples.KML)).hasMessageContaining("--crs");
        assertThatThrownBy(() -> zoned(PLAIN, "LINESTRING (0 0, 1 1)")).hasMessageContaining("has no polygons");
        assertThatThrownBy(() -> zoned(ON_EARTH, "POLYGON ((0 0, 9000 0, 9000 9000, 0 0))"))
                .hasMessageContaining("--crs");
    }

    @Test
    void readsTheSameSlopeFromEveryFormat() throws IOException {
        write("slope.prj", "EPSG:4326".getBytes(UTF_8));
        for (Path file : List.of(
                write("slope.asc", GroundSamples.ASCII.getBytes(UTF_8)),
                write("N00E000.hgt", GroundSamples.srtm()),
                write("tile.zip", GroundSamples.zipped("N00E000.hgt", GroundSamples.srtm())),
                write("area.tif", GroundSamples.geoTiff(1, false)),
                write("point.tif", GroundSamples.geoTiff(1, true)))) {
            Terrain terrain = over(ON_EARTH, file).line().terrain();
            assertThat(terrain.heightAt(0.01, 0.2))
                    .as("%s", file)
                    .isCloseTo(GroundSamples.slope(0.01, 0.2), within(1e-6));
            assertThat(terrain.heightAt(0.93, 0.61))
                    .as("%s", file)
                    .isCloseTo(GroundSamples.slope(0.93, 0.61), within(1e-6));
        }
        assertThat(warnings).isEmpty();
    }

    /** GDAL wrote the sample: 200 cells a side in tiles of 32, each as high as its column and twice its row, and a mask over the last 40 rows. */
    @Test
    void readsAWindowOfATiledGeoTiffAndItsMask() {
        Path tiled = Path.of("src/test/resources/layers/tiled.tif");
        Terrain terrain = over("id,x,y\na,1005,1005\n", tiled).line().terrain();
        assertThat(terrain.heightAt(1005, 1005)).isEqualTo(100 + 2 * 99);
        assertThat(terrain.heightAt(1305, 705)).isEqualTo(130 + 2 * 129);
        assertThat(terrain.heightAt(1005, 355)).isNaN();
    }

    @Test
    void joinsTilesAcrossTheAntimeridian() throws IOException {
        Terrain terrain = over(
                        "id,lat,lon\na,-0.5,179.5\nb,-0.5,-179.5\n",
                        write("S01E179.hgt", GroundSamples.srtm()),
                        write("S01W180.hgt", GroundSamples.srtm()))
                .line()
                .terrain();
        assertThat(terrain.heightAt(179.3, -0.4)).isCloseTo(GroundSamples.slope(0.3, 0.6), within(1e-6));
        assertThat(terrain.heightAt(-179.3, -0.4)).isCloseTo(GroundSamples.slope(0.7, 0.6), within(1e-6));
    }

    @Test
    void fillsASmallVoidAndSaysSo() throws IOException {
        Terrain terrain = over(
                        PLAIN,
                        write(
                                "void.asc",
                                GroundSamples.ASCII.replace(" 200 ", " -1 ").getBytes(UTF_8)))
                .line()
                .terrain();
        assertThat(terrain.heightAt(0.5, 0.5)).isCloseTo(200, within(1e-3));
        assertThat(warnings).singleElement().asString().contains("filled 1 small void (1 cell)");
    }

    @Test
    void readsHeightsOfAntennasInTheirUnits() throws IOException {
        Sight sight = over(
                "id,x,y,mast height (ft)\na,0,0,100\nb,1,1,\nc,0,1,3m\nd,1,0,0\n",
                write("slope.asc", GroundSamples.ASCII.getBytes(UTF_8)));
        assertThat(sight.ownHeights()).isEqualTo(Map.of("a", 30.48, "c", 3.0, "d", 0.0));
    }

    @Test
    void refusesTerrainThatDoesNotFit() throws IOException {
        Path tile = write("N00E000.hgt", GroundSamples.srtm());
        Path packed = write("packed.tif", GroundSamples.geoTiff(50_000, false));
        Path cut = write("cut.asc", GroundSamples.ASCII.substring(0, 100).getBytes(UTF_8));
        assertThatThrownBy(() -> over(ON_EARTH, packed)).hasMessageContaining("compressed with ZSTD");
        assertThatThrownBy(() -> over(PLAIN, cut)).hasMessageContaining("fewer heights");
        assertThatThrownBy(() -> over(PLAIN, tile)).hasMessageContaining("--crs");
        assertThatThrownBy(() -> over(ON_EARTH + "astray,0.5,1.5\n", tile)).hasMessageStartingWith("astray stands at");
        assertThatThrownBy(() -> over("id,lat,lon\na,50,50\n", tile))
                .hasMessageContaining("covers none of the devices");
    }

    private Deployment zoned(String sensors, String zone) {
        return read(sensors, GroundFiles.NONE.withKeepOut(file(zone)));
    }

    private Sight over(String sensors, Path... terrain) {
        return read(sensors, GroundFiles.NONE.withTerrain(List.of(terrain)))
                .linkRule()
                .sight()
                .orElseThrow();
    }

    private Deployment read(String sensors, GroundFiles ground) {
        SensorLayer layer = file(sensors).sensorLayer(Range.parse("100"));
        warnings.clear();
        return DeploymentFiles.NONE.withGround(ground).read(layer, 2).build();
    }

    private InputFile file(String text) {
        return InputFile.of("in", new ByteArrayInputStream(text.getBytes(UTF_8)))
                .withWarnings(warnings::add);
    }

    private Path write(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }
}
