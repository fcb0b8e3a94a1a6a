package dev.steinet.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.model.PointSet;
import dev.steinet.model.Device;
import dev.steinet.space.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The same few points in each format. */
final class Samples {
    static final List<Device> PLANE = List.of(at("1", 1021.5, 2.25), at("2", 4.125, -3.5), at("3", 10, 0.75));
    static final List<Device> EARTH = List.of(at("Mühle", -11.5, 48.125), at("b & c", 179.75, -0.5));

    static final String CSV = "id,x,y\n1,1021.5,2.25\n2,4.125,-3.5\n3,10,0.75\n";
    static final String TSPLIB = """
            NAME : three
            TYPE : TSP
            DIMENSION : 3
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 1021.5 2.25
            2 4.125 -3.5
            3 10 0.75
            EOF
            """;
    static final String STP = """
            33D32945 STP File, STP Format Version 1.0
            SECTION Comments
            Name "three"
            END
            SECTION Graph
            Nodes 3
            END
            SECTION Coordinates
            DD 1 1021.5 2.25
            DD 2 4.125 -3.5
            DD 3 10 .75
            END
            EOF
            """;
    static final String GEOJSON = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "id": "Mühle", "geometry": {"type": "Point", "coordinates": [-11.5, 48.125, 510]}},
              {"properties": {"Name": "b & c"}, "geometry": {"coordinates": [179.75, -0.5], "type": "Point"}}]}
            """;
    static final String KML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>
              <Placemark><name>Mühle</name><Point><coordinates>-11.5,48.125,510</coordinates></Point></Placemark>
              <Placemark><name><![CDATA[b & c]]></name><gx:hint/><Point><coordinates>
                179.75, -0.5
              </coordinates></Point></Placemark>
            </Folder></Document></kml>
            """;
    static final String GPX = """
            <?xml version="1.0"?>
            <gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1">
              <wpt lat="48.125" lon="-11.5"><ele>510</ele><name>Mühle</name></wpt>
              <wpt lon="179.75" lat="-0.5"><name>b &amp; c</name></wpt>
            </gpx>
            """;

    private static final String OPEN_XML = "http://schemas.openxmlformats.org/";

    private Samples() {}

    static Device at(String id, double... coordinates) {
        return new Device(id, Position.of(coordinates));
    }

    static PointSet read(String text) {
        return read(text.getBytes(UTF_8), ReadOptions.NONE, new Remarks());
    }

    static PointSet read(byte[] bytes, ReadOptions options, Remarks remarks) {
        return PointReader.sensors(Source.of("in", bytes), options, remarks);
    }

    static List<String> warnings(String text) {
        Remarks remarks = new Remarks();
        var unused = read(text.getBytes(UTF_8), ReadOptions.NONE, remarks);
        return remarks.warnings();
    }

    static ReadOptions instance(String name) {
        return new ReadOptions(
                List.of(), false, Optional.empty(), Optional.of(name), Optional.empty(), Optional.empty(), Map.of());
    }

    /** Returns a workbook with these sheets, each given as CSV without quotes. */
    static byte[] workbook(Map<String, String> sheets) {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        new TreeMap<>(sheets).forEach((name, csv) -> {
            int number = parts.size() + 1;
            parts.put("xl/worksheets/sheet" + number + ".xml", sheet(csv));
            list.append("<sheet name='%s' sheetId='%s' r:id='rId%2$s'/>".formatted(name, number));
            relations.append("<Relationship Id='rId%s' Target='worksheets/sheet%1$s.xml'/>".formatted(number));
        });
        parts.put("[Content_Types].xml", """
                <Types><Override PartName="/xl/workbook.xml"
                  ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>""");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + OPEN_XML + "officeDocument/2006/relationships'><sheets>" + list
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        return zip(parts);
    }

    static byte[] zip(Map<String, String> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                ZipEntry next = new ZipEntry(entry.getKey());
                next.setTime(0);
                zip.putNextEntry(next);
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static String sheet(String csv) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<String> lines = csv.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : lines.get(row - 1).split(",", -1)) {
                String form = cell.matches("-?[\\d.]+")
                        ? "<c r='%s%s'><v>%s</v></c>"
                        : "<c r='%s%s' t='inlineStr'><is><t>%s</t></is></c>";
                xml.append(form.formatted(column++, row, cell));
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }
}
