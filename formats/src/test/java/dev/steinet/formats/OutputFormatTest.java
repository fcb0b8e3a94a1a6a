package dev.steinet.formats;

import static dev.steinet.formats.Plans.at;
import static dev.steinet.formats.Plans.solve;
import static dev.steinet.formats.Plans.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.steinet.Steinet;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.PointReader;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.write.CsvWriter;
import dev.steinet.model.Deployment;
import dev.steinet.model.DeploymentResult;
import dev.steinet.model.Device;
import dev.steinet.model.Result;
import dev.steinet.model.Settings;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OutputFormatTest {
    private static final String MARKUP = "</script><b a='1'>\"&{{x}}]]>é";
    private static final Result ON_EARTH =
            solve(Earth.WGS84, 90, 2, at(MARKUP, 179.999, 1e-7), at("r1", -179.999, 0.001), at("=1+1", 180, 0.003));
    private static final List<Result> FLAT = List.of(
            solve(LpSpace.euclidean(1), 1, 1, at("a", 0), at("b", 3.3)),
            solve(LpSpace.euclidean(2), 1, 1, at("alone", 5, 5)),
            solve(LpSpace.euclidean(2), 1e-9, 1, at("a", 0, 0), at("b", 1e-9, 2e-9)),
            solve(
                    new LpSpace(5, Double.POSITIVE_INFINITY),
                    0.7,
                    2,
                    at(MARKUP, 0, 0, 0, 0, 0),
                    at("b", 1, 2, 1.234, 1, -1)));

    @ParameterizedTest
    @EnumSource
    void readsBackExactly(OutputFormat format) throws IOException {
        requireRoundTrip(format, ON_EARTH);
        if (!List.of(OutputFormat.GEOJSON, OutputFormat.KML, OutputFormat.GPX).contains(format)) {
            for (Result result : FLAT) {
                requireRoundTrip(format, result);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void isTheSameInAnyLocale(OutputFormat format) throws IOException {
        String expected = text(format, ON_EARTH) + Summaries.of(DeploymentResult.of(ON_EARTH));
        Locale original = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(text(format, ON_EARTH) + Summaries.of(DeploymentResult.of(ON_EARTH)))
                        .isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"KML", "GPX", "GRAPHML", "SVG", "HTML"})
    void idsStayText(OutputFormat format) throws IOException {
        assertThat(text(format, ON_EARTH)).doesNotContain("<b a");
        Result control = solve(Earth.WGS84, 90, 1, at("bell\u0007", 0, 0), at("b", 0.001, 0));
        assertThat(PointReader.relays(
                                Source.of("plan", text(format, control)),
                                Deployment.of(control.problem()),
                                Crs.UNKNOWN,
                                ReadOptions.NONE,
                                new Remarks())
                        .devices())
                .isEqualTo(control.relays());
    }

    @Test
    void aSpreadsheetRunsNoId() throws IOException {
        StringWriter out = new StringWriter();
        CsvWriter.write(out, Earth.WGS84, List.of(at("=1+1", -3.5, 1e-7), at("a,b", 0, 1)));
        assertThat(out).hasToString("id,lat,lon\n'=1+1,0.0000001,-3.5\n\"a,b\",1,0\n");
    }

    @Test
    void cutsLinksAtTheAntimeridian() throws IOException {
        Result result = solve(Earth.WGS84, 500, 1, at("west", 179.999, 10), at("east", -179.997, 10.0004));
        JsonNode features =
                new ObjectMapper().readTree(text(OutputFormat.GEOJSON, result)).path("features");
        assertThat(features.at("/0/geometry/coordinates")).hasToString("[179.999,10.0]");
        assertThat(features.at("/2/geometry/type").asText()).isEqualTo("MultiLineString");
        JsonNode end = features.at("/2/geometry/coordinates/0/1");
        JsonNode start = features.at("/2/geometry/coordinates/1/0");
        assertThat(List.of(end.path(0).asDouble(), start.path(0).asDouble())).containsExactlyInAnyOrder(180.0, -180.0);
        assertThat(end.path(1).asDouble()).isEqualTo(start.path(1).asDouble()).isCloseTo(10.0001, within(1e-8));
    }

    @Test
    void picturesMarkTheRootAndShowNamesAndGround() {
        assertThat(text(OutputFormat.SVG, Plans.overRidge()))
                .contains(
                        "<title>gate</title>",
                        "\"#root\"",
                        ">farm</text>",
                        ">top</text>",
                        "data:image/png",
                        "keep out",
                        ">N</text>");
        assertThat(text(OutputFormat.KML, Steinet.solve(Plans.street(100), Settings.defaults())))
                .containsOnlyOnce("<styleUrl>#root<")
                .containsPattern("<name>gate</name>\\s*<description>gateway<");
    }

    @Test
    void theLinkTableLeadsOutwards(@TempDir Path folder) throws IOException {
        ResultWriter.writeLinkTable(Plans.overRidge(), folder.resolve("links.csv"));
        List<String> rows = Files.readAllLines(folder.resolve("links.csv"));
        assertThat(rows).hasSize(3);
        assertThat(rows.get(1))
                .startsWith("gate,top,500,90.0,270.0,1.")
                .endsWith(",sensor,0,0,0.0,2,0,relay,500,0,50.0,10,1,16.1,3.86,1.66,no");
        assertThat(rows.get(2))
                .startsWith("top,farm,500,90.0,270.0,1.")
                .endsWith(",sensor,1000,0,0.0,2,2,483.9,3.86,1.66,no");
    }

    @Test
    void picksTheFormatByExtension() {
        assertThat(OutputFormat.forPlacement(Path.of("a.b/Plan.GraphML"), Earth.WGS84))
                .isEqualTo(OutputFormat.GRAPHML);
        assertThatThrownBy(() -> OutputFormat.forPlacement(Path.of("plan.txt"), Earth.WGS84))
                .hasMessageContaining(".geojson");
        assertThatThrownBy(() -> OutputFormat.forPlacement(Path.of("plan.kml"), LpSpace.euclidean(2)))
                .hasMessageContaining("plain x and y");
    }

    private static void requireRoundTrip(OutputFormat format, Result result) throws IOException {
        Source written = Source.of("plan", text(format, result));
        Remarks remarks = new Remarks();
        assertThat(PointReader.relays(written, Deployment.of(result.problem()), Crs.UNKNOWN, ReadOptions.NONE, remarks)
                        .devices())
                .isEqualTo(result.relays());
        assertThat(remarks.warnings()).isEmpty();
        if (format != OutputFormat.CSV) {
            assertThat(PointReader.sensors(written, ReadOptions.NONE, remarks).devices())
                    .isEqualTo(result.problem().sensors().stream()
                            .map(sensor -> asWritten(sensor, format))
                            .toList());
        }
    }

    @Test
    void gpxKeepsLongitudesWithinItsSchema() {
        Result plan = Plans.solve(Earth.WGS84, 200_000, 1, Plans.at("a", 180, 0), Plans.at("b", 180.5, 0));
        assertThat(Plans.text(OutputFormat.GPX, plan)).contains("lon=\"-180\"", "lon=\"-179.5\"");
    }

    /** GPX has only one name for the antimeridian. */
    private static Device asWritten(Device sensor, OutputFormat format) {
        return format == OutputFormat.GPX && sensor.position().get(0) == 180
                ? at(sensor.id(), -180, sensor.position().get(1))
                : sensor;
    }
}
