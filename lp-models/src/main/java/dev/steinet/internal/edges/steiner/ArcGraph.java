package dev.steinet.internal.edges.steiner;

import dev.steinet.internal.support.LongHeap;
import dev.steinet.sndp.Edge;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A simple graph as arcs that lead away from a root; arc 2e runs along edge e and arc 2e + 1 against it. Immutable. */
final class ArcGraph {
    static final long FAR = Long.MAX_VALUE / 4;
    static final int NO_ARC = -1;

    final TreeCosts costs;
    final int nodeCount;
    final List<Edge> edges;
    final int[] head;
    final long[] cost;
    /** The arcs that leave each node. */
    final int[][] out;

    /** Distances, and the last arc of the way to each node. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Ways(long[] distance, int[] lastArc) {}

    ArcGraph(TreeCosts costs, List<Edge> edges) {
        this.costs = costs;
        nodeCount = costs.nodeCount();
        this.edges = edges;
        head = new int[2 * edges.size()];
        cost = new long[head.length];
        int[] degree = new int[nodeCount];
        for (int arc = 0; arc < head.length; arc++) {
            Edge edge = edges.get(arc >> 1);
            head[arc] = (arc & 1) == 0 ? edge.v() : edge.u();
            cost[arc] = costs.unitsTo(head[arc], edge);
            degree[head[arc]]++;
        }
        out = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        for (int arc = 0; arc < head.length; arc++) {
            out[tail(arc)][--degree[tail(arc)]] = arc;
        }
    }

    int tail(int arc) {
        return head[arc ^ 1];
    }

    /** Returns the work of one search, in nanoseconds. */
    long searchWork() {
        return 40L * head.length + nodeCount;
    }

    /** Dijkstra's search from several nodes. */
    Ways from(int[] sources, IntToLongFunction length) {
        Ways ways = new Ways(new long[nodeCount], new int[nodeCount]);
        Arrays.fill(ways.distance(), FAR);
        addSources(ways, sources, length);
        return ways;
    }

    /** Shortens ways by further sources. */
    void addSources(Ways ways, int[] sources, IntToLongFunction length) {
        LongHeap open = new LongHeap();
        for (int source : sources) {
            ways.distance()[source] = 0;
            ways.lastArc()[source] = NO_ARC;
            open.add(0, source);
        }
        while (!open.isEmpty()) {
            long distance = open.leastKey();
            int node = open.remove();
            for (int at = 0; distance == ways.distance()[node] && at < out[node].length; at++) {
                int arc = out[node][at];
                long further = distance + length.applyAsLong(arc);
                if (further < ways.distance()[head[arc]]) {
                    ways.distance()[head[arc]] = further;
                    ways.lastArc()[head[arc]] = arc;
                    open.add(further, head[arc]);
                }
            }
        }
    }

    ArcGraph keeping(IntPredicate edge) {
        return new ArcGraph(
                costs,
                IntStream.range(0, edges.size())
                        .filter(edge)
                        .mapToObj(edges::get)
                        .toList());
    }
}
