package dev.steinet.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.verify.WeakPoints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeakPointsTest {

    @Test
    void namesWhomEachDeviceAloneCutsOffUnderEveryKindOfRequirement() {
        int points = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 300) / 25; seed++) {
            for (FrailNetwork network : FrailNetwork.ofEveryKind(seed)) {
                WeakPoints weak = WeakPoints.of(network.deployment(), network.relays());
                if (!weak.cutOffs().isEmpty()) {
                    Map<Device, Set<Device>> found = new HashMap<>();
                    weak.singlePoints().forEach(point -> found.put(point.device(), Set.copyOf(point.cutsOff())));
                    assertThat(found)
                            .as(
                                    "seed %d, %s",
                                    seed, network.deployment().requirements().kind())
                            .isEqualTo(truth(network));
                    points += found.size();
                }
            }
        }
        assertThat(points).isGreaterThan(200);
    }

    @Test
    void countsFromTheLargestPartOfAChainWhateverItsStrays() {
        List<Device> row = IntStream.of(0, 1, 2, 3, 4, 5, 6, 20, 21, 22)
                .mapToObj(x -> Plans.at("s" + x, x))
                .toList();
        Deployment deployment = Deployment.builder(row, LpSpace.euclidean(1))
                .range(1)
                .requirements(Requirements.uniform(10, 2))
                .build();
        assertThat(WeakPoints.of(deployment, List.of()).singlePoints())
                .extracting(point -> point.cutsOff().size())
                .containsExactly(3, 2, 2, 1, 1);
    }

    /** A lone root is no weak point: nothing could stand in for it. */
    private static Map<Device, Set<Device>> truth(FrailNetwork network) {
        Map<Device, Set<Device>> truth = new HashMap<>();
        network.devices().forEach(device -> truth.put(device, Set.copyOf(network.cutOffBy(Set.of(device)))));
        truth.values().removeIf(Set::isEmpty);
        if (network.deployment().gateways().size() < 2) {
            network.deployment()
                    .requirements()
                    .root()
                    .ifPresent(root -> truth.remove(network.devices().get(root)));
        }
        return truth;
    }
}
