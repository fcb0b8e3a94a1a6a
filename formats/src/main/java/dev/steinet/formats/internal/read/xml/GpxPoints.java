package dev.steinet.formats.internal.read.xml;

import dev.steinet.formats.internal.Role;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.PointCollector;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.NumberReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads GPX waypoints, or without any the points of the routes, or else those of the tracks. */
public record GpxPoints(Source source, ReadOptions options, PointCollector points) {

    public ReadPoints read(Remarks remarks) {
        Occurrences others = new Occurrences();
        XmlElement.forEach(source, Set.of("wpt", "rtept", "trkpt"), point -> {
            if (point.name().equals("wpt")) {
                add(point);
            } else {
                others.add(point.line());
            }
        });
        if (points.sawAny()) {
            others.warn(source, remarks, "took the waypoints, and skipped this point of a route or track");
        }
        for (String kind : List.of("rtept", "trkpt")) {
            if (!points.sawAny() && others.count() > 0) {
                XmlElement.forEach(source, Set.of(kind), this::add);
                if (points.sawAny()) {
                    remarks.warn(source, 0, "has no waypoints, so its " + kind + " elements are taken");
                }
            }
        }
        return points.finish(Crs.WGS84, "GPX");
    }

    private void add(XmlElement point) {
        long line = point.line();
        points.addLabelled(
                fields(point),
                point.text(options.id().orElse("name").toLowerCase(Locale.ROOT)),
                Role.named(point.text("type")),
                NumberReader.readUngrouped(source, line, "lon", point.attribute("lon")),
                NumberReader.readUngrouped(source, line, "lat", point.attribute("lat")));
    }

    private static NamedValues fields(XmlElement point) {
        Map<String, String> fields = new LinkedHashMap<>();
        Stream.concat(point.children("ele"), point.children("extensions").flatMap(XmlElement::children))
                .forEach(field -> fields.put(field.name(), field.text()));
        return NamedValues.of(point.line(), fields);
    }
}
