package dev.steinet.internal.free.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.anneal.spread.Network;
import dev.steinet.internal.free.paper.SndpSolver;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.Link;
import dev.steinet.model.Method;
import dev.steinet.model.Problem;
import dev.steinet.run.Cancellation;
import dev.steinet.run.ProgressListener;
import dev.steinet.run.StopReason;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import dev.steinet.space.Space;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import dev.steinet.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RelaySearchTest {
    private static final Space PLANE = LpSpace.euclidean(2);

    @Test
    void everyResultIsFeasibleAndNeverAboveThePaper() {
        for (long seed = 0; seed < 200; seed++) {
            Planted planted = Planted.random(seed);
            Backbone backbone = paperPlacement(planted.problem());
            int paper = backbone.relayCount();

            improve(backbone, 0, runOfClockReads(3 * seed));
            Network layout = Network.spread(backbone, Run.unlimited(seed));

            assertThat(layout.relays()).as("%s", planted).hasSizeLessThanOrEqualTo(paper);
            assertSound(planted.problem(), layout, planted.toString());
            if (layout.relays().size() < 30) {
                assertThat(linksMeetRequirements(planted.problem(), layout, layout.links()))
                        .as("%s", planted)
                        .isTrue();
            }
        }
    }

    @Test
    void needsNoMoreRelaysThanWerePlanted() {
        for (long seed = 0; seed < 100; seed++) {
            Planted planted = Planted.random(seed).minimal();
            Backbone backbone = paperPlacement(planted.problem());

            improve(backbone, planted.relays().size(), Run.unlimited(seed));

            assertThat(backbone.relayCount())
                    .as("%s", planted)
                    .isLessThanOrEqualTo(planted.relays().size());
        }
    }

    @ParameterizedTest
    @EnumSource
    void regionsOfALargerNetworkFitTogether(Kind kind) {
        for (int k = 1; k <= 3; k++) {
            Random random = new Random(k);
            Problem problem = problem(PLANE, 0.06, Planted.requirements(kind, k, 150, random), scatter(150, random));
            Backbone backbone = paperPlacement(problem);
            int paper = backbone.relayCount();

            improve(backbone, paper - 4, Run.unlimited(k));

            assertThat(backbone.relayCount()).as("k = %d", k).isLessThanOrEqualTo(paper - 4);
            assertSound(problem, Network.spread(backbone, Run.unlimited(1)), "k = " + k);
        }
    }

    @Test
    void worksWhereTheHaloCannotHoldTheNetwork() {
        Problem problem = problem(PLANE, 0.01, Requirements.uniform(2500, 2), scatter(2500, new Random(1)));
        Backbone backbone = paperPlacement(problem);
        int paper = backbone.relayCount();

        improve(backbone, paper - 50, Run.unlimited(1));

        assertThat(backbone.relayCount()).isLessThanOrEqualTo(paper - 50);
        assertSound(problem, Network.spread(backbone, Run.unlimited(1)), "2500 sensors");
    }

    /** A square of side 100 has a Steiner tree of length 273.2: 274 links at least, and so 271 relays. */
    @Test
    void findsTheSteinerTreeOfLongChains() {
        Problem square =
                problem(PLANE, 1, Requirements.uniform(4, 1), List.of(at(0, 0), at(100, 0), at(0, 100), at(100, 100)));

        assertThat(solve(square, 271).relays()).hasSize(271);
    }

    /** Five sensors, each almost a range from the centre, are too far apart for links of their own. */
    @ParameterizedTest
    @CsvSource({"0, 90, 150", "180, 0, 150", "-179.9999, -45, 3", "20, -89, 500000", "100, 30, 3000000"})
    void findsAHubAnywhereOnEarth(double longitude, double latitude, double range) {
        List<double[]> ring = IntStream.range(0, 5)
                .mapToObj(corner -> Geodesic.WGS84.Direct(latitude, longitude, 72 * corner, 0.98 * range))
                .map(point -> at(point.lon2, point.lat2))
                .toList();

        assertThat(solve(problem(Earth.WGS84, range, Requirements.uniform(5, 2), ring), 2)
                        .relays())
                .hasSize(2);
    }

    @Test
    void joinsAntipodes() {
        Problem poles = problem(Earth.WGS84, 3e6, Requirements.uniform(2, 3), List.of(at(0, 90), at(0, -90)));

        assertThat(solve(poles, 18).relays()).hasSize(18);
    }

    @Test
    void keepsChainsWholeFarFromTheOrigin() {
        Problem square = problem(
                PLANE,
                0.7,
                Requirements.uniform(4, 1),
                List.of(at(5e8, 5e8), at(5e8 + 7, 5e8), at(5e8, 5e8 + 7), at(5e8 + 7, 5e8 + 7)));

        assertThat(solve(square, 25).relays()).hasSize(25);
    }

    @Test
    void stopsByItselfWithTheSameRelaysAtAnyThreadCount() {
        Problem problem = problem(PLANE, 0.2, Requirements.uniform(5, 2), scatter(5, new Random(3)));
        List<List<Position>> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            try (Workers workers = new Workers(threads)) {
                Run run = new Run(Budget.unlimited(), workers, 7, ProgressListener.NONE);
                Backbone backbone = paperPlacement(problem);
                improve(backbone, 0, run);
                results.add(Network.spread(backbone, run).relays().stream()
                        .map(Position::of)
                        .toList());
                assertThat(run.budget().stopReason()).isEqualTo(StopReason.CONVERGED);
            }
        }
        assertThat(results.get(0)).isNotEmpty().isEqualTo(results.get(1));
    }

    @Test
    void doesNoWorkAtTheLowerBound() {
        Backbone backbone =
                paperPlacement(problem(PLANE, 0.1, Requirements.uniform(30, 3), scatter(30, new Random(4))));
        int paper = backbone.relayCount();

        improve(backbone, paper, Run.unlimited(1));

        assertThat(backbone.relayCount()).isEqualTo(paper);
    }

    @Test
    void spreadingLeavesOnlyNeededLinks() {
        for (long seed = 0; seed < 40; seed++) {
            Planted planted = Planted.random(seed).minimal();
            Problem problem = planted.problem();

            Network layout = Network.spread(
                    Backbone.ofRelays(problem, planted.relayCoordinates(), Run.unlimited(1)), Run.unlimited(seed));

            assertSound(problem, layout, planted.toString());
            for (Link link : layout.links()) {
                List<Link> others = layout.links().stream()
                        .filter(other -> !other.equals(link))
                        .toList();
                assertThat(linksMeetRequirements(problem, layout, others))
                        .as("%s", planted)
                        .isFalse();
            }
        }
    }

    /** Between sensors exactly three ranges apart, every path has its relays on the same two spots. */
    @ParameterizedTest
    @CsvSource({"2.5, 6", "2.99, 6", "3, 2"})
    void relaysShareASpotOnlyWhereTheyMust(double distance, int spots) {
        Network layout = solve(problem(PLANE, 1, Requirements.uniform(2, 3), List.of(at(0, 0), at(distance, 0))), 6);

        assertThat(layout.relays()).hasSize(6);
        assertThat(layout.relays().stream()
                        .map(point -> List.of(Math.round(1e4 * point[0]), Math.round(1e4 * point[1])))
                        .distinct())
                .hasSize(spots);
    }

    private static Network solve(Problem problem, int lowerBound) {
        Backbone backbone = paperPlacement(problem);
        improve(backbone, lowerBound, Run.unlimited(1));
        Network layout = Network.spread(backbone, Run.unlimited(1));
        assertSound(problem, layout, "the placement");
        return layout;
    }

    private static void assertSound(Problem problem, Network layout, String name) {
        assertThat(Verifier.verify(problem, Planted.devices("r", layout.relays()))
                        .violation())
                .as(name)
                .isEmpty();
        List<double[]> devices = new ArrayList<>(List.of(problem.sensorCoordinates()));
        devices.addAll(layout.relays());
        for (Link link : layout.links()) {
            assertThat(link.length())
                    .as(name)
                    .isEqualTo(problem.space().distance(devices.get(link.u()), devices.get(link.v())))
                    .isLessThanOrEqualTo(problem.reach());
        }
    }

    private static boolean linksMeetRequirements(Problem problem, Network layout, List<Link> links) {
        return BruteForce.meets(
                links.stream().map(link -> new Edge(link.u(), link.v(), 0, 0)).toList(),
                problem.requirements()
                        .withNodeCount(
                                problem.sensors().size() + layout.relays().size()));
    }

    private static Backbone paperPlacement(Problem problem) {
        return Backbone.ofDesign(
                problem,
                SndpSolver.solve(
                                new RelayGraph(problem), problem.requirements(), Method.GREEDY, false, Run.unlimited(1))
                        .edges(),
                Run.unlimited(1));
    }

    /** Returns a run whose clock ticks when it is read, so that it ends after the same work on any machine. */
    private static Run runOfClockReads(long reads) {
        Budget budget = new Budget(Duration.ofNanos(reads), new Cancellation(), new AtomicLong()::getAndIncrement);
        return new Run(budget, new Workers(1), reads, ProgressListener.NONE);
    }

    private static Problem problem(Space space, double range, Requirements requirements, List<double[]> sensors) {
        return new Problem(Planted.devices("s", sensors), space, range, requirements);
    }

    private static List<double[]> scatter(int count, Random random) {
        return IntStream.range(0, count)
                .mapToObj(index -> at(random.nextDouble(), random.nextDouble()))
                .toList();
    }

    private static double[] at(double x, double y) {
        return new double[] {x, y};
    }

    private static void improve(Backbone backbone, int lowerBound, Run run) {
        RelaySearch search = new RelaySearch(backbone, run);
        while (search.relays() > lowerBound && !search.isStalled() && !run.shouldStop()) {
            search.advance();
        }
    }
}
