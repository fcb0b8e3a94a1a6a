package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads JSON whose lists may be far larger than the memory: of each, one item at a time is held as a tree. */
final class StreamedLists {
    /** Takes the items of the lists that it wants. */
    @FunctionalInterface
    interface Reader {
        /** Takes a list's name, such as {@code sndp.edges}, and returns nothing to have it skipped. */
        Optional<Consumer<JsonNode>> itemsOf(String list);
    }

    private StreamedLists() {}

    /** Returns the next value with each of its lists empty. */
    static JsonNode outline(JsonParser json, Reader reader) throws IOException {
        return json.nextToken() == null ? MissingNode.getInstance() : outline(json, "", reader);
    }

    private static JsonNode outline(JsonParser json, String name, Reader reader) throws IOException {
        if (json.isExpectedStartObjectToken()) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                json.nextToken();
                // No other list may pass for a known one.
                object.set(
                        field,
                        outline(
                                json,
                                (name.isEmpty() ? "" : name + ".")
                                        + (field.isEmpty() || field.contains(".") ? "?" : field),
                                reader));
            }
            return object;
        }
        if (!json.isExpectedStartArrayToken()) {
            return JsonInput.tree(json);
        }
        Optional<Consumer<JsonNode>> items = reader.itemsOf(name);
        if (items.isEmpty()) {
            json.skipChildren();
        }
        while (items.isPresent() && json.nextToken() != JsonToken.END_ARRAY) {
            items.get().accept(JsonInput.tree(json));
        }
        return JsonNodeFactory.instance.arrayNode();
    }
}
