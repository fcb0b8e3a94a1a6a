package dev.steinet.formats.internal.read;

import static dev.steinet.formats.internal.read.Samples.EARTH;
import static dev.steinet.formats.internal.read.Samples.GEOJSON;
import static dev.steinet.formats.internal.read.Samples.GPX;
import static dev.steinet.formats.internal.read.Samples.KML;
import static dev.steinet.formats.internal.read.Samples.PLANE;
import static dev.steinet.formats.internal.read.Samples.STP;
import static dev.steinet.formats.internal.read.Samples.TSPLIB;
import static dev.steinet.formats.internal.read.Samples.at;
import static dev.steinet.formats.internal.read.Samples.read;
import static dev.steinet.formats.internal.read.Samples.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.steinet.formats.InputFile;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.model.InputException;
import dev.steinet.formats.model.PointSet;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Limits;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointReaderTest {
    private static final String EARTH_CSV = "name,lat,lon\nMühle,48.125,-11.5\nb & c,-0.5,179.75\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void readsEveryFormatInAnyEncodingWithAnyLineEnd(String encoding) {
        List<String> marks = encoding.startsWith("windows")
                ? List.of("")
                : encoding.contains("32") ? List.of("\uFEFF") : List.of("", "\uFEFF");
        for (String mark : marks) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                for (String text : List.of(Samples.CSV, TSPLIB, STP, EARTH_CSV, GEOJSON, KML, GPX)) {
                    byte[] saved = (mark + text.replace("\n", end)).getBytes(Charset.forName(encoding));
                    assertThat(read(saved, ReadOptions.NONE, new Remarks()))
                            .as(text)
                            .isEqualTo(text.contains("Mühle") ? new PointSet(EARTH, true) : new PointSet(PLANE, false));
                }
            }
        }
    }

    @Test
    void warnsOfAGuessedCodePageAndTakesAnother() {
        Charset cyrillic = Charset.forName("windows-1251");
        Source source = Source.of("in", "id,x,y\nМост,1,2".getBytes(cyrillic));
        Remarks remarks = new Remarks();
        var unused = PointReader.sensors(source, ReadOptions.NONE, remarks);
        assertThat(remarks.warnings()).singleElement().asString().contains("--encoding");
        assertThat(PointReader.sensors(source.withEncoding(cyrillic), ReadOptions.NONE, new Remarks())
                        .devices())
                .containsExactly(at("Мост", 1, 2));
    }

    @Test
    void readsUntidyTsplib() {
        String untidy = TSPLIB.replace(" : ", ":\t")
                .replace("SECTION", "SECTION:")
                .replace("EUC_2D", "EUC_2D (rounded)")
                .replace("2 4.125 ", "  2\t4.125    ")
                .replace("EOF\n", "");
        assertThat(read(untidy).devices()).isEqualTo(PLANE);
    }

    @Test
    void readsTsplibGeoAsDegreesAndMinutes() {
        PointSet points = read("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 40.62 -0.30\n");
        assertThat(points.geographic()).isTrue();
        assertThat(points.devices().get(0).position().toArray())
                .containsExactly(new double[] {-0.5, 41 + 2 / 60.0}, within(1e-12));
    }

    @Test
    void picksAnStpInstanceByName() {
        byte[] two = (STP + STP.replace("three", "other").replace("DD 3 10", "DD 3 11")).getBytes(UTF_8);
        assertThat(read(two, Samples.instance("three"), new Remarks()).devices())
                .isEqualTo(PLANE);
        assertThat(read(two, Samples.instance("other"), new Remarks()).devices())
                .contains(at("3", 11, 0.75));
        assertThatThrownBy(() -> read(two, ReadOptions.NONE, new Remarks()))
                .hasMessage("in: holds 2 instances; pick one with --instance: 'three', 'other'");
    }

    @Test
    void readsKmz() {
        byte[] kmz = Samples.zip(Map.of("doc.kml", KML, "files/legend.kml", "<kml/>"));
        assertThat(read(kmz, ReadOptions.NONE, new Remarks()).devices()).isEqualTo(EARTH);
    }

    @Test
    void saysWhatItSkips() {
        assertThat(warnings(KML.replace("</Folder>", "<Placemark><LineString/></Placemark></Folder>")))
                .containsExactly("in:7: skipped a feature that is not a point");
        assertThat(warnings(GPX.replace("</gpx>", "<trk><trkpt lat='1' lon='2'/></trk></gpx>")))
                .singleElement()
                .asString()
                .startsWith("in:5: took the waypoints");
        assertThat(read("<gpx><rte><rtept lat='1' lon='2'/></rte></gpx>").devices())
                .containsExactly(at("1", 2, 1));
    }

    @Test
    void takesProjectedGeoJsonAsPlain() {
        String projected = """
                {"type": "MultiPoint", "coordinates": [[439579, 4475049], [442117, 4474770]],
                 "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25830"}}}""";
        assertThat(read(projected))
                .isEqualTo(new PointSet(List.of(at("1", 439_579, 4_475_049), at("2", 442_117, 4_474_770)), false));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(TSPLIB.replace("3 10 0.75\n", ""), "in:3: DIMENSION is 3, but there are 2 nodes"),
                arguments(TSPLIB.replace("4.125", "4.1x5"), "in:7: a coordinate is not a number"),
                arguments(STP.replace("DD 2 4.125", "DD 2"), "in:10: expected a D for each coordinate"),
                arguments(GEOJSON.replace("179.75", "null"), "in:3: a coordinate is not a number"),
                arguments(GEOJSON.replace("\"Name\": \"b & c\"", "\"id\": \"Mühle\""), "in:3: the id 'Mühle' repeats"),
                arguments(GEOJSON.substring(0, 100), "in:2: malformed JSON"),
                arguments("{\"features\": [{\"geometry\": null}]}", "in:1: no point has a position"),
                arguments(KML.replace("-11.5,48.125", "48.125,-111.5"), "in:3: latitude -111.5 is outside"),
                arguments(GPX.replace("lat=\"-0.5\"", ""), "in:4: lat is empty"),
                arguments(GPX.replace("</gpx>", ""), "malformed XML"),
                arguments("[".repeat(Limits.MAX_NESTING + 1), "beyond the limits of 100 levels"),
                arguments("<kml>".repeat(Limits.MAX_NESTING + 1), "deeper than the limit of 100 levels"),
                arguments("1".repeat(Limits.MAX_LINE_LENGTH + 1), "in:1: the line is longer than the limit"),
                arguments("1 ".repeat(Limits.MAX_COLUMNS + 1), "in:1: there are more than the limit of 16384 columns"),
                arguments("0.5 ".repeat(Limits.MAX_DIMENSION + 1), "in:1: a point has 65 coordinates"),
                arguments("id,x,y\n" + "a".repeat(Limits.MAX_ID_LENGTH + 1) + ",1,2", "in:2: the id is longer"),
                arguments("x,y\n" + "1,2\n".repeat(Limits.MAX_SENSORS + 1), "more than the limit of 1000000 sensors"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void namesFileLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsOrUnpacksTooLarge(@TempDir Path folder) throws IOException {
        Path large = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(Limits.MAX_FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> Source.of(large)).hasMessageEndingWith("is larger than the limit of 2000 MB");
        String megabyte = " ".repeat(1 << 20);
        byte[] bomb = Samples.zip(IntStream.rangeClosed(0, Limits.MAX_UNPACKED_BYTES >> 20)
                .boxed()
                .collect(Collectors.toMap(part -> part + ".kml", part -> megabyte)));
        assertThatThrownBy(() -> read(bomb, ReadOptions.NONE, new Remarks()))
                .hasMessage("in: unpacks to more than the limit of 128 MB");
    }

    @Test
    void neverResolvesAnEntity(@TempDir Path folder) throws IOException {
        Path name = Files.writeString(folder.resolve("name.txt"), "fetched");
        Path rules = Files.writeString(folder.resolve("rules.dtd"), "<!ENTITY name 'fetched'>");
        String body = "<gpx><wpt lat='1' lon='2'><name>a&name;</name></wpt></gpx>";
        String inline = "<!DOCTYPE gpx [<!ENTITY name SYSTEM '" + name.toUri() + "'>]>" + body;
        for (String xml : List.of(
                inline,
                "<!--" + " ".repeat(10_000) + "-->" + inline,
                "<!DOCTYPE gpx SYSTEM '" + rules.toUri() + "'>" + body)) {
            assertThatThrownBy(() -> read(xml))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("entit");
        }
    }

    @Test
    void readsRelaysInTheProblemsSpace() {
        Problem plane = new Problem(PLANE, LpSpace.euclidean(2), 1, Requirements.uniform(3, 1));
        Problem earth = new Problem(EARTH, Earth.WGS84, 1, Requirements.uniform(2, 1));
        assertThat(relays("id,x,y\n", plane)).isEmpty();
        assertThat(relays("{\"relays\": []}", plane)).isEmpty();
        assertThat(relays("7 1 2\n9 3 4", plane)).containsExactly(at("7", 1, 2), at("9", 3, 4));
        assertThat(relays("role,x,y\nsensor,1,2\nrelay,3,4", plane))
                .extracting(Device::position)
                .containsExactly(at("", 3, 4).position());
        assertThat(relays("{\"relays\": [{\"position\": [1, 2]}]}", earth)).containsExactly(at("r1", 1, 2));
        assertThatThrownBy(() -> relays("x,y\n1,2", earth)).hasMessageContaining("need columns named lat and lon");
        assertThatThrownBy(() -> relays("x,y,z\n1,2,3", plane)).hasMessageContaining("3 coordinates, not 2");
        assertThatThrownBy(() -> relays(Samples.CSV, plane)).hasMessageContaining("id and position of a sensor");
    }

    private static List<Device> relays(String text, Problem problem) {
        return PointReader.relays(
                        Source.of("in", text), Deployment.of(problem), Crs.UNKNOWN, ReadOptions.NONE, new Remarks())
                .devices();
    }

    /** The property gives an older JDK the limit of JDK 24. */
    @Test
    void readsKmlWithMuchEscapedHtml() {
        String placemark = "<Placemark><description>" + "&lt;b&gt;".repeat(500)
                + "</description><Point><coordinates>1,2</coordinates></Point></Placemark>";
        byte[] kml = ("<kml><Document>" + placemark.repeat(200) + "</Document></kml>").getBytes(UTF_8);
        System.setProperty("jdk.xml.totalEntitySizeLimit", "100000");
        try {
            assertThat(InputFile.of("balloons.kml", new ByteArrayInputStream(kml))
                            .sensors()
                            .devices())
                    .hasSize(200);
        } finally {
            System.clearProperty("jdk.xml.totalEntitySizeLimit");
        }
    }
}
