package dev.steinet.internal.free.anneal.backbone;

import java.util.Arrays;

/** A mutable simple graph, or with {@link #toggleArc} a directed one. Neighbours change order when one is removed. */
public final class LinkGraph {
    public static final int NO_NODE = -1;

    private static final int[] NONE = {};

    private int[][] neighbours = {};
    private int[] degrees = {};

    /** Returns a number above every node. */
    int capacity() {
        return degrees.length;
    }

    /** Makes room for the nodes below this number. */
    public void reserve(int nodes) {
        int old = degrees.length;
        if (nodes > old) {
            int capacity = Math.max(nodes, old + old / 2);
            degrees = Arrays.copyOf(degrees, capacity);
            neighbours = Arrays.copyOf(neighbours, capacity);
            Arrays.fill(neighbours, old, capacity, NONE);
        }
    }

    void copyFrom(LinkGraph other) {
        degrees = other.degrees.clone();
        neighbours = new int[degrees.length][];
        Arrays.setAll(neighbours, other::neighbours);
    }

    /** Forgets the edges of the nodes from this number on; arcs to them stay. */
    public void truncate(int nodes) {
        degrees = Arrays.copyOf(degrees, nodes);
        neighbours = Arrays.copyOf(neighbours, nodes);
    }

    public int degree(int node) {
        return degrees[node];
    }

    public int neighbour(int node, int index) {
        return neighbours[node][index];
    }

    /** Returns a copy, which stays valid while the graph changes. */
    public int[] neighbours(int node) {
        return Arrays.copyOf(neighbours[node], degrees[node]);
    }

    public boolean has(int from, int to) {
        return indexOf(from, to) >= 0;
    }

    public void link(int u, int v) {
        addArc(u, v);
        addArc(v, u);
    }

    public void unlink(int u, int v) {
        removeArc(u, indexOf(u, v));
        removeArc(v, indexOf(v, u));
    }

    /** Puts a node without edges into the edge from {@code a} to {@code b}. */
    public void subdivide(int node, int a, int b) {
        unlink(a, b);
        link(a, node);
        link(node, b);
    }

    /** Undoes {@link #subdivide}. */
    public void bypass(int node, int a, int b) {
        unlink(a, node);
        unlink(node, b);
        link(a, b);
    }

    void toggleArc(int from, int to) {
        int index = indexOf(from, to);
        if (index < 0) {
            addArc(from, to);
        } else {
            removeArc(from, index);
        }
    }

    private void addArc(int from, int to) {
        if (degrees[from] == neighbours[from].length) {
            neighbours[from] = Arrays.copyOf(neighbours[from], 2 * degrees[from] + 4);
        }
        neighbours[from][degrees[from]++] = to;
    }

    private void removeArc(int from, int index) {
        neighbours[from][index] = neighbours[from][--degrees[from]];
    }

    private int indexOf(int from, int to) {
        int[] row = neighbours[from];
        for (int index = degrees[from] - 1; index >= 0; index--) {
            if (row[index] == to) {
                return index;
            }
        }
        return -1;
    }
}
