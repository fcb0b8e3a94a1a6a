package dev.steinet.formats.internal.read.collect;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.GraphFile;
import dev.steinet.model.Limits;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The checks and limits that hold for the edges of every graph format. */
public final class EdgeCollector {
    /** Keeps every whole cost exact in a double, and every sum of costs finite. */
    public static final double LARGEST_COST = 1e15;

    private final Source source;
    private final List<Edge> edges = new ArrayList<>();
    private final Occurrences loops = new Occurrences();
    private long firstLine;

    public EdgeCollector(Source source) {
        this.source = source;
    }

    /** Returns the ids of formats that number their nodes from 1. */
    public static List<String> numbered(int nodeCount) {
        return IntStream.rangeClosed(1, nodeCount).mapToObj(String::valueOf).toList();
    }

    public static void requireId(Source source, long line, String id) {
        if (id.isEmpty() || id.length() > Limits.MAX_ID_LENGTH) {
            throw source.error(
                    line, "an id needs from 1 to " + Limits.MAX_ID_LENGTH + " characters, not " + id.length());
        }
    }

    public static void requireCost(Source source, long line, double cost) {
        if (cost < 0 || cost > LARGEST_COST) {
            throw source.error(line, "a cost must be from 0 to 1e15, not " + Text.rounded(cost, 6));
        }
    }

    public void add(long line, int u, int v, double cost) {
        requireCost(source, line, cost);
        Room.require(source, line, edges.size() + 1, Limits.MAX_EDGES, "edge");
        if (u == v) {
            loops.add(line);
        } else {
            firstLine = edges.isEmpty() ? line : firstLine;
            edges.add(new Edge(u, v, 0, cost));
        }
    }

    /** Returns the number of edges given, loops included. */
    public int count() {
        return edges.size() + loops.count();
    }

    public GraphFile finish(List<String> ids, List<Integer> terminals, String description, Remarks remarks) {
        ExplicitMultigraph.Builder graph = ExplicitMultigraph.builder(ids.size());
        edges.forEach(edge -> graph.add(edge.u(), edge.v(), edge.cost()));
        remarks.checkEncoding(source, ids.stream());
        loops.warn(source, remarks, "skipped an edge from a node to itself, which no path can use");
        if (holdsEachBothWays()) {
            remarks.warn(
                    source,
                    firstLine,
                    "every edge is listed both ways, and so counts as two parallel edges; list each once if it is one");
        }
        String marked = terminals.isEmpty() ? "" : ", " + Text.count(terminals.size(), "terminal");
        remarks.note(
                source,
                0,
                Text.count(ids.size(), "node") + ", " + Text.count(edges.size(), "edge") + marked + " (" + description
                        + ")");
        edges.clear();
        return new GraphFile(ids, graph.build(), terminals);
    }

    private boolean holdsEachBothWays() {
        long[] forwards = edges.stream()
                .mapToLong(edge -> (long) edge.u() << Integer.SIZE | edge.v())
                .sorted()
                .toArray();
        return !edges.isEmpty()
                && edges.stream()
                        .allMatch(edge ->
                                Arrays.binarySearch(forwards, (long) edge.v() << Integer.SIZE | edge.u()) >= 0);
    }
}
