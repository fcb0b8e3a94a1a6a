package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.flow.Biset;
import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The small tight bisets of an ℓ-connected design: sets X of at most (n − ℓ)/2 nodes with only ℓ neighbours, which no
 * chosen arc leaves for the nodes beyond those. Two that meet have a tight intersection. Not thread-safe.
 */
final class TightBisets {
    private final int nodeCount;
    private final int level;
    private final List<Edge> arcs = new ArrayList<>();
    private final Run run;

    /** Takes the design's edges, and the arcs chosen so far. */
    TightBisets(int nodeCount, int level, List<Edge> design, List<Edge> chosen, Run run) {
        this.nodeCount = nodeCount;
        this.level = level;
        this.run = run;
        design.forEach(
                edge -> arcs.addAll(List.of(new Edge(edge.u(), edge.v(), 0, 0), new Edge(edge.v(), edge.u(), 0, 0))));
        chosen.forEach(arc -> arcs.add(new Edge(arc.u(), arc.v(), 0, 0)));
    }

    int largestSmall() {
        return (nodeCount - level) / 2;
    }

    /** Returns the arcs of the design, both ways, and the chosen ones, all at no cost. */
    List<Edge> arcs() {
        return arcs;
    }

    /** Returns the minimal ones, which are disjoint. */
    List<Biset> cores() {
        List<Biset> smallest = IntStream.range(0, nodeCount)
                .mapToObj(node -> smallestAround(node, node))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return smallest.stream()
                .filter(biset -> smallest.stream()
                        .noneMatch(other ->
                                other.inside().length < biset.inside().length && biset.isInside(other.inside()[0])))
                .toList();
    }

    /** Returns the smallest that holds two nodes, which may be the same. */
    Optional<Biset> smallestAround(int node, int also) {
        SplitNetwork network = new SplitNetwork(nodeCount, true);
        arcs.forEach(arc -> network.addEdge(arc.u(), arc.v(), Double.POSITIVE_INFINITY));
        if (also != node) {
            network.addEdge(node, also, Double.POSITIVE_INFINITY);
            network.makeUnlimited(also);
        }
        MaxFlow flow = new MaxFlow(network);
        // Every small one holds the smallest, so the nearest cut to any node beyond it is the smallest itself.
        Optional<Biset> smallest = Optional.empty();
        for (int beyond = 0; beyond < nodeCount && smallest.isEmpty() && !run.shouldStop(); beyond++) {
            if (beyond != node && beyond != also && !flow.meets(Fan.between(node, beyond, level + 1))) {
                smallest = Optional.of(flow.nearestCut()).filter(biset -> biset.inside().length <= largestSmall());
            }
        }
        run.spend(20L * flow.steps() * (1 + level));
        return smallest;
    }
}
