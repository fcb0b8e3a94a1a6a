package dev.steinet.formats.internal.read.network;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.xml.XmlElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads GraphML, with the defaults of its keys and the graphs nested in its nodes. */
public final class Graphml {
    private final Source source;
    private final NamedGraph network;
    private final Map<String, XmlElement> keys = new LinkedHashMap<>();

    private Graphml(Source source) {
        this.source = source;
        network = new NamedGraph(source, "GraphML");
    }

    public static NamedGraph read(Source source) {
        Graphml file = new Graphml(source);
        if (source.head().matches("(?s).*edgedefault\\s*=\\s*[\"']directed.*")) {
            file.network.markDirected(0);
        }
        XmlElement.forEach(source, Set.of("key", "node", "edge", "hyperedge", "locator", "data"), file::take);
        return file.network;
    }

    private void take(XmlElement element) {
        switch (element.name()) {
            case "key" -> keys.put(element.attribute("id"), element);
            case "node" -> node(element);
            case "data" -> {
                if (nameOf(element.attribute("key")).equalsIgnoreCase("crs")) {
                    network.declare(element.text());
                }
            }
            case "edge" -> {
                if (element.attribute("directed").equals("true")) {
                    network.markDirected(element.line());
                }
                network.addEdge(element.attribute("source"), element.attribute("target"), values(element));
            }
            case "hyperedge", "locator" ->
                throw source.error(element.line(), "a " + element.name() + " is not supported");
            default -> {}
        }
        element.children("graph").flatMap(XmlElement::children).forEach(this::take);
        element.children("locator").forEach(this::take);
    }

    private void node(XmlElement node) {
        boolean isGroup = node.children("graph").findAny().isPresent();
        NamedValues values =
                isGroup && node.children("data").findAny().isEmpty() ? NamedValues.none(node.line()) : values(node);
        String label = values.get("name")
                .or(() -> values.get("label"))
                .or(() -> node.children("data")
                        .flatMap(data -> data.descendants("nodelabel"))
                        .map(XmlElement::text)
                        .findFirst())
                .orElse("");
        network.addNode(node.attribute("id"), label, values, isGroup);
    }

    private NamedValues values(XmlElement element) {
        Map<String, String> values = new LinkedHashMap<>();
        keys.values().stream()
                .filter(key -> List.of("", "all", element.name()).contains(key.attribute("for"))
                        && !key.text("default").isEmpty())
                .forEach(key -> values.put(nameOf(key.attribute("id")), key.text("default")));
        element.children("data").forEach(data -> values.put(nameOf(data.attribute("key")), data.text()));
        return NamedValues.of(element.line(), values);
    }

    private String nameOf(String key) {
        return Optional.ofNullable(keys.get(key))
                .map(found -> found.attribute("attr.name"))
                .filter(name -> !name.isEmpty())
                .orElse(key);
    }
}
