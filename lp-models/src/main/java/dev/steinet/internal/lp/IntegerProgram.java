package dev.steinet.internal.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.steinet.internal.support.Budget;
import dev.steinet.run.EngineException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer program for the textbook baselines, solved to a gap of 0. It has no lazy rows: add them and solve
 * again. It lives in native memory, which only {@link #close} frees. Not thread-safe.
 */
public final class IntegerProgram implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private final MPSolver solver;
    private final MPSolverParameters parameters;
    private final List<MPVariable> columns = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();
    private final MPObjective objective;

    private double[] values = {};
    private double objectiveValue;
    private @Nullable CompletableFuture<?> abandoned;
    private boolean closed;

    /** Takes the name that OR-Tools has for a MIP solver. */
    public IntegerProgram(String backend) {
        solver = NativeLibrary.newSolver(backend);
        parameters = new MPSolverParameters();
        objective = solver.objective();
        objective.setMinimization();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        switch (backend) {
            case "HIGHS" -> solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=0");
            case "CP_SAT" -> solver.setNumThreads(Runtime.getRuntime().availableProcessors());
            default -> {}
        }
    }

    public int addIntegerColumn(double cost, double lower, double upper) {
        return addColumn(cost, lower, upper, true);
    }

    /** Adds a continuous column. */
    public int addColumn(double cost, double lower, double upper) {
        return addColumn(cost, lower, upper, false);
    }

    /** Adds a row; either limit may be infinite. */
    public void addRow(double lower, double upper, SparseVector entries) {
        int row = addRow(lower, upper);
        for (int at = 0; at < entries.size(); at++) {
            setCoefficient(row, entries.indices[at], entries.values[at]);
        }
    }

    /** Adds a row without coefficients; either limit may be infinite. */
    public int addRow(double lower, double upper) {
        rows.add(solver.makeConstraint(lower, upper, ""));
        return rows.size() - 1;
    }

    public void setCoefficient(int row, int column, double coefficient) {
        rows.get(row).setCoefficient(columns.get(column), coefficient);
    }

    /** After {@link Outcome#STOPPED}, the program may only be closed. */
    public Outcome solve(Budget budget) {
        if (budget.isSpent()) {
            return Outcome.STOPPED;
        }
        solver.setTimeLimit(budget.remaining().toMillis() + 1);
        MPSolver.ResultStatus status = solveWatched(budget);
        if (status == MPSolver.ResultStatus.OPTIMAL) {
            copySolution();
        }
        return Outcome.of(status == MPSolver.ResultStatus.OPTIMAL, status == MPSolver.ResultStatus.INFEASIBLE, budget);
    }

    /** Returns a column's value in the last solution; it stays readable while the model changes. */
    public double value(int column) {
        return column < values.length ? values[column] : 0;
    }

    /** Returns the cost of the last solution, which is exact only to the backend's tolerances. */
    public double objectiveValue() {
        return objectiveValue;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (abandoned == null) {
            free();
        } else {
            abandoned = abandoned.whenComplete((status, failure) -> free());
        }
    }

    private int addColumn(double cost, double lower, double upper, boolean integer) {
        columns.add(solver.makeVar(lower, upper, integer, ""));
        objective.setCoefficient(columns.get(columns.size() - 1), cost);
        return columns.size() - 1;
    }

    /** OR-Tools answers 0 once the model has changed, so the solution is copied at once. */
    private void copySolution() {
        if (values.length != columns.size()) {
            values = new double[columns.size()];
        }
        for (int column = 0; column < values.length; column++) {
            values[column] = columns.get(column).solutionValue();
        }
        objectiveValue = objective.value();
    }

    /**
     * Solves on a thread of its own and leaves it behind when the budget ends, since backends overrun their time limits
     * and miss interrupts. Returns null in that case.
     */
    private MPSolver.@Nullable ResultStatus solveWatched(Budget budget) {
        CompletableFuture<MPSolver.ResultStatus> solving =
                CompletableFuture.supplyAsync(() -> solver.solve(parameters), work -> {
                    Thread thread = new Thread(work, "steinet-native");
                    thread.setDaemon(true);
                    thread.start();
                });
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                } catch (ExecutionException failure) {
                    throw new EngineException("the LP solver failed: " + failure.getCause(), failure);
                } catch (TimeoutException stillSolving) {
                    if (budget.isSpent()) {
                        solver.interruptSolve();
                        abandoned = solving;
                        return null;
                    }
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void free() {
        solver.delete();
        parameters.delete();
    }
}
