package dev.steinet.benchmarks.internal.plan;

import dev.steinet.benchmarks.internal.plan.Block.Value;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.internal.text.Values;
import dev.steinet.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads the YAML of a plan as text with line numbers. YAML's own typing plays no part, and no object is built. */
final class PlanFile {
    private static final String ENTRIES = "cases";
    private static final String FORMAT = "format";
    private static final List<String> SOURCES = List.of(Key.FILE.name(), Key.LAYOUT.name());
    private static final int MAX_DEPTH = 8;

    private final Source source;

    private PlanFile(Source source) {
        this.source = source;
    }

    static List<Block> blocks(Source source) {
        PlanFile file = new PlanFile(source);
        return file.blocks(file.withoutFormat(file.root()), Map.of(), 0);
    }

    private Node root() {
        try {
            return source.readText(reader -> new Compose(LoadSettings.builder().build()).composeReader(reader))
                    .orElseThrow(() -> source.error("is empty"));
        } catch (MarkedYamlEngineException malformed) {
            throw source.error(line(malformed.getProblemMark()), "is not YAML: " + malformed.getProblem());
        } catch (YamlEngineException malformed) {
            throw source.error("is not YAML: " + malformed.getMessage());
        }
    }

    /** Checks the format before all else, since a later one may have other keys. */
    private Node withoutFormat(Node root) {
        if (root instanceof MappingNode mapping) {
            List<NodeTuple> others = new ArrayList<>();
            for (NodeTuple pair : mapping.getValue()) {
                if (hasKey(pair, FORMAT)) {
                    requireKnownFormat(value(pair.getValueNode()));
                } else {
                    others.add(pair);
                }
            }
            mapping.setValue(others);
        }
        return root;
    }

    private void requireKnownFormat(Value format) {
        if (!format.text().matches("[1-9]\\d{0,8}")) {
            throw source.error(format.line(), FORMAT + ": " + Text.quote(format.text()) + " is not a number from 1");
        }
        ExperimentPlan.requireKnownFormat(source.name(), Long.parseLong(format.text()));
    }

    /** Returns the innermost entries under a node, each with the keys of all around it that it does not set itself. */
    private List<Block> blocks(Node node, Map<String, List<Value>> inherited, int depth) {
        if (!(node instanceof MappingNode mapping) || depth > MAX_DEPTH) {
            throw source.error(line(node), "expected keys and values, such as 'k: [1, 2]'");
        }
        List<NodeTuple> entries = mapping.getValue().stream()
                .filter(pair -> hasKey(pair, ENTRIES))
                .toList();
        Map<String, List<Value>> values = ownValues(mapping);
        // A file takes the place of an inherited layout, and the other way round.
        boolean namesSensors = SOURCES.stream().anyMatch(values::containsKey);
        inherited.forEach((key, value) -> {
            if (!namesSensors || !SOURCES.contains(key)) {
                values.putIfAbsent(key, value);
            }
        });
        if (entries.isEmpty()) {
            return List.of(new Block(source, line(node), values));
        }
        if (entries.size() > 1) {
            throw source.error(line(entries.get(1).getKeyNode()), ENTRIES + " is given twice");
        }
        return items(entries.get(0).getValueNode()).stream()
                .flatMap(entry -> blocks(entry, values, depth + 1).stream())
                .toList();
    }

    private Map<String, List<Value>> ownValues(MappingNode mapping) {
        Map<String, List<Value>> values = new HashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            if (!hasKey(pair, ENTRIES)) {
                String key = key(value(pair.getKeyNode()));
                if (values.put(
                                key,
                                items(pair.getValueNode()).stream()
                                        .map(this::value)
                                        .toList())
                        != null) {
                    throw source.error(line(pair.getKeyNode()), key + " is given twice");
                }
            }
        }
        return values;
    }

    private boolean hasKey(NodeTuple pair, String name) {
        return value(pair.getKeyNode()).text().equals(name);
    }

    private String key(Value name) {
        try {
            return Values.oneOf(name.text(), Key.NAMES);
        } catch (InvalidProblemException unknown) {
            throw source.error(name.line(), "the key " + unknown.getMessage() + ", " + ENTRIES);
        }
    }

    private List<Node> items(Node node) {
        List<Node> items = node instanceof SequenceNode list ? list.getValue() : List.of(node);
        if (items.isEmpty()) {
            throw source.error(line(node), "the list is empty");
        }
        return items;
    }

    private Value value(Node node) {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return new Value(scalar.getValue(), line(node));
        }
        throw source.error(line(node), "expected a value, or a list of values");
    }

    private static int line(Node node) {
        return line(node.getStartMark());
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(0);
    }
}
