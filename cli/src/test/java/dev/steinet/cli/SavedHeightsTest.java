package dev.steinet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A flat street on the equator, with a dyke of 5 m that a mast of 10 m sees over and one of 4 m does not. */
class SavedHeightsTest {
    private static final String STREET = "id,lat,lon\na,0,0\nb,0,0.006\n";
    private static final String BEHIND_THE_DYKE = "id,lat,lon\na,0,0\nc,0.004,0.003\n";
    private static final String FLAT = "0 0 0 0 0 0 0 0 0\n";
    private static final String GRID =
            "ncols 9\nnrows 7\nxllcenter -0.001\nyllcenter -0.001\ncellsize 0.001\nNODATA_value -1\n" + FLAT.repeat(3)
                    + FLAT.replace('0', '5') + FLAT + "0 0 -1 0 0 0 0 0 0\n" + FLAT;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "geojson", "kml", "gpx", "graphml", "svg", "html"})
    void aPlanKeepsItsHeightsAsExistingRelaysAndAsRelaysToVerify(String extension) throws IOException {
        Path plan = folder.resolve("plan." + extension);
        assertThat(run(STREET, "solve -", "--sites", pole(4), "-o", plan).code())
                .isZero();

        Cli later = run(BEHIND_THE_DYKE, "verify -", "--existing", plan);
        assertThat(later.code()).as(later.err()).isEqualTo(1);
        assertThat(later.err()).doesNotContain("assumed");
        Cli check = run(BEHIND_THE_DYKE, "verify -", plan);
        assertThat(check.code()).isEqualTo(1);
        assertThat(check.err()).contains("a height of 4 m; such heights count, and not the 10 m of --relay-height");
        assertThat(run(STREET, "verify -", plan, "--sites", pole(4)))
                .returns(0, Cli::code)
                .matches(same -> !same.err().contains("a height of"));
    }

    @Test
    void saysWhichHeightIsAssumedWhereAFileHasNone() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "id,lat,lon\npole,0,0.003\n");
        Cli existing = run(BEHIND_THE_DYKE, "verify -", "--existing", old);
        assertThat(existing.code()).isZero();
        assertThat(existing.err()).contains("old.csv: gives no height for 1 relay, so 10 m is assumed");
        assertThat(run(STREET, "verify - --relay-height 3", old).err()).contains("so 3 m is assumed");
        assertThat(run(STREET, "verify -", old, "--sites", pole(4)).err()).doesNotContain("assumed");
    }

    @Test
    void aSiteKeepsItsOwnHeightAgainstThePlans() throws IOException {
        Path tall = Files.writeString(folder.resolve("tall.csv"), "id,lat,lon,height\npole,0,0.003,30\n");
        Cli check = run(BEHIND_THE_DYKE, "verify -", tall, "--sites", pole(4));
        assertThat(check.code()).isEqualTo(1);
        assertThat(check.err()).contains("but its site has 4 m");
    }

    @Test
    void aLinkTellsItsTightestSpotAndWhetherItCrossesAVoid() throws IOException {
        Path table = folder.resolve("links.csv");
        Cli solved =
                run(BEHIND_THE_DYKE, "solve - --frequency 24GHz --root a", "--sites", pole(12), "--link-table", table);
        assertThat(solved.out()).contains("the ground is a guess under 1 link");
        List<String> rows = Files.readAllLines(table);
        assertThat(rows.get(0)).endsWith(",tightest_at,headroom,fresnel_share,crosses_void");
        assertThat(rows.get(1)).startsWith("a,pole,").endsWith(",yes");
        // Halfway, the line is 7 m up, and the zone's radius is 1.175 m.
        assertThat(rows.get(2)).startsWith("pole,c,").endsWith(",221.1,1.99,1.69,no");
    }

    private Path pole(int height) throws IOException {
        return Files.writeString(folder.resolve("sites.csv"), "id,lat,lon,height\npole,0,0.003," + height + "\n");
    }

    private Cli run(String sensors, String words, Object... more) throws IOException {
        Path terrain = Files.writeString(folder.resolve("dyke.asc"), GRID);
        return Cli.run(
                sensors,
                words + " --range 450",
                Stream.concat(Arrays.stream(more), Stream.of("--terrain", terrain))
                        .toArray());
    }
}
