package dev.steinet.internal.edges.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.edges.cutlp.CutLp;
import dev.steinet.internal.edges.cutlp.Formulation;
import dev.steinet.internal.ilp.BoxedLp;
import dev.steinet.internal.ilp.Cutting;
import dev.steinet.internal.ilp.Row;
import dev.steinet.internal.lp.Outcome;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import dev.steinet.testing.SmallInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No row of any family, and no reduced-cost fixing, may cut off a design that it has to keep. */
class CutValidityTest {
    private static final Run RUN = Run.unlimited(1);

    @Test
    void mengerAndParityRowsHoldForEveryFeasibleDesign() {
        int mengerRows = 0;
        int parityRows = 0;
        for (int seed = 0; seed < 500; seed++) {
            SmallInstance small = SmallInstance.random(seed);
            List<Integer> designs = small.feasibleSets();
            try (CutLp lp = new CutLp(Formulation.plain(small.instance()), List.of(), small.edges(), RUN)) {
                cutAtRandomVertices(lp, new Random(seed));
                for (Row row : rowsOf(lp.program())) {
                    for (int design : designs) {
                        if (!holds(row, column -> (design >> column & 1) == 1)) {
                            throw new AssertionError("seed " + seed + ": a row cuts off " + small.edgesIn(design));
                        }
                    }
                    mengerRows += !designs.isEmpty() && row.cut() != null ? 1 : 0;
                    parityRows += !designs.isEmpty() && row.cut() == null ? 1 : 0;
                }
            }
        }
        assertThat(mengerRows).isGreaterThan(1000);
        assertThat(parityRows).isGreaterThan(100);
    }

    @Test
    void directedRowsHoldForEveryDesignTurnedTowardsTheRoot() {
        int checked = 0;
        for (int seed = 0; seed < 300; seed++) {
            SmallInstance small = SmallInstance.random(seed, 1);
            Formulation formulation = Formulation.strongest(small.instance());
            if (!formulation.directed()) {
                continue;
            }
            try (CutLp lp = new CutLp(formulation, List.of(), formulation.columnsOf(small.edges()), RUN)) {
                cutAtRandomVertices(lp, new Random(seed));
                for (int design : small.feasibleSets()) {
                    List<Edge> arcs = towards(formulation.fans().get(0).target(), small.edgesIn(design));
                    assertThat(rowsOf(lp.program()))
                            .as("seed %d", seed)
                            .allMatch(row -> holds(row, column -> arcs.contains(lp.edge(column))));
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(1000);
    }

    @Test
    void aCoreKeepsEveryDesignWithinItsTarget() {
        int kept = 0;
        int fixed = 0;
        for (int seed = 0; seed < 300; seed++) {
            SmallInstance small = SmallInstance.random(seed);
            double target = small.optimum() + seed % 3;
            try (CutLp lp = new CutLp(Formulation.plain(small.instance()), List.of(), small.edges(), RUN)) {
                Outcome outcome = Cutting.tighten(lp, Math.min(target, 1e9), 3);
                assertThat(outcome == Outcome.OPTIMAL).as("seed %d", seed).isEqualTo(Double.isFinite(target));
                if (outcome != Outcome.OPTIMAL) {
                    continue;
                }
                try (CutLp core = (CutLp) lp.core(target)) {
                    fixed += lp.columnCount() - core.columnCount();
                    for (int set : small.feasibleSets()) {
                        List<Edge> design = small.edgesIn(set);
                        if (design.stream().mapToDouble(Edge::cost).sum() <= target) {
                            assertThat(design)
                                    .as("seed %d", seed)
                                    .containsAll(core.bought())
                                    .allMatch(core::knows);
                            assertThat(rowsOf(core.program()))
                                    .as("seed %d", seed)
                                    .allMatch(row -> holds(row, column -> design.contains(core.edge(column))));
                            kept++;
                        }
                    }
                }
            }
        }
        assertThat(kept).isGreaterThan(300);
        assertThat(fixed).isGreaterThan(300);
    }

    /** Fixes columns as a tree would, since cuts found deep in a tree must hold everywhere. */
    private static void cutAtRandomVertices(CutLp lp, Random random) {
        for (int round = 0; round < 6; round++) {
            int column = random.nextInt(lp.columnCount());
            if (round > 0) {
                int value = random.nextInt(3) == 0 ? 1 : 0;
                lp.program().setBounds(column, value, value);
            }
            Cutting.tighten(lp, 1e9, 3);
            lp.program().setBounds(column, 0, 1);
        }
    }

    private static List<Edge> towards(int root, List<Edge> design) {
        List<Integer> reached = new ArrayList<>(List.of(root));
        List<Edge> arcs = new ArrayList<>();
        for (int next = 0; next < reached.size(); next++) {
            int node = reached.get(next);
            for (Edge edge : design) {
                if ((edge.u() == node || edge.v() == node) && !reached.contains(edge.opposite(node))) {
                    reached.add(edge.opposite(node));
                    arcs.add(new Edge(edge.opposite(node), node, edge.copy(), edge.cost()));
                }
            }
        }
        return arcs;
    }

    private static List<Row> rowsOf(BoxedLp lp) {
        List<Row> rows = new ArrayList<>(lp.pool().rows());
        IntStream.range(0, lp.rowCount()).mapToObj(lp::row).forEach(rows::add);
        return rows;
    }

    private static boolean holds(Row row, IntPredicate bought) {
        int sum = 0;
        for (int at = 0; at < row.size(); at++) {
            sum += bought.test(row.column(at)) ? row.coefficient(at) : 0;
        }
        return sum >= row.atLeast();
    }
}
