package dev.steinet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in several coordinate systems, and zones in their less usual forms. */
class SystemsAndZonesTest {
    private static final String UTM = "id,x,y,epsg|a,300000,5500000,25832|b,300000,5500400,25832";
    private static final String POND =
            "POLYGON ((299900 5500100, 300100 5500100, 300100 5500300, 299900 5500300, 299900 5500100))";

    private Desk desk;

    @BeforeEach
    void field(@TempDir Path folder) throws IOException {
        desk = new Desk(folder)
                .with("utm.csv", UTM)
                .with("wet.csv", "id,x,y|r,300000,5500200")
                .with("pond.wkt", POND)
                .with("pair.csv", "id,lat,lon|a,0,0|b,0,0.004")
                .with("middle.csv", "id,lat,lon|r,0,0.002");
        try (InputStream layers = getClass().getResourceAsStream("project.zip")) {
            Files.copy(layers, folder.resolve("project.zip"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3994, 100, -41, 0, -3767131.99",
        "3388, 51, 42, 0, 3819897.85",
        "25832+5783, 9, 0, 500000, 0",
        "7415, 5.3872, 52.15517, 155000, 463000"
    })
    void placesMercatorsWithATrueLatitudeAndCompoundCodes(String code, double lon, double lat, double x, double y)
            throws IOException {
        JsonNode place = desk.with("one.csv", "id,x,y|a," + x + "," + y)
                .run("solve one.csv --range 1 --json --crs EPSG:" + code)
                .json()
                .at("/problem/sensors/0/position");
        assertThat(new double[] {place.get(0).asDouble(), place.get(1).asDouble()})
                .containsExactly(new double[] {lon, lat}, within(2e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {5880, 5174, 29873, 4162})
    void refusesASystemThatItWouldMisplace(int code) {
        assertThat(desk.run("solve wet.csv --range 1 --crs EPSG:" + code).err())
                .contains("ogr2ogr -s_srs EPSG:" + code);
        desk.with("pond.prj", "EPSG:" + code);
        for (String sensors : List.of("utm.csv", "pair.csv")) {
            assertThat(desk.run("verify " + sensors + " --range 400 --keep-out pond.wkt")
                            .code())
                    .isEqualTo(2);
        }
    }

    @Test
    void tellsTwoSystemsOfOneNameApart() {
        String prj =
                "PROJCS[\"unknown\",GEOGCS[\"g\",DATUM[\"D_WGS_1984\",SPHEROID[\"s\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],"
                        + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"%s\"],PARAMETER[\"Central_Meridian\",%d],UNIT[\"Meter\",1]]";
        desk.with("plain.csv", "id,x,y|a,300000,5500000|b,300000,5500400").with("lake.wkt", POND);
        String both = "verify plain.csv --range 400 --keep-out pond.wkt --within lake.wkt";
        for (String method : List.of("Transverse_Mercator", "Bonne")) {
            desk.with("pond.prj", prj.formatted(method, 9)).with("lake.prj", prj.formatted(method, 9));
            assertThat(desk.run(both).code()).isZero();
            assertThat(desk.with("lake.prj", prj.formatted(method, 10))
                            .run(both)
                            .err())
                    .contains("name the sensors' system with --crs");
        }
    }

    @Test
    void refusesTerrainInAnUnknownSystemUnlessTheUserNamesIt() {
        desk.withGrid("flat.asc", "xllcorner 299000|yllcorner 5499000|cellsize 500", 4, 4, (x, y) -> 9)
                .with("flat.prj", "EPSG:5880");
        assertThat(desk.run("verify utm.csv --range 500 --terrain flat.asc").err())
                .contains("gdalwarp -t_srs");
        assertThat(desk.run("verify utm.csv --range 500 --terrain flat.asc --crs EPSG:25832"))
                .returns(0, Cli::code)
                .matches(run -> run.err().contains("is read in EPSG:25832"));
    }

    /** Each link is one range long on the grid, and longer than that on the ground. */
    @ParameterizedTest
    @ValueSource(strings = {"geojson", "kml", "gpx"})
    void aPlanInAProjectionIsWrittenInDegreesAndReadsBackExactly(String extension) throws IOException {
        desk.with("utm.csv", UTM.replace("300000", "500000"));
        assertThat(desk.run("solve utm.csv --range 100 -o plan." + extension).code())
                .isZero();
        assertThat(Files.readString(desk.folder().resolve("plan." + extension))).contains("49.65");
        assertThat(desk.run("verify utm.csv plan." + extension + " --range 100").code())
                .isZero();
        assertThat(desk.run("solve utm.csv --range 100 --existing plan." + extension)
                        .out())
                .containsPattern("Relays +0");
    }

    @Test
    void bearingsAreFromTrueNorth() throws IOException {
        desk.run("solve utm.csv --range 400 --link-table links.csv");
        // The meridians converge by 2.77° · sin 49.6°.
        assertThat(Files.readAllLines(desk.folder().resolve("links.csv")).get(1))
                .startsWith("a,b,400,357.9,177.9,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            MULTISURFACE (((0.001 -1, 0.003 -1, 0.003 1, 0.001 1, 0.001 -1))) / 1 / 1 polygon
            {"spatialReference": {"wkid": 102100}, "features": [{"geometry": {"rings": [[[99, -99], [99, 99], [300, 99], [300, -99]]]}}]} / 1 / Esri JSON
            {"rings": [[[-1, -1], [-1, 1], [1, 1], [1, -1]], [[0.001, -0.1], [0.003, -0.1], [0.003, 0.1], [0.001, 0.1]]]} / 0 / 1 polygon
            CURVEPOLYGON (CIRCULARSTRING (0 0, 1 0, 0 0)) / 2 / CONVERT_TO_LINEAR
            {"features": [{"geometry": {"curveRings": []}}]} / 2 / CONVERT_TO_LINEAR
            {"rings": [[[NaN, 0], [0, 1], [1, 1]]]} / 2 / no number
            POLYGON ((40 40, 41 40, 41 41, 40 40)) / 0 / far from the devices
            """)
    void readsOrRefusesAZone(String zone, int exit, String remark) {
        Cli run = desk.with("zone.txt", zone).run("verify pair.csv middle.csv --range 300 --keep-out zone.txt");
        assertThat(run.code()).as(run.err()).isEqualTo(exit);
        assertThat(run.err()).contains(remark);
    }

    @Test
    void saysWhenTheAxesOfAZoneSeemSwapped() {
        desk.with("pair.csv", "id,lat,lon|a,47,8|b,47,8.001")
                .with("zone.wkt", "POLYGON ((47 8, 47.1 8, 47.1 8.1, 47 8))");
        assertThat(desk.run("verify pair.csv --range 300 --keep-out zone.wkt").err())
                .contains("seem to be swapped");
    }

    /** GDAL wrote the GeoPackage: the pair as masts, a lake between them as a MultiSurface, and a park beside them. */
    @ParameterizedTest
    @CsvSource({
        "pair.csv, project.zip, 2",
        "pair.csv, project.zip --layer lakes, 1",
        "project.zip, project.zip --layer lakes, 1",
        "project.zip#masts, project.zip#parks, 0",
        "pair.csv, project.zip#lakes --layer parks, 1",
        "pair.csv, project.zip#roads, 2",
        "pair.csv#masts, project.zip#parks, 2"
    })
    void picksALayer(String sensors, String zones, int exit) {
        Cli run = desk.run("verify " + sensors + " middle.csv --range 300 --keep-out " + zones);
        assertThat(run.code()).as(run.err()).isEqualTo(exit);
    }

    @Test
    void noOutputReplacesAnInputOfWhichAPartIsRead() {
        desk.with("lists.json", "{\"masts\": [[0, 0], [1, 0]], \"poles\": [[5, 5]]}");
        assertThat(desk.run("solve lists.json#masts --range 1").out()).containsPattern("Sensors +2");
        assertThat(desk.run("solve lists.json#masts --range 1 -o lists.json").err())
                .contains("it is an input of this run");
    }
}
