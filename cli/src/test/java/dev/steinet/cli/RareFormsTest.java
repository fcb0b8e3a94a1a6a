package dev.steinet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms of the common formats that some programs write. */
class RareFormsTest {
    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<graphml><key id='c' for='graph' attr.name='crs'/><graph><node id='0'><data key='x'>10</data><data key='y'>60</data></node><data key='c'>epsg:4326</data></graph></graphml>",
                "graph [ crs \"+init=epsg:4326\" node [ id 0 x 10 y 60 ] ]",
                "<kml><Placemark><Point><coordinates>10,60</coordinates></Point></Placemark><Placemark><Point><coordinates> </coordinates></Point></Placemark></kml>"
            })
    void findsOneSensorOnTheEarth(String file) throws IOException {
        JsonNode problem = desk.with("in.txt", file)
                .run("solve in.txt --range 1 --json")
                .json()
                .path("problem");
        assertThat(problem.at("/space/kind").asText()).isEqualTo("earth");
        assertThat(problem.path("sensorCount").asInt()).isOne();
    }

    @Test
    void namesANetworkLinkThatItDoesNotFollow() {
        String link = "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink>";
        assertThat(desk.with("in.kml", "<kml>" + link + "</kml>").run("solve in.kml --range 1"))
                .returns(2, Cli::code)
                .matches(run -> run.err().contains("holds only a NetworkLink"));
        assertThat(desk.with(
                                "in.kml",
                                "<kml>" + link
                                        + "<Placemark><Point><coordinates>10,60</coordinates></Point></Placemark></kml>")
                        .run("solve in.kml --range 1"))
                .returns(0, Cli::code)
                .matches(run -> run.err().contains("skipped a NetworkLink"));
    }
}
