package dev.steinet.internal.edges.design;

import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lower bounds on a design's cost that need no LP. */
public final class CombinatorialBound {
    private static final double ROUNDING_MARGIN = 1 - 1e-14;

    private CombinatorialBound() {}

    /** Returns the best of the bounds; it is positive unless the free edges are feasible by themselves. */
    public static double of(Instance instance) {
        if (instance.isMetBy(instance.freeEdges())) {
            return 0;
        }

        double tree = instance.connectsAll() ? Incumbent.costOf(instance.graph().spanningForest()) : 0;
        double best = Math.max(tree, degrees(instance)) * ROUNDING_MARGIN;
        return best > 0 ? best : cheapestPaidEdge(instance);
    }

    /** Every terminal pays half of as many edges as it needs paths. */
    private static double degrees(Instance instance) {
        return Arrays.stream(instance.requirements().terminals())
                .mapToDouble(node -> {
                    int needed = instance.requirements().at(node);
                    List<Edge> edges = new ArrayList<>();
                    for (int other : instance.graph().nearest(node, needed, Double.POSITIVE_INFINITY, any -> true)) {
                        instance.forEachUsefulCopy(node, other, edges::add);
                    }
                    return edges.stream()
                                    .mapToDouble(Edge::cost)
                                    .sorted()
                                    .limit(needed)
                                    .sum()
                            / 2;
                })
                .sum();
    }

    private static double cheapestPaidEdge(Instance instance) {
        if (instance.graph().hasIntegerCosts()) {
            return 1;
        }
        double[] cheapest = {Double.POSITIVE_INFINITY};
        for (int node = 0; node < instance.nodeCount(); node++) {
            int u = node;
            instance.graph()
                    .forEachNeighbour(
                            u,
                            cheapest[0],
                            v -> instance.forEachUsefulCopy(u, v, edge -> {
                                if (edge.cost() > 0) {
                                    cheapest[0] = Math.min(cheapest[0], edge.cost());
                                }
                            }));
        }
        return cheapest[0];
    }
}
