package dev.steinet.internal.edges.cutlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.internal.edges.design.Greedy;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.lp.LinearProgram;
import dev.steinet.internal.lp.Outcome;
import dev.steinet.internal.lp.SparseVector;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.testing.SmallInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PricedLpTest {
    private static final Run RUN = Run.unlimited(1);

    @Test
    void reachesTheOptimumOfTheLpWithEveryBisetAndEveryEdge() {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            SmallInstance small = SmallInstance.random(seed);
            if (!small.needs().isEmpty() && small.isFeasible(-1)) {
                assertReaches(small.instance(), Formulation.plain(small.instance()), listedOptimum(small), seed);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(200);
    }

    /** Tight clusters: the nearest neighbours that the LP starts from hold none of the edges between them. */
    @Test
    void pricingFindsTheColumnsThatTheFullLpUses() {
        for (int seed = 0; seed < 36; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int nodes = 36;
            int k = 1 + seed % 3;
            ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(nodes);
            for (int u = 0; u < nodes; u++) {
                for (int v = 0; v < u; v++) {
                    builder.add(u, v, u % 3 == v % 3 ? random.nextInt(12) : 20 + 40 * random.nextDouble());
                }
            }
            int[] members = IntStream.range(0, seed % 2 == 0 ? nodes : 8).toArray();
            Instance instance = new Instance(builder.build(), Requirements.subset(nodes, members, k));
            Formulation formulation = Formulation.strongest(instance);
            List<Edge> all = new ArrayList<>();
            for (int u = 0; u < nodes; u++) {
                for (int v = 0; v < u; v++) {
                    all.add(instance.graph().edge(u, v, 0));
                }
            }
            try (CutLp full = new CutLp(formulation, List.of(), formulation.columnsOf(all), RUN)) {
                assertThat(full.solveWithCuts()).isEqualTo(Outcome.OPTIMAL);
                assertThat(assertReaches(instance, formulation, full.program().objective(), seed))
                        .isLessThan(full.columnCount());
            }
        }
    }

    /** Returns the number of columns held. */
    private static int assertReaches(Instance instance, Formulation formulation, double optimum, int seed) {
        List<Edge> feasible = Greedy.build(instance).orElseThrow().edges();
        try (PricedLp lp = new PricedLp(instance, formulation, feasible, RUN)) {
            List<Double> bounds = new ArrayList<>();
            assertThat(lp.solve(bounds::add)).isTrue();
            assertThat(bounds).as("seed %d", seed).allMatch(bound -> bound <= optimum + 1e-12);
            assertThat(lp.bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-5));
            assertThat(lp.restricted().program().objective())
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(1e-5));
            return lp.restricted().columnCount();
        }
    }

    private static double listedOptimum(SmallInstance small) {
        try (LinearProgram lp = LinearProgram.create()) {
            small.edges().forEach(edge -> lp.addColumn(edge.cost(), 0, 1, new SparseVector()));
            small.needs().forEach((crossing, needed) -> {
                SparseVector row = new SparseVector();
                small.edgesIn(crossing).forEach(edge -> row.add(small.edges().indexOf(edge), 1));
                lp.addRow(needed, Double.POSITIVE_INFINITY, row);
            });
            assertThat(lp.solve(LinearProgram.Simplex.DUAL, Budget.unlimited())).isEqualTo(Outcome.OPTIMAL);
            return IntStream.range(0, lp.columnCount())
                    .mapToDouble(column ->
                            lp.value(column) * small.edges().get(column).cost())
                    .sum();
        }
    }
}
