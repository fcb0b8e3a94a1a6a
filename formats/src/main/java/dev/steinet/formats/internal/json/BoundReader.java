package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steinet.formats.internal.Source;
import dev.steinet.model.CostBound;
import dev.steinet.model.Device;
import dev.steinet.model.ShellCertificate;
import dev.steinet.model.ShellCertificate.Ball;
import dev.steinet.model.ShellCertificate.Shell;
import dev.steinet.model.TreeCertificate;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the bound and the design that a result claims. It judges only the form, and leaves the truth to the checkers. */
final class BoundReader implements StreamedLists.Reader {

    private static final int NO_SUCH_SENSOR = -1;

    private final Source source;
    private final Map<String, Integer> numberOf = new HashMap<>();

    private final List<Shell> shells = new ArrayList<>();
    private final List<TreeCertificate.Stop> stops = new ArrayList<>();
    private final List<TreeCertificate> tiles = new ArrayList<>();
    private final List<Edge> design = new ArrayList<>();

    BoundReader(Source source, List<Device> sensors) {
        this.source = source;
        sensors.forEach(sensor -> numberOf.put(sensor.id(), numberOf.size()));
    }

    /** An id that is not among the sensors gets a number that the checker refuses. */
    @Override
    public Optional<Consumer<JsonNode>> itemsOf(String list) {
        return switch (list) {
            case "certificate.shells" -> Optional.of(item -> shells.add(shell(item)));
            case "treeCertificate.path" -> Optional.of(item -> stops.add(stop(item)));
            case "tileCertificate.tiles" -> Optional.of(item -> tiles.add(tree(item, list(item, "path", this::stop))));
            case "sndp.edges" ->
                Optional.of(item -> design.add(new Edge(
                        sensor(item.path("u")),
                        sensor(item.path("v")),
                        0,
                        item.path("cost").asDouble(Double.NaN))));
            default -> Optional.empty();
        };
    }

    /** Returns the edges of the SNDP design that it has seen. */
    List<Edge> design() {
        return design;
    }

    /** Takes the outline of the result whose lists it has seen. */
    CostBound read(JsonNode result) {
        CostBound bound = CostBound.of(
                whole(result.path("lowerBound"), "lowerBound"),
                result.path("lowerBoundBy").asText());
        if (result.hasNonNull("certificate")) {
            bound = bound.withShells(certificate(result.path("certificate")));
        }
        if (result.hasNonNull("treeCertificate")) {
            requireList(result.path("treeCertificate"), "path");
            bound = bound.withTree(tree(result.path("treeCertificate"), stops));
        }
        if (result.hasNonNull("tileCertificate")) {
            requireList(result.path("tileCertificate"), "tiles");
        }
        return bound.withTiles(tiles);
    }

    private TreeCertificate tree(JsonNode tree, List<TreeCertificate.Stop> path) {
        if (whole(tree.path("unit"), "the tree's unit") != TreeCertificate.UNIT) {
            throw source.error("the tree's unit must be " + TreeCertificate.UNIT);
        }
        return new TreeCertificate(
                whole(tree.path("lowerBound"), "the tree's lowerBound"),
                whole(tree.path("directions"), "the tree's directions"),
                tree.path("hulls").asBoolean(),
                path);
    }

    private TreeCertificate.Stop stop(JsonNode stop) {
        if (!stop.path("weight").canConvertToExactIntegral()
                || !stop.path("weight").canConvertToLong()) {
            throw source.error("a weight of the tree must be a whole number");
        }
        return new TreeCertificate.Stop(stop.path("weight").longValue(), list(stop, "sensors", this::sensor));
    }

    private ShellCertificate certificate(JsonNode certificate) {
        if (whole(certificate.path("capacity"), "the certificate's capacity") != ShellCertificate.CAPACITY) {
            throw source.error("the certificate's capacity must be " + ShellCertificate.CAPACITY);
        }
        requireList(certificate, "shells");
        return new ShellCertificate(whole(certificate.path("lowerBound"), "the certificate's lowerBound"), shells);
    }

    private Shell shell(JsonNode shell) {
        List<Integer> around = list(shell, "around", this::sensor);
        List<Integer> hops = list(shell, "hops", radius -> whole(radius, "each of a shell's hops"));
        if (around.size() != hops.size()) {
            throw source.error("a shell of the certificate needs as many hops as sensors around");
        }
        return new Shell(
                whole(shell.path("weight"), "a shell's weight"),
                IntStream.range(0, around.size())
                        .mapToObj(at -> new Ball(around.get(at), hops.get(at)))
                        .toList(),
                list(shell, "holes", this::sensor));
    }

    private int sensor(JsonNode id) {
        return numberOf.getOrDefault(id.asText(), NO_SUCH_SENSOR);
    }

    private void requireList(JsonNode parent, String field) {
        if (!parent.path(field).isArray()) {
            throw source.error("\"" + field + "\" in the certificate must be a list");
        }
    }

    private <T> List<T> list(JsonNode parent, String field, Function<JsonNode, T> item) {
        requireList(parent, field);
        List<T> items = new ArrayList<>();
        parent.path(field).forEach(node -> items.add(item.apply(node)));
        return items;
    }

    private int whole(JsonNode number, String what) {
        if (!number.canConvertToExactIntegral() || !number.canConvertToInt()) {
            throw source.error(what + " must be a whole number of at most " + Integer.MAX_VALUE);
        }
        return number.intValue();
    }
}
