package dev.steinet.formats.internal.read.json;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.json.JsonInput;
import dev.steinet.formats.internal.read.value.Rows;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A list of objects or of lists in JSON, as the rows of a table. The names of the objects' members are its first row. */
public final class JsonRows implements Rows {
    private static final List<String> USUAL_LISTS = List.of("links", "edges", "features", "data", "rows");

    private final List<TableRow> rows = new ArrayList<>();
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** Takes the list of this name, or else of a usual one, at any depth; or the values at the top, as in JSON Lines. */
    public JsonRows(Source source, Optional<String> list) {
        List<String> lists = list.map(List::of).orElse(USUAL_LISTS);
        var unused = JsonInput.parse(source, json -> {
            while (json.nextToken() != null) {
                if (json.isExpectedStartArrayToken()) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        add(json.currentTokenLocation().getLineNr(), JsonInput.tree(json));
                    }
                } else {
                    long line = json.currentTokenLocation().getLineNr();
                    JsonNode value = JsonInput.tree(json);
                    lists.stream()
                            .flatMap(name -> value.findValues(name).stream())
                            .filter(JsonNode::isArray)
                            .findFirst()
                            .ifPresentOrElse(items -> items.forEach(item -> add(line, item)), () -> add(line, value));
                }
            }
            return json;
        });
        if (!columns.isEmpty()) {
            rows.add(0, new TableRow(0, List.copyOf(columns.keySet())));
        }
    }

    @Override
    public void visitWhile(Predicate<TableRow> visitor) {
        var unused = rows.stream().allMatch(visitor);
    }

    @Override
    public String description() {
        return "JSON";
    }

    private void add(long line, JsonNode item) {
        List<String> cells = new ArrayList<>();
        if (item.isArray()) {
            item.forEach(cell -> cells.add(Text.strip(cell.asText(""))));
        }
        for (JsonNode members : List.of(item, item.path("properties"), item.path("attributes"))) {
            members.properties().stream()
                    .filter(member -> member.getValue().isValueNode())
                    .forEach(member -> {
                        int column = columns.size() < Limits.MAX_COLUMNS
                                ? columns.computeIfAbsent(member.getKey(), name -> columns.size())
                                : columns.getOrDefault(member.getKey(), -1);
                        if (column >= 0) {
                            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                            cells.set(column, Text.strip(member.getValue().asText("")));
                        }
                    });
        }
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            rows.add(new TableRow(line, cells));
        }
    }
}
