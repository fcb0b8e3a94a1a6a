package dev.steinet.internal.free.paper.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.Steinet;
import dev.steinet.internal.free.paper.reduction.PaperPlacement;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.model.BoundMode;
import dev.steinet.model.Device;
import dev.steinet.model.Method;
import dev.steinet.model.PaperAccount;
import dev.steinet.model.PlacementMode;
import dev.steinet.model.Problem;
import dev.steinet.model.Result;
import dev.steinet.model.Settings;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import dev.steinet.verify.Verifier;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TheoremTest {
    @Test
    void theGuaranteeAndTheBoundHoldAgainstPlantedRelays() {
        Settings paper = Settings.defaults()
                .withMethod(Method.GUARANTEED)
                .withPlacement(PlacementMode.PAPER)
                .withBound(BoundMode.PAPER)
                .withThreads(1);
        for (long seed = 0; seed < 100; seed++) {
            Planted planted = Planted.random(seed).minimal();
            Result result = Steinet.solve(planted.problem(), paper);
            PaperAccount account = result.paper();
            int enough = planted.relays().size();
            assertThat(account.lowerBound()).as("%s", planted).isLessThanOrEqualTo(enough);
            assertThat(result.sndp().lowerBound())
                    .as("%s", planted)
                    .isLessThanOrEqualTo(
                            Steinet.account(planted.problem(), planted.relays()).cost());
            assertThat((double) account.relayCount())
                    .as("%s", planted)
                    .isLessThanOrEqualTo(account.guarantee() * enough);
        }
    }

    @Test
    void relaysAlongAnySubgraphKeepItsPathsWithinItsCost() {
        for (long seed = 0; seed < 150; seed++) {
            Problem problem = Planted.random(seed).problem();
            Random random = Planted.generator(seed);
            List<Edge> subgraph = BruteForce.edgesOf(new RelayGraph(problem)).stream()
                    .filter(edge -> random.nextInt(4) == 0)
                    .toList();
            List<Device> relays =
                    Planted.devices("r", PaperPlacement.of(problem, subgraph).relays());
            Requirements paths = BruteForce.pathsIn(subgraph, problem.sensors().size(), 8);
            assertThat((double) relays.size())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(
                            subgraph.stream().mapToDouble(Edge::cost).sum());
            assertThat(Verifier.verify(new Problem(problem.sensors(), problem.space(), problem.range(), paths), relays)
                            .violation())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }
}
