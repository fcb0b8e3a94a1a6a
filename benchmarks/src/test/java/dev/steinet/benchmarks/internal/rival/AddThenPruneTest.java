package dev.steinet.benchmarks.internal.rival;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.benchmarks.internal.generate.Field;
import dev.steinet.benchmarks.internal.generate.RandomRequirements;
import dev.steinet.benchmarks.model.Layout;
import dev.steinet.internal.support.Budget;
import dev.steinet.model.Problem;
import dev.steinet.run.Cancellation;
import dev.steinet.run.StopReason;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AddThenPruneTest {
    @Test
    void paysWhatTheLiteralHeuristicPays() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = problem(Requirements.Kind.UNIFORM, 5 + seed % 4, 1 + seed % 3, seed);

            assertThat(cost(AddThenPrune.design(problem, Budget.unlimited())))
                    .as("seed %d", seed)
                    .isEqualTo(cost(literally(problem)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void meetsEveryKindOfRequirement(Requirements.Kind kind) {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = problem(kind, 1 + seed, 1 + seed % 5, seed);

            assertThat(Verifier.verify(problem, AddThenPrune.place(problem, Budget.unlimited()))
                            .isFeasible())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void stopsPruningWhenTheTimeIsUp() {
        Problem problem = problem(Requirements.Kind.UNIFORM, 30, 2, 1);
        Budget none = new Budget(Duration.ZERO, new Cancellation(), () -> 0);

        assertThat(AddThenPrune.place(problem, none))
                .hasSizeGreaterThan(
                        AddThenPrune.place(problem, Budget.unlimited()).size());
        assertThat(none.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    }

    private static Problem problem(Requirements.Kind kind, int sensors, int k, long seed) {
        return new Problem(
                Field.of(Layout.UNIFORM, sensors, 2).generate(seed),
                LpSpace.euclidean(2),
                0.6,
                RandomRequirements.draw(kind, sensors, k, seed));
    }

    /** Edge by edge, with connectivity by trying every set of failures. */
    private static List<Edge> literally(Problem problem) {
        double[][] points = problem.sensorCoordinates();
        List<Edge> pairs = new ArrayList<>();
        for (int u = 0; u < points.length; u++) {
            for (int v = u + 1; v < points.length; v++) {
                pairs.add(new Edge(u, v, 0, problem.hops(problem.space().distance(points[u], points[v])) - 1));
            }
        }
        pairs.sort(Comparator.comparingDouble(edge -> problem.space().distance(points[edge.u()], points[edge.v()])));
        List<Edge> design = new ArrayList<>();
        while (!survivesFailures(problem, design)) {
            design.add(pairs.get(design.size()));
        }
        for (int index = design.size() - 1; index >= 0; index--) {
            Edge edge = design.remove(index);
            if (!survivesFailures(problem, design)) {
                design.add(index, edge);
            }
        }
        return design;
    }

    private static boolean survivesFailures(Problem problem, List<Edge> design) {
        int all = (1 << problem.sensors().size()) - 1;
        for (int failed = 0; failed < all; failed++) {
            if (Integer.bitCount(failed) < problem.requirements().max() && !isConnected(all & ~failed, design)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isConnected(int alive, List<Edge> design) {
        int reached = Integer.lowestOneBit(alive);
        for (int round = 0; round < Integer.bitCount(alive); round++) {
            for (Edge edge : design) {
                int ends = (1 << edge.u()) | (1 << edge.v());
                reached |= (ends & reached) == 0 ? 0 : ends & alive;
            }
        }
        return reached == alive;
    }

    private static double cost(List<Edge> design) {
        return design.stream().mapToDouble(Edge::cost).sum();
    }
}
