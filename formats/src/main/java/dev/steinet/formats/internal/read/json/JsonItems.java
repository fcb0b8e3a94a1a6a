package dev.steinet.formats.internal.read.json;

import static dev.steinet.formats.internal.text.Text.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.steinet.formats.internal.Role;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.collect.RawPosition;
import dev.steinet.formats.internal.read.collect.RawPosition.Basis;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.read.position.NamedPoints;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns one feature of GeoJSON or Esri JSON, or one item of a list, into points. */
record JsonItems(Source source, ReadOptions options, Wanted wanted, NamedPoints points) {
    private static final int DEEPEST_VALUE = 3;
    private static final String POSITION = "position";

    static boolean isFeature(JsonNode node) {
        JsonNode geometry = node.path("geometry");
        return isGeometry(node)
                || isGeometry(geometry)
                || (node.has("geometry")
                        && (node.has("properties") || node.has("attributes") || geometry.isNull())
                        && !geometry.isTextual());
    }

    static boolean isPoint(JsonNode node) {
        return isNumbers(node)
                || isNumbers(node.path(POSITION))
                || isFeature(node)
                || (node.isObject() && NamedPoints.hasPosition(fields(0, node)));
    }

    void addFeature(long line, JsonNode feature) {
        boolean esri = feature.has("attributes");
        NamedValues properties = fields(line, feature.path(esri ? "attributes" : "properties"));
        List<RawPosition> spots = new ArrayList<>();
        JsonNode geometry = feature.has("geometry") || esri ? feature.path("geometry") : feature;
        int shapes = collect(line, geometry, spots);
        if (shapes > 0 && !properties.get(Role.PROPERTY).orElse("").equals(Role.LINK)) {
            points.collector().skip(line);
        }
        if (shapes == 0 || !spots.isEmpty()) {
            Optional<String> id = Optional.of(feature.path("id").asText(""))
                    .filter(own -> !own.isBlank())
                    .or(() -> properties.get("id"));
            points.addFeature(
                    properties,
                    id,
                    esri ? anyName(properties) : properties.get("name").orElse(""),
                    spots);
        }
    }

    /** Takes [x, y], {"position": [x, y]}, or an object whose members, at any depth, name a position. */
    void addItem(long line, JsonNode item, Optional<String> key) {

        if (item.isValueNode() && !item.isNull()) {
            throw source.error(line, "expected a point, not " + quote(item.asText()));
        }
        JsonNode position = item.isArray() ? item : item.path(POSITION);
        boolean bare = position.isArray() && !position.isEmpty();
        NamedValues all = fields(line, item);
        // In a list of the user's own, a role is a word of theirs and takes no sensor away.
        NamedValues fields = wanted.role() == Role.RELAY ? all : all.without(Role.PROPERTY);
        Optional<String> id = key.or(() -> fields.get("id"));
        Optional<String> name = fields.get("name");
        if (bare && options.columns().isEmpty()) {
            Basis basis = wanted.isOnEarth() && position.size() > 1 ? Basis.DEGREES_BY_DEFAULT : Basis.PLAIN;
            points.add(fields, id, name.orElse(""), List.of(RawPosition.of(basis, numbers(line, position))));
        } else if (bare && !options.columns().stream().map(fields::get).allMatch(Optional::isPresent)) {
            points.add(fields, id, name.orElse(""), List.of(points.collector().picked(line, numbers(line, position))));
        } else {
            Optional<String> label =
                    name.or(() -> fields.first(other -> other.contains(".") && other.matches("(?i).*(name|\\.id)")));
            points.add(fields, id, label.orElse(""));
        }
    }

    /** Adds the points of a geometry, and returns the number of its lines and polygons. */
    private int collect(long line, JsonNode geometry, List<RawPosition> spots) {
        String type = geometry.path("type").asText();
        JsonNode coordinates = geometry.path("coordinates");
        if (type.equalsIgnoreCase("GeometryCollection")) {
            return geometry.path("geometries")
                    .valueStream()
                    .mapToInt(part -> collect(line, part, spots))
                    .sum();
        }
        if (type.matches("(?i)(Multi)?(LineString|Polygon)") || geometry.has("paths") || geometry.has("rings")) {
            return 1;
        }
        if (type.equalsIgnoreCase("Point")) {
            addPosition(line, coordinates, Basis.DEGREES_BY_DEFAULT, spots);
        } else if (type.equalsIgnoreCase("MultiPoint")) {
            coordinates.forEach(position -> addPosition(line, position, Basis.DEGREES_BY_DEFAULT, spots));
        } else if (geometry.has("x") || geometry.has("y")) {
            addPosition(
                    line,
                    JsonNodeFactory.instance.arrayNode().add(geometry.get("x")).add(geometry.get("y")),
                    Basis.MAYBE_LON_LAT,
                    spots);
        } else if (geometry.has("points")) {
            geometry.path("points").forEach(position -> addPosition(line, position, Basis.MAYBE_LON_LAT, spots));
        } else if (!geometry.isEmpty() && !type.equalsIgnoreCase("Feature")) {
            throw source.error(line, "the geometry is of no known type");
        }
        return 0;
    }

    private void addPosition(long line, JsonNode position, Basis basis, List<RawPosition> spots) {
        if (position.isNull()
                || (position.isArray()
                        && position.valueStream()
                                .allMatch(value -> value.isValueNode() && NumberReader.isAbsent(value.asText())))) {
            return;
        }
        double[] coordinates = numbers(line, position);
        if (coordinates.length < 2) {
            throw source.error(line, "a position needs a longitude and a latitude");
        }
        spots.add(RawPosition.of(basis, coordinates[0], coordinates[1]));
    }

    private double[] numbers(long line, JsonNode position) {
        if (!position.isArray()) {
            throw source.error(line, "a position must be a list of numbers");
        }
        return NumberReader.readCoordinates(
                source,
                line,
                position.valueStream().map(number -> number.isValueNode() ? number.asText() : number.toString()));
    }

    private static String anyName(NamedValues fields) {
        return fields.get("name").or(() -> fields.first(Names::isIdLike)).orElse("");
    }

    private static boolean isGeometry(JsonNode node) {
        return node.has("geometries")
                || (node.has("coordinates")
                        && node.path("type").asText().matches("(?i)(Multi)?(Point|LineString|Polygon)"));
    }

    private static boolean isNumbers(JsonNode node) {
        return node.isArray() && !node.isEmpty() && node.valueStream().allMatch(JsonNode::isNumber);
    }

    /** Nested members get names such as position.lat. */
    private static NamedValues fields(long line, JsonNode object) {
        Map<String, String> values = new LinkedHashMap<>();
        flatten("", object, 0, values);
        return NamedValues.of(line, values);
    }

    private static void flatten(String prefix, JsonNode object, int depth, Map<String, String> values) {
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            JsonNode value = member.getValue();
            if (value.isObject() && depth < DEEPEST_VALUE) {
                flatten(prefix + member.getKey() + ".", value, depth + 1, values);
            } else if (value.isValueNode()) {
                values.put(prefix + member.getKey(), Text.strip(value.asText("")));
            } else if (value.isArray()
                    && value.size() <= 3
                    && value.valueStream().allMatch(JsonNode::isValueNode)) {
                values.put(
                        prefix + member.getKey(),
                        value.valueStream().map(part -> part.asText("")).collect(Collectors.joining(", ", "[", "]")));
            }
        }
    }
}
