package dev.steinet.internal.lp;

import com.sun.jna.Pointer;
import dev.steinet.internal.support.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A {@link LinearProgram} on CLP. Changes wait in Java and cross over in bulk. */
final class ClpProgram implements LinearProgram {
    // Smaller programs solve in milliseconds, where starting a thread to watch them would dominate.
    private static final long WATCHED_COEFFICIENTS = 60_000;
    private static final int WATCHED_ROWS = 2_000;
    // Far more than the simplex method needs unless it cycles.
    private static final int ITERATIONS_PER_LINE = 200;

    // Cut LPs are highly degenerate.
    private static final int ALWAYS_PERTURB = 50;

    private record NewRow(double lower, double upper, SparseVector entries) {}

    private final Pointer model;
    // At most one of these lists holds anything, since new rows and new columns may refer to each other.
    private final List<SparseVector> newColumns = new ArrayList<>();
    private final List<NewRow> newRows = new ArrayList<>();
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private double[] costs = new double[16];
    private int columnCount;
    private int rowCount;
    private long coefficientsAdded;
    private boolean boundsChanged;
    private boolean costsChanged;
    private boolean closed;
    private double objective;
    private double[] values = {};
    private double[] duals = {};

    ClpProgram() {
        NativeLibrary.requireClp();
        model = Clp.newModel();
        Clp.setLogLevel(model, 0);
        // Coefficients are small whole numbers, which scaling would only blur.
        Clp.scaling(model, 0);
        Clp.setPerturbation(model, ALWAYS_PERTURB);
    }

