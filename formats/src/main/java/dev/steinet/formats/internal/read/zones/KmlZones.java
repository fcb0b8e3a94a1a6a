package dev.steinet.formats.internal.read.zones;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.gis.Layer;
import dev.steinet.formats.internal.read.xml.KmlPoints;
import dev.steinet.formats.internal.read.xml.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Reads the polygons of KML placemarks. */
final class KmlZones {
    private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");

    private KmlZones() {}

    static Layer read(Source source) {
        Shapes shapes = new Shapes(source);
        XmlElement.forEach(source, Set.of("placemark"), placemark -> {
            List<XmlElement> polygons = placemark.descendants("polygon").toList();
            if (polygons.isEmpty()) {
                shapes.addOther(placemark.line());
            }
            for (XmlElement polygon : polygons) {
                if (polygon.children("outerboundaryis")
                                .flatMap(outline -> outline.descendants("coordinates"))
                                .count()
                        != 1) {
                    throw source.error(polygon.line(), "a polygon needs one outerBoundaryIs with coordinates");
                }
                shapes.addPolygon(
                        polygon.line(),
                        Stream.of("outerboundaryis", "innerboundaryis")
                                .flatMap(polygon::children)
                                .flatMap(boundary -> boundary.descendants("coordinates"))
                                .map(ring -> corners(source, ring))
                                .toList());
            }
        });
        return shapes.finish("KML", Crs.WGS84);
    }

    private static List<Coordinate> corners(Source source, XmlElement ring) {
        return Pattern.compile("\\s+")
                .splitAsStream(LOOSE_COMMA.matcher(ring.text()).replaceAll(","))
                .map(corner -> KmlPoints.lonLat(source, ring.line(), corner))
                .map(place -> new Coordinate(place[0], place[1]))
                .toList();
    }
}
