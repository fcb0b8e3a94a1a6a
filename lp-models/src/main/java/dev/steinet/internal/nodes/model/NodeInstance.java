package dev.steinet.internal.nodes.model;

import dev.steinet.internal.ilp.Granularity;
import dev.steinet.sndp.Needs;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A simple graph in which some nodes are there and the others can be bought. The ends, which have the requirements, are
 * numbered first, then the other fixed nodes, then the sites. Immutable; do not change the arrays.
 */
public final class NodeInstance {
    private final Needs needs;
    private final int[][] neighbours;
    private final int fixedCount;
    private final double[] costs;
    private final int copies;
    private final boolean[] gateway;

    /**
     * @param costs of the sites, in order
     * @param copies how often each site can be bought; each copy has all of its links
     */
    public NodeInstance(Needs needs, int[][] neighbours, double[] costs, int copies) {
        this.needs = needs;
        this.neighbours = neighbours;
        this.costs = costs;
        this.copies = copies;
        fixedCount = neighbours.length - costs.length;
        gateway = new boolean[neighbours.length];
        needs.gateways().forEach(node -> gateway[node] = true);
    }

    public Needs needs() {
        return needs;
    }

    public int nodeCount() {
        return neighbours.length;
    }

    public long linkCount() {
        return Arrays.stream(neighbours).mapToLong(links -> links.length).sum() / 2;
    }

    public int endCount() {
        return needs.requirements().nodeCount();
    }

    public int fixedCount() {
        return fixedCount;
    }

    public int[] neighbours(int node) {
        return neighbours[node];
    }

    public double cost(int node) {
        return node < fixedCount ? 0 : costs[node - fixedCount];
    }

    public int copies() {
        return copies;
    }

    public boolean forwards(int node) {
        return needs.sensorsForward() || node >= endCount();
    }

    public boolean isGateway(int node) {
        return gateway[node];
    }

    /** Returns how many paths of one end a fixed node has room for, as their gateway or on their way. */
    public double roomIn(int fixed) {
        if (gateway[fixed]) {
            return needs.distinctGateways() ? 1 : Double.POSITIVE_INFINITY;
        }
        return forwards(fixed) ? 1 : 0;
    }

    public Granularity granularity() {
        return Granularity.of(Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost)));
    }

    public double costOf(int[] sites) {
        return Arrays.stream(sites).mapToDouble(this::cost).sum();
    }

    /** Returns the instance on these nodes, numbered in their rising order. All fixed nodes must be among them. */
    public NodeInstance restrictedTo(int[] nodes) {
        int[] numberOf = new int[nodeCount()];
        Arrays.fill(numberOf, -1);
        IntStream.range(0, nodes.length).forEach(at -> numberOf[nodes[at]] = at);
        return new NodeInstance(
                needs,
                Arrays.stream(nodes)
                        .mapToObj(node -> Arrays.stream(neighbours[node])
                                .map(next -> numberOf[next])
                                .filter(next -> next >= 0)
                                .toArray())
                        .toArray(int[][]::new),
                Arrays.stream(nodes).skip(fixedCount).mapToDouble(this::cost).toArray(),
                copies);
    }
}
