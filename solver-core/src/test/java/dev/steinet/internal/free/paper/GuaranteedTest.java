package dev.steinet.internal.free.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.edges.guaranteed.CheapestPaths;
import dev.steinet.internal.edges.guaranteed.Halos;
import dev.steinet.internal.edges.guaranteed.MissingPairs;
import dev.steinet.internal.edges.guaranteed.Purchase;
import dev.steinet.internal.free.paper.Guaranteed.Approximation;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.Method;
import dev.steinet.model.Problem;
import dev.steinet.model.SndpResult;
import dev.steinet.run.Cancellation;
import dev.steinet.run.ProgressListener;
import dev.steinet.run.StopReason;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import dev.steinet.space.LpSpace;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GuaranteedTest {
    private static final double SLACK = 1e-6;

    static Stream<Arguments> algorithms() {
        return Stream.of(
                Arguments.of(Method.FRANK_TARDOS, Kind.ROOTED_UNIFORM),
                Arguments.of(Method.AULETTA, Kind.UNIFORM),
                Arguments.of(Method.CHERIYAN_VEMPALA_VETTA, Kind.UNIFORM),
                Arguments.of(Method.HALOS, Kind.UNIFORM),
                Arguments.of(Method.NUTOV, Kind.ROOTED),
                Arguments.of(Method.NUTOV, Kind.ROOTED_SUBSET_UNIFORM),
                Arguments.of(Method.NUTOV, Kind.SUBSET_UNIFORM),
                Arguments.of(Method.CHUZHOY_KHANNA, Kind.GENERAL),
                Arguments.of(Method.CHUZHOY_KHANNA, Kind.SUBSET_UNIFORM));
    }

    /** Looks at the design before reverse deletion, and gives Auletta no bound, so that it tries every root. */
    @ParameterizedTest
    @MethodSource("algorithms")
    void staysWithinItsRatioOfTheBruteForceOptimum(Method method, Kind kind) {
        int tried = 0;
        for (long seed = 0; tried < 20; seed++) {
            Random random = Planted.generator(seed);
            int nodeCount = 4 + random.nextInt(3);
            Multigraph graph = BruteForce.randomGraph(nodeCount, 11 + random.nextInt(5), random);
            Requirements requirements =
                    Planted.requirements(kind, 1 + random.nextInt(nodeCount - 1), nodeCount, random);
            double optimum = BruteForce.optimum(graph, requirements);
            if (optimum > 0 && Double.isFinite(optimum)) {
                tried++;
                Approximation found = approximate(graph, requirements, method, seed);
                assertThat(Incumbent.costOf(found.edges()))
                        .as("seed %d", seed)
                        .isBetween(optimum - SLACK, found.ratio() * optimum + SLACK);
            }
        }
    }

    /** Too large for brute force, and large enough for conflicting cores, several roots and missing pairs. */
    @ParameterizedTest
    @MethodSource("algorithms")
    void staysWithinItsRatioOfTheLpAtHigherConnectivity(Method method, Kind kind) {
        for (long seed = 0; seed < 6; seed++) {
            Random random = Planted.generator(seed);
            Problem problem = clusters(kind, 2 + (int) (seed % 6), 10 + random.nextInt(8), random);
            Multigraph graph = new RelayGraph(problem);
            SndpResult result = SndpSolver.solve(graph, problem.requirements(), method, false, Run.unlimited(seed));
            if (result.cost() > 0) {
                Approximation found = approximate(graph, problem.requirements(), method, seed);
                double lp = result.lpValue().orElseThrow();
                assertThat(Incumbent.costOf(found.edges()))
                        .as("seed %d", seed)
                        .isBetween(lp - SLACK, found.ratio() * lp + SLACK);
                assertThat(result.alpha())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(result.provenRatio().orElseThrow());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void stoppedAtAnyMomentItIsFeasibleAndClaimsNoFalseRatio(Method method, Kind kind) {
        Problem problem = clusters(kind, 4, 12, Planted.generator(3));
        int withoutRatio = 0;
        StopReason reason = StopReason.TIME_LIMIT;
        for (long ticks = 0; reason != StopReason.CONVERGED; ticks += 1 + 2 * ticks / 3) {
            // Each look at the clock takes a minute, so native solvers never run out of real time.
            AtomicLong clock = new AtomicLong();
            Budget budget = new Budget(
                    Duration.ofMinutes(ticks),
                    new Cancellation(),
                    () -> clock.addAndGet(Duration.ofMinutes(1).toNanos()));
            Run run = new Run(budget, new Workers(1), 1, ProgressListener.NONE);
            SndpResult result = SndpSolver.solve(new RelayGraph(problem), problem.requirements(), method, false, run);
            reason = budget.stopReason();
            assertThat(BruteForce.meets(result.edges(), problem.requirements())).isTrue();
            withoutRatio += result.provenRatio().isEmpty() ? 1 : 0;
            assertThat(result.provenRatio().isPresent() || reason != StopReason.CONVERGED)
                    .isTrue();
            assertThat(result.provenRatio().isEmpty() || ticks > 0).isTrue();
        }
        assertThat(withoutRatio).isGreaterThan(3);
    }

    @Test
    void cheapestPathsAreOptimalForOnePair() {
        for (long seed = 0; seed < 150; seed++) {
            Random random = Planted.generator(seed);
            Multigraph graph = BruteForce.randomGraph(7, 16, random);
            int k = 1 + random.nextInt(4);
            Requirements pair = Requirements.of(7, List.of(new Demand(0, 6, k)));
            double optimum = BruteForce.optimum(graph, pair);
            if (Double.isFinite(optimum)) {
                Purchase purchase = new Purchase(new Instance(graph, pair), BruteForce.edgesOf(graph));
                assertThat(CheapestPaths.connect(purchase, 0, 6, k, Run.unlimited(seed)))
                        .isTrue();
                assertThat(BruteForce.meets(purchase.edges(), pair))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(Incumbent.costOf(purchase.edges()))
                        .as("seed %d", seed)
                        .isCloseTo(optimum, within(SLACK));
            }
        }
    }

    /** Free cliques share the root and k/2 more nodes; a dear edge is the only other way between two of them. */
    @ParameterizedTest
    @CsvSource({"4,1", "6,2", "8,3"})
    void aulettaJoinsThePairsThatItsRootLeavesApart(int k, int pairs) {
        int shared = k / 2;
        int side = k + 1;
        int nodeCount = 1 + shared + 2 * side;
        ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(nodeCount);
        for (int u = 1; u < nodeCount; u++) {
            int sideOfU = Math.floorDiv(u - 1 - shared, side);
            if (sideOfU >= 0 && (u - 1 - shared) % side < k / 2) {
                builder.add(0, u, 0);
            }
            for (int v = u + 1; v < nodeCount; v++) {
                builder.add(u, v, sideOfU < 0 || sideOfU == (v - 1 - shared) / side ? 0 : 1);
            }
        }
        Multigraph graph = builder.build();
        Approximation found = approximate(graph, Requirements.uniform(nodeCount, k), Method.AULETTA, 1);
        assertThat(Incumbent.costOf(found.edges())).isBetween((double) pairs, found.ratio() * pairs);
        Purchase free = new Purchase(new Instance(graph, Requirements.uniform(nodeCount, k)), found.edges());
        List<Integer> rootNeighbours = IntStream.range(1, nodeCount)
                .filter(node -> graph.multiplicity(0, node) > 0)
                .boxed()
                .toList();
        assertThat(new MissingPairs(free, k, Run.unlimited(1))
                        .find(rootNeighbours)
                        .orElseThrow())
                .hasSize(pairs);
    }

    @ParameterizedTest
    @CsvSource({
        "ROOTED_UNIFORM,5,FRANK_TARDOS",
        "GENERAL,2,ROUNDING",
        "UNIFORM,2,ROUNDING",
        "UNIFORM,20,AULETTA",
        "UNIFORM,21,AULETTA",
        "SUBSET_UNIFORM,3,NUTOV",
        "ROOTED,3,NUTOV",
        "GENERAL,3,CHUZHOY_KHANNA"
    })
    void guaranteedStartsWithTheBestRatio(Kind kind, int k, Method best) {
        assertThat(Guaranteed.choose(Method.GUARANTEED, Planted.requirements(kind, k, 30, new Random(1))))
                .isEqualTo(best);
    }

    @Test
    void aMisfitIsRefusedWithTheMethodsThatFit() {
        assertThatThrownBy(() -> Guaranteed.choose(Method.FRANK_TARDOS, Requirements.subset(5, new int[] {0, 1}, 3)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessage("the method frank-tardos does not fit subset uniform requirements; these do: "
                        + "auto, exact, rounding, greedy, guaranteed, nutov, chuzhoy-khanna");
    }

    private static Approximation approximate(Multigraph graph, Requirements requirements, Method method, long seed) {
        Instance instance = new Instance(graph, requirements);
        List<Edge> useful = BruteForce.edgesOf(graph).stream()
                .filter(edge -> edge.copy() < instance.usefulCopies(edge.u(), edge.v()))
                .toList();
        Approximation found = Guaranteed.approximate(
                        instance, method, new Incumbent(instance, useful), Run.unlimited(seed))
                .orElseThrow();
        assertThat(BruteForce.meets(found.edges(), requirements))
                .as("seed %d", seed)
                .isTrue();
        assertThat(found.ratio()).as("seed %d", seed).isBetween(1.0, worstRatio(method, requirements) + SLACK);
        return found;
    }

    /** The ratios that docs/algorithms.md promises. */
    private static double worstRatio(Method method, Requirements requirements) {
        int k = requirements.max();
        return switch (method) {
            case FRANK_TARDOS -> 2;
            case AULETTA -> k <= 3 ? 2 : k <= 5 ? 3 : k + 1;
            case HALOS -> Halos.ratioInAdvance(requirements.nodeCount(), k);
            case CHERIYAN_VEMPALA_VETTA ->
                IntStream.range(0, k)
                        .mapToDouble(level -> 2.0 * (level + 1) / (k - level))
                        .sum();
            case NUTOV ->
                k * (k - 1) / 2.0
                        + IntStream.range(0, k)
                                .map(level -> 2 * families(level))
                                .sum();
            default -> 2 * Math.ceil(1.85 * (k + 1) * (k + 1) * ((k + 1) * Math.log(requirements.nodeCount()) + 14));
        };
    }

    private static int families(int level) {
        return 1
                + IntStream.iterate(1, size -> size <= level, size -> 2 * size)
                        .map(size -> 2 * (level / size) + 1)
                        .sum();
    }

    private static Problem clusters(Kind kind, int k, int sensors, Random random) {
        int clusterCount = 2 + random.nextInt(sensors);
        double[] centres = random.doubles(2L * clusterCount, 0, 12).toArray();
        List<double[]> positions = IntStream.range(0, sensors)
                .map(sensor -> 2 * (sensor % clusterCount))
                .mapToObj(
                        at -> new double[] {centres[at] + random.nextDouble(2), centres[at + 1] + random.nextDouble(2)})
                .toList();
        return new Problem(
                Planted.devices("s", positions),
                LpSpace.euclidean(2),
                1,
                Planted.requirements(kind, k, sensors, random));
    }

    @Test
    void guaranteedGoesOnOnlyWhereAnotherMethodPromisesMore() {
        assertThat(Guaranteed.betterInAdvance(Requirements.uniform(100, 30), 2)).isEmpty();
        assertThat(Guaranteed.betterInAdvance(Requirements.uniform(100, 30), 31))
                .contains(Method.HALOS);
    }

    @Test
    void theClaimsOfHalosHoldOnLargerGraphs() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 25); seed++) {
            Random random = Planted.generator(seed);
            int nodes = 6 + random.nextInt(9);
            int k = 2 + random.nextInt(nodes - 3);
            Multigraph graph = BruteForce.randomGraph(nodes, 2 * nodes * nodes, random);
            SndpResult result =
                    SndpSolver.solve(graph, Requirements.uniform(nodes, k), Method.HALOS, true, Run.unlimited(seed));
            if (result.bottleneck().isEmpty()) {
                double ratio = result.provenRatio().orElseThrow();
                assertThat(ratio).as("seed %d", seed).isLessThanOrEqualTo(Halos.ratioInAdvance(nodes, k));
                assertThat(result.cost())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(ratio * result.lpValue().orElseThrow() + 1e-7);
            }
        }
    }
}
