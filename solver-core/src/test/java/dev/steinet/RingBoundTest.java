package dev.steinet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.relaxed.RingBound;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import dev.steinet.testing.SmallDeployment;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RingBoundTest {

    @Test
    void aRingHoldsWhatTheFarPartnerNeedsAndNotTheSensorsLargestRequirement() {
        Deployment deployment = row(0, 0.5, 5.5)
                .requirements(Requirements.of(3, List.of(new Demand(0, 1, 3), new Demand(0, 2, 1))))
                .sensorsForward(false)
                .build();
        assertThat(bound(deployment)).isEqualTo(5);
    }

    @Test
    void ringsReachTheNearestGateway() {
        assertThat(bound(row(0, 3.5, 20)
                        .requirements(Requirements.uniform(3, 2))
                        .gateways(List.of("s2", "s1"))
                        .build()))
                .isEqualTo(6);
    }

    @Test
    void aSensorInARingHelpsOnlyIfItForwards() {
        Deployment.Builder builder = row(0, 1.5, 4.5).requirements(Requirements.subset(3, new int[] {0, 2}, 1));
        assertThat(bound(builder.build())).isEqualTo(3);
        assertThat(bound(builder.sensorsForward(false).build())).isEqualTo(4);
    }

    @Test
    void neverPassesTheFewestRelaysOnSites() {
        int positive = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Deployment deployment = SmallDeployment.random(seed, 11);
            if (deployment.linkRule().isDisc() && deployment.hasUnitCosts()) {
                double optimum = SmallDeployment.optimum(deployment);
                assertThat((double) bound(deployment)).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                positive += bound(deployment) > 0 && Double.isFinite(optimum) ? 1 : 0;
            }
        }
        assertThat(positive).isGreaterThan(15);
    }

    private static int bound(Deployment deployment) {
        return RingBound.of(deployment, Run.unlimited(1));
    }

    private static Deployment.Builder row(double... places) {
        List<Device> sensors = IntStream.range(0, places.length)
                .mapToObj(at -> new Device("s" + at, Position.of(places[at])))
                .toList();
        return Deployment.builder(sensors, LpSpace.euclidean(1)).range(1);
    }
}
