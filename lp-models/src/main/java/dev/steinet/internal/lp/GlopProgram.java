package dev.steinet.internal.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPVariable;
import dev.steinet.internal.support.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A {@link LinearProgram} on OR-Tools' GLOP, which is slower than CLP on small changes but is on every platform. */
final class GlopProgram implements LinearProgram {
    private final MPSolver solver = NativeLibrary.newSolver("GLOP");
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final List<MPVariable> columns = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();
    private double objective;
    private double[] values = {};
    private double[] duals = {};

    GlopProgram() {
        parameters.setIntegerParam(IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        // GLOP would call a solution abnormal by absolute tolerances; the caller judges it by its duals.
        // As with CLP, scaling would blur small whole coefficients, and undo the scale that the costs were given.
        solver.setSolverSpecificParametersAsString(
                "change_status_to_imprecise:false use_scaling:false cost_scaling:NO_COST_SCALING");
    }

    @Override
    public int columnCount() {
        return columns.size();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public int addColumn(double cost, double lower, double upper, SparseVector entries) {
        MPVariable column = solver.makeNumVar(lower, upper, "");
        solver.objective().setCoefficient(column, cost);
        for (int at = 0; at < entries.size(); at++) {
            rows.get(entries.indices[at]).setCoefficient(column, entries.values[at]);
        }
        columns.add(column);
        return columns.size() - 1;
    }

    @Override
    public int addRow(double lower, double upper, SparseVector entries) {
        MPConstraint row = solver.makeConstraint(lower, upper, "");
        for (int at = 0; at < entries.size(); at++) {
            row.setCoefficient(columns.get(entries.indices[at]), entries.values[at]);
        }
        rows.add(row);
        return rows.size() - 1;
    }

    /** OR-Tools cannot remove a row, so it stays without limits. */
    @Override
    public void removeRows(BitSet removed) {
        for (int row = removed.length() - 1; row >= 0; row = removed.previousSetBit(row - 1)) {
            rows.remove(row).setBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        duals = new double[0];
    }

    @Override
    public void setColumnBounds(int column, double lower, double upper) {
        columns.get(column).setBounds(lower, upper);
    }

    @Override
    public void setCost(int column, double cost) {
        solver.objective().setCoefficient(columns.get(column), cost);
    }

    @Override
    public Outcome solve(Simplex first, Budget budget) {
        Outcome outcome = attempt(first, budget);
        if (outcome == Outcome.OPTIMAL) {
            // OR-Tools answers 0 once the model has changed.
            objective = solver.objective().value();
            values = columns.stream().mapToDouble(MPVariable::solutionValue).toArray();
            duals = rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
        }
        return outcome;
    }

    private Outcome attempt(Simplex first, Budget budget) {
        if (budget.isSpent()) {
            return Outcome.STOPPED;
        }
        LpAlgorithmValues algorithm = first == Simplex.DUAL ? LpAlgorithmValues.DUAL : LpAlgorithmValues.PRIMAL;
        parameters.setIntegerParam(IntegerParam.LP_ALGORITHM, algorithm.swigValue());
        MPSolver.ResultStatus status = Watchdog.guard(() -> solver.solve(parameters), budget, solver::interruptSolve);
        return Outcome.of(status == MPSolver.ResultStatus.OPTIMAL, status == MPSolver.ResultStatus.INFEASIBLE, budget);
    }

    @Override
    public double estimate(int steps, Budget budget) {
        return attempt(Simplex.DUAL, budget) == Outcome.OPTIMAL
                ? solver.objective().value()
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Basis> basis() {
        return Optional.empty();
    }

    @Override
    public void startFrom(Basis basis) {
        // OR-Tools' Java interface has no way to set one.
    }

    @Override
    public long iterations() {
        return Math.max(0, solver.iterations());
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
        solver.delete();
        parameters.delete();
    }
}
