package dev.steinet.internal.edges.steiner;

import dev.steinet.internal.support.Directed;
import dev.steinet.sndp.Edge;
import java.util.Arrays;
import java.util.BitSet;

/**
 * What a tree pays: for its edges, and for each node but the root. Searches count that in whole units, rounded down, so
 * their bounds hold for the true costs. Immutable.
 */
public final class TreeCosts {
    private static final double LARGEST_PLAIN_COST = 0x1p50;
    private static final int DIGITS = 52;

    private final double[] prices;
    private final BitSet leaves;
    private final int exponent;
    private final boolean plain;

    /**
     * @param prices of the nodes; 0 for terminals
     * @param leaves the terminals through which no path may pass
     * @param known the cost of some tree, above 0
     */
    public TreeCosts(double[] prices, BitSet leaves, boolean whole, double known) {
        this.prices = prices;
        this.leaves = leaves;
        boolean exact = whole && known <= LARGEST_PLAIN_COST;
        exponent = exact ? 0 : DIGITS - Math.getExponent(known);
        plain = exact && leaves.isEmpty() && Arrays.stream(prices).allMatch(price -> price == 0);
    }

    /** Returns an edge as an arc from a child to its parent, with the child's price in its cost. */
    public Edge arcFrom(int child, Edge edge) {
        return new Edge(child, edge.opposite(child), 0, Directed.addDown(edge.cost(), prices[child]));
    }

    public boolean isLeaf(int node) {
        return leaves.get(node);
    }

    int nodeCount() {
        return prices.length;
    }

    /** Tells whether an edge costs the same both ways, and its units are its true cost. */
    boolean arePlain() {
        return plain;
    }

    /** Returns the units of the step along an edge to a child, which are {@link ArcGraph#FAR} if no tree takes it. */
    long unitsTo(int child, Edge edge) {
        return isLeaf(edge.opposite(child))
                ? ArcGraph.FAR
                : unitsOf(arcFrom(child, edge).cost());
    }

    long unitsOf(double cost) {
        return Math.min(ArcGraph.FAR, (long) Math.scalb(cost, exponent));
    }

    /** It is exact up to the cost of the known tree. */
    double costOf(long units) {
        return Math.scalb((double) units, -exponent);
    }
}
