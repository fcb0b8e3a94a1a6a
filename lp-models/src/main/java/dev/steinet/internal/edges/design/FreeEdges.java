package dev.steinet.internal.edges.design;

import dev.steinet.internal.support.IntList;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Thins the edges of cost 0, which can be quadratically many, to at most k a node.
 *
 * <p>These are the first k scan-first forests of Nagamochi and Ibaraki (1992). The ends of every edge left out stay
 * k-connected, so it crosses no violated biset, and neither the LP nor the optimum changes.
 */
final class FreeEdges {
    private final Multigraph graph;
    private final int k;
    private final int[] scannedNeighbours;
    private final boolean[] scanned;
    private final IntList[] waitingWith;
    private final List<Edge> kept = new ArrayList<>();
    // The nodes that can still keep an edge.
    private final FreeNeighbours open;

    private FreeEdges(Multigraph graph, int k) {
        this.graph = graph;
        this.k = k;
        open = FreeNeighbours.of(graph);
        scannedNeighbours = new int[graph.nodeCount()];
        scanned = new boolean[graph.nodeCount()];
        waitingWith = new IntList[k + 1];
        Arrays.setAll(waitingWith, count -> new IntList());
    }

    /** Returns the cheapest edge of each kept pair. */
    static List<Edge> sparseCertificate(Multigraph graph, int k) {
        FreeEdges search = new FreeEdges(graph, k);
        for (int start = 0; start < graph.nodeCount(); start++) {
            search.waitingWith[0].add(start);
            for (int node = search.next(); node >= 0; node = search.next()) {
                search.scan(node);
            }
        }
        return search.kept;
    }

    private int next() {
        for (int count = k; count >= 0; count--) {
            while (!waitingWith[count].isEmpty()) {
                int node = waitingWith[count].removeLast();
                if (!scanned[node]) {
                    return node;
                }
            }
        }
        return -1;
    }

    private void scan(int node) {
        scanned[node] = true;
        open.remove(node);
        open.forEach(node, neighbour -> {
            kept.add(graph.edge(node, neighbour, 0));
            waitingWith[++scannedNeighbours[neighbour]].add(neighbour);
            if (scannedNeighbours[neighbour] == k) {
                open.remove(neighbour);
            }
        });
    }
}
