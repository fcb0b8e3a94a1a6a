package dev.steinet.sndp;

import dev.steinet.internal.support.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A multigraph that lists its edges, in memory linear in their number. Immutable. */
public final class ExplicitMultigraph implements Multigraph {
    private static final double[] NO_EDGES = {};

    // For each node: its neighbours in rising order, and the rising costs of the edges to each.
    private final int[][] neighbours;
    private final double[][][] costsTo;
    // For each node, the places in those arrays by the cost of the cheapest edge.
    private final int[][] cheapestFirst;
    private final boolean integerCosts;

    private ExplicitMultigraph(int nodeCount, List<Edge> listed) {
        List<List<Edge>> edgesAt =
                Stream.<List<Edge>>generate(ArrayList::new).limit(nodeCount).toList();
        for (Edge edge : listed) {
            edgesAt.get(edge.u()).add(edge);
            edgesAt.get(edge.v()).add(edge);
        }
        neighbours = new int[nodeCount][];
        costsTo = new double[nodeCount][][];
        cheapestFirst = new int[nodeCount][];
        for (int node = 0; node < nodeCount; node++) {
            index(node, edgesAt.get(node));
        }
        integerCosts = listed.stream().allMatch(edge -> edge.cost() == Math.rint(edge.cost()));
    }

    private void index(int node, List<Edge> edges) {
        edges.sort(Comparator.<Edge>comparingInt(edge -> edge.opposite(node)).thenComparingDouble(Edge::cost));
        IntList others = new IntList();
        List<double[]> costs = new ArrayList<>();
        for (int first = 0, end = 0; first < edges.size(); first = end) {
            int other = edges.get(first).opposite(node);
            while (end < edges.size() && edges.get(end).opposite(node) == other) {
                end++;
            }
            double[] rising = new double[end - first];
            for (int at = first; at < end; at++) {
                rising[at - first] = edges.get(at).cost();
            }
            others.add(other);
            costs.add(rising);
        }
        neighbours[node] = others.toArray();
        costsTo[node] = costs.toArray(double[][]::new);
        cheapestFirst[node] = IntStream.range(0, costs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(place -> costs.get(place)[0]))
                .mapToInt(place -> place)
                .toArray();
    }

    /** Starts a graph on the nodes 0 to {@code nodeCount - 1}. */
    public static Builder builder(int nodeCount) {
        return new Builder(nodeCount);
    }

    @Override
    public int nodeCount() {
        return neighbours.length;
    }

    @Override
    public int multiplicity(int u, int v) {
        return costs(u, v).length;
    }

    @Override
    public double cost(int u, int v, int copy) {
        return costs(u, v)[copy];
    }

    @Override
    public boolean hasIntegerCosts() {
        return integerCosts;
    }

    @Override
    public void forEachNeighbour(int u, double maxCost, IntConsumer visitor) {
        for (int place : cheapestFirst[u]) {
            if (costsTo[u][place][0] > maxCost) {
                return;
            }
            visitor.accept(neighbours[u][place]);
        }
    }

    @Override
    public int[] nearest(int u, int count, double maxCost, IntPredicate eligible) {
        return Arrays.stream(cheapestFirst[u])
                .takeWhile(place -> costsTo[u][place][0] <= maxCost)
                .map(place -> neighbours[u][place])
                .filter(eligible)
                .limit(count)
                .toArray();
    }

    private double[] costs(int u, int v) {
        int place = Arrays.binarySearch(neighbours[u], v);
        return place < 0 ? NO_EDGES : costsTo[u][place];
    }

    /** Collects edges. Not thread-safe. */
    public static final class Builder {
        private final int nodeCount;
        private final List<Edge> listed = new ArrayList<>();

        private Builder(int nodeCount) {
            this.nodeCount = nodeCount;
        }

        /**
         * Adds an edge, beside any that already join the same nodes.
         *
         * @throws IllegalArgumentException for a loop, an unknown node, or a cost that is negative or not finite
         */
        public Builder add(int u, int v, double cost) {
            if (u == v || Math.min(u, v) < 0 || Math.max(u, v) >= nodeCount) {
                throw new IllegalArgumentException(
                        "an edge needs two distinct nodes below " + nodeCount + ", not " + u + " and " + v);
            }
            if (!Double.isFinite(cost) || cost < 0) {
                throw new IllegalArgumentException("a cost must be finite and at least 0, not " + cost);
            }
            // Adding 0 turns -0.0 into 0.0, which records and sorting would tell apart.
            listed.add(new Edge(u, v, 0, cost + 0.0));
            return this;
        }

        public ExplicitMultigraph build() {
            return new ExplicitMultigraph(nodeCount, listed);
        }
    }
}
