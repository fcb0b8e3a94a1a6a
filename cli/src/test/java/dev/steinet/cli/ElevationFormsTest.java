package dev.steinet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Elevation that is not plain ground in metres. */
class ElevationFormsTest {
    private static final String METRIC = "xllcorner 0|yllcorner 0|cellsize 200";
    // Between antennas 4 m up, the Earth bulges by 5.5 m.
    private static final String ACROSS = "verify shores.csv --range 20000 --height 4 --terrain bay.asc ";

    private Desk desk;

    @BeforeEach
    void shores(@TempDir Path folder) {
        desk = new Desk(folder).with("shores.csv", "id,x,y|a,300,2000|b,19700,2000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            flat.prj; LOCAL_CS["l",UNIT["m",1]],VERTCS["v",VDATUM["d"],PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]; ``; 304.8
            flat.prj; Projection UNKNOWN|Zunits FEET|Units METERS; ``; 304.8
            flat.asc.aux.xml; <PAMDataset><UnitType>ft</UnitType></PAMDataset>; ``; 304.8
            flat.asc.aux.xml; <PAMDataset><Offset>5</Offset><Scale>0.1</Scale></PAMDataset>; ``; 105.0
            notes.txt; none; --terrain-unit ft; 304.8
            flat.prj; Projection UNKNOWN|Zunits FEET; --terrain-unit m; 1000.0
            """)
    void takesTheUnitFromBesideTheGrid(String name, String text, String option, String ground) throws IOException {
        desk.with(name, text).withGrid("flat.asc", METRIC, 100, 20, (x, y) -> 1000);
        assertThat(groundAtTheEnds("--terrain flat.asc " + option)).containsOnly(ground);
    }

    @Test
    void warnsOfAGridInFeetThatNamesNoUnitOfItsHeights() {
        desk.with("bay.prj", "LOCAL_CS[\"l\",UNIT[\"Foot\",0.3048]]").withGrid("bay.asc", METRIC, 100, 20, (x, y) -> 9);
        assertThat(desk.run(ACROSS).err()).contains("taken as metres", "--terrain-unit ft");
        assertThat(desk.run(ACROSS + "--terrain-unit ft").err()).doesNotContain("warning");
    }

    @Test
    void warnsOfAHillshadeInAWiderType() {
        desk.withGrid("bay.asc", METRIC, 100, 20, (x, y) -> x % 3 == 0 ? 181 : 100 + x);
        assertThat(desk.run(ACROSS).err()).contains("hillshade");
        desk.withGrid("bay.asc", METRIC, 100, 20, (x, y) -> 100 + x);
        assertThat(desk.run(ACROSS).err()).doesNotContain("hillshade");
    }

    @Test
    void aLinkMustClearTheWaterAndNotTheSeaFloor() {
        bay(-80);
        assertThat(desk.run(ACROSS))
                .returns(1, Cli::code)
                .matches(run -> run.err().contains("sea floor"));
        assertThat(desk.run(ACROSS + "--sea-level none").code()).isZero();
        bay(-8);
        assertThat(desk.run(ACROSS))
                .returns(0, Cli::code)
                .matches(run -> run.err().contains("--sea-level 0"));
        assertThat(desk.run(ACROSS + "--sea-level 0").code()).isEqualTo(1);
    }

    @Test
    void landBelowSeaLevelOnWhichASensorStandsStaysDry() throws IOException {
        desk.withGrid("basin.asc", METRIC, 100, 20, (x, y) -> x < 50 ? -400 : -390);
        assertThat(groundAtTheEnds("--terrain basin.asc")).containsExactly("-400.0", "-390.0");
    }

    @Test
    void namesMissingDataAsTheCauseAndFillsItWithSeaWhenTold() {
        bay(-9999);
        assertThat(desk.run(ACROSS.replace("4", "30")))
                .returns(1, Cli::code)
                .matches(run -> run.err().contains("a path over that is no link"));
        assertThat(desk.run(ACROSS.replace("4", "30") + "--sea-level 0").code()).isZero();
        desk.with("bay.asc.aux.xml", "<NoDataValue>7.0E+00</NoDataValue>");
        bay(7);
        assertThat(desk.run(ACROSS.replace("4", "30")).code()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xllcorner 10200|yllcorner 0|cellsize 200",
                "xllcorner 10000|yllcorner 0|dx 300|dy 200",
                "xllcorner 9950|yllcorner -70|cellsize 500"
            })
    void joinsTilesAcrossASeamOrOfOtherCells(String east) throws IOException {
        desk.withGrid("west.asc", METRIC, 50, 60, (x, y) -> 10).withGrid("east.asc", east, 50, 60, (x, y) -> 30);
        assertThat(groundAtTheEnds("--terrain west.asc --terrain east.asc")).containsExactly("10.0", "30.0");
        assertThat(groundAtTheEnds("--terrain east.asc --terrain west.asc")).containsExactly("10.0", "30.0");
    }

    @Test
    void interpolatesACoarseTileWhereItsCellsAre() throws IOException {
        desk.withGrid("west.asc", METRIC, 50, 60, (x, y) -> 10)
                .withGrid("east.asc", "xllcorner 10000|yllcorner 0|cellsize 500", 24, 24, (x, y) -> 10 * x + y);
        // The second sensor is 18.9 cells east of the first centre, and 19.5 south.
        assertThat(groundAtTheEnds("--terrain west.asc --terrain east.asc")).containsExactly("10.0", "208.5");
    }

    private void bay(int floor) {
        desk.withGrid("bay.asc", METRIC, 100, 20, (x, y) -> x < 3 || x > 96 ? 0 : floor);
    }

    private List<String> groundAtTheEnds(String options) throws IOException {
        Cli run = desk.run("solve shores.csv --range 20000 --height 90 --link-table links.csv " + options);
        assertThat(run.out()).as(run.err()).containsPattern("Relays +0");
        List<List<String>> rows = Files.readAllLines(desk.folder().resolve("links.csv")).stream()
                .map(row -> List.of(row.split(",", -1)))
                .toList();
        return Stream.of("u_ground", "v_ground")
                .map(name -> rows.get(1).get(rows.get(0).indexOf(name)))
                .toList();
    }
}
