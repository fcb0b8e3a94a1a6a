package dev.steinet.formats.internal.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.steinet.formats.internal.Role;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.json.JsonInput;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.read.position.NamedPoints;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads GeoJSON, Esri JSON, a result of {@code solve}, or a list of points. Of these, one point at a time is held as a tree. */
public final class JsonPoints {
    private static final String FEATURES = "features";
    private static final String PROBLEM = "problem";
    private static final Set<String> SYSTEM_FIELDS = Set.of("crs", "spatialReference", "srid", "epsg", "space");

    private final Source source;
    private final ReadOptions options;
    private final Remarks remarks;
    private final NamedPoints points;
    private final JsonItems items;
    private final String ownList;
    private final boolean takesExisting;
    private final Set<String> otherLists;
    private Crs declared = Crs.UNKNOWN;
    private String format = "JSON";
    private boolean hasList;

    public JsonPoints(Source source, ReadOptions options, Wanted wanted, Remarks remarks) {
        this.source = source;
        this.options = options;
        this.remarks = remarks;
        points = new NamedPoints(source, options, wanted, remarks);
        items = new JsonItems(source, options, wanted, points);
        ownList = wanted.role().mark() + "s";
        takesExisting = wanted.takes(Role.EXISTING);
        otherLists = Set.of(wanted.role() == Role.SENSOR ? "relays" : "sensors", "links", "edges", "bbox", "bounds");
    }

    public ReadPoints read() {
        Set<String> outline = JsonInput.parse(source, this::outline);
        var unused = JsonInput.parse(source, json -> {
            while (json.nextToken() != null) {
                if (!json.isExpectedStartObjectToken()) {
                    readList(json, false);
                } else if (outline.contains(FEATURES)) {
                    readKnown(json, FEATURES);
                } else if (options.instance().isEmpty() && (outline.contains(ownList) || outline.contains(PROBLEM))) {
                    readKnown(json, ownList);
                } else {
                    readOther(json, outline.contains(""));
                }
            }
            return json;
        });
        if (!hasList) {
            throw source.error("is neither GeoJSON nor has a list of " + ownList);
        }
        return points.finish(declared, format);
    }

    /** Returns the known members of the first value, and the empty name if more values follow, as in JSON Lines. */
    private Set<String> outline(JsonParser json) throws IOException {
        Set<String> names = new HashSet<>();
        if (json.nextToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() == (name.equals(PROBLEM) ? JsonToken.START_OBJECT : JsonToken.START_ARRAY)) {
                    names.add(name);
                }
                json.skipChildren();
            }
            if (json.nextToken() != null) {
                // A point of a sequence may list its own sensors.
                return names.contains(FEATURES) ? names : Set.of("");
            }
        }
        return names;
    }

    private void readKnown(JsonParser json, String list) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            if (name.equals(list) || (takesExisting && list.equals(ownList) && name.equals(Role.EXISTING.mark()))) {
                readList(json, list.equals(FEATURES));
            } else if (SYSTEM_FIELDS.contains(name)) {
                declare(name, JsonInput.tree(json));
            } else if (name.equals(PROBLEM) && list.equals(ownList) && json.isExpectedStartObjectToken()) {
                readKnown(json, list);
            } else if (name.equals("format") && list.equals(ownList)) {
                JsonInput.requireKnownFormat(source, JsonInput.tree(json));
            } else if (name.equals("exceededTransferLimit") && json.currentToken() == JsonToken.VALUE_TRUE) {
                remarks.warn(source, line(json), "the server cut this list short, so points are missing");
            } else {
                json.skipChildren();
            }
        }
    }

    private void readList(JsonParser json, boolean ofFeatures) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw source.error(line(json), "expected a list of points");
        }
        hasList = true;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            add(new JsonLists.Item(line(json), JsonInput.tree(json), Optional.empty()), ofFeatures);
        }
    }

    private void readOther(JsonParser json, boolean isOneOfMany) throws IOException {
        JsonLists lists = new JsonLists(source, otherLists);
        long line = line(json);
        JsonNode root = lists.tree(json);
        if (!root.has("type") && !isOneOfMany) {
            JsonInput.requireKnownFormat(source, root.path("format"));
        }
        if (isOneOfMany || JsonItems.isFeature(root)) {
            if (JsonItems.isFeature(root)) {
                declare("crs", root.path("crs"));
            }
            hasList = true;
            add(new JsonLists.Item(line, root, Optional.empty()), false);
            return;
        }
        SYSTEM_FIELDS.stream()
                .sorted()
                .forEach(name -> root.findValues(name).stream().limit(1).forEach(value -> declare(name, value)));
        List<JsonLists.Item> found = lists.items(root, options.instance());
        hasList = found.size() > 1 || JsonItems.isPoint(found.get(0).value());
        if (hasList) {
            found.forEach(item -> add(item, false));
        }
    }

    private void add(JsonLists.Item item, boolean isFeature) {
        JsonNode value = item.value();
        if (JsonItems.isFeature(value) || (isFeature && (value.has("properties") || value.has("attributes")))) {
            format = value.has("attributes") ? "Esri JSON" : "GeoJSON";
            if (declared.equals(Crs.UNKNOWN)) {
                Stream.of("spatialReference", "crs")
                        .forEach(name -> declare(name, value.path("geometry").path(name)));
            }
            items.addFeature(item.line(), value);
        } else {
            items.addItem(item.line(), value, item.key());
        }
    }

    private void declare(String name, JsonNode value) {
        if (name.equals("space")) {
            declared = value.path("kind").asText().equals("earth") ? Crs.WGS84 : declared;
            return;
        }
        declared = JsonSystem.of(value).orElse(declared);
    }

    private static long line(JsonParser json) {
        return json.currentTokenLocation().getLineNr();
    }
}
