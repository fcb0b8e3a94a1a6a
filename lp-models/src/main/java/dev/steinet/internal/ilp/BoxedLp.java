package dev.steinet.internal.ilp;

import dev.steinet.internal.flow.Cut;
import dev.steinet.internal.lp.Outcome;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Directed;
import dev.steinet.internal.support.LowerSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An LP with ≥ rows and columns between whole bounds, kept in Java beside its {@link NativeTwin}. That lets it keep unpromising
 * columns from the backend until their reduced cost asks for them, and prove its bound from the duals with every
 * rounding downwards, so that no bound rests on the backend's tolerances.
 */
public final class BoxedLp implements AutoCloseable {
    /** About how long a unit of {@link #work} takes. */
    public static final int NANOS_PER_WORK = 150;

    /** A column is worth adding to the LP if its reduced cost is below minus this share of its cost. */
    public static final double PRICING_TOLERANCE = 1e-13;

    // The bound may fall short of the objective by this share, and by this much, before costs are scaled anew.
    private static final double RELATIVE_BLUR = 1e-13;
    private static final double BLUR = 0.01;
    private static final int MOST_RESCALINGS = 4;
    // Whole costs up to here are far from both ends of the backend's precision.
    private static final double LARGEST_SIMPLE_COST = 0x1p16;
    private static final double SIMPLE_PRICING_TOLERANCE = 1e-8;
    private static final double TILT = 0.0004;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int WAKING_PER_ROW = 8;
    private static final int LEAST_WAKING = 100;
    // Setting a solve up costs as much as this many simplex steps.
    private static final int STEPS_PER_SET_UP = 25;
    private static final int WORK_OF_A_CALL = 1000;
    private static final int STALE_AFTER = 6;
    private static final int KEPT_PER_STALE_COEFFICIENT = 3;
    private static final double SOME_SLACK = 1e-6;
    private static final int MOST_RECALLED = 30;
    private static final double CLEAR_VIOLATION = 0.05;
    private static final int POOLED_COEFFICIENTS_PER_WORK = 60;
    private static final int FEWEST_DROPPED_COEFFICIENTS = 2000;

    private final double offset;

    private final List<Row> rows = new ArrayList<>();
    private final Set<Cut> cuts = new HashSet<>();
    private final RowPool pool = new RowPool();

    private final BitSet asleep = new BitSet();
    // Columns that the twin has yet to hear of.
    private final BitSet waking = new BitSet();
    private double[] costs = new double[16];
    // Of each column: the most that it can ever be, and its present bounds.
    private int[] most = new int[16];
    private int[] lower = new int[16];
    private int[] upper = new int[16];
    private int columnCount;
    private CostScale scale;
    private boolean simpleCosts = true;
    private @Nullable NativeTwin twin;
    private double[] values = {};
    private double[] duals = {};
    private double[] reducedCosts = {};
    private double objective;
    private double bound = Double.NaN;
    private long work;
    private int solves;
    private IntUnaryOperator tieKey = column -> 0;

    /** Takes at most the cost of what is bought outside the LP, and costs like those of the columns to come. */
    public BoxedLp(double offset, double[] sampleCosts) {
        this.offset = offset;
        scale = CostScale.guess(sampleCosts);
    }

    /**
     * Shows the backend slightly lower costs, by a key for each column. With small whole costs a vast face is optimal, and
     * each cut would only send the solution to another corner of it. The bound is still proved for the true costs.
     */
    public void breakTiesBy(IntUnaryOperator key) {
        tieKey = key;
    }

    public int columnCount() {
        return columnCount;
    }

    public int rowCount() {
        return rows.size();
    }

    public Row row(int index) {
        return rows.get(index);
    }

    /** Returns the rows that were dropped since the last column was added. */
    public RowPool pool() {
        return pool;
    }

    public void addRow(Row row) {
        row.lastUsed = solves;
        rows.add(row);
        if (row.cut() != null) {
            cuts.add(row.cut());
        }
    }

    /** Keeps a new column at 0 and from the backend for as long as the optimum does not need it. */
    public void putToSleep(int column) {
        waking.clear(column);
        asleep.set(column);
    }

    boolean isAsleep(int column) {
        return asleep.get(column);
    }

    /** Drops the slack rows that have had no dual value for a while, if they are a fair share of the LP. */
    public void dropStaleRows() {
        dropRowsIdleFor(STALE_AFTER);
    }

    /** As {@link #dropStaleRows}, after this many solves without a dual value. */
    public void dropRowsIdleFor(int idleSolves) {
        Predicate<Row> isStale = row -> solves - row.lastUsed >= idleSolves && !row.stays() && slack(row) > SOME_SLACK;
        long staleSurplus = rows.stream()
                .mapToLong(row -> isStale.test(row) ? KEPT_PER_STALE_COEFFICIENT * row.size() : -row.size())
                .sum();
        if (staleSurplus > FEWEST_DROPPED_COEFFICIENTS) {
            if (twin != null) {
                BitSet stale = new BitSet();
                IntStream.range(0, rows.size())
                        .filter(row -> isStale.test(rows.get(row)))
                        .forEach(stale::set);
                twin.remove(stale, rows);
            }
            rows.stream().filter(isStale).map(Row::cut).forEach(cuts::remove);
            rows.stream().filter(isStale).forEach(pool::add);
            rows.removeIf(isStale);
            duals = new double[0];
            bound = Double.NaN;
        }
    }

