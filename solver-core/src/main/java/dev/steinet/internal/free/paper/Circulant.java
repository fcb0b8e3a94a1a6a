package dev.steinet.internal.free.paper;

import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import java.util.ArrayList;
import java.util.List;

/** A power of a cycle, which is k-connected by construction (Harary, 1962). At k = 1 it is a path. */
final class Circulant {
    private Circulant() {}

    /** Joins each node of a cycle of more than k to those up to ⌈k/2⌉ places on. */
    static List<Edge> along(int[] cycle, int k, Multigraph graph) {
        // Harary's own chords for an odd k would cross the whole field.
        int places = (k + 1) / 2;
        List<Edge> edges = new ArrayList<>();
        for (int step = 1; step <= places; step++) {
            int count = k == 1 ? cycle.length - 1 : 2 * step == cycle.length ? step : cycle.length;
            for (int at = 0; at < count; at++) {
                edges.add(graph.edge(cycle[at], cycle[(at + step) % cycle.length], 0));
            }
        }
        return edges;
    }
}
