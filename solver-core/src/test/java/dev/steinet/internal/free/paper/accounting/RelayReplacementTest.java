package dev.steinet.internal.free.paper.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.Steinet;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.model.BoundMode;
import dev.steinet.model.Device;
import dev.steinet.model.Method;
import dev.steinet.model.Problem;
import dev.steinet.model.RelayAccount;
import dev.steinet.model.RelayAccount.Component;
import dev.steinet.model.RelayAccount.Construction;
import dev.steinet.model.Settings;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import dev.steinet.space.LpSpace;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import dev.steinet.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelayReplacementTest {
    private static final LpSpace PLANE = LpSpace.euclidean(2);

    @Test
    void plantedRelaysBecomeAFeasibleDesignWithinRho() {
        List<Component> seen = new ArrayList<>();
        for (long seed = 0; seed < 200; seed++) {
            Planted planted = seed % 4 == 0
                    ? Planted.of(seed, PLANE, Kind.UNIFORM, 1 + (int) (seed % 7), 16)
                    : Planted.random(seed);
            seen.addAll(check(planted.problem(), planted.relays(), planted).components());
            seen.addAll(check(planted.problem(), planted.minimal().relays(), planted)
                    .components());
        }
        assertThat(seen.stream().filter(part -> part.cost() > 0).map(Component::construction))
                .contains(Construction.values());
        assertThat(seen)
                .as("a proper dominating set")
                .anyMatch(part -> part.joined().size() < part.sensors().size());
        assertThat(seen)
                .as("parallel edges")
                .anyMatch(part -> part.edges().stream().anyMatch(edge -> edge.copy() > 1));
    }

    @Test
    void everyPairKeepsUpToKPaths() {
        for (long seed = 0; seed < 150; seed++) {
            Planted planted = Planted.random(seed);
            Problem problem = planted.problem();
            Random random = Planted.generator(seed);
            List<Device> relays = planted.relays().stream()
                    .filter(relay -> random.nextInt(3) > 0)
                    .toList();
            int count = problem.sensors().size();
            int k = problem.requirements().max();
            Requirements kept = BruteForce.pathsIn(design(problem, Steinet.account(problem, relays)), count, k);
            for (int u = 0; u < count; u++) {
                for (int v = 0; v < u; v++) {
                    Requirements oneMore = Requirements.of(count, List.of(new Demand(u, v, kept.between(u, v) + 1)));
                    Problem asked = new Problem(problem.sensors(), problem.space(), problem.range(), oneMore);
                    assertThat(oneMore.max() > k
                                    || !Verifier.verify(asked, relays).isFeasible())
                            .as("%s", planted)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void hararyGraphsSpanASmallDominatingSetAtTheProvedCost() {
        int seen = 0;
        for (long seed = 0; seed < 60; seed++) {
            int k = 1 + (int) (seed % 5);
            int half = (k + 1) / 2;
            Planted planted = Planted.of(seed, PLANE, Kind.UNIFORM, k, 40);
            Multigraph graph = new RelayGraph(planted.problem());
            for (Component part :
                    Steinet.account(planted.problem(), planted.relays()).components()) {
                if (part.construction() == Construction.HARARY) {
                    seen++;
                    List<Integer> joined = part.joined();
                    int size = part.relays().size();
                    assertThat(joined.size()).as("%s", planted).isBetween(2 * half + 1, 5 * k * size);
                    assertThat(part.sensors())
                            .as("%s", planted)
                            .allMatch(u -> joined.contains(u)
                                    || joined.stream()
                                                    .filter(v -> graph.cost(u, v, 0) == 0)
                                                    .count()
                                            >= k);
                    assertThat(part.cost())
                            .as("%s", planted)
                            .isLessThanOrEqualTo(half * joined.size() + half * (half + 1) * (size - 1));
                }
            }
        }
        assertThat(seen).isGreaterThan(50);
    }

    @Test
    void improvedPlacementsBecomeAFeasibleDesignWithinRho() {
        Settings settings = Settings.defaults()
                .withMethod(Method.GREEDY)
                .withBound(BoundMode.PAPER)
                .withThreads(1)
                .withTimeLimit(Duration.ofMillis(100));
        for (long seed = 0; seed < 20; seed++) {
            Planted planted = Planted.random(seed);
            check(planted.problem(), Steinet.solve(planted.problem(), settings).relays(), planted);
        }
    }

    @Test
    void theTightExampleCostsAPairOfEverySensorForOneRelay() {
        int k = 6;
        List<double[]> together = Collections.nCopies(k, new double[2]);
        Problem problem = new Problem(Planted.devices("s", together), PLANE, 1, Requirements.uniform(k, k));
        RelayAccount account = check(problem, Planted.devices("r", together.subList(0, 1)), "tight");
        assertThat(account.cost()).isEqualTo(15);
    }

    /** The paper would spend the one cheap edge of the pair in both components. */
    @Test
    void twoChainsBetweenOnePairGetTwoDifferentEdges() {
        List<double[]> ends = List.of(new double[] {0, 0}, new double[] {1.2, 0});
        Problem problem = new Problem(Planted.devices("s", ends), PLANE, 1, Requirements.uniform(2, 2));
        List<Device> relays = Planted.devices("r", List.of(new double[] {0.6, 0.7}, new double[] {0.6, -0.7}));
        assertThat(check(problem, relays, "chains").components())
                .extracting(Component::cost)
                .containsExactly(1.0, 2.0);
    }

    /** Three of these sensors dominate the rest three times, but a Harary graph of degree 4 needs five. */
    @Test
    void aSmallDominatingSetIsPadded() {
        List<double[]> crowd = IntStream.range(0, 7)
                .mapToObj(at -> new double[] {at / 10.0, 0})
                .toList();
        Problem problem = new Problem(Planted.devices("s", crowd), PLANE, 1, Requirements.uniform(7, 3));
        RelayAccount account = check(problem, Planted.devices("r", crowd.subList(0, 1)), "crowd");
        assertThat(account.components().get(0).joined()).hasSize(5);
    }

    private static List<Edge> design(Problem problem, RelayAccount account) {
        List<Edge> design = new ArrayList<>(account.edges());
        BruteForce.edgesOf(new RelayGraph(problem)).stream()
                .filter(edge -> edge.cost() == 0)
                .forEach(design::add);
        return design;
    }

    private static RelayAccount check(Problem problem, List<Device> relays, Object label) {
        RelayAccount account = Steinet.account(problem, relays);
        List<Edge> all = BruteForce.edgesOf(new RelayGraph(problem));
        List<Edge> design = design(problem, account);
        assertThat(design).as("%s", label).doesNotHaveDuplicates().allMatch(all::contains);
        assertThat(BruteForce.meets(design, problem.requirements()))
                .as("%s", label)
                .isTrue();
        assertThat(account.cost()).as("%s", label).isLessThanOrEqualTo(Rho.of(problem) * relays.size());
        assertThat(account.components().stream()
                        .flatMap(part -> part.relays().stream())
                        .sorted()
                        .toList())
                .as("%s", label)
                .isEqualTo(IntStream.range(0, relays.size()).boxed().toList());
        return account;
    }
}
