package dev.steinet.internal.free.bound.search;

import static dev.steinet.internal.free.bound.BoundFixtures.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.Steinet;
import dev.steinet.internal.free.bound.BoundFixtures;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.shell.ShellProgram;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Method;
import dev.steinet.model.Problem;
import dev.steinet.model.Result;
import dev.steinet.model.Settings;
import dev.steinet.model.ShellCertificate;
import dev.steinet.testing.Planted;
import dev.steinet.verify.Verifier;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ExactSearchTest {
    private static final ShellCertificate NO_SHELLS = new ShellCertificate(0, List.of());

    @Test
    void neverRulesOutAPlantedCount() {
        int met = 0;
        for (long seed = 0; seed < 120; seed++) {
            Planted planted = Planted.random(seed).minimal();
            Relaxation problem = Relaxation.of(planted.problem()).flat();
            int count = planted.relays().size();
            if (problem.space().dimension() > ShellProgram.MAX_DIMENSION || count > 8) {
                continue;
            }
            // Without weights, the branching and the embedding do all the work.
            ShellCertificate shells = seed % 2 == 0
                    ? NO_SHELLS
                    : BoundFixtures.shells(problem, planted.relayCoordinates(), Run.unlimited(0));
            AtomicInteger bound = new AtomicInteger(count);
            var found = ExactSearch.close(
                    problem, shells, count, count + 1, false, BoundFixtures.stoppingAfter(1000), bound::set);
            assertThat(bound).as("%s", planted).hasValue(count);
            met += found.isPresent() ? 1 : 0;
        }
        assertThat(met).isGreaterThan(30);
    }

    @Test
    void findsTheSameOptimumWithAndWithoutWeights() {
        for (long seed = 0; seed < 6; seed++) {
            Problem problem = BoundFixtures.square(seed, 6, 3, 1 + (int) (seed % 3));
            AtomicInteger bound = new AtomicInteger();
            List<double[]> relays = search(problem, bound).orElseThrow();
            assertThat(Verifier.verify(problem, Planted.devices("r", relays)).isFeasible())
                    .as("seed %d", seed)
                    .isTrue();
            Result result = solve(problem);
            assertThat(List.of(
                            bound.get(),
                            result.relayCount(),
                            result.lowerBound().relays()))
                    .as("seed %d", seed)
                    .containsOnly(relays.size());
        }
    }

    @Test
    void tellsAHubThatJustFitsFromOneThatJustDoesNot() {
        assertThat(search(triangle(0.9999), new AtomicInteger()).orElseThrow()).hasSize(1);
        AtomicInteger bound = new AtomicInteger();
        assertThat(search(triangle(1.0001), bound).orElseThrow()).hasSize(2);
        assertThat(bound).hasValue(2);
    }

    @Test
    void provesAnOptimumWithNoHelpFromShells() {
        AtomicInteger bound = new AtomicInteger();
        Problem problem = BoundFixtures.uniform(1, at(0, 1.9), at(3.3, 1.7), at(1.5, 0.4), at(2.1, 3.2), at(1.2, 2.3));
        assertThat(search(problem, bound).orElseThrow()).hasSize(4);
        assertThat(bound).hasValue(4);
    }

    private static Problem triangle(double circumradius) {
        double half = circumradius * Math.sqrt(3) / 2;
        return BoundFixtures.uniform(1, at(0, circumradius), at(half, -circumradius / 2), at(-half, -circumradius / 2));
    }

    private static Optional<List<double[]>> search(Problem problem, AtomicInteger bound) {
        return ExactSearch.close(Relaxation.of(problem), NO_SHELLS, 0, 30, false, Run.unlimited(0), bound::set);
    }

    private static Result solve(Problem problem) {
        return Steinet.solve(
                problem,
                Settings.defaults().withMethod(Method.GREEDY).withThreads(1).withTimeLimit(Duration.ofHours(1)));
    }
}
