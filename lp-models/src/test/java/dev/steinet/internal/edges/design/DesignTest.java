package dev.steinet.internal.edges.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.testing.SmallInstance;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DesignTest {
    private static final Run RUN = Run.unlimited(1);

    @Test
    void fansDecideWhatAllBisetsDecide() {
        int feasible = 0;
        for (int seed = 0; seed < 400; seed++) {
            SmallInstance small = SmallInstance.random(seed);
            SplittableRandom random = new SplittableRandom(seed);
            for (int draw = 0; draw < 20; draw++) {
                int set = random.ints(2).reduce(0, (some, more) -> some | more);
                assertThat(small.instance().isMetBy(small.edgesIn(set)))
                        .as("seed %d", seed)
                        .isEqualTo(small.isFeasible(set));
                feasible += small.isFeasible(set) ? 1 : 0;
            }
        }
        assertThat(feasible).isBetween(2000, 7000);
    }

    @Test
    void greedyEndsMinimalExactlyWhereADesignExists() {
        for (int seed = 0; seed < 600; seed++) {
            SmallInstance small = SmallInstance.random(seed);
            Optional<Design> design = Greedy.build(small.instance());
            assertThat(design.isPresent()).as("seed %d", seed).isEqualTo(small.isFeasible(-1));
            assertThat(small.instance().bottleneck().isEmpty())
                    .as("seed %d", seed)
                    .isEqualTo(small.isFeasible(-1));
            if (design.isPresent()) {
                List<Edge> edges = design.get().prune(RUN).edges();
                int set = small.setOf(edges);
                assertThat(small.isFeasible(set)).as("seed %d", seed).isTrue();
                assertThat(edges)
                        .as("seed %d", seed)
                        .noneMatch(edge -> edge.cost() > 0 && small.isFeasible(set & ~small.setOf(List.of(edge))));
            }
        }
    }

    @Test
    void exchangesStayFeasibleAndTheBoundStaysBelowTheOptimum() {
        int improved = 0;
        for (int seed = 0; seed < 400; seed++) {
            SmallInstance small = SmallInstance.random(seed);
            if (small.isFeasible(-1)) {
                List<Edge> first =
                        Greedy.build(small.instance()).orElseThrow().prune(RUN).edges();
                List<Edge> polished = ExchangeSearch.polish(small.instance(), first, RUN);
                assertThat(small.isFeasible(small.setOf(polished)))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(Incumbent.costOf(polished)).as("seed %d", seed).isLessThanOrEqualTo(Incumbent.costOf(first));
                assertThat(CombinatorialBound.of(small.instance()))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(small.optimum());
                improved += Incumbent.costOf(polished) < Incumbent.costOf(first) ? 1 : 0;
            }
        }
        assertThat(improved).isPositive();
    }

    /** Two cliques of cheap edges, with a dear edge across for every pair: short edges hold only one way across. */
    @Test
    void greedyLeavesAClusterWithoutBuyingItsInside() {
        ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(40);
        for (int u = 0; u < 40; u++) {
            for (int v = 0; v < u; v++) {
                builder.add(u, v, u / 20 == v / 20 ? 1 : 100);
            }
        }
        Instance instance = new Instance(builder.build(), Requirements.subset(40, new int[] {7, 33}, 3));
        Design design = Greedy.build(instance).orElseThrow();
        assertThat(design.edges()).filteredOn(edge -> edge.cost() == 1).hasSizeLessThan(10);
        // Three paths, each with one dear edge and at most one cheap edge on either side of it.
        assertThat(design.prune(RUN).cost()).isBetween(302.0, 306.0);
    }

    @Test
    void aCliqueOfFreeEdgesIsThinnedToKEdgesANode() {
        ExplicitMultigraph.Builder clique = ExplicitMultigraph.builder(40);
        for (int u = 0; u < 40; u++) {
            for (int v = 0; v < u; v++) {
                clique.add(u, v, 0);
            }
        }
        Instance instance = new Instance(clique.build(), Requirements.uniform(40, 3));
        assertThat(instance.freeEdges()).hasSize(3 * 40 - 6);
        assertThat(instance.isMetBy(instance.freeEdges())).isTrue();
    }

    @Test
    void anIncumbentRefusesADesignThatSeparationFails() {
        ExplicitMultigraph triangle = ExplicitMultigraph.builder(3)
                .add(0, 1, 1)
                .add(1, 2, 1)
                .add(0, 2, 1)
                .build();
        List<Edge> cycle = List.of(triangle.edge(0, 1, 0), triangle.edge(1, 2, 0), triangle.edge(0, 2, 0));
        Incumbent incumbent = new Incumbent(new Instance(triangle, Requirements.uniform(3, 2)), cycle);
        assertThatThrownBy(() -> incumbent.offer(cycle.subList(0, 2))).isInstanceOf(EngineException.class);
        assertThat(incumbent.cost()).isEqualTo(3);
    }
}
