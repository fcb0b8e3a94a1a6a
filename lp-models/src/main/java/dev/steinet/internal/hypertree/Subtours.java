package dev.steinet.internal.hypertree;

import dev.steinet.internal.support.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the sets of nodes that hold too much of a fractional hypertree.
 *
 * <p>Let each node have room for 1, and let an edge K of value x put x on each of its nodes but one, which it may split
 * among them. No set is overfull exactly if this can be done with any one node left empty. The edges are added one by
 * one and their loads shifted along augmenting paths, as in the pebble game; where one does not fit, the nodes that
 * its paths reach are overfull.
 */
final class Subtours {
    private static final double EMPTY = 1e-9;
    private static final double VIOLATION = 1e-5;

    private final List<int[]> edges;
    private final double[] values;
    private final double[] room;
    // By edge and place in it: how much of the edge leaves that node out.
    private final double[][] spared;
    // Pairs of an edge and a place in it, for the edges added so far.
    private final IntList[] placesAt;
    private final int[] seenIn;
    private final int[] cameByEdge;
    private final int[] cameFromPlace;
    private final int[] cameToPlace;
    private final IntList reached = new IntList();
    private final Set<BitSet> overfull = new LinkedHashSet<>();
    private int search;

    private Subtours(int nodeCount, List<int[]> edges, double[] values) {
        this.edges = edges;
        this.values = values;
        room = new double[nodeCount];
        Arrays.fill(room, 1);
        spared = new double[edges.size()][];
        placesAt = new IntList[nodeCount];
        Arrays.setAll(placesAt, node -> new IntList());
        seenIn = new int[nodeCount];
        cameByEdge = new int[nodeCount];
        cameFromPlace = new int[nodeCount];
        cameToPlace = new int[nodeCount];
    }

    /** Returns sets S with Σ (|K ∩ S| − 1)⁺·x above |S| − 1, some if there are any. */
    static Set<BitSet> violated(int nodeCount, List<int[]> edges, double[] values) {
        Subtours search = new Subtours(nodeCount, edges, values);
        IntStream.range(0, edges.size())
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -values[edge]))
                .forEach(search::add);
        for (int node = 0; node < nodeCount; node++) {
            search.empty(node);
        }
        return search.overfull;
    }

    private void add(int edge) {
        int[] nodes = edges.get(edge);
        spared[edge] = new double[nodes.length];
        spared[edge][0] = values[edge];
        for (int place = 0; place < nodes.length; place++) {
            placesAt[nodes[place]].add(edge);
            placesAt[nodes[place]].add(place);
            room[nodes[place]] -= place == 0 ? 0 : values[edge];
        }
        for (int node : nodes) {
            relieve(node, 0);
        }
    }

    private void empty(int node) {
        relieve(node, 1);
    }

    /** Shifts load away from a node until it has this much room. Where that fails, the excess is forgiven. */
    private void relieve(int node, double wanted) {
        while (room[node] < wanted - EMPTY) {
            int end = pathToRoom(node);
            if (end < 0) {
                note(wanted - room[node]);
                room[node] = wanted;
                return;
            }
            double amount = Math.min(wanted - room[node], room[end]);
            for (int at = end; at != node; at = edges.get(cameByEdge[at])[cameFromPlace[at]]) {
                amount = Math.min(amount, spared[cameByEdge[at]][cameToPlace[at]]);
            }
            for (int at = end; at != node; at = edges.get(cameByEdge[at])[cameFromPlace[at]]) {
                spared[cameByEdge[at]][cameToPlace[at]] -= amount;
                spared[cameByEdge[at]][cameFromPlace[at]] += amount;
            }
            room[end] -= amount;
            room[node] += amount;
        }
    }

    /** A node can hand load to any node that one of its edges spares. */
    private int pathToRoom(int start) {
        search++;
        reached.clear();
        reached.add(start);
        seenIn[start] = search;
        for (int next = 0; next < reached.size(); next++) {
            IntList places = placesAt[reached.get(next)];
            for (int at = 0; at < places.size(); at += 2) {
                int edge = places.get(at);
                int[] nodes = edges.get(edge);
                for (int place = 0; place < nodes.length; place++) {
                    int other = nodes[place];
                    if (spared[edge][place] > EMPTY && seenIn[other] != search) {
                        seenIn[other] = search;
                        cameByEdge[other] = edge;
                        cameFromPlace[other] = places.get(at + 1);
                        cameToPlace[other] = place;
                        if (room[other] > EMPTY) {
                            return other;
                        }
                        reached.add(other);
                    }
                }
            }
        }
        return -1;
    }

    private void note(double excess) {
        if (excess > VIOLATION) {
            BitSet set = new BitSet();
            for (int at = 0; at < reached.size(); at++) {
                set.set(reached.get(at));
            }
            overfull.add(set);
        }
    }
}
