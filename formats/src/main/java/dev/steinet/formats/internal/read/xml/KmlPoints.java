package dev.steinet.formats.internal.read.xml;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Role;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.PointCollector;
import dev.steinet.formats.internal.read.collect.RawPosition;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.NumberReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the points of KML placemarks, also from a fragment with another root. */
public final class KmlPoints {
    private final Source source;
    private final ReadOptions options;
    private final PointCollector points;
    private final Occurrences addresses = new Occurrences();
    private final Occurrences networkLinks = new Occurrences();

    public KmlPoints(Source source, ReadOptions options, PointCollector points) {
        this.source = source;
        this.options = options;
        this.points = points;
    }

    public ReadPoints read(String root, Remarks remarks) {
        XmlElement.forEach(source, Set.of("placemark", "networklink"), element -> {
            if (element.name().equals("placemark")) {
                placemark(element);
            } else {
                networkLinks.add(element.line());
            }
        });
        if (networkLinks.count() > 0 && !points.sawAny()) {
            throw source.error(
                    networkLinks.firstLine(),
                    "holds only a NetworkLink to other files, which is never followed; give the linked file itself, or save all places into one file");
        }
        networkLinks.warn(source, remarks, "skipped a NetworkLink, which is never followed");
        if (!root.equals("kml") && !points.sawAny()) {
            throw source.error("is XML with the root " + quote(root) + ", but not KML, GPX, GraphML or a plan of ours");
        }
        if (points.count() == 0 && addresses.count() > 0) {
            throw source.error(
                    addresses.firstLine(),
                    "the placemarks have an address but no coordinates; open the file in Google Earth, which looks them up, and save it again");
        }
        return points.finish(Crs.WGS84, "KML");
    }

    private void placemark(XmlElement placemark) {
        NamedValues fields = fields(placemark);
        String mark = fields.get(Role.PROPERTY).orElse("");
        List<XmlElement> positions = placemark
                .descendants("point")
                .filter(point -> !point.text("coordinates").matches("[\\s,]*"))
                .toList();
        boolean hasShape = Stream.of("linestring", "polygon", "linearring", "track", "model")
                .flatMap(placemark::descendants)
                .findAny()
                .isPresent();
        if (positions.isEmpty() && hasShape && !mark.equals(Role.LINK)) {
            points.skip(placemark.line());
        }
        String label = options.id()
                .filter(id -> !options.numbersPoints() && !id.equalsIgnoreCase("name") && !positions.isEmpty())
                .map(id -> fields.get(id)
                        .orElseThrow(() -> source.error(placemark.line(), "the placemark has no data " + quote(id))))
                .orElse(placemark.text("name").isEmpty() ? placemark.attribute("id") : placemark.text("name"));

        if (positions.isEmpty() && !hasShape) {
            placemark.children("address").forEach(address -> addresses.add(address.line()));
            points.add(fields, label, false, Role.named(mark), Optional.empty());
        }
        for (XmlElement point : positions) {
            long line =
                    point.descendants("coordinates").findFirst().orElse(point).line();
            RawPosition spot =
                    RawPosition.of(RawPosition.Basis.DEGREES, lonLat(source, line, point.text("coordinates")));
            NamedValues own = withAltitude(new NamedValues(line, fields.names(), fields.values()), point);
            points.add(own, label, false, Role.named(mark), Optional.of(spot));
        }
    }

    /** Reads the longitude and latitude of one tuple of coordinates. */
    public static double[] lonLat(Source source, long line, String tuple) {
        String[] parts = tuple.split(",", -1);
        if (parts.length < 2 || parts.length > 3) {
            throw source.error(line, "expected longitude,latitude[,altitude], not " + quote(tuple));
        }
        return new double[] {
            NumberReader.readUngrouped(source, line, "longitude", parts[0]),
            NumberReader.readUngrouped(source, line, "latitude", parts[1])
        };
    }

    /** An altitude counts only if the point says from where. */
    private static NamedValues withAltitude(NamedValues fields, XmlElement point) {
        String[] parts = point.text("coordinates").split(",", -1);
        String mode = point.text("altitudemode");
        return parts.length == 3 && mode.matches("relativeToGround|absolute")
                ? fields.with(mode.equals("absolute") ? "altitude" : "altitude above ground", parts[2].strip())
                : fields;
    }

    private static NamedValues fields(XmlElement placemark) {
        List<XmlElement> data = Stream.concat(placemark.descendants("data"), placemark.descendants("simpledata"))
                .toList();
        return new NamedValues(
                placemark.line(),
                data.stream().map(item -> item.attribute("name")).toList(),
                data.stream()
                        .map(item -> item.name().equals("data") ? item.text("value") : item.text())
                        .toList());
    }
}
