package dev.steinet.benchmarks.internal.speed;

import dev.steinet.internal.edges.design.Instance;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.List;

/** What both baselines share: a column for every useful edge of the graph, with those of cost 0 fixed at 1. */
final class DenseModel {
    private DenseModel() {}

    static List<Edge> edges(Instance instance) {
        List<Edge> edges = new ArrayList<>();
        for (int u = 0; u < instance.nodeCount(); u++) {
            for (int v = u + 1; v < instance.nodeCount(); v++) {
                instance.forEachUsefulCopy(u, v, edges::add);
            }
        }
        return edges;
    }

    static double lowerLimit(Edge edge) {
        return edge.cost() == 0 ? 1 : 0;
    }
}
