package dev.steinet.formats.internal.read.gis;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.read.collect.RawPosition;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.position.NamedPoints;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** Takes the points of a layer. */
public final class LayerPoints {
    private LayerPoints() {}

    public static ReadPoints read(Layer layer, NamedPoints points) {
        Optional<String> nameColumn = nameColumn(layer);
        for (Layer.Feature feature : layer.features()) {
            NamedValues attributes = feature.attributes();
            List<Geometry> parts =
                    parts(feature.geometry()).filter(part -> !part.isEmpty()).toList();
            List<RawPosition> spots = parts.stream()
                    .filter(part -> part.getDimension() == 0)
                    .map(Geometry::getCoordinate)
                    .map(point -> RawPosition.of(RawPosition.Basis.MAYBE_LON_LAT, point.x, point.y))
                    .toList();
            if (spots.size() < parts.size()) {
                points.collector().skip(attributes.line());
            }
            if (parts.isEmpty() || !spots.isEmpty()) {
                points.addFeature(
                        attributes,
                        Optional.empty(),
                        nameColumn.flatMap(attributes::get).orElse(""),
                        spots);
            }
        }
        return points.finish(
                layer.crs(),
                layer.description()
                        + nameColumn.map(name -> "; names from " + quote(name)).orElse(""));
    }

    /** A GIS adds columns such as Id that stay empty or 0, so the one with the most distinct values counts. */
    private static Optional<String> nameColumn(Layer layer) {
        List<String> names = layer.features().stream()
                .limit(1)
                .flatMap(first -> first.attributes().names().stream())
                .toList();
        ToLongFunction<Integer> distinct = column -> layer.features().stream()
                .map(feature -> feature.attributes().value(column))
                .filter(value -> !value.isEmpty())
                .distinct()
                .count();
        return Names.matching(names, Names::isIdLike).stream()
                .filter(column -> distinct.applyAsLong(column) > 0)
                .min(Comparator.comparingLong((Integer column) -> -distinct.applyAsLong(column))
                        .thenComparing(column -> !Words.key(names.get(column)).equals("id")))
                .map(names::get);
    }

    private static Stream<Geometry> parts(Geometry geometry) {
        return geometry instanceof GeometryCollection
                ? IntStream.range(0, geometry.getNumGeometries())
                        .mapToObj(geometry::getGeometryN)
                        .flatMap(LayerPoints::parts)
                : Stream.of(geometry);
    }
}
