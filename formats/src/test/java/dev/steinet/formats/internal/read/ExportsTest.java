package dev.steinet.formats.internal.read;

import static dev.steinet.formats.internal.read.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.formats.InputFile;
import dev.steinet.formats.SensorLayer;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.table.Archive;
import dev.steinet.formats.model.InputException;
import dev.steinet.formats.model.PointSet;
import dev.steinet.formats.model.Range;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What GIS tools, mesh radios and survey sheets export. */
class ExportsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "n,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\na,-33,30,0,-0,15,0",
                "n,LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\na,33,29,60,S,0,15,0,W",
                "Lat,Min,Dir,Long,Min,Dir\n33,30,S,0,15,W",
                "lat,,lon,\ndeg,min,deg,min\n-33,30,0,-15",
                "lat_deg,lat_min,lon_deg,lon_min,lat,lon\n33,30,0,15,-33.5,-0.25",
                "Latitude (°S),Longitude (°W)\n33.5,0.25",
                "Latitude (N/S),Longitude (W is negative)\n-33.5,-0.25",
                "long_name,latitude_i,longitude_i\na,-335000000,-2500000",
                "lat,lon\n-335000000,-2500000",
                "latE6,lonE6\n-33500000,-250000",
                "名称,GPS纬度,GPS经度\na,-33.5,-0.25",
                "Имя;Широта;Долгота\nа;-33,5;-0,25",
                "WKT,name,note\n\"POINT Z (-0.25 -33.5 7)\",a,",
                "name,location\na,\"-33.5, -0.25\"",
                "name,WKT\nvan,\na,POINT (-0.25 -33.5)",
                "name;Koordinaten\na;33°30'S 0°15'W",
                "name,address,lat,lon\na,\"Unit 4\n12, High St, Leeds\",-33.5,-0.25",
                "+---+-------+-------+\n| n | lat | lon |\n+===+===+===+\n| a | -33.5° | -0.25° |\n| b | N/A | N/A |",
                "{\"data\": {\"nodes\": [{\"gps\": {\"lat\": -33.5, \"lng\": -0.25}}, {\"name\": \"van\"}]}}",
                "{\"a\": {\"position\": {\"latitudeI\": -335000000, \"longitudeI\": -2500000}}, \"van\": {\"num\": 1}}",
                "{\"lat\": [-33.5], \"lon\": [-0.25]}",
                "{\"lat\": -33.5, \"lon\": -0.25}\n{\"name\": \"van\"}",
                "{\"columns\": [\"lat\", \"lon\"], \"data\": [[-33.5, -0.25]]}",
                "{\"features\": [{\"attributes\": {}, \"geometry\": {\"x\": -27829.8727, \"y\": -3961860.2174}}], \"spatialReference\": {\"wkid\": 102100}}",
                "{\"sensors\": [\"t\"], \"features\": [{\"properties\": {\"role\": \"link\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [-0.25, -33.5]}}]}",
                "graph [ node [ id 0 Latitude -33.5 Longitude -0.25 ] ]",
                "<graphml><key id='k' attr.name='lat'><default>-33.5</default></key><node id='g'><graph><node id='a'><data key='lon'>-0.25</data></node></graph></node></graphml>"
            })
    void findsTheWholePosition(String text) {
        PointSet points = read(text);
        assertThat(points.geographic()).isTrue();
        assertThat(points.devices()).hasSize(1);
        assertThat(points.devices().get(0).position().toArray())
                .containsExactly(new double[] {-0.25, -33.5}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lat,N/S,lon,E/W~-1,N,2,E | in:2: the latitude '-1' contradicts its hemisphere
            lat,lat_min,lon,lon_min~1.5,30,2,0 | in:2: the latitude has a fraction
            lat,,lon,~1,30,2,15 | in:2: numbers without a name
            lat,lon~373000,1213000 | minutes
            x,y,utm_zone~5,6,17N | in:2: the position is not one in UTM zone
            id,EL, ft,lat,lon,note~1,29,37.6,-12.6, | in:1: the header has 6 names
            id,x,y~a,1,2~b;3;4 | in:3: column 'x' is empty
            [{"lat": 1, "lon": 2},~{"lat": 3}] | in:2: the point has 'lat', but no whole position
            {"a": [{"x": 1, "y": 2}], "b": [{"x": 1, "y": 2}]} | pick one with --instance
            {"type": "Point", "coordinates": [555776.3, 6651832.7]} | --crs
            <kml><Placemark><address>x</address></Placemark></kml> | an address but no coordinates
            """)
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> file(text).sensors())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,lat,lon~a,50,8~b,50.01,8~c,0,0 | in:4: 'c' is far from the other sensors; does 0
            id,lat,lon~a,50,8~b,50.01,8.01~c,50,-8 | is a sign lost?
            id,lat,lon~a,50,8~b,8,50~c,50.01,8.01 | in:3: 'b' is far from the other sensors; are its coordinates swapped?
            x,y,z~8.001,50.001,0~8.002,50.003,90 | look like degrees
            x,y~1,2~1,2 | all 2 sensors are at one position
            x,y~0,0~900000,0 | far more relays
            id,x,y~Mill,0,0~mill,9,9 | in:3: the ids 'Mill' and 'mill' differ only in case
            id,x,y~a,0,0~van,, | in:3: skipped what has no position: 'van'
            lat,N/S,lon,E/W~1,N,2, | in:2: the hemisphere of the longitude is empty
            X,Y,site_lat,site_long~1,2,3,4 | not column 'site_long'
            """)
    void warnsOfNonsense(String text, String warning) {
        List<String> warnings = new ArrayList<>();
        var unused = file(text).withWarnings(warnings::add).sensorLayer(Range.parse("500"));
        assertThat(warnings).anyMatch(line -> line.contains(warning));
    }

    @Test
    void convertsUnits() {
        InputFile kilometres = file("x (km),y (m)~1,500");
        assertThat(kilometres.sensorLayer(Range.parse("800m")).range()).isEqualTo(0.8);
        assertThat(kilometres.sensors().devices()).containsExactly(Samples.at("1", 1, 0.5));
        assertThat(kilometres.sensors(Range.parse("800m")).devices()).containsExactly(Samples.at("1", 1000, 500));
        assertThat(file("x,y,epsg~985000,200000,2263")
                        .sensorLayer(Range.parse("1200m"))
                        .range())
                .isCloseTo(3937, within(1e-6));
    }

    @Test
    void bringsSystemsTogether() {
        assertThat(file("x,y,utm zone~500000,0,17N~500000,1e7,18M")
                        .sensors()
                        .devices()
                        .get(1)
                        .position()
                        .toArray())
                .containsExactly(new double[] {-75, 0}, within(1e-9));
        assertThat(file("[[500000, 0]]")
                        .withCrs("EPSG:32632")
                        .sensors()
                        .devices()
                        .get(0)
                        .position()
                        .toArray())
                .containsExactly(new double[] {9, 0}, within(1e-9));
        SensorLayer utm = file("x,y,epsg~500000,0,32632").sensorLayer(Range.parse("5"));
        assertThat(utm.meetingRelaysOf(file("x,y~1,2")).points().geographic()).isFalse();
        assertThat(utm.meetingRelaysOf(file("lat,lon~1,2")).points().geographic())
                .isTrue();
        assertThatThrownBy(() -> file("").withCrs("EPSG:99")).hasMessageContaining("no coordinate system");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{\"x\": 8.5, \"y\": 50}]", "[[8.5, 50]]", "NODE_COORD_SECTION~1 8.5 50"})
    void adviceOnDegreesWorks(String text) {
        PointSet expected = new PointSet(List.of(Samples.at("1", 8.5, 50)), true);
        assertThat(file(text).withLonLatColumns("x", "y").sensors()).isEqualTo(expected);
        assertThat(file(text).withCrs("EPSG:4326").sensors()).isEqualTo(expected);
    }

    @Test
    void explainsAnUnknownId() {
        SensorLayer sensors = file("id,x,y~north,0,0~van,,").sensorLayer(Range.parse("1"));
        assertThatThrownBy(() -> file("van").beside(sensors).subset(List.of("north")))
                .hasMessage("in:1: 'van' needs paths, but has no position");
        assertThatThrownBy(() -> file("Nroth").subset(List.of("south", "north")))
                .hasMessageEndingWith("did you mean 'north'?");
    }

    @Test
    void decodesStrayBytesAndCodePages() {
        byte[] stray = "id,x,y\n?Mühlé,1,2".getBytes(UTF_8);
        stray[7] = (byte) 0xFF;
        assertThat(read(stray, ReadOptions.NONE, new Remarks()).ids()).containsExactly("\uFFFDMühlé");
        assertThat(read(
                        "Имя;Широта;Долгота\nМост;1;2".getBytes(Charset.forName("windows-1251")),
                        ReadOptions.NONE,
                        new Remarks()))
                .isEqualTo(new PointSet(List.of(Samples.at("Мост", 2, 1)), true));
    }

    @Test
    void readsAStrictWorkbook() {
        Archive usual = new Archive(Source.of("in", Samples.workbook(Map.of("a", Samples.CSV))));
        String strict = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        Map<String, String> parts = new TreeMap<>(Map.of(
                "_rels/.rels", "<Relationships><Relationship Type='" + strict + "/officeDocument'/></Relationships>"));
        Stream.of("xml", "rels")
                .flatMap(kind -> usual.named(kind).stream())
                .forEach(name ->
                        parts.put(name, usual.entry(name).head().replaceAll("http:[^']*/2006/relationships", strict)));
        assertThat(read(Samples.zip(parts), ReadOptions.NONE, new Remarks()).devices())
                .isEqualTo(Samples.PLANE);
    }

    @Test
    void readsAWorkbookWithDatesAsText() {
        Archive usual = new Archive(Source.of("in", Samples.workbook(Map.of("a", Samples.CSV))));
        Map<String, String> parts = new TreeMap<>();
        Stream.of("xml", "rels")
                .flatMap(kind -> usual.named(kind).stream())
                .forEach(name -> parts.put(
                        name,
                        usual.entry(name)
                                .head()
                                .replaceFirst(
                                        "(?s)(.*)</row>",
                                        "$1<c r=\"Z9\" t=\"d\"><v>2024-03-01T00:00:00</v></c></row>")));
        assertThat(parts.values()).anyMatch(text -> text.contains("t=\"d\""));
        assertThat(read(Samples.zip(parts), ReadOptions.NONE, new Remarks()).devices())
                .isEqualTo(Samples.PLANE);
    }

    private static InputFile file(String lines) {
        return InputFile.of(
                "in", new ByteArrayInputStream(lines.replace('~', '\n').getBytes(UTF_8)));
    }
}
