package dev.steinet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Antenna heights as registers and exports give them, over level ground at 100 m. */
class HeightColumnsTest {
    private Desk desk;

    @BeforeEach
    void level(@TempDir Path folder) {
        desk = new Desk(folder)
                .withGrid("level.asc", "xllcorner -0.1|yllcorner -0.1|cellsize 0.05", 4, 4, (x, y) -> 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', quoteCharacter = '`', textBlock = """
            height / 12 / 12
            AGL / 12 / 12
            POLE_HT / 12 / 12
            antenna_he / 12 / 12
            antennaheight / 12 / 12
            ANT_HGT_FT / 100 / 30.48
            Masthöhe / 12 / 12
            Height above ground (ft) / 100 / 30.48
            tower:height / 12 m / 12
            height / 100' / 30.48
            height / "5' 6""\" / 1.6764
            height / 100 ft. / 30.48
            height,height_unit / 100,ft / 30.48
            height,units / 100,feet / 30.48
            height,unit / 12,3B / 12
            Mast (ft) / 100 / 30.48
            height / 12 m AGL / 12
            unit,height (ft) / m,100 / 30.48
            height,antenna height,gateway_m / 12,,900 / 12
            Height UOM,Antenna Height / Feet,100 / 30.48
            Height (m AMSL) / 104 / 4
            antenna elevation / 104 / 4
            height,antenna height / 30,12 / 12
            ground height,height_agl / 100,12 / 12
            other_tags / "\""man_made""=>""mast"",""height""=>""12""\" / 12
            tags / "{'height': '12 m'}" / 12
            """)
    void readsTheHeightAndSaysFromWhere(String header, String cells, double metres) throws IOException {
        Cli run = solve(header, cells, "");
        assertThat(run.json().at("/problem/sensors/0/height").asDouble())
                .as(run.err())
                .isCloseTo(metres, within(1e-9));
        assertThat(run.err()).contains("1 height in the column");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ground height", "building_height", "Ellipsoidal Height", "treeheight", "RCAMSL", "elevation"})
    void namesAHeightThatItPassesOverAndTakesItWhenTold(String header) throws IOException {
        Cli run = solve(header, "112", "");
        assertThat(run.json().at("/problem/sensors/0").has("height")).isFalse();
        assertThat(run.err()).contains("passed over '" + header + "'", "--field height=COLUMN");
        assertThat(solve(header, "112", "--field height=" + header.replace(" ", ""))
                        .json()
                        .at("/problem/sensors/0/height")
                        .asInt())
                .isEqualTo(header.equals("elevation") ? 12 : 112);
    }

    @Test
    void refusesWhatCannotBeAnAntennaUnlessItIsToBeIgnored() {
        assertThat(solve("height amsl", "97", "").err()).contains("3 m below the ground", "--field height=none");
        assertThat(solve("height amsl", "97", "--field height=none").code()).isZero();
        assertThat(solve("height,height_unit", "3,floors", "").err()).contains("'3 floors' is not a positive length");
        assertThat(solve("mast height,pole height", "3,4", "").err()).contains("may be in any of");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{\"id\": 1, \"lat\": 0, \"lon\": 0, \"tags\": {\"height\": \"12\"}}]",
                "<kml><Placemark><Point><altitudeMode>relativeToGround</altitudeMode><coordinates>0,0,12</coordinates></Point></Placemark></kml>",
                "<gpx><wpt lat='0' lon='0'><ele>100</ele><extensions><x:antenna_height>12</x:antenna_height></extensions></wpt></gpx>"
            })
    void readsANestedHeight(String file) throws IOException {
        assertThat(desk.with("in.txt", file)
                        .run("solve in.txt --range 9 --terrain level.asc --json")
                        .json()
                        .at("/problem/sensors/0/height")
                        .asInt())
                .isEqualTo(12);
    }

    private Cli solve(String header, String cells, String options) {
        return desk.with("in.csv", "id,lat,lon," + header + "|a,0,0," + cells)
                .run("solve in.csv --range 9 --terrain level.asc --json " + options);
    }
}
