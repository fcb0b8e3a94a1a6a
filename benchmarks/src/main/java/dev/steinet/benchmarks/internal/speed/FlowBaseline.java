package dev.steinet.benchmarks.internal.speed;

import dev.steinet.benchmarks.model.Backend;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.lp.IntegerProgram;
import dev.steinet.internal.lp.Outcome;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import java.util.List;
import java.util.OptionalDouble;

/** The compact model: one MIP with a flow for each decisive demand, of at most 1 through a node or a bought edge. */
final class FlowBaseline {
    private FlowBaseline() {}

    /** Returns the optimum, or nothing if the run stopped first. */
    static OptionalDouble solve(Instance instance, Backend backend, Run run) {
        List<Edge> edges = DenseModel.edges(instance);
        try (IntegerProgram mip = new IntegerProgram(backend.name())) {
            edges.forEach(edge -> mip.addIntegerColumn(edge.cost(), DenseModel.lowerLimit(edge), 1));
            for (Demand demand : instance.requirements().decisiveDemands()) {
                if (run.shouldStop()) {
                    return OptionalDouble.empty();
                }
                addFlow(mip, instance.nodeCount(), edges, demand);
            }
            return mip.solve(run.budget()) == Outcome.OPTIMAL
                    ? OptionalDouble.of(mip.objectiveValue())
                    : OptionalDouble.empty();
        }
    }

    private static void addFlow(IntegerProgram mip, int nodeCount, List<Edge> edges, Demand demand) {
        int[] balance = new int[nodeCount];
        int[] inflow = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            int gain = node == demand.v() ? demand.paths() : node == demand.u() ? -demand.paths() : 0;
            balance[node] = mip.addRow(gain, gain);
            inflow[node] = mip.addRow(0, node == demand.v() ? demand.paths() : 1);
        }
        for (int column = 0; column < edges.size(); column++) {
            Edge edge = edges.get(column);
            int capacity = mip.addRow(Double.NEGATIVE_INFINITY, 0);
            mip.setCoefficient(capacity, column, -1);
            for (int tail : new int[] {edge.u(), edge.v()}) {
                int head = edge.opposite(tail);
                if (head != demand.u() && tail != demand.v()) {
                    int arc = mip.addColumn(0, 0, 1);
                    mip.setCoefficient(capacity, arc, 1);
                    mip.setCoefficient(balance[tail], arc, -1);
                    mip.setCoefficient(balance[head], arc, 1);
                    mip.setCoefficient(inflow[head], arc, 1);
                }
            }
        }
    }
}
