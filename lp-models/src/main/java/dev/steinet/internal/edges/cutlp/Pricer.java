package dev.steinet.internal.edges.cutlp;

import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.flow.Cut;
import dev.steinet.internal.support.Directed;
import dev.steinet.internal.support.IntList;
import dev.steinet.sndp.Edge;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;

/**
 * Reduced costs of all the edges of a graph under one set of duals, without listing the graph.
 *
 * <p>Let a node's potential be the sum of the duals of the cuts that have it inside. An edge is charged at most the
 * potentials of its two ends, so only neighbours within twice the larger one need a look. Reduced costs are
 * rounded down.
 */
public final class Pricer {
    private static final byte INSIDE = 1;
    private static final byte BOUNDARY = 2;

    private final Instance instance;
    private final boolean directed;
    private final double[] duals;
    private final double[] potential;
    // Entry 2r says that the node is inside row r, and 2r + 1 that it is on its boundary.
    private final IntList[] rowsAt;
    private final byte[] roleOfScanned;

    /** Takes the last duals of an LP whose rows are all cuts. */
    Pricer(Instance instance, CutLp lp) {
        this.instance = instance;
        directed = lp.formulation().directed();
        duals = new double[lp.program().rowCount()];
        Arrays.setAll(duals, lp.program()::dual);
        roleOfScanned = new byte[duals.length];
        potential = new double[instance.nodeCount()];
        rowsAt = new IntList[instance.nodeCount()];
        Arrays.setAll(rowsAt, node -> new IntList());
        for (int row = 0; row < duals.length; row++) {
            if (duals[row] > 0) {
                Cut cut = Objects.requireNonNull(lp.program().row(row).cut());
                for (int node : cut.biset().inside()) {
                    potential[node] = Directed.addUp(potential[node], duals[row]);
                    rowsAt[node].add(2 * row);
                }
                for (int node : cut.biset().boundary()) {
                    rowsAt[node].add(2 * row + 1);
                }
            }
        }
    }

    /**
     * Visits columns at a node that cost something and have a reduced cost of at most {@code limit}. Over all nodes,
     * each such column is visited once.
     */
    public void scan(int u, double limit, ObjDoubleConsumer<Edge> visitor) {
        markRows(u, true);
        double radius = Directed.addUp((directed ? 1 : 2) * potential[u], limit);
        instance.graph().forEachNeighbour(u, radius, v -> {
            if (!directed && (potential[v] > potential[u] || (potential[v] == potential[u] && v < u))) {
                return;
            }
            double charge = charge(u, v);
            for (int copy = 0, copies = instance.usefulCopies(u, v); copy < copies; copy++) {
                double cost = instance.graph().cost(u, v, copy);
                double reducedCost = Directed.addDown(cost, -charge);
                if (reducedCost > limit) {
                    return;
                }
                if (cost > 0) {
                    visitor.accept(
                            directed || u < v ? new Edge(u, v, copy, cost) : new Edge(v, u, copy, cost), reducedCost);
                }
            }
        });
        markRows(u, false);
    }

    private double charge(int u, int v) {
        double charge = potential[u];
        IntList entries = rowsAt[v];
        for (int index = 0; index < entries.size(); index++) {
            int row = entries.get(index) >> 1;
            if (roleOfScanned[row] == INSIDE) {
                charge = Directed.addUp(charge, -duals[row]);
            } else if (!directed && roleOfScanned[row] == 0 && (entries.get(index) & 1) == 0) {
                charge = Directed.addUp(charge, duals[row]);
            }
        }
        return charge;
    }

    private void markRows(int node, boolean marked) {
        IntList entries = rowsAt[node];
        for (int index = 0; index < entries.size(); index++) {
            int entry = entries.get(index);
            roleOfScanned[entry >> 1] = !marked ? 0 : (entry & 1) == 0 ? INSIDE : BOUNDARY;
        }
    }
}
