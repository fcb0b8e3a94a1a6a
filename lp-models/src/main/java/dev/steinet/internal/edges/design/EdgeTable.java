package dev.steinet.internal.edges.design;

import dev.steinet.internal.support.IntList;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The few edges of a graph that an algorithm has met so far, numbered from 0 and listed at their ends. */
public final class EdgeTable {
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Edge, Integer> numberOf = new HashMap<>();
    private final IntList[] incident;
    private final IntList endSums = new IntList();
    private final IntList tails = new IntList();

    public EdgeTable(int nodeCount) {
        incident = new IntList[nodeCount];
        Arrays.setAll(incident, node -> new IntList());
    }

    /** Returns the edge's number, after adding it if it is new. */
    public int add(Edge edge) {
        Integer known = numberOf.putIfAbsent(edge, edges.size());
        if (known != null) {
            return known;
        }
        incident[edge.u()].add(edges.size());
        incident[edge.v()].add(edges.size());
        edges.add(edge);
        endSums.add(edge.u() + edge.v());
        tails.add(edge.u());
        return edges.size() - 1;
    }

    public boolean contains(Edge edge) {
        return numberOf.containsKey(edge);
    }

    /** Returns the edge's number, or −1. */
    public int numberOf(Edge edge) {
        return numberOf.getOrDefault(edge, -1);
    }

    public int size() {
        return edges.size();
    }

    public Edge get(int number) {
        return edges.get(number);
    }

    /** As {@link Edge#opposite}, from an array, for inner loops. */
    public int opposite(int number, int node) {
        return endSums.get(number) - node;
    }

    public boolean startsAt(int number, int node) {
        return tails.get(number) == node;
    }

    public List<Edge> all() {
        return Collections.unmodifiableList(edges);
    }

    /** Returns the numbers of the edges at a node, in rising order; do not change the list. */
    public IntList at(int node) {
        return incident[node];
    }
}
