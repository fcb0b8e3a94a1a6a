package dev.steinet.sndp;

import dev.steinet.internal.support.Partition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An undirected multigraph without loops, on nodes numbered from 0, with finite costs of at least 0.
 *
 * <p>Solvers only ask questions, so a complete graph can answer from a cost function. The default searches try every
 * node, and the default forest lists every pair: override them beyond a thousand nodes or so. Implementations must be
 * immutable and safe for use by several threads.
 */
public interface Multigraph {
    int nodeCount();

    /** Returns the number of parallel edges between two distinct nodes, the same in either direction. */
    int multiplicity(int u, int v);

    /** Returns the cost of one parallel edge, the same in either direction; it never falls as {@code copy} rises. */
    double cost(int u, int v, int copy);

    /** Tells whether every cost is a whole number, which lets solvers round their bounds up. False is always safe. */
    boolean hasIntegerCosts();

    /** Visits, once each, the neighbours of {@code u} whose cheapest edge to it costs at most {@code maxCost}. */
    default void forEachNeighbour(int u, double maxCost, IntConsumer visitor) {
        for (int v = 0; v < nodeCount(); v++) {
            if (v != u && multiplicity(u, v) > 0 && cost(u, v, 0) <= maxCost) {
                visitor.accept(v);
            }
        }
    }

    /**
     * Returns up to {@code count} neighbours of {@code u} that {@code eligible} accepts and whose cheapest edge costs
     * at most {@code maxCost}, cheapest first.
     */
    default int[] nearest(int u, int count, double maxCost, IntPredicate eligible) {
        IntStream.Builder neighbours = IntStream.builder();
        forEachNeighbour(u, maxCost, neighbours);
        return neighbours
                .build()
                .filter(eligible)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> cost(u, v, 0)))
                .limit(count)
                .mapToInt(v -> v)
                .toArray();
    }

    /** Returns a minimum spanning forest. */
    default List<Edge> spanningForest() {
        List<Edge> cheapest = new ArrayList<>();
        for (int node = 0; node < nodeCount(); node++) {
            int u = node;
            forEachNeighbour(u, Double.POSITIVE_INFINITY, v -> {
                if (v < u) {
                    cheapest.add(edge(v, u, 0));
                }
            });
        }
        cheapest.sort(Comparator.comparingDouble(Edge::cost));
        Partition trees = new Partition(nodeCount());
        return cheapest.stream()
                .filter(edge -> trees.join(edge.u(), edge.v()))
                .sorted(Comparator.comparingInt(Edge::u).thenComparingInt(Edge::v))
                .toList();
    }

    /** Returns one parallel edge, with its smaller end first. */
    default Edge edge(int u, int v, int copy) {
        return new Edge(Math.min(u, v), Math.max(u, v), copy, cost(u, v, copy));
    }
}
