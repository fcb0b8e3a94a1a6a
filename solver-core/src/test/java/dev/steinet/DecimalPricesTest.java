package dev.steinet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.model.Deployment;
import dev.steinet.model.DeploymentResult;
import dev.steinet.model.Device;
import dev.steinet.model.NodeWeightedResult;
import dev.steinet.model.Settings;
import dev.steinet.model.Site;
import dev.steinet.model.SndpResult;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.testing.Planted;
import dev.steinet.testing.SmallDeployment;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Prices in cents, against the same problem in whole cents. */
class DecimalPricesTest {
    private static final Settings SETTINGS = Settings.defaults().withThreads(1);

    @Test
    void aPlanOnSitesIsProvedAtItsCostToTheCent() {
        int inexactInBinary = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 300); seed++) {
            double cents = SmallDeployment.optimum(priced(seed, 1));
            if (Double.isFinite(cents)) {
                Deployment deployment = priced(seed, 100);
                DeploymentResult result = Steinet.solve(deployment, SETTINGS);
                assertThat(List.of(result.cost(), result.bound().cost()))
                        .as("seed %d", seed)
                        .containsOnly(cents / 100);
                double binary = result.relays().stream()
                        .mapToDouble(relay -> deployment.costOf(relay).orElseThrow())
                        .sum();
                inexactInBinary += binary == result.cost() ? 0 : 1;
            }
        }
        assertThat(inexactInBinary).isGreaterThan(10);
    }

    @Test
    void aDesignCostsWhatItsEdgesAndNodesAddUpTo() {
        Multigraph path = ExplicitMultigraph.builder(3)
                .add(0, 1, 0.1)
                .add(1, 2, 0.2)
                .add(0, 2, 0.9)
                .build();
        Requirements ends = Requirements.subset(3, new int[] {0, 2}, 1);
        assertThat(Steinet.design(path, ends, SETTINGS))
                .returns(0.3, SndpResult::cost)
                .returns(0.3, SndpResult::lowerBound);
        assertThat(Steinet.design(path, List.of(0.1, 0.1, 0.1), ends, SETTINGS))
                .returns(0.6, NodeWeightedResult::cost)
                .returns(0.6, NodeWeightedResult::lowerBound);
    }

    /** Few distinct prices, so that plans tie. */
    private static Deployment priced(int seed, double centsPerUnit) {
        Random random = Planted.generator(seed);
        List<Device> points = Planted.devices(
                "p",
                Stream.generate(() -> random.doubles(2).toArray()).limit(16).toList());
        return Deployment.builder(points.subList(0, 4), LpSpace.euclidean(2))
                .range(0.45)
                .requirements(Requirements.uniform(4, 2))
                .sites(points.stream()
                        .skip(4)
                        .map(site -> new Site(site, (109 + 10 * random.nextInt(4)) / centsPerUnit))
                        .toList())
                .build();
    }
}
