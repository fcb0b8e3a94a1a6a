package dev.steinet.internal.flow;

import dev.steinet.internal.support.IntList;
import dev.steinet.sndp.Edge;
import java.util.Arrays;
import java.util.Collection;

/**
 * A multigraph with changeable edge capacities in which a node passes one unit of flow, unless set otherwise. The split of a node into an
 * entry and an exit is implicit. Several threads may read it while none writes.
 */
public final class SplitNetwork {
    private final boolean directed;
    private final double[] nodeCapacity;
    // Arc 2e runs along edge e and arc 2e + 1 against it. Only arcs of edges with capacity are listed at their tails.
    final IntList[] arcsAt;
    int[] head = new int[16];
    double[] capacity = new double[16];
    private int edgeCount;

    public SplitNetwork(int nodeCount, boolean directed) {
        this.directed = directed;
        nodeCapacity = new double[nodeCount];
        Arrays.fill(nodeCapacity, 1);
        arcsAt = new IntList[nodeCount];
        Arrays.setAll(arcsAt, node -> new IntList());
    }

    /** Returns an undirected network in which these edges, numbered in order, carry one unit each. */
    public static SplitNetwork of(int nodeCount, Collection<Edge> edges) {
        SplitNetwork network = new SplitNetwork(nodeCount, false);
        edges.forEach(edge -> network.addEdge(edge.u(), edge.v(), 1));
        return network;
    }

    public int nodeCount() {
        return arcsAt.length;
    }

    public int edgeCount() {
        return edgeCount;
    }

    /** Adds an edge, from {@code u} to {@code v} if directed, and returns its number. */
    public int addEdge(int u, int v, double edgeCapacity) {
        if (2 * edgeCount == head.length) {
            head = Arrays.copyOf(head, 2 * head.length);
            capacity = Arrays.copyOf(capacity, head.length);
        }
        head[2 * edgeCount] = v;
        head[2 * edgeCount + 1] = u;
        setCapacity(edgeCount, edgeCapacity);
        return edgeCount++;
    }

    public void setCapacity(int edge, double edgeCapacity) {
        int along = 2 * edge;
        int against = along + 1;
        boolean wasListed = capacity[along] > 0;
        if (edgeCapacity > 0 && !wasListed) {
            arcsAt[head[against]].add(along);
            arcsAt[head[along]].add(against);
        } else if (edgeCapacity <= 0 && wasListed) {
            arcsAt[head[against]].removeUnordered(along);
            arcsAt[head[along]].removeUnordered(against);
        }
        capacity[along] = edgeCapacity;
        capacity[against] = directed ? 0 : edgeCapacity;
    }

    public double capacity(int edge) {
        return capacity[2 * edge];
    }

    /** Returns the number of edges with capacity at a node. */
    public int degree(int node) {
        return arcsAt[node].size();
    }

    /** Returns one of the edges with capacity at a node; the order changes with the capacities. */
    public int edgeAt(int node, int index) {
        return arcsAt[node].get(index) >> 1;
    }

    /** Lets any number of paths pass through a node, as element connectivity does with terminals. */
    public void makeUnlimited(int node) {
        setNodeCapacity(node, Double.POSITIVE_INFINITY);
    }

    public void setNodeCapacity(int node, double paths) {
        nodeCapacity[node] = paths;
    }

    double nodeCapacity(int node) {
        return nodeCapacity[node];
    }
}
