package dev.steinet.internal.free.paper.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.Steinet;
import dev.steinet.model.Method;
import dev.steinet.model.Settings;
import dev.steinet.model.SndpResult;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import dev.steinet.sndp.SimpleInstance;
import dev.steinet.testing.BruteForce;
import dev.steinet.testing.Planted;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimpleInstanceTest {
    @Test
    void keepsTheOptimumAndTheKindOfRequirements() {
        Settings greedy = Settings.defaults().withMethod(Method.GREEDY).withThreads(1);
        for (long seed = 0; seed < 120; seed++) {
            Random random = Planted.generator(seed);
            int nodeCount = 2 + random.nextInt(4);
            Multigraph graph = BruteForce.randomGraph(nodeCount, 10, random);
            Requirements requirements =
                    Planted.requirements(Planted.anyKind(random), 1 + random.nextInt(4), nodeCount, random);
            SimpleInstance simple = new SimpleInstance(graph, requirements);
            assertThat(BruteForce.edgesOf(simple.graph())).allMatch(edge -> edge.copy() == 0);
            assertThat(simple.requirements().root()).isEqualTo(requirements.root());
            if (requirements.kind() == Kind.UNIFORM && nodeCount > requirements.max()) {
                assertThat(simple.requirements()).isEqualTo(requirements);
            }
            double optimum = BruteForce.optimum(graph, requirements);
            assertThat(BruteForce.optimum(simple.graph(), simple.requirements()))
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(1e-9));
            if (Double.isFinite(optimum)) {
                SndpResult result = Steinet.design(simple.graph(), simple.requirements(), greedy);
                List<Edge> lifted = simple.lift(result.edges());
                assertThat(lifted).doesNotHaveDuplicates().allMatch(BruteForce.edgesOf(graph)::contains);
                assertThat(BruteForce.meets(lifted, requirements))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(lifted.stream().mapToDouble(Edge::cost).sum())
                        .as("seed %d", seed)
                        .isCloseTo(result.cost(), within(1e-9));
            }
        }
    }
}
