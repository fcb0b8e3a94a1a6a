package dev.steinet.benchmarks.internal.speed;

import dev.steinet.benchmarks.model.Backend;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.flow.Biset;
import dev.steinet.internal.flow.Cut;
import dev.steinet.internal.flow.Separator;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.lp.IntegerProgram;
import dev.steinet.internal.lp.LinearProgram;
import dev.steinet.internal.lp.Outcome;
import dev.steinet.internal.lp.SparseVector;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * The textbook solver: all columns, an LP cut loop, and then a MIP that is solved again with the cuts that its last
 * optimum violates. It uses the engine's own fast separation, so only the method differs.
 */
final class CutLoopBaseline {
    private final List<Edge> edges;
    private final SplitNetwork network;
    private final Separator separator;
    private final List<Cut> cuts = new ArrayList<>();

    private CutLoopBaseline(Instance instance, Run run) {
        edges = DenseModel.edges(instance);
        network = new SplitNetwork(instance.nodeCount(), false);
        edges.forEach(edge -> network.addEdge(edge.u(), edge.v(), 0));
        separator = new Separator(network, instance.fans(), run);
        Arrays.stream(instance.requirements().terminals())
                .forEach(node -> cuts.add(
                        new Cut(Biset.around(node), instance.requirements().at(node))));
    }

    /** Returns the optimum, or nothing if the run stopped first. */
    static OptionalDouble solve(Instance instance, Backend backend, Run run) {
        CutLoopBaseline loop = new CutLoopBaseline(instance, run);
        try (LinearProgram lp = LinearProgram.create();
                IntegerProgram mip = new IntegerProgram(backend.name())) {
            for (Edge edge : loop.edges) {
                lp.addColumn(edge.cost(), DenseModel.lowerLimit(edge), 1, new SparseVector());
                mip.addIntegerColumn(edge.cost(), DenseModel.lowerLimit(edge), 1);
            }
            boolean solved = loop.cutUntilFeasible(
                            (row, needed) -> lp.addRow(needed, Double.POSITIVE_INFINITY, row),
                            () -> lp.solve(LinearProgram.Simplex.DUAL, run.budget()),
                            lp::value)
                    && loop.cutUntilFeasible(
                            (row, needed) -> mip.addRow(needed, Double.POSITIVE_INFINITY, row),
                            () -> mip.solve(run.budget()),
                            column -> Math.rint(mip.value(column)));
            return solved ? OptionalDouble.of(mip.objectiveValue()) : OptionalDouble.empty();
        }
    }

    private boolean cutUntilFeasible(
            ObjIntConsumer<SparseVector> addRow, Supplier<Outcome> solve, IntToDoubleFunction value) {
        int rows = 0;
        do {
            cuts.subList(rows, cuts.size()).forEach(cut -> addRow.accept(rowOf(cut), cut.edgesNeeded()));
            rows = cuts.size();
            if (solve.get() != Outcome.OPTIMAL) {
                return false;
            }
            for (int column = 0; column < edges.size(); column++) {
                network.setCapacity(column, value.applyAsDouble(column));
            }
            List<Cut> violated = separator.violatedCuts().orElse(null);
            if (violated == null) {
                return false;
            }
            cuts.addAll(violated);
        } while (rows < cuts.size());
        return true;
    }

    private SparseVector rowOf(Cut cut) {
        SparseVector row = new SparseVector();
        for (int column = 0; column < edges.size(); column++) {
            if (cut.biset().separates(edges.get(column).u(), edges.get(column).v())) {
                row.add(column, 1);
            }
        }
        return row;
    }
}
