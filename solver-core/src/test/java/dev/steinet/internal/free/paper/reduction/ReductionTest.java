package dev.steinet.internal.free.paper.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.model.Device;
import dev.steinet.model.Link;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import dev.steinet.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReductionTest {
    /** Claim 3.2, on any subgraph of K_V: no more relays than its cost, and no pair loses a path. */
    @Test
    void thePlacedGraphKeepsTheConnectivityOfEveryPair() {
        int parallelEdges = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = Planted.random(seed).problem();
            int nodes = problem.sensors().size();
            Multigraph graph = new RelayGraph(problem);
            Random random = Planted.generator(seed);
            List<Edge> design = BruteForce.edgesOf(graph).stream()
                    .filter(edge -> random.nextInt(nodes) < 2)
                    .toList();
            parallelEdges +=
                    (int) design.stream().filter(edge -> edge.copy() > 0).count();
            PaperPlacement placed = PaperPlacement.of(problem, design);

            assertThat((double) placed.relays().size())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(design.stream().mapToDouble(Edge::cost).sum());
            Problem asConnectedAsTheDesign =
                    new Problem(problem.sensors(), problem.space(), problem.range(), connectivity(design, nodes));
            assertThat(Verifier.verify(asConnectedAsTheDesign, Planted.devices("r", placed.relays()))
                            .isFeasible())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(placed.links())
                    .as("seed %d", seed)
                    .hasSize(placed.relays().size() + design.size())
                    .extracting(Link::length)
                    .allMatch(length -> length <= problem.reach());
        }
        assertThat(parallelEdges).isGreaterThan(100);
    }

    @Test
    void searchesAnswerAsTheListedGraphDoes() {
        for (int seed = 0; seed < 200; seed++) {
            Multigraph graph = new RelayGraph(Planted.random(seed).problem());
            ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(graph.nodeCount());
            BruteForce.edgesOf(graph).forEach(edge -> builder.add(edge.u(), edge.v(), edge.cost()));
            Multigraph listed = builder.build();

            assertThat(costs(graph.spanningForest())).as("seed %d", seed).isEqualTo(costs(listed.spanningForest()));
            for (int node = 0; node < graph.nodeCount(); node++) {
                assertThat(neighbours(graph, node, seed % 3))
                        .as("seed %d", seed)
                        .isEqualTo(neighbours(listed, node, seed % 3));
                assertThat(nearestCosts(graph, node)).as("seed %d", seed).isEqualTo(nearestCosts(listed, node));
            }
        }
    }

    private static Requirements connectivity(List<Edge> design, int nodes) {
        List<Demand> demands = new ArrayList<>();
        for (int u = 0; u < nodes; u++) {
            for (int v = 0; v < u; v++) {
                int paths = 0;
                while (BruteForce.meets(design, Requirements.of(nodes, List.of(new Demand(u, v, paths + 1))))) {
                    paths++;
                }
                demands.add(new Demand(u, v, paths));
            }
        }
        return Requirements.of(nodes, demands);
    }

    private static List<Double> costs(List<Edge> edges) {
        return edges.stream().map(Edge::cost).sorted().toList();
    }

    private static List<Integer> neighbours(Multigraph graph, int node, double maxCost) {
        IntStream.Builder found = IntStream.builder();
        graph.forEachNeighbour(node, maxCost, found);
        return found.build().sorted().boxed().toList();
    }

    private static List<Double> nearestCosts(Multigraph graph, int node) {
        return Arrays.stream(graph.nearest(node, 3, 2, other -> other % 2 == 0))
                .mapToObj(other -> graph.cost(node, other, 0))
                .toList();
    }

    @Test
    void theFlowsOfACrowdDoNotVisitAllItsLinks() {
        int count = 4000;
        Random random = new Random(1);
        List<Device> crowd = IntStream.range(0, count)
                .mapToObj(at -> new Device("s" + at, Position.of(random.nextDouble(), random.nextDouble())))
                .toList();
        Problem problem = new Problem(crowd, LpSpace.euclidean(2), 2, Requirements.uniform(count, 3));
        Instance instance = new Instance(new RelayGraph(problem), problem.requirements());
        // A complete graph thins to three stars.
        assertThat(instance.freeEdges()).hasSize(3 * count - 6);
        MaxFlow flow = new MaxFlow(SplitNetwork.of(count, instance.freeEdges()));
        assertThat(instance.fans()).allMatch(flow::meets);
        assertThat(flow.steps()).isLessThan(100L * count);
    }
}
