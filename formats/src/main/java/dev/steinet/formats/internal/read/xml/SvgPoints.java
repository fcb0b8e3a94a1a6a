package dev.steinet.formats.internal.read.xml;

import dev.steinet.formats.internal.Role;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.PointCollector;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.NumberReader;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the exact positions from the metadata of a picture that Steinet wrote. */
public final class SvgPoints {
    private final Source source;
    private final PointCollector points;
    private Optional<Crs> crs = Optional.empty();

    public SvgPoints(Source source, PointCollector points) {
        this.source = source;
        this.points = points;
    }

    public ReadPoints read() {
        XmlElement.forEach(
                source,
                Set.of("metadata"),
                metadata -> metadata.descendants("plan").forEach(this::add));
        return points.finish(
                crs.orElseThrow(() -> source.error("is SVG, but not a picture that Steinet wrote")), "SVG");
    }

    private void add(XmlElement plan) {
        crs = Optional.of(plan.attribute("space").equals("earth") ? Crs.WGS84 : Crs.UNKNOWN);
        plan.descendants("device")
                .forEach(device -> points.addLabelled(
                        device.attribute("height").isEmpty()
                                ? NamedValues.none(device.line())
                                : NamedValues.of(device.line(), Map.of("height", device.attribute("height"))),
                        device.attribute("name"),
                        Role.named(device.attribute(Role.PROPERTY)),
                        NumberReader.readCoordinates(
                                source,
                                device.line(),
                                Stream.of(device.attribute("position").split(" ", -1)))));
    }
}
