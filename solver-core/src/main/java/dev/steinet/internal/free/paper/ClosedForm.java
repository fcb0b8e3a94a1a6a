package dev.steinet.internal.free.paper;

import dev.steinet.internal.edges.design.Instance;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The instances whose optimum needs no search. */
final class ClosedForm {
    private ClosedForm() {}

    /** Returns an optimal design if the instance is of such a kind and feasible. */
    static Optional<List<Edge>> of(Instance instance) {
        Requirements requirements = instance.requirements();
        if (instance.isMetBy(instance.freeEdges())) {
            return Optional.of(instance.freeEdges());
        }
        if (requirements.max() == 1 && instance.connectsAll()) {
            List<Edge> forest = instance.graph().spanningForest();
            // The free edges span the same parts as the forest's own edges of cost 0.
            List<Edge> paid = forest.stream().filter(edge -> edge.cost() > 0).toList();
            return forest.size() == instance.nodeCount() - 1 ? Optional.of(paid) : Optional.empty();
        }
        if (requirements.kind() == Kind.UNIFORM && instance.nodeCount() <= requirements.max()) {
            return cheapestOfEachPair(instance.graph(), requirements.max() + 2 - instance.nodeCount());
        }
        return Optional.empty();
    }

    /** Lemma 1.2: with n ≤ k, at most n − 2 of a pair's paths pass other nodes, and the rest are its own edges. */
    private static Optional<List<Edge>> cheapestOfEachPair(Multigraph graph, int copies) {
        List<Edge> edges = new ArrayList<>();
        for (int u = 0; u < graph.nodeCount(); u++) {
            for (int v = u + 1; v < graph.nodeCount(); v++) {
                if (graph.multiplicity(u, v) < copies) {
                    return Optional.empty();
                }
                for (int copy = 0; copy < copies; copy++) {
                    edges.add(graph.edge(u, v, copy));
                }
            }
        }
        return Optional.of(edges);
    }
}
