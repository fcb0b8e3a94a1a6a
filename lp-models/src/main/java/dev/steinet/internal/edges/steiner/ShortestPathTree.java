package dev.steinet.internal.edges.steiner;

import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.LongHeap;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** Takahashi and Matsuyama's tree, which takes the nearest terminal next, and then the best tree on its nodes. */
final class ShortestPathTree {
    private static final int OUTSIDE = -2;

    private ShortestPathTree() {}

    /** Returns nothing if the run stops, or these lengths put a terminal out of reach. */
    static Optional<List<Edge>> of(ArcGraph graph, int[] terminals, int root, IntToLongFunction length, Run run) {
        ArcGraph.Ways ways = graph.from(new int[] {root}, length);
        long[] distance = ways.distance();
        BitSet nodes = new BitSet();
        nodes.set(root);
        IntList open = new IntList();
        Arrays.stream(terminals).forEach(open::add);
        while (!open.isEmpty()) {
            int nearest = 0;
            for (int at = 1; at < open.size(); at++) {
                nearest = distance[open.get(at)] < distance[open.get(nearest)] ? at : nearest;
            }
            int node = open.get(nearest);
            open.set(nearest, open.last());
            open.removeLast();
            if (distance[node] == ArcGraph.FAR || run.shouldStop()) {
                return Optional.empty();
            }
            IntList path = new IntList();
            for (; !nodes.get(node); node = graph.tail(ways.lastArc()[node])) {
                path.add(node);
                nodes.set(node);
            }
            graph.addSources(ways, path.toArray(), length);
        }
        return Optional.of(pruned(graph, terminals, spanningArcs(graph, nodes, root)));
    }

    /** Prim's algorithm gives the arc into each node. The nodes' prices are paid anyway, and leaves choose last. */
    private static int[] spanningArcs(ArcGraph graph, BitSet nodes, int root) {
        int[] arcInto = new int[graph.nodeCount];
        Arrays.fill(arcInto, OUTSIDE);
        arcInto[root] = ArcGraph.NO_ARC;
        LongHeap open = new LongHeap();
        for (int node = root; node != OUTSIDE; ) {
            for (int arc : graph.out[node]) {
                if (nodes.get(graph.head[arc]) && !graph.costs.isLeaf(node)) {
                    long units = graph.costs.unitsOf(graph.edges.get(arc >> 1).cost());
                    open.add(units + (graph.costs.isLeaf(graph.head[arc]) ? ArcGraph.FAR : 0), arc);
                }
            }
            node = OUTSIDE;
            while (node == OUTSIDE && !open.isEmpty()) {
                int arc = open.remove();
                if (arcInto[graph.head[arc]] == OUTSIDE) {
                    node = graph.head[arc];
                    arcInto[node] = arc;
                }
            }
        }
        return arcInto;
    }

    /** Leaves out the parts that lead to no terminal. */
    private static List<Edge> pruned(ArcGraph graph, int[] terminals, int[] arcInto) {
        List<Edge> tree = new ArrayList<>();
        for (int terminal : terminals) {
            for (int node = terminal; arcInto[node] >= 0; ) {
                int arc = arcInto[node];
                tree.add(graph.edges.get(arc >> 1));
                arcInto[node] = OUTSIDE;
                node = graph.tail(arc);
            }
        }
        return tree;
    }
}
