package dev.steinet.internal.free.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steinet.internal.support.Run;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.Method;
import dev.steinet.model.SndpResult;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every claim of every method against brute force in exact arithmetic, where a backend's tolerances are too coarse. */
class ExtremeCostsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final BigDecimal FRACTIONAL_SLACK = new BigDecimal("1.000000000001001");
    private static final BigDecimal EXACT_SUMS = BigDecimal.valueOf(1L << 53);

    enum Costs {
        TINY,
        LARGE_AND_CLOSE,
        NEAR_TIES,
        MOSTLY_FORBIDDEN,
        SOMETIMES_FORBIDDEN,
        EVERY_MAGNITUDE;

        /** The instance's own number picks the variant. */
        double draw(Random random, int variant) {
            return switch (this) {
                case TINY -> 1e-12 * (1 + random.nextInt(20));
                case LARGE_AND_CLOSE -> Math.pow(10, 8 + variant % 8) + random.nextInt(10);
                case NEAR_TIES -> 1 + random.nextInt(10) * Math.pow(10, -6 - variant % 7);
                case MOSTLY_FORBIDDEN -> random.nextInt(5) < 3 ? Math.pow(10, 9 + variant % 7) : 1 + random.nextInt(99);
                case SOMETIMES_FORBIDDEN ->
                    random.nextInt(5) == 0 ? 1e15 : (1 + random.nextInt(99)) * Math.pow(10, -variant % 13);
                case EVERY_MAGNITUDE -> Math.pow(10, -12 + 27 * random.nextDouble());
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void noClaimIsFalse(Costs costs) {
        int lpValues = 0;
        int runs = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = Planted.generator(seed);
            int nodes = 4 + random.nextInt(3);
            Multigraph graph = completeGraph(nodes, costs, seed, random);
            Requirements needs = Planted.requirements(Planted.anyKind(random), 1 + random.nextInt(3), nodes, random);
            BigDecimal optimum = BruteForce.exactOptimum(graph, needs).orElseThrow();
            boolean exact = graph.hasIntegerCosts() && optimum.compareTo(EXACT_SUMS) < 0;
            BigDecimal most = exact ? optimum : optimum.multiply(FRACTIONAL_SLACK);
            for (Method method : Arrays.stream(Method.values())
                    .filter(one -> Guaranteed.fits(one, needs))
                    .toList()) {
                SndpResult result = SndpSolver.solve(graph, needs, method, true, Run.unlimited(seed));
                String context = costs + ", seed " + seed + ", " + method;
                BigDecimal cost = BruteForce.exactCost(result.edges());
                assertThat(BruteForce.meets(result.edges(), needs)).as(context).isTrue();
                assertThat(new BigDecimal(result.lowerBound())).as(context).isLessThanOrEqualTo(most);
                assertThat(new BigDecimal(result.lpValue().orElse(0)))
                        .as(context)
                        .isLessThanOrEqualTo(optimum);
                assertThat(cost).as(context).isLessThanOrEqualTo(most.multiply(new BigDecimal(result.alpha())));
                if (method == Method.EXACT) {
                    assertThat(result.status()).as(context).isEqualTo(SndpResult.Status.OPTIMAL);
                } else if (method == Method.GUARANTEED) {
                    assertThat(result.provenRatio()).as(context).isPresent();
                }
                lpValues += result.lpValue().isPresent() ? 1 : 0;
                runs++;
            }
        }
        assertThat(lpValues).as("LP values that were not withheld").isEqualTo(runs);
    }

    @Test
    void refusesCostsWhoseSumOverflows() {
        Multigraph path =
                ExplicitMultigraph.builder(3).add(0, 1, 1e308).add(1, 2, 1e308).build();
        assertThatThrownBy(
                        () -> SndpSolver.solve(path, Requirements.uniform(3, 1), Method.EXACT, false, Run.unlimited(1)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("too large");
    }

    private static Multigraph completeGraph(int nodes, Costs costs, int variant, Random random) {
        ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(nodes);
        for (int u = 0; u < nodes; u++) {
            for (int v = 0; v < u; v++) {
                builder.add(u, v, costs.draw(random, variant));
            }
        }
        return builder.build();
    }
}
