package dev.steinet.internal.edges.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.edges.design.Greedy;
import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SteinerTreesTest {
    /** Sparse graphs with ties and free edges, against the best spanning tree of every set of further nodes. */
    @Test
    void findsAndProvesTheOptimumOfBruteForce() {
        int improved = 0;
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int nodes = 8 + random.nextInt(8);
            int terminals = 3 + random.nextInt(5);
            ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(nodes);
            List<Edge> edges = new ArrayList<>();
            for (int at = 1; at < 3 * nodes; at++) {
                int u = at < nodes ? at : terminals + random.nextInt(nodes - terminals);
                // Dear edges at the terminals leave dual ascent a gap.
                int v = random.nextInt(u);
                edges.add(new Edge(v, u, 0, (v < terminals ? seed % 3 * 5 : 0) + random.nextInt(2 + seed % 7)));
            }
            edges.forEach(edge -> builder.add(edge.u(), edge.v(), edge.cost()));
            edges.sort(Comparator.comparingDouble(Edge::cost));
            Instance instance = new Instance(
                    builder.build(),
                    Requirements.subset(nodes, IntStream.range(0, terminals).toArray(), 1));
            Incumbent incumbent =
                    new Incumbent(instance, Greedy.build(instance).orElseThrow().edges());
            double first = incumbent.cost();

            SteinerTrees.reduce(instance, incumbent, false, Run.unlimited(seed));

            double optimum = IntStream.range(0, 1 << (nodes - terminals))
                    .mapToDouble(others -> spanningCost(((others + 1) << terminals) - 1, edges))
                    .min()
                    .orElseThrow();
            assertThat(List.of(incumbent.bound(), incumbent.cost()))
                    .as("seed %d", seed)
                    .containsOnly(optimum);
            improved += optimum < first ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(50);
    }

    private static double spanningCost(int nodes, List<Edge> cheapestFirst) {
        int reached = 1;
        double cost = 0;
        while (reached != nodes) {
            int now = reached;
            Optional<Edge> next = cheapestFirst.stream()
                    .filter(edge ->
                            (nodes >> edge.u() & nodes >> edge.v() & (now >> edge.u() ^ now >> edge.v()) & 1) == 1)
                    .findFirst();
            if (next.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            reached |= 1 << next.get().u() | 1 << next.get().v();
            cost += next.get().cost();
        }
        return cost;
    }
}
