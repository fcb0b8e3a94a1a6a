package dev.steinet.internal.free.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.edges.design.Greedy;
import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.free.bound.BoundFixtures;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.Problem;
import dev.steinet.run.ProgressListener;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.testing.Planted;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TiledDesignTest {
    @Test
    void isFeasibleWheneverTheRunStops() {
        for (long seed = 0; seed < 150; seed++) {
            Random random = Planted.generator(seed);
            int k = 1 + random.nextInt(5);
            Problem field = BoundFixtures.square(seed, 2 + random.nextInt(60), random.nextDouble(1, 9), k);
            Requirements needs = Planted.requirements(
                    Planted.anyKind(random), k, field.sensors().size(), random);
            Problem problem = new Problem(field.sensors(), field.space(), 1, needs);
            Run run = BoundFixtures.stoppingAfter(1L << random.nextInt(12));
            TiledDesign design = new TiledDesign(problem, 2 * k + 2 + random.nextInt(10), run);
            Instance instance = new Instance(new RelayGraph(problem), needs);
            List<Edge> first = design.edges();
            design.polish(Run.unlimited(seed));

            for (List<Edge> edges : List.of(first, design.edges())) {
                assertThat(edges)
                        .as("seed %d", seed)
                        .doesNotHaveDuplicates()
                        .allMatch(edge -> edge.equals(instance.graph().edge(edge.u(), edge.v(), edge.copy())));
                assertThat(instance.isMetBy(edges)).as("seed %d", seed).isTrue();
            }
            assertThat(Incumbent.costOf(design.edges())).isLessThanOrEqualTo(Incumbent.costOf(first));
            assertThat(design.bound(Run.unlimited(seed)))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(Greedy.build(instance)
                            .orElseThrow()
                            .prune(Run.unlimited(seed))
                            .cost());
        }
    }

    @Test
    void isTheSameOnAnyNumberOfThreads() {
        Problem problem = BoundFixtures.square(1, 300, 25, 2);
        List<List<Edge>> designs = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            try (Workers workers = new Workers(threads)) {
                Run run = new Run(Budget.unlimited(), workers, 1, ProgressListener.NONE);
                TiledDesign design = new TiledDesign(problem, 40, run);
                design.polish(run);
                designs.add(design.edges());
            }
        }
        assertThat(designs.get(1)).isEqualTo(designs.get(0));
    }
}
