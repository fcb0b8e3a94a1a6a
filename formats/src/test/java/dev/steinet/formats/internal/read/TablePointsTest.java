package dev.steinet.formats.internal.read;

import static dev.steinet.formats.internal.read.Samples.PLANE;
import static dev.steinet.formats.internal.read.Samples.at;
import static dev.steinet.formats.internal.read.Samples.read;
import static dev.steinet.formats.internal.read.Samples.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.steinet.formats.internal.read.collect.DegreeGuess;
import dev.steinet.formats.internal.read.context.DecimalMark;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.model.InputException;
import dev.steinet.formats.model.PointSet;
import dev.steinet.model.Device;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablePointsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                Samples.CSV,
                "id,x,y\r1,1021.5,2.25\r2,4.125,-3.5\r3,10,0.75",
                "ID;X;Y\r\n1;1021,5;2,25\r\n\r\n;;\r\n2;4,125;-3,5\r\n3;10;0,75\r\n",
                "sep=;\nid;x;y\n1;1.021,5;2,25\n2;4,125;−3,5\n3;10;,75\n",
                "\"id\",\"x\",\"y\"\n1,\"1,021.5\",2.25\n2,4.125,(3.5)\n3,10,0.75\n",
                "id,x,y\n1,\"1021,5\",\"2,25\"\n2,\"4,125\",\"-3,5\"\n3,10,\"0,75\"\n",
                "Survey 2024, positions x, y\n\nid, x, y\n1, 1021.5, 2.25\n2, 4.125, -3.5\n3, 10, 0.75\n",
                ",Northing (m),note,Easting (m),id,\n0,2.25,\"a, b\",1021.5,1,\n1,-3.5,,4.125,2,\n2,.75,c,10,3,\n",
                "id\tnote\tx\ty\n1\troom 12 b\t1.0215E+03\t2.25\n2\troom 7\t4125e-3\t-3.5\n3\t\t+10\t0.75\n",
                "moteid x_location y_location\n1 1021.5 2.25\n2   4.125 -3.5 # moved\n3\t10\t0.75\n",
                "# x y\n1021.5 2.25\n4.125 -3.5\n10 0.75\n",
                "x (m) y (m)\n1021,5 2,25\n4,125 -3,5\n10 0,75\n",
                "1021,5 2,25\n4,125 -3,5\n10 0,75\n",
                "1021,5;2,25\n4,125;-3,5\n10;0,75\n",
                "1021.5,2.25\n4.125,-3.5\n10,0.75\n",
                "1\t1021.5\t2.25\n2\t\t4.125\t-3.5\n3\t\t10\t\t0.75\n",
                "Field survey\n1,1021.5,2.25\n2,4.125,-3.5\n3,10,0.75\n",
                "3\n1021.5 2.25\n4.125 -3.5\n10 0.75\n",
                "id,x,y\n,m,m\n1.0,1021.5,2.25\n2.0,4.125,-3.5\nid,x,y\n3.0,10,0.75\n",
                "id,x,y\n1,1021.5,2.25\n2,4.125,-3.5\n3,10,0.75\nTotal,1035.625,-0.5\n",
                "id,x,y,z_score\n1,1021.5,2.25,7\n2,4.125,-3.5,8\n3,10,0.75,9\n",
                "id,across,up\n1,1021.5,2.25\n2,4.125,-3.5\n3,10,0.75\n"
            })
    void readsATableHoweverItWasSaved(String text) {
        assertThat(read(text)).isEqualTo(new PointSet(PLANE, false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon\n40.5125,-3.75",
                "Longitude;LATITUD\n-3,75;40,5125",
                "gpsLat,lng (°)\n40.5125 N,3.75W",
                "lat;long\n\"40°30'45\"\"N\";\"3°45'0\"\"O\"",
                "Breite\tLänge\nN 40° 30,75′\t-3° 45′",
                "lat,lon\n40 30 45,-3:45",
                "lat,lon\n40d30m45s,3d45mW",
                "lat_etrs89,lon_etrs89,x_utm30,y_utm30,lat,lon\n1,2,3,4,40.5125,-3.75",
                "3°45'W 40°30'45\"N"
            })
    void readsLatitudeAndLongitudeInAnySpelling(String text) {
        PointSet points = read(text);
        assertThat(points.geographic()).isTrue();
        assertThat(points.devices().get(0).position().toArray())
                .containsExactly(new double[] {-3.75, 40.5125}, within(1e-12));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("id,x,y\n1,2,3\n2,,4", "in:3: column 'x' is empty"),
                arguments("id,x,y\n1,2,3\n\n2,NaN,4", "in:4: column 'x' is not a number: 'NaN'"),
                arguments("NaN NaN\n1 2\n3 4", "in:1: column 1 is not a number"),
                arguments("a,1.5\nb,1.5,2\nc,2.5,3", "in:1: column 3 is empty"),
                arguments("x,y\n1e999,2", "in:2: column 'x' is too large"),
                arguments("x,y\n0x10,2f", "in:2: column 'x' is not a number"),
                arguments("id,x,y\na,1,2\nb,3,4\na,5,6", "in:4: the id 'a' repeats line 2"),
                arguments("id,x,y\na,1,2\n,3,4", "in:3: the id is empty"),
                arguments("id,x,y\n1,2,5,3,5", "in:2: the row has 5 values where the header has 3"),
                arguments("1.5 2\n3 4\n5 6 7", "in:3: the row has 3 values where other rows have 2"),
                arguments("id x y mass\n1 2 3 4\n2 5 6", "in:3: the row has 3 values"),
                arguments("id;x;y\n1;1,234;2", "in:2: column 'x' '1,234' may be 1.234 or 1234"),
                arguments("id,x,y,note\n1,2,3,\"open\n2,4,5,b\n3,6,7,c\n", "in:2: a quote is not closed"),
                arguments("1,2,3\nid,x,y\n2,4,5", "in:1: this row holds coordinates, but stands above the header"),
                arguments("5\n1 2\n3 4", "in:1: the lone number 5"),
                arguments("7 1 2\n9 3 4", "in:1: there is no header, and column 1 may hold ids or x"),
                arguments(
                        "lat,lon\n91,0", "in:2: latitude 91 is outside -90 to 90; are latitude and longitude swapped?"),
                arguments("lat,lon\n0,181", "in:2: longitude 181 is outside -180 to 180"),
                arguments("lat,lon\n40°61'N,3", "in:2: column 'lat' is not a latitude"),
                arguments("lat,lon\n3°W,40°N", "in:2: column 'lon' is not a longitude"),
                arguments("lat_old,lon_old,lat_new,lon_new\n1,2,3,4", "but so may column 'lon_new', column 'lat_new'"),
                arguments("id,a,b,c\n1,2,3,4", "in:1: found no x and y"),
                arguments("id,lat,height\n1,2,3", "in:1: found no x and y"),
                arguments("id,x,y\n", "in: holds no points"),
                arguments("", "in: there are no coordinates"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void namesFileLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void readsAnyDimension() {
        assertThat(read("id,x\na,4").devices()).containsExactly(at("a", 4));
        assertThat(read("id,x,y,z,x4\na,1,2,3,4").devices()).containsExactly(at("a", 1, 2, 3, 4));
        assertThat(read("x1,x2,x3\n4,5,6").devices()).containsExactly(at("1", 4, 5, 6));
        assertThat(read("0.5 2 3\n1.5 2 3").devices()).containsExactly(at("1", 0.5, 2, 3), at("2", 1.5, 2, 3));
    }

    @Test
    void saysWhichColumnsItTook() {
        Remarks remarks = new Remarks();
        var unused = read("Nr;Lat;Lng\n7;1;2".getBytes(UTF_8), ReadOptions.NONE, remarks);
        assertThat(remarks.notes())
                .containsExactly(
                        "in: 1 sensor (semicolon-separated; id from column 'Nr', lon from column 'Lng', lat from column 'Lat')");
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void warnsOfEveryGuess() {
        assertThat(warnings("id,x\n1,2")).singleElement().asString().contains("on a line");
        assertThat(warnings("x,y,lat,lon\n1,2,3,4")).singleElement().asString().contains("not column 'x', column 'y'");
        assertThat(warnings("x;y\n1.234;2,5")).singleElement().asString().contains("'1.234' is read as 1234");
        assertThat(warnings("x,y\n1,2\n#3,4")).singleElement().asString().contains("in:3: skipped this row");
        assertThat(warnings("1 0 0\n2 3 4")).singleElement().asString().contains("took column 2, column 3");
    }

    @Test
    void keepsRowsWhoseNamesRepeatOrLookLikeSomethingElse() {
        String text = "station,x,y\nTotal,1,2\n#4,3,4\nTotal,5,6";
        assertThat(read(text).devices()).extracting(Device::id).containsExactly("Total", "#4", "Total-2");
        assertThat(warnings(text)).anyMatch(warning -> warning.startsWith("in:4: this point's name repeats"));
    }

    @Test
    void optionsOverrideTheHeader() {
        byte[] text = "id;x;y;tag\n1;1,234;2;a\n1;3;4;b".getBytes(UTF_8);
        ReadOptions plane = new ReadOptions(
                List.of("Y", "2"),
                false,
                Optional.of("tag"),
                Optional.empty(),
                Optional.of(DecimalMark.POINT),
                Optional.empty(),
                Map.of());
        ReadOptions earth = new ReadOptions(
                List.of("x", "y"),
                true,
                Optional.of("none"),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of());
        assertThat(read(text, plane, new Remarks()))
                .isEqualTo(new PointSet(List.of(at("a", 2, 1234), at("b", 4, 3)), false));
        assertThat(read(text, earth, new Remarks()))
                .isEqualTo(new PointSet(List.of(at("1", 1.234, 2), at("2", 3, 4)), true));
    }

    @Test
    void saysWhenAPointMayGroupThousands() {
        String mixed = "x;y\n610;420\n1.020;758\n";
        assertThat(read(mixed).devices()).endsWith(at("2", 1.02, 758));
        assertThat(warnings(mixed))
                .containsExactly("in:3: '1.020' is read as 1.02; if the point groups thousands, give --decimal comma");
        assertThat(Samples.read(
                                mixed.getBytes(UTF_8),
                                ReadOptions.NONE.withDecimalMark(DecimalMark.COMMA),
                                new Remarks())
                        .devices())
                .endsWith(at("2", 1020, 758));

        Remarks remarks = new Remarks();
        var unused = Samples.read("x,y\n1.020,12.500\n".getBytes(UTF_8), ReadOptions.NONE, remarks);
        assertThat(remarks.warnings()).isEmpty();
        assertThat(remarks.notes()).anyMatch(note -> note.contains("'1.020' is read as 1.02"));
        assertThat(warnings("x;y\n610;0.5\n1.020;758\n")).isEmpty();
    }

    @Test
    void dropsThePaddingOfFixedWidthExports() {
        assertThat(read("id,x,y\ngate\0,1,2\0\n").devices()).containsExactly(at("gate", 1, 2));
    }

    @Test
    void takesNoFencedJsonForATable() {
        assertThatThrownBy(() -> read("```json\n[{\"x\": 1,\n\"y\": 2}]\n```\n"))
                .hasMessageStartingWith("in:1: malformed JSON")
                .hasMessageContaining("`");
    }

    @Test
    void findsTheSheetWithThePoints() {
        byte[] one = Samples.workbook(Map.of("About", "Surveyed in,2024", "Points", "Title\n" + Samples.CSV));
        byte[] two = Samples.workbook(Map.of("New", Samples.CSV, "Old", "x,y\n7,8"));
        assertThat(read(one, ReadOptions.NONE, new Remarks()).devices()).isEqualTo(PLANE);
        assertThat(read(two, Samples.instance("old"), new Remarks()).devices()).containsExactly(at("1", 7, 8));
        assertThatThrownBy(() -> read(two, ReadOptions.NONE, new Remarks()))
                .hasMessage(
                        "in: has the sheets 'New', 'Old'; pick one with #NAME after the file's name, or for points and graphs with --sheet");
    }

    @Test
    void tellsDegreesFromAFieldInMetres() {
        assertThat(DegreeGuess.looksLikeDegrees(positions("x,y\n11.575,48.137\n11.581,48.139"), 0.001))
                .isTrue();
        assertThat(DegreeGuess.looksLikeDegrees(positions("x,y\n-70.25,-33.45\n139.69,35.68"), 500_000))
                .isTrue();
        assertThat(DegreeGuess.looksLikeDegrees(positions("x,y\n0.25,3.75\n40.12,31.06"), 6))
                .isFalse();
        assertThat(DegreeGuess.looksLikeDegrees(positions("x,y\n0.8183,0.4929\n0.7079,0.5496"), 0.1))
                .isFalse();
    }

    private static List<double[]> positions(String text) {
        return read(text).devices().stream()
                .map(device -> device.position().toArray())
                .toList();
    }
}
