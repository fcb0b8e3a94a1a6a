package dev.steinet.internal.free.anneal.backbone;

import static dev.steinet.internal.free.anneal.backbone.LinkGraph.NO_NODE;

import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Requirements as the search sees them: {@code paths} paths between any two terminals, or else the listed demands.
 *
 * @param root a node that all paths may share, or NO_NODE; k paths from each terminal to a root are the same as k paths
 *     between any two when the root cannot fail
 * @param listed empty unless the requirements are given pair by pair
 */
public record RequiredPaths(int paths, IntPredicate terminal, int root, List<Demand> listed) {
    static RequiredPaths of(Requirements requirements, Run run) {
        int root = requirements.root().orElse(NO_NODE);
        return switch (requirements.kind()) {
            case ROOTED -> ofListed(root, requirements.decisiveDemands());
            case GENERAL -> ofListed(root, withoutImplied(requirements, run));
            default ->
                new RequiredPaths(
                        requirements.max(),
                        node -> node < requirements.nodeCount() && requirements.at(node) > 0,
                        root,
                        List.of());
        };
    }

    static RequiredPaths ofListed(int root, List<Demand> demands) {
        BitSet ends = new BitSet();
        for (Demand demand : demands) {
            ends.set(demand.u());
            ends.set(demand.v());
        }
        return new RequiredPaths(demands.stream().mapToInt(Demand::paths).max().orElse(1), ends::get, root, demands);
    }

    /**
     * Drops a demand for r paths if r disjoint chains of demands at least as large join its ends: fewer than r failures
     * miss one chain, and then cannot separate any of its pairs.
     */
    private static List<Demand> withoutImplied(Requirements requirements, Run run) {
        List<Demand> largestFirst = new ArrayList<>(requirements.decisiveDemands());
        largestFirst.sort(Comparator.comparingInt(Demand::paths).reversed());
        LinkGraph graph = new LinkGraph();
        graph.reserve(requirements.nodeCount());
        DisjointPaths chains = new DisjointPaths(graph, NO_NODE);
        List<Demand> kept = new ArrayList<>();
        for (Demand demand : largestFirst) {
            if (run.shouldStop() || !chains.meet(demand)) {
                graph.link(demand.u(), demand.v());
                kept.add(demand);
            }
        }
        return kept;
    }
}
