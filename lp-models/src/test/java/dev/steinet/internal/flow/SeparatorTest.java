package dev.steinet.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Requirements;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SeparatorTest {
    /** A fresh flow knows no earlier paths, and the cut nearest to the source is the same for every largest flow. */
    @Test
    void thePathsOfEarlierRoundsChangeNoCut() {
        int violated = 0;
        int met = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int nodes = 12;
            SplitNetwork network = new SplitNetwork(nodes, seed % 2 == 0);
            for (int edge = 0; edge < 6 * nodes; edge++) {
                int u = random.nextInt(nodes);
                network.addEdge(u, (u + 1 + random.nextInt(nodes - 1)) % nodes, random.nextInt(5) / 4.0);
            }
            List<Fan> fans = Fan.towards(0, Requirements.rooted(nodes, 0, 1 + seed % 3));
            Separator separator = new Separator(network, fans, Run.unlimited(seed));
            for (int round = 0; round < 20; round++) {
                boolean onlyRaises = round % 3 == 2;
                random.ints(6, 0, network.edgeCount())
                        .forEach(edge -> network.setCapacity(edge, onlyRaises ? 1 : random.nextInt(5) / 4.0));
                MaxFlow fresh = new MaxFlow(network);
                Set<Cut> expected = fans.stream()
                        .filter(fan -> !fresh.meets(fan))
                        .map(fan -> new Cut(fresh.nearestCut(), fan.paths()))
                        .collect(Collectors.toSet());

                assertThat((onlyRaises ? separator.stillViolated() : separator.violatedCuts()).orElseThrow())
                        .as("seed %d, round %d", seed, round)
                        .containsExactlyInAnyOrderElementsOf(expected);
                violated += expected.isEmpty() ? 0 : 1;
                met += expected.isEmpty() ? 1 : 0;
            }
        }
        assertThat(List.of(violated, met)).allMatch(rounds -> rounds > 200);
    }
}
