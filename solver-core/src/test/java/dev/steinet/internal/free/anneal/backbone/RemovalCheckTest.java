package dev.steinet.internal.free.anneal.backbone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RemovalCheckTest {
    @ParameterizedTest
    @EnumSource
    void agreesWithAllPairsFlowsOnEveryEdge(Kind kind) {
        for (long seed = 0; seed < 120; seed++) {
            thinOut(kind, seed, Integer.MAX_VALUE, true);
        }
    }

    @ParameterizedTest
    @EnumSource
    void neverAllowsTooMuchWhenItRunsOutOfSteps(Kind kind) {
        for (long seed = 0; seed < 40; seed++) {
            thinOut(kind, seed, (int) seed, false);
        }
    }

    /** Returns demands on every pair, of which many imply each other. */
    private static Requirements allPairs(int k, int sensors, Random random) {
        List<Demand> demands = new ArrayList<>();
        for (int v = 0; v < sensors; v++) {
            for (int u = 0; u < v; u++) {
                demands.add(new Demand(u, v, 1 + random.nextInt(k)));
            }
        }
        return Requirements.of(sensors, demands);
    }

    /** Removes the edges of a complete graph on sensors and relays in random order, wherever the check allows. */
    private static void thinOut(Kind kind, long seed, int steps, boolean exact) {
        Random random = Planted.generator(seed);
        int k = 1 + random.nextInt(4);
        int sensors = 2 + random.nextInt(5);
        int nodes = Math.max(k + 1, sensors + random.nextInt(8));
        Requirements onSensors = kind == Kind.GENERAL && seed % 2 == 0
                ? allPairs(k, sensors, random)
                : Planted.requirements(kind, k, sensors, random);
        LinkGraph graph = new LinkGraph();
        graph.reserve(nodes);
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < nodes; v++) {
            for (int u = 0; u < v; u++) {
                graph.link(u, v);
                edges.add(new Edge(u, v, 0, 0));
            }
        }
        Collections.shuffle(edges, random);
        Run run = Run.unlimited(seed);
        RemovalCheck check = new RemovalCheck(graph, RequiredPaths.of(onSensors, run), steps, run);
        for (Edge edge : List.copyOf(edges)) {
            edges.remove(edge);
            boolean spare = BruteForce.meets(edges, onSensors.withNodeCount(nodes));
            boolean removed = check.tryUnlink(edge.u(), edge.v());
            assertThat(removed).as("seed %d, %s", seed, edge).isIn(spare, exact && spare);
            if (!removed) {
                edges.add(edge);
            }
        }
    }
}