    /** Takes back rows from the pool that the last solution violates, and tells whether there were any. */
    boolean recallViolated() {
        List<Row> violated = pool.take(MOST_RECALLED, row -> slack(row) < -CLEAR_VIOLATION);
        work += pool.coefficients() / POOLED_COEFFICIENTS_PER_WORK;
        violated.stream().filter(row -> row.cut() == null || !has(row.cut())).forEach(this::addRow);
        return !violated.isEmpty();
    }

    public void setBounds(int column, int least, int greatest) {
        lower[column] = least;
        upper[column] = greatest;
        pushColumn(column);
    }

    public int lower(int column) {
        return lower[column];
    }

    public int upper(int column) {
        return upper[column];
    }

    /** Returns the upper bound that the column began with. */
    public int most(int column) {
        return most[column];
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    public double cost(int column) {
        return costs[column];
    }

    /** Returns what these values cost, with what is bought outside the LP. */
    public double costOf(IntUnaryOperator point) {
        LowerSum sum = new LowerSum().add(offset);
        for (int column = 0; column < columnCount; column++) {
            sum.add(costs[column], point.applyAsInt(column));
        }
        return sum.value();
    }

    /** Returns a column's value in the last solution. */
    public double value(int column) {
        return column < values.length ? values[column] : 0;
    }

    /** Returns by how much the last solution exceeds a row's limit; negative where it violates it. */
    public double slack(Row row) {
        fitValuesToColumns();
        return row.slack(values);
    }

    private void fitValuesToColumns() {
        if (values.length < columnCount) {
            values = Arrays.copyOf(values, columnCount);
        }
    }

    /** Returns a row's dual value in the last solution, at least 0. */
    public double dual(int row) {
        return row < duals.length ? duals[row] : 0;
    }

    /** Returns the cost of the last solution, exact only to the backend's tolerances. */
    public double objective() {
        return objective;
    }

    /**
     * Returns a proven bound on the cost of every solution over these columns: by weak duality any duals give one, once
     * each column with a negative reduced cost is charged in full.
     */
    public double bound() {
        priceIfChanged();
        return bound;
    }

    /** Returns, with its sign, by how much {@link #bound} rises for each unit that a column leaves its cheaper end. */
    public double reducedCost(int column) {
        priceIfChanged();
        return reducedCosts[column];
    }

    /** Returns the sizes of the LP summed over its solves: a measure of effort that does not depend on the clock. */
    public long work() {
        return work;
    }

    void addWork(long more) {
        work += more;
    }

    @Override
    public void close() {
        if (twin != null) {
            twin.close();
            twin = null;
        }
    }

    public boolean has(Cut cut) {
        return cuts.contains(cut);
    }

    /** Adds a column from 0 to {@code greatest}; the caller extends the rows to it. */
    public void addColumn(double cost, int greatest) {
        if (columnCount == costs.length) {
            costs = Arrays.copyOf(costs, 2 * columnCount);
            most = Arrays.copyOf(most, costs.length);
            lower = Arrays.copyOf(lower, costs.length);
            upper = Arrays.copyOf(upper, costs.length);
        }
        // Dropped rows would lack the column.
        pool.clear();
        most[columnCount] = greatest;
        upper[columnCount] = greatest;
        waking.set(columnCount);
        costs[columnCount++] = cost;
        simpleCosts &= cost <= LARGEST_SIMPLE_COST && cost == Math.rint(cost);
        bound = Double.NaN;
    }

    /** Tells whether some row is violated even with each column at the bound that helps it most. */
    boolean hasHopelessRow() {
        for (Row row : rows) {
            long most = 0;
            for (int at = 0; at < row.size(); at++) {
                int coefficient = row.coefficient(at);
                most += (long) coefficient * (coefficient > 0 ? upper(row.column(at)) : lower(row.column(at)));
            }
            if (most < row.atLeast()) {
                return true;
            }
        }
        return false;
    }

    /** An outcome of infeasible is only the backend's word. */
    Outcome solve(Budget budget) {
        if (budget.isSpent()) {
            return Outcome.STOPPED;
        }
        fitValuesToColumns();
        if (rows.stream().allMatch(row -> row.atLeast() <= 0)) {
            work++;
            Arrays.setAll(values, this::lower);
            settle(new double[0]);
            if (rows.stream().allMatch(row -> slack(row) >= 0)) {
                return Outcome.OPTIMAL;
            }
        }
        Outcome outcome = solveWaking(false, budget);
        for (int round = 0;
                round < MOST_RESCALINGS && outcome == Outcome.OPTIMAL && isBlurred() && rescale();
                round++) {
            outcome = solveWaking(true, budget);
        }
        return outcome;
    }

    private boolean isBlurred() {
        return !simpleCosts && Math.abs(objective - bound()) > Math.min(BLUR, RELATIVE_BLUR * objective);
    }

    /** Fits the scale to what the free columns cost in the last solution, and tells whether that changed it. */
    private boolean rescale() {
        double open = IntStream.range(0, columnCount)
                .filter(column -> !isFixed(column))
                .mapToDouble(column -> costs[column] * values[column])
                .sum();
        if (open == 0) {
            settle(new double[0]);
            return false;
        }
        CostScale before = scale;
        scale = scale.sharpenedFor(open);
        if (scale.equals(before)) {
            return false;
        }
        IntStream.range(0, columnCount).filter(column -> !asleep.get(column)).forEach(this::pushColumn);
        return true;
    }

    private Outcome solveWaking(boolean newCosts, Budget budget) {
        while (true) {
            Outcome outcome = solveAwake(newCosts, budget);
            wakeWanted(outcome);
            if (waking.isEmpty()) {
                return outcome;
            }
        }
    }

    /** Wakes the sleeping columns of the most negative reduced cost, or all of them if there was no solution. */
    private void wakeWanted(Outcome outcome) {
        if (outcome == Outcome.INFEASIBLE) {
            // Columns that help a row which is still short come first.
            BitSet helpful = new BitSet();
            rows.stream()
                    .filter(row -> slack(row) < 0)
                    .forEach(row -> IntStream.range(0, row.size())
                            .map(row::column)
                            .filter(column -> asleep.get(column) && upper[column] > 0)
                            .limit(WAKING_PER_ROW)
                            .forEach(helpful::set));
            (helpful.isEmpty() ? asleep : helpful)
                    .stream().filter(column -> upper[column] > 0).forEach(waking::set);
        } else if (outcome == Outcome.OPTIMAL && !asleep.isEmpty()) {
            priceIfChanged();
            asleep.stream()
                    .filter(column -> upper[column] > 0
                            && reducedCosts[column]
                                    < -(simpleCosts ? SIMPLE_PRICING_TOLERANCE : PRICING_TOLERANCE * costs[column]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(column -> reducedCosts[column]))
                    .limit(Math.max(LEAST_WAKING, rows.size()))
                    .forEach(waking::set);
        }
        asleep.andNot(waking);
    }

    private Outcome solveAwake(boolean newCosts, Budget budget) {
        NativeTwin loaded = twin == null ? new NativeTwin() : twin;
        twin = loaded;
        boolean newColumns = !waking.isEmpty();
        if (newColumns) {
            loaded.wake(waking, rows);
            waking.stream().forEach(this::pushColumn);
            waking.clear();
        }
        boolean newRows = loaded.catchUp(rows);

        Outcome outcome = loaded.solve((newColumns || newCosts) && !newRows, budget);
        work += WORK_OF_A_CALL + loaded.size() * (STEPS_PER_SET_UP + loaded.iterations()) / STEPS_PER_SET_UP;
        if (outcome == Outcome.OPTIMAL) {

            Arrays.setAll(values, loaded::value);
            double[] found = new double[rows.size()];
            Arrays.setAll(found, row -> scale.fromBackend(loaded.dual(row)));
            settle(found);
        }
        return outcome;
    }

    private void settle(double[] newDuals) {
        duals = newDuals;
        bound = Double.NaN;
        solves++;
        for (int row = 0; row < duals.length; row++) {
            if (duals[row] > 0) {
                rows.get(row).lastUsed = solves;
            }
        }
        objective = offset;
        for (int column = 0; column < columnCount; column++) {
            objective += costs[column] * values[column];
        }
    }

    private void priceIfChanged() {
        if (!Double.isNaN(bound)) {
            return;
        }
        reducedCosts = Arrays.copyOf(costs, columnCount);
        LowerSum sum = new LowerSum().add(offset);
        for (int index = 0; index < duals.length; index++) {
            Row row = rows.get(index);
            double dual = duals[index];
            sum.add(dual, row.atLeast());
            for (int at = 0; dual > 0 && at < row.size(); at++) {
                int column = row.column(at);
                reducedCosts[column] =
                        Directed.addDown(reducedCosts[column], Directed.multiplyDown(dual, -row.coefficient(at)));
            }
        }
        for (int column = 0; column < columnCount; column++) {
            int cheapest = reducedCosts[column] >= 0 ? lower[column] : upper[column];
            if (cheapest > 0) {
                sum.add(reducedCosts[column], cheapest);
            }
        }
        bound = sum.value();
    }

    private double tiltedCost(int column) {
        double share = ((tieKey.applyAsInt(column) * GOLDEN_RATIO) >>> 1) / (double) Long.MAX_VALUE;
        return simpleCosts && costs[column] > 0 ? costs[column] - TILT * share : costs[column];
    }

    private void pushColumn(int column) {
        bound = Double.NaN;
        if (twin != null && twin.isAwake(column)) {
            twin.setColumn(column, scale.toBackend(tiltedCost(column), isFixed(column)), lower(column), upper(column));
        } else if (lower[column] > 0 || !asleep.get(column)) {
            asleep.clear(column);
            waking.set(column);
        }
    }
}