    @Override
    public int columnCount() {
        return columnCount;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public int addColumn(double cost, double lowerBound, double upperBound, SparseVector entries) {
        sendRows();
        if (columnCount == costs.length) {
            lower = Arrays.copyOf(lower, 2 * columnCount);
            upper = Arrays.copyOf(upper, 2 * columnCount);
            costs = Arrays.copyOf(costs, 2 * columnCount);
        }
        lower[columnCount] = finite(lowerBound);
        upper[columnCount] = finite(upperBound);
        costs[columnCount] = cost;
        newColumns.add(entries);
        return columnCount++;
    }

    @Override
    public int addRow(double lowerLimit, double upperLimit, SparseVector entries) {
        sendColumns();
        newRows.add(new NewRow(finite(lowerLimit), finite(upperLimit), entries));
        return rowCount++;
    }

    @Override
    public void removeRows(BitSet rows) {
        sendColumns();
        sendRows();
        Clp.deleteRows(model, rows.cardinality(), rows.stream().toArray());
        rowCount -= rows.cardinality();
        duals = new double[0];
    }

    @Override
    public void setColumnBounds(int column, double lowerBound, double upperBound) {
        lower[column] = finite(lowerBound);
        upper[column] = finite(upperBound);
        boundsChanged = true;
    }

    @Override
    public void setCost(int column, double cost) {
        costsChanged |= costs[column] != cost;
        costs[column] = cost;
    }

    @Override
    public Outcome solve(Simplex first, Budget budget) {
        sendChanges();
        int steps = (int) Math.min(Integer.MAX_VALUE, ITERATIONS_PER_LINE * (100L + rowCount + columnCount));
        Outcome outcome = attempt(first == Simplex.DUAL, steps, budget);
        if (outcome == Outcome.FAILED) {
            outcome = attempt(first != Simplex.DUAL, steps, budget);
        }
        if (outcome == Outcome.OPTIMAL) {
            objective = Clp.objectiveValue(model);
            values = Clp.getColSolution(model).getDoubleArray(0, columnCount);
            duals = Clp.getRowPrice(model).getDoubleArray(0, rowCount);
        }
        return outcome;
    }

    @Override
    public double estimate(int steps, Budget budget) {
        sendChanges();
        return attempt(true, steps, budget) == Outcome.INFEASIBLE
                ? Double.POSITIVE_INFINITY
                : Clp.objectiveValue(model);
    }

    @Override
    public Optional<Basis> basis() {
        sendChanges();
        byte[] status = Clp.statusArray(model).getByteArray(0, columnCount + rowCount);
        Basis basis = new Basis(new BitSet(), new BitSet(), new BitSet());
        for (int line = 0; line < status.length; line++) {
            int place = status[line] & Clp.STATUS_BITS;
            if (line >= columnCount) {
                basis.tight().set(line - columnCount, place != Clp.BASIC);
            } else if (place == Clp.BASIC || place == Clp.AT_UPPER) {
                (place == Clp.BASIC ? basis.basic() : basis.atUpper()).set(line);
            }
        }
        return Optional.of(basis);
    }

    @Override
    public void startFrom(Basis basis) {
        sendChanges();
        byte[] status = new byte[columnCount + rowCount];
        for (int column = 0; column < columnCount; column++) {
            status[column] =
                    basis.basic().get(column) ? Clp.BASIC : basis.atUpper().get(column) ? Clp.AT_UPPER : Clp.AT_LOWER;
        }
        for (int row = 0; row < rowCount; row++) {
            status[columnCount + row] = basis.tight().get(row) ? Clp.AT_LOWER : Clp.BASIC;
        }
        Clp.copyinStatus(model, status);
    }

    @Override
    public long iterations() {
        return Clp.numberIterations(model);
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double value(int column) {
        return column < values.length ? values[column] : 0;
    }

    @Override
    public double dual(int row) {
        return row < duals.length ? duals[row] : 0;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            Clp.deleteModel(model);
        }
    }

    private Outcome attempt(boolean dual, int steps, Budget budget) {
        if (budget.isSpent()) {
            return Outcome.STOPPED;
        }
        Clp.setMaximumIterations(model, steps);
        Supplier<Integer> simplex = () -> dual ? Clp.dual(model, 0) : Clp.primal(model, 0);
        boolean large = coefficientsAdded > WATCHED_COEFFICIENTS || rowCount > WATCHED_ROWS;
        // CLP's own Ctrl-C handler ends a solve in the same way.
        int status = large ? Watchdog.guard(simplex, budget, () -> Clp.setMaximumIterations(model, 0)) : simplex.get();
        return Outcome.of(status == Clp.OPTIMAL, status == Clp.INFEASIBLE, budget);
    }

    private void sendChanges() {
        sendColumns();
        sendRows();
        if (boundsChanged) {
            Clp.chgColumnLower(model, lower);
            Clp.chgColumnUpper(model, upper);
        }
        if (costsChanged) {
            Clp.chgObjCoefficients(model, costs);
        }
        boundsChanged = false;
        costsChanged = false;
    }

    private void sendColumns() {
        if (!newColumns.isEmpty()) {
            int first = columnCount - newColumns.size();
            Packed packed = new Packed(newColumns);
            Clp.addColumns(
                    model,
                    newColumns.size(),
                    Arrays.copyOfRange(lower, first, columnCount),
                    Arrays.copyOfRange(upper, first, columnCount),
                    Arrays.copyOfRange(costs, first, columnCount),
                    packed.starts,
                    packed.indices,
                    packed.values);
            coefficientsAdded += packed.values.length;
            newColumns.clear();
        }
    }

    private void sendRows() {
        if (!newRows.isEmpty()) {
            Packed packed = new Packed(newRows.stream().map(NewRow::entries).toList());
            Clp.addRows(
                    model,
                    newRows.size(),
                    newRows.stream().mapToDouble(NewRow::lower).toArray(),
                    newRows.stream().mapToDouble(NewRow::upper).toArray(),
                    packed.starts,
                    packed.indices,
                    packed.values);
            coefficientsAdded += packed.values.length;
            newRows.clear();
        }
    }

    /** CLP's infinity is the largest double. */
    private static double finite(double limit) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, limit));
    }

    /** Vectors end to end. */
    private static final class Packed {
        final int[] starts;
        final int[] indices;
        final double[] values;

        Packed(List<SparseVector> vectors) {
            starts = new int[vectors.size() + 1];
            for (int at = 0; at < vectors.size(); at++) {
                starts[at + 1] = starts[at] + vectors.get(at).size();
            }
            indices = new int[starts[vectors.size()]];
            values = new double[indices.length];
            for (int at = 0; at < vectors.size(); at++) {
                SparseVector vector = vectors.get(at);
                System.arraycopy(vector.indices, 0, indices, starts[at], vector.size());
                System.arraycopy(vector.values, 0, values, starts[at], vector.size());
            }
        }
    }
}
