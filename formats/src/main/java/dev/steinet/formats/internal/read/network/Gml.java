package dev.steinet.formats.internal.read.network;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Limits;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the Graph Modelling Language. JGraphT's importer tells no lines and has no limit on nesting. */
public final class Gml {
    private static final Pattern SIGN = Pattern.compile("(?m)^\\h*graph\\s*+\\[");
    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"]*+\"?|#[^\\r\\n]*+|[\\[\\]]|\\r\\n?|\\n|[^\\s\\h\\[\\]\"]++");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|amp|quot|lt|gt);");
    private static final Map<String, String> ENTITIES = Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">");

    private final Source source;
    private final NamedGraph network;
    private final Matcher tokens;
    private long line = 1;
    private int graphs;

    private Gml(Source source) {
        this.source = source;
        network = new NamedGraph(source, "GML");
        StringWriter text = new StringWriter();
        source.visitText(reader -> reader.transferTo(text));
        tokens = TOKEN.matcher(text.getBuffer());
    }

    public static boolean matches(String head) {
        return SIGN.matcher(head).find();
    }

    public static NamedGraph read(Source source) {
        Gml file = new Gml(source);
        file.list("", 0, new HashMap<>());
        return file.network;
    }

    /** Reads pairs of key and value up to the end of a list. Of nested lists, it keeps only positions. */
    private void list(String parent, int depth, Map<String, String> values) {
        long start = line;
        if (depth > Limits.MAX_NESTING) {
            throw source.error(line, "the GML is nested deeper than the limit of " + Limits.MAX_NESTING + " levels");
        }
        for (String key = next(); !key.equals(depth == 0 ? "" : "]"); key = next()) {
            long keyLine = line;
            String value = next();
            if (key.isEmpty() || value.isEmpty() || value.equals("]") || !Character.isLetter(key.charAt(0))) {
                throw source.error(
                        key.isEmpty() ? start : keyLine,
                        key.isEmpty() ? "this list is not closed" : "expected a key and its value, not " + quote(key));
            }
            if (value.equals("[")) {
                Map<String, String> inner = new LinkedHashMap<>();
                list(key, depth + 1, inner);
                take(parent, key, keyLine, inner, values);
            } else if (parent.equals("graph") && key.equals("directed") && value.equals("1")) {
                network.markDirected(keyLine);
            } else if (parent.equals("graph") && key.equalsIgnoreCase("crs")) {
                network.declare(unquoted(value));
            } else {
                // NetworkX writes a list as a key that repeats.
                values.merge(
                        key,
                        unquoted(value),
                        (earlier, later) -> "[" + earlier.replaceAll("^\\[|]$", "") + ", " + later + "]");
                if (values.getOrDefault(key, "").length() > Limits.MAX_COLUMNS) {
                    values.remove(key);
                }
            }
        }
    }

    private void take(String parent, String key, long start, Map<String, String> inner, Map<String, String> outer) {
        if (parent.isEmpty() && key.equals("graph") && ++graphs > 1) {
            throw source.error(start, "this is a second graph; give each a file of its own");
        } else if (parent.equals("graph") && key.equals("node")) {
            NamedValues node = NamedValues.of(start, inner);
            network.addNode(
                    inner.getOrDefault("id", ""),
                    node.get("label").or(() -> node.get("name")).orElse(""),
                    node,
                    inner.containsKey("isGroup"));
        } else if (parent.equals("graph") && key.equals("edge")) {
            network.addEdge(
                    Objects.toString(inner.remove("source"), ""),
                    Objects.toString(inner.remove("target"), ""),
                    NamedValues.of(start, inner));
        } else if (parent.equals("node") && key.equals("graphics")) {
            Stream.of("x", "y")
                    .filter(inner::containsKey)
                    .forEach(axis -> outer.put("graphics " + axis, inner.get(axis)));
        }
    }

    /** Returns the next token, or nothing at the end. */
    private String next() {
        while (tokens.find()) {
            String token = tokens.group();
            if (token.charAt(0) == '\n' || token.charAt(0) == '\r') {
                line++;
            } else if (token.charAt(0) != '#' && !Text.strip(token).isEmpty()) {
                line += token.chars().filter(character -> character == '\n').count();
                return token;
            }
        }
        return "";
    }

    private static String unquoted(String value) {
        return ENTITY.matcher(Text.strip(value.replace("\"", "")))
                .replaceAll(entity -> Matcher.quoteReplacement(Optional.ofNullable(ENTITIES.get(entity.group(1)))
                        .orElseGet(() -> Character.toString(
                                Integer.parseInt(entity.group(1).substring(1))))));
    }
}
