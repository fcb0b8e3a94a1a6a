package dev.steinet.formats.internal.read.zones;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.json.JsonInput;
import dev.steinet.formats.internal.read.gis.Layer;
import dev.steinet.formats.internal.read.json.JsonSystem;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Reads the polygons of GeoJSON or Esri JSON: a collection, features or bare geometries. One feature at a time is held as a tree. */
final class GeoJsonZones {
    private final Source source;
    private final Shapes shapes;
    private String format = "GeoJSON";
    private Crs crs = Crs.UNKNOWN;

    GeoJsonZones(Source source) {
        this.source = source;
        shapes = new Shapes(source);
    }

    Layer read() {
        var unused = JsonInput.parse(source, json -> {
            while (json.nextToken() != null) {
                if (json.isExpectedStartObjectToken()) {
                    readObject(json);
                } else {
                    readFeatures(json);
                }
            }
            return json;
        });
        return shapes.finish(format, crs);
    }

    private void readObject(JsonParser json) throws IOException {
        long line = json.currentTokenLocation().getLineNr();
        ObjectNode rest = JsonNodeFactory.instance.objectNode();
        boolean isCollection = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            if (name.equals("features")) {
                isCollection = true;
                readFeatures(json);
            } else {
                rest.set(name, JsonInput.tree(json));
            }
        }
        declare(rest);
        if (rest.path("exceededTransferLimit").asBoolean()) {
            throw source.error(line, "the server cut this list short, so polygons are missing; ask it for all of them");
        }
        if (!isCollection) {
            add(line, rest);
        }
    }

    private void readFeatures(JsonParser json) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw source.error(json.currentTokenLocation().getLineNr(), "expected a list of features");
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            add(json.currentTokenLocation().getLineNr(), JsonInput.tree(json));
        }
    }

    private void declare(JsonNode holder) {
        crs = JsonSystem.of(holder.path("crs"))
                .or(() -> JsonSystem.of(holder.path("spatialReference")))
                .orElse(crs);
    }

    private void add(long line, JsonNode feature) {
        JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
        JsonNode coordinates = geometry.path("coordinates");
        declare(geometry);
        if (geometry.has("curveRings")) {
            throw source.error(line, Layer.CURVED);
        }
        if (geometry.has("rings")) {
            format = "Esri JSON";
            shapes.addEsriRings(line, rings(line, geometry.path("rings")));
            return;
        }
        switch (geometry.path("type").asText().toLowerCase(Locale.ROOT)) {
            case "polygon" -> addPolygon(line, coordinates);
            case "multipolygon" -> items(line, coordinates).forEach(polygon -> addPolygon(line, polygon));
            case "geometrycollection" ->
                items(line, geometry.path("geometries")).forEach(part -> add(line, part));
            default -> shapes.addOther(line);
        }
    }

    private void addPolygon(long line, JsonNode rings) {
        shapes.addPolygon(line, rings(line, rings));
    }

    private List<List<Coordinate>> rings(long line, JsonNode rings) {
        return items(line, rings)
                .map(ring ->
                        items(line, ring).map(corner -> corner(line, corner)).toList())
                .toList();
    }

    private Coordinate corner(long line, JsonNode corner) {
        if (!corner.path(0).isNumber() || !corner.path(1).isNumber()) {
            throw malformed(line, corner, "corner");
        }
        return new Coordinate(corner.path(0).doubleValue(), corner.path(1).doubleValue());
    }

    private Stream<JsonNode> items(long line, JsonNode list) {
        if (!list.isArray()) {
            throw malformed(line, list, "list");
        }
        return list.valueStream();
    }

    private InputException malformed(long line, JsonNode value, String expected) {
        return source.error(
                line,
                "a polygon is a list of rings, each a list of corners [x, y]; " + Text.quote(value.toString())
                        + " is no " + expected);
    }
}
