package dev.steinet.internal.free.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.Method;
import dev.steinet.model.SndpResult;
import dev.steinet.model.SndpResult.Status;
import dev.steinet.run.Cancellation;
import dev.steinet.run.ProgressListener;
import dev.steinet.sndp.Bottleneck;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SndpSolverTest {
    private static final double ROUNDING_ERROR = 1e-7;

    @Test
    void everyMethodKeepsTheChainAgainstBruteForce() {
        int infeasible = 0;
        int aboveLp = 0;
        for (int seed = 0; seed < 500; seed++) {
            Random random = Planted.generator(seed);
            int nodes = 2 + random.nextInt(6);
            Multigraph graph = BruteForce.randomGraph(nodes, 14, random);
            Requirements requirements =
                    Planted.requirements(Planted.anyKind(random), 1 + random.nextInt(4), nodes, random);
            double optimum = BruteForce.optimum(graph, requirements);
            for (Method method : List.of(Method.EXACT, Method.AUTO, Method.ROUNDING, Method.GREEDY)) {
                SndpResult result = SndpSolver.solve(graph, requirements, method, true, Run.unlimited(seed));
                String context = "seed " + seed + ", " + method;
                if (Double.isInfinite(optimum)) {
                    assertSeparates(result.bottleneck().orElseThrow(), graph, requirements, context);
                    infeasible++;
                    continue;
                }
                assertSound(result, requirements, optimum, context);
                assertThat(result.lpValue().orElseThrow()).as(context).isLessThanOrEqualTo(optimum + ROUNDING_ERROR);
                if (method == Method.EXACT) {
                    assertThat(result.status()).as(context).isEqualTo(Status.OPTIMAL);
                    aboveLp += result.lpValue().orElseThrow() < optimum - 0.01 ? 1 : 0;
                }
            }
        }
        assertThat(infeasible).isGreaterThan(50);
        assertThat(aboveLp).isGreaterThan(20);
    }

    /** With costs of 1 and 2, each ear of a 2-connected graph can be spliced into a tour at no extra cost. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-9, 1.5e9})
    void findsTheShortestTourOnOneTwoGraphsAtAnyScale(double unit) {
        for (int seed = 0; seed < 25; seed++) {
            Random random = Planted.generator(seed);
            int nodes = 12;
            ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(nodes);
            for (int u = 0; u < nodes; u++) {
                for (int v = 0; v < u; v++) {
                    builder.add(u, v, unit * (random.nextInt(4) == 0 ? 1 : 2));
                }
            }
            Multigraph graph = builder.build();
            SndpResult result =
                    SndpSolver.solve(graph, Requirements.uniform(nodes, 2), Method.EXACT, false, Run.unlimited(seed));
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.cost() / unit)
                    .as("seed %d", seed)
                    .isCloseTo(shortestTour(graph) / unit, within(ROUNDING_ERROR));
        }
    }

    /** The clock ticks once a reading, so each limit stops the solver at another place. */
    @Test
    void stoppingAnywhereLeavesAFeasibleDesignAndATrueBound() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = Planted.generator(seed);
            Multigraph graph = BruteForce.randomGraph(14, 80, random);
            Requirements requirements = Planted.requirements(Planted.anyKind(random), 1 + seed % 3, 14, random);
            double optimum = SndpSolver.solve(graph, requirements, Method.EXACT, false, Run.unlimited(1))
                    .cost();
            for (long ticks = 0; ticks < 600; ticks += 1 + ticks / 6) {
                Budget budget =
                        new Budget(Duration.ofNanos(ticks), new Cancellation(), new AtomicLong()::incrementAndGet);
                Run run = new Run(budget, new Workers(1), 1, ProgressListener.NONE);
                Method method = ticks % 3 == 0 ? Method.ROUNDING : Method.EXACT;
                assertSound(
                        SndpSolver.solve(graph, requirements, method, false, run),
                        requirements,
                        optimum,
                        "seed " + seed + ", " + ticks + " ticks");
            }
        }
    }

    private static void assertSound(SndpResult result, Requirements requirements, double optimum, String context) {
        assertThat(BruteForce.meets(result.edges(), requirements)).as(context).isTrue();
        assertThat(result.edges()).as(context).doesNotHaveDuplicates();
        assertThat(result.lowerBound()).as(context).isLessThanOrEqualTo(optimum + ROUNDING_ERROR);
        assertThat(result.alpha()).as(context).isFinite();
        assertThat(result.cost())
                .as(context)
                .isBetween(optimum - ROUNDING_ERROR, result.alpha() * optimum + ROUNDING_ERROR);
    }

    private static void assertSeparates(
            Bottleneck bottleneck, Multigraph graph, Requirements requirements, String context) {
        Demand demand = bottleneck.demand();
        assertThat(bottleneck.nodes().size() + bottleneck.edges().size())
                .as(context)
                .isLessThan(requirements.between(demand.u(), demand.v()));
        assertThat(bottleneck.nodes()).as(context).doesNotContain(demand.u(), demand.v());
        List<Edge> left = BruteForce.edgesOf(graph).stream()
                .filter(edge -> !bottleneck.edges().contains(edge))
                .filter(edge -> !bottleneck.nodes().contains(edge.u())
                        && !bottleneck.nodes().contains(edge.v()))
                .toList();
        Requirements onePath = Requirements.of(graph.nodeCount(), List.of(new Demand(demand.u(), demand.v(), 1)));
        assertThat(BruteForce.meets(left, onePath)).as(context).isFalse();
    }

    /** Held and Karp's dynamic programme over tours from the last node. */
    private static double shortestTour(Multigraph graph) {
        int others = graph.nodeCount() - 1;
        double[][] shortest = new double[1 << others][others];
        for (int visited = 1; visited < shortest.length; visited++) {
            Arrays.fill(shortest[visited], Double.POSITIVE_INFINITY);
            for (int end = 0; end < others; end++) {
                int before = visited & ~(1 << end);
                if (before == 0) {
                    shortest[visited][end] = graph.cost(others, end, 0);
                }
                for (int previous = 0; before != visited && previous < others; previous++) {
                    if ((before >> previous & 1) == 1) {
                        shortest[visited][end] = Math.min(
                                shortest[visited][end], shortest[before][previous] + graph.cost(previous, end, 0));
                    }
                }
            }
        }
        double best = Double.POSITIVE_INFINITY;
        for (int end = 0; end < others; end++) {
            best = Math.min(best, shortest[shortest.length - 1][end] + graph.cost(end, others, 0));
        }
        return best;
    }
}
