package dev.steinet.internal.free.bound.shell;

import static dev.steinet.model.ShellCertificate.CAPACITY;

import dev.steinet.internal.free.bound.BoundTuning;
import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Clusters;
import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.shell.Sweep.Overload;
import dev.steinet.internal.lp.CoveringLp;
import dev.steinet.internal.support.Run;
import dev.steinet.model.ShellCertificate;
import dev.steinet.model.ShellCertificate.Shell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The shell covering LP: the fewest fractional relays that give each shell its demand. Each round improves the LP on the
 * rows and spots so far, turns its duals into a proved certificate, and adds overloaded spots and starved shells.
 */
public final class ShellProgram {
    /** The most dimensions in which shells can be weighed. */
    public static final int MAX_DIMENSION = Sweep.MAX_DIMENSION;

    private static final double PRIMAL_STEP_SHARE = 2;
    private static final int RESTARTS_PER_ROUND = 4;
    private static final double NEGLIGIBLE_DUAL = 2e-3;
    private static final double WORTHWHILE_SHORTFALL = 0.02;
    private static final int NEW_SPOTS_PER_ROW = 4;
    private static final int IDLE_ROUNDS_ALLOWED = 3;
    private static final double IDLE_LOAD = 0.9;
    private static final double CONVERGED_SHARE = 0.9;

    private static final int SLOW_ROUNDS = 3;
    private static final double GAIN_OF_LARGER_SHELLS = 0.005;
    private static final ShellCertificate NO_SHELLS = new ShellCertificate(0, List.of());

    private static final class RowState {
        final ShellShape row;
        final int demand;
        double dual;
        int idleRounds;

        RowState(ShellShape row, int demand) {
            this.row = row;
            this.demand = demand;
        }
    }

    private static final class SpotState {
        final Spot spot;
        // The relays of a feasible placement stay, and keep the LP feasible.
        boolean permanent;
        double amount;
        int idleRounds;

        SpotState(Spot spot, boolean permanent) {
            this.spot = spot;
            this.permanent = permanent;
        }
    }

    private final Relaxation problem;
    private final Box box;
    private final Run run;
    private final Effort effort;
    private final Demands demands;
    private final Crowds crowds;
    private final Random random;
    private final int patience;
    private final RowSearch rowSearch = new RowSearch();

    private final List<RowState> rows = new ArrayList<>();
    private final Set<ShellShape> listed = new HashSet<>();
    private final List<SpotState> spots = new ArrayList<>();
    private ShellCertificate best = NO_SHELLS;
    private long bestDemand;
    private long milestone;
    private long demandWithSmallerShells;
    private int stalled;

    /**
     * Sets up the first rows.
     *
     * @param problem flat, in at most {@link #MAX_DIMENSION} dimensions
     * @param persistent whether to work on without a limit
     */
    public ShellProgram(Relaxation problem, boolean persistent, Run run) {
        this(problem, Box.around(problem.sensors()), Integer.MAX_VALUE, persistent, run);
    }

    /** As the other, with weights that overload no point of a given box around the sensors, and first rings only around small clusters. */
    ShellProgram(Relaxation problem, Box box, int mostInACluster, boolean persistent, Run run) {
        this.box = box;
        patience = persistent ? BoundTuning.STALL_ROUNDS_IF_PERSISTENT : BoundTuning.STALL_ROUNDS;

        this.problem = problem;
        this.run = run;
        effort = new Effort(
                run,
                persistent
                        ? Long.MAX_VALUE
                        : BoundTuning.SHELL_WORK + BoundTuning.SHELL_WORK_PER_SENSOR * problem.sensorCount());
        demands = new Demands(problem);
        crowds = new Crowds(problem);
        random = new Random(run.seed());

        for (ShellShape row : FirstRows.of(problem, Clusters.of(problem), mostInACluster, crowds)) {
            if (!run.shouldStop()) {
                add(row, demands.of(row));
            }
        }
    }

    /** Takes the relays of a feasible placement of the real problem, in place of any before. A round needs one. */
    public void consider(List<double[]> placement) {
        spots.forEach(state -> state.permanent = false);
        placement.forEach(relay -> spots.add(new SpotState(new Spot(problem.image(relay), Map.of()), true)));
    }

    /** As the other {@code consider}, for points of the flat problem, and with further ones that are worth a try. */
    void consider(List<double[]> placement, List<double[]> promising) {
        placement.forEach(relay -> spots.add(new SpotState(new Spot(relay, Map.of()), true)));
        promising.forEach(point -> spots.add(new SpotState(new Spot(point, Map.of()), false)));
    }

    /** Tells whether progress has stalled, or the work or the run's time is used up. */
    public boolean isFinished() {
        return stalled >= patience || effort.isExhausted();
    }

    /** Does one round, and returns its certificate if that is the best so far. */
    public Optional<ShellCertificate> round() {
        return round(false);
    }

    /** As the other {@code round}. A quick one takes fewer steps of the LP, and looks for no new shells. */
    Optional<ShellCertificate> round(boolean quick) {
        long before = bestDemand;
        improve(quick);
        if (bestDemand > milestone * (1 + BoundTuning.STALL_GAIN)) {
            milestone = bestDemand;
            stalled = 0;
        } else if (++stalled >= SLOW_ROUNDS
                && bestDemand > demandWithSmallerShells * (1 + GAIN_OF_LARGER_SHELLS)
                && run.uses("larger shells")
                && rowSearch.reachFurther()) {
            demandWithSmallerShells = bestDemand;
            stalled = 0;
        }
        return bestDemand > before ? Optional.of(best) : Optional.empty();
    }

    /** Returns the relays that a shell must hold. */
    int demandOf(ShellShape shell) {
        return demands.of(shell);
    }

