package dev.steinet.formats.internal.read.network;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.Costs;
import dev.steinet.formats.internal.read.collect.EdgeCollector;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.position.NamedPoints;
import dev.steinet.formats.internal.read.value.FieldChoice;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.Spelling;
import dev.steinet.formats.internal.text.Words;
import dev.steinet.formats.model.GraphFile;
import dev.steinet.formats.model.NodeWeightedGraphFile;
import dev.steinet.model.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The nodes and edges of a file, as it names them, until they become a graph or points. */
public final class NamedGraph {
    private record Node(String key, String label, NamedValues values, boolean isGroup) {}

    private record Link(String from, String to, NamedValues values) {}

    private final Source source;
    private final String format;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<List<String>, List<String>> sharedNames = new HashMap<>();
    private final Occurrences directed = new Occurrences();
    private Crs crs = Crs.UNKNOWN;

    NamedGraph(Source source, String format) {
        this.source = source;
        this.format = format;
    }

    /** Adds a node, which edges know by its key and people by its label, if it has one. A group holds other nodes. */
    void addNode(String key, String label, NamedValues values, boolean isGroup) {
        Room.require(source, values.line(), nodes.size() + 1, Limits.MAX_SENSORS + Limits.MAX_RELAYS, "node");
        nodes.add(new Node(key, label.isEmpty() ? key : label, compact(values), isGroup));
    }

    void addEdge(String from, String to, NamedValues values) {
        Room.require(source, values.line(), links.size() + 1, Limits.MAX_LINKS, "edge");
        links.add(new Link(from, to, compact(values)));
    }

    void markDirected(long line) {
        directed.add(line);
    }

    /** Takes the value of the graph's own attribute {@code crs}, as OSMnx writes it. */
    void declare(String system) {
        crs = Crs.named(system.replaceFirst("(?i)^\\+init=", ""));
    }

    public ReadPoints toPoints(NamedPoints points) {
        nodes.stream()
                .filter(node -> !node.isGroup || NamedPoints.hasPosition(node.values))
                .forEach(node -> points.add(node.values, Optional.empty(), node.label));
        return points.finish(crs, format);
    }

    /** Nodes go by their labels if these are distinct, and else by their keys. */
    public NodeWeightedGraphFile toGraph(ReadOptions options, Remarks remarks) {
        FieldChoice choice = new FieldChoice(source, options, remarks);
        if (links.isEmpty()) {
            throw source.error("has no edges; a file of coordinates is for steinet solve");
        }
        Set<String> ends =
                links.stream().flatMap(link -> Stream.of(link.from, link.to)).collect(Collectors.toSet());
        List<Node> kept = nodes.stream()
                .filter(node -> !node.isGroup || ends.contains(node.key))
                .toList();
        boolean labelled = kept.stream().map(Node::label).distinct().count() == kept.size();
        List<String> ids = kept.stream().map(labelled ? Node::label : Node::key).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (Node node : kept) {
            long line = node.values.line();
            Room.require(source, line, numbers.size() + 1, Limits.MAX_SENSORS, "node");
            EdgeCollector.requireId(source, line, ids.get(numbers.size()));
            if (numbers.putIfAbsent(node.key, numbers.size()) != null) {
                throw source.error(line, "the node " + quote(node.key) + " repeats");
            }
        }
        if (!labelled) {
            remarks.warn(source, 0, "the names of nodes repeat, so nodes go by their ids");
        }
        Spelling.warnOfCaseTwin(
                source, remarks, ids, node -> kept.get(node).values.line());
        directed.warn(source, remarks, "directions are ignored, so an edge serves both ways");
        Optional<String> cost = costName(choice, remarks);
        EdgeCollector edges = new EdgeCollector(source);
        for (Link link : links) {
            long line = link.values.line();
            edges.add(
                    line,
                    number(numbers, link.from, line),
                    number(numbers, link.to, line),
                    cost.map(name -> NumberReader.readUngrouped(
                                    source,
                                    line,
                                    "the edge's " + quote(name),
                                    link.values.get(name).orElse("")))
                            .orElse(1.0));
        }
        GraphFile graph = edges.finish(
                ids,
                List.of(),
                format + cost.map(name -> ", costs from " + quote(name)).orElse(""),
                remarks);
        return new NodeWeightedGraphFile(graph, nodeCosts(kept, choice, remarks));
    }

    /** Only a word for money counts, since programs that draw graphs give nodes a weight for their size. */
    private List<Double> nodeCosts(List<Node> kept, FieldChoice choice, Remarks remarks) {
        List<String> names = NamedValues.namesOf(kept.stream().map(Node::values));
        Optional<String> column = choice.pickFitting(Field.NODE_COST, names, Costs::isPriceName);
        if (column.isEmpty()) {
            choice.passOver(
                    Field.NODE_COST,
                    names.stream()
                            .filter(name ->
                                    Costs.hasPriceWord(name) || Words.of(name).contains("weight"))
                            .toList(),
                    true);
            return List.of();
        }
        remarks.note(source, 0, "the nodes' costs are in " + quote(column.get()) + ", and one without is free");
        return kept.stream()
                .map(node -> {
                    long line = node.values.line();
                    double cost = NumberReader.readUngrouped(
                            source,
                            line,
                            "the node's " + quote(column.get()),
                            node.values.get(column.get()).orElse("0"));
                    EdgeCollector.requireCost(source, line, cost);
                    return cost;
                })
                .toList();
    }

    private Optional<String> costName(FieldChoice choice, Remarks remarks) {
        List<String> names = NamedValues.namesOf(links.stream().map(Link::values));
        Optional<String> name = choice.pick(
                Field.COST,
                names,
                () -> Costs.column(source, links.get(0).values.line(), names).map(names::get));
        if (name.isEmpty()) {
            remarks.warn(
                    source,
                    0,
                    "has no cost, weight or length" + (names.isEmpty() ? "" : " among " + Names.list(names))
                            + ", so every edge costs 1");
        }
        return name;
    }

    private int number(Map<String, Integer> numbers, String key, long line) {
        return Optional.ofNullable(numbers.get(key))
                .orElseThrow(() -> source.error(line, "the edge ends at " + quote(key) + ", which is no node"));
    }

    private NamedValues compact(NamedValues values) {
        return new NamedValues(
                values.line(), sharedNames.computeIfAbsent(values.names(), names -> names), values.values());
    }
}