    private void improve(boolean quick) {
        List<Spot> columns = spots.stream().map(state -> state.spot).toList();
        Incidence incidence = new Incidence(new Rings(problem, columns), problem.sensorCount(), effort);
        int[][] columnsOf = new int[rows.size()][];
        for (int row = 0; row < columnsOf.length; row++) {
            if (effort.isExhausted()) {
                return;
            }
            columnsOf[row] = incidence.spotsIn(rows.get(row).row);
        }
        double[] x = spots.stream().mapToDouble(state -> state.amount).toArray();
        double[] y = rows.stream().mapToDouble(state -> state.dual).toArray();
        double[] costs = new double[x.length];
        Arrays.fill(costs, 1);
        CoveringLp lp = new CoveringLp(
                columnsOf,
                rows.stream().mapToInt(state -> state.demand).toArray(),
                costs,
                Double.POSITIVE_INFINITY,
                PRIMAL_STEP_SHARE,
                x,
                y);
        lp.improve(quick ? 1 : RESTARTS_PER_ROUND, operations -> {
            effort.add(operations);
            return !effort.isExhausted();
        });

        List<Overload> overloads = certify(lp.feasibleDuals());
        if (effort.isExhausted()) {
            return;
        }
        List<Spot> newSpots = heaviestFew(overloads);
        retire(lp, x, y);
        newSpots.forEach(spot -> spots.add(new SpotState(spot, false)));
        // Shells that the fractional relays miss matter only once few better spots are left to find.
        if (!quick
                && (newSpots.isEmpty()
                        || bestDemand
                                >= CONVERGED_SHARE * CAPACITY * Arrays.stream(x).sum())) {
            addStarvedRows(columns, x, incidence);
        }
    }

    /**
     * Scales each weight down by the heaviest point of its shell. A point's weight is then at most the capacity, since
     * each of its shells was scaled by at least its former weight.
     */
    private List<Overload> certify(double[] duals) {
        int[] weights = Arrays.stream(duals)
                .mapToInt(dual -> dual < NEGLIGIBLE_DUAL ? 0 : (int) (Math.min(1, dual) * CAPACITY))
                .toArray();
        Sweep sweep = new Sweep(problem, rows.stream().map(state -> state.row).toList(), weights, effort);
        if (!sweep.run(box, 0)) {
            return List.of();
        }
        long demand = 0;
        for (int row = 0; row < weights.length; row++) {
            weights[row] = (int) ((long) weights[row] * CAPACITY / sweep.heaviestIn(row));
            demand += (long) weights[row] * rows.get(row).demand;
        }
        if (demand > bestDemand) {
            bestDemand = demand;
            List<Shell> shells = IntStream.range(0, weights.length)
                    .filter(row -> weights[row] > 0)
                    .mapToObj(row -> rows.get(row).row.weighted(weights[row]))
                    .toList();
            best = new ShellCertificate(Math.toIntExact((demand + CAPACITY - 1) / CAPACITY), shells);
        }
        return sweep.overloads();
    }

    /** Spreads the new spots over the field: each must be among the heaviest of one of its rows. */
    private List<Spot> heaviestFew(List<Overload> overloads) {
        int[] taken = new int[rows.size()];
        List<Spot> chosen = new ArrayList<>();
        for (Overload overload : overloads.stream()
                .sorted(Comparator.comparingLong(Overload::weight).reversed())
                .toList()) {
            if (IntStream.of(overload.rows()).anyMatch(row -> taken[row] < NEW_SPOTS_PER_ROW)) {
                IntStream.of(overload.rows()).forEach(row -> taken[row]++);
                chosen.add(overload.spot());
            }
        }
        return chosen;
    }

    /** Keeps the LP's state for the next round, and drops the rows and spots that have long played no part. */
    private void retire(CoveringLp lp, double[] x, double[] y) {
        for (int row = 0; row < y.length; row++) {
            RowState state = rows.get(row);
            state.dual = y[row];
            state.idleRounds = y[row] < NEGLIGIBLE_DUAL ? state.idleRounds + 1 : 0;
        }
        rows.removeIf(state -> state.idleRounds > IDLE_ROUNDS_ALLOWED && listed.remove(state.row));
        double[] loads = lp.loads(y);
        for (int spot = 0; spot < x.length; spot++) {
            SpotState state = spots.get(spot);
            state.amount = x[spot];
            state.idleRounds = loads[spot] < IDLE_LOAD && x[spot] == 0 ? state.idleRounds + 1 : 0;
        }
        spots.removeIf(state -> state.idleRounds > IDLE_ROUNDS_ALLOWED && !state.permanent);
    }

    private void addStarvedRows(List<Spot> columns, double[] x, Incidence incidence) {
        List<ShellShape> starts = new ArrayList<>(rows.stream()
                .filter(state -> state.idleRounds == 0)
                .map(state -> state.row)
                .toList());
        Collections.shuffle(starts, random);
        starts.subList(Math.min(starts.size(), problem.sensorCount()), starts.size())
                .clear();
        starts.addAll(FirstRows.aroundEachTerminal(problem, crowds));
        for (List<ShellShape> proposals :
                rowSearch.propose(problem, crowds, columns, x, starts, run, random.nextLong(), effort)) {
            for (int at = proposals.size() - 1; at >= 0 && !effort.isExhausted(); at--) {
                ShellShape row = proposals.get(at);
                int demand = listed.contains(row) ? 0 : demands.of(row);
                if (demand > 0 && demand - CoveringLp.sum(incidence.spotsIn(row), x) > WORTHWHILE_SHORTFALL) {
                    add(row, demand);
                    break;
                }
            }
        }
    }

    private void add(ShellShape row, int demand) {
        if (demand > 0 && listed.add(row)) {
            rows.add(new RowState(row, demand));
        }
    }
}
