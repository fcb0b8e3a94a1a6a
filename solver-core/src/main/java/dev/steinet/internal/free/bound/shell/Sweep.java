package dev.steinet.internal.free.bound.shell;

import static dev.steinet.model.ShellCertificate.CAPACITY;

import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.shell.BoxFilter.View;
import dev.steinet.internal.support.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Bounds the weight of every point of the sensors' bounding box from above, by halving boxes. Each box is either proved
 * to hold no point above the capacity or charges an upper bound to the shells that meet it; where the halving ends
 * changes only how tight that is. It also finds overloaded points, which are the LP's new columns. Used once.
 */
final class Sweep {
    /** The most dimensions in which halving boxes is affordable. */
    static final int MAX_DIMENSION = 3;

    private static final int VARIABLES_WORTH_TABULATING = 5;
    private static final double FINEST_SIDE_IN_PLANE = 0x1p-11;
    private static final double FINEST_SIDE_IN_SPACE = 0x1p-7;

    /** A spot with more weight than the capacity, and the rows that hold it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Overload(Spot spot, long weight, int[] rows) {}

    private final Relaxation problem;
    private final ShellFormulas terms;
    private final int[] weights;
    private final Effort effort;
    private final BoxFilter filter;
    private final TruthTable table;
    private final double finestSide;
    private final long[] heaviestIn;
    private final long[] fingerprintOf;
    private final Set<Long> found = new HashSet<>();
    private final List<Overload> overloads = new ArrayList<>();
    private int seam;

    Sweep(Relaxation problem, List<ShellShape> rows, int[] weights, Effort effort) {
        this.problem = problem;
        this.weights = weights;
        this.effort = effort;
        terms = new ShellFormulas(problem, rows, weights);
        table = new TruthTable(terms.sensorOf.length);
        filter = new BoxFilter(problem, terms);
        finestSide = problem.reach() * (problem.space().dimension() <= 2 ? FINEST_SIDE_IN_PLANE : FINEST_SIDE_IN_SPACE);
        heaviestIn = new long[weights.length];
        Arrays.fill(heaviestIn, CAPACITY);
        fingerprintOf = new SplittableRandom(0).longs(weights.length).toArray();
    }

    /** Returns false, and has proved nothing, if the effort runs out first. */
    boolean run() {
        return run(Box.around(problem.sensors()), 0);
    }

    /**
     * As the other {@code run}, for the points of any box.
     *
     * @param seam 0, or a row such that neither those before it nor the others overload a point by themselves
     */
    boolean run(Box whole, int seam) {
        this.seam = seam;
        return visit(new View(whole, terms.formulas, new int[0]), whole);
    }

    /** Returns a weight, at least the capacity, that no point of this row's shell exceeds. */
    long heaviestIn(int row) {
        return heaviestIn[row];
    }

    /** Returns overloaded spots, no two in the same shells. */
    List<Overload> overloads() {
        return overloads;
    }

    private boolean visit(View parent, Box box) {
        effort.add(50 + 5L * parent.open().length + parent.covering().length);
        if (effort.isExhausted()) {
            return false;
        }
        View view = filter.narrow(parent, box);
        if (settle(view)) {
            return true;
        }
        List<Box> halves = box.halves();
        return visit(view, halves.get(0)) && visit(view, halves.get(1));
    }

    /** Accounts for a box, or returns false to have it halved. */
    private boolean settle(View view) {
        long covering = 0;
        for (int row : view.covering()) {
            covering += weights[row];
        }
        int[] open = view.open();
        long possible = covering;
        for (int formula = 0; formula < open.length; formula = ShellFormulas.end(open, formula)) {
            possible += weights[ShellFormulas.shellOf(open, formula)];
        }
        if (possible <= CAPACITY || (seam > 0 && isOnOneSide(view))) {
            return true;
        }
        boolean finest = view.box().isFinerThan(finestSide);
        if (table.tabulate(open, weights, finest ? TruthTable.MOST_VARIABLES : VARIABLES_WORTH_TABULATING)) {
            effort.add((long) table.rowCount() << table.variableCount() >> 1);
            return settleByCases(view, covering, finest);
        }
        if (finest) {
            charge(view.covering(), possible);
            for (int formula = 0; formula < open.length; formula = ShellFormulas.end(open, formula)) {
                charge(ShellFormulas.shellOf(open, formula), possible);
            }
        }
        return finest;
    }

    private boolean isOnOneSide(View view) {
        int before = 0;
        int all = view.covering().length;
        for (int row : view.covering()) {
            before += row < seam ? 1 : 0;
        }
        for (int formula = 0; formula < view.open().length; formula = ShellFormulas.end(view.open(), formula)) {
            before += ShellFormulas.shellOf(view.open(), formula) < seam ? 1 : 0;
            all++;
        }
        return before == 0 || before == all;
    }

    private boolean settleByCases(View view, long covering, boolean finest) {
        int heaviest = table.heaviest();
        long weight = covering + table.weight(heaviest);
        if (weight <= CAPACITY) {
            return true;
        }
        // Halving cannot lower the bound below the weight of a point that is known to exist.
        int[] rows = rowsInCase(view, heaviest);
        long fingerprint = 0;
        for (int row : rows) {
            fingerprint += fingerprintOf[row];
        }
        if (!found.contains(fingerprint)) {
            double[] centre = view.box().centre();
            int ownCase = caseOf(centre);
            boolean attained = table.weight(ownCase) == table.weight(heaviest);
            if (!attained && !finest) {
                return false;
            }
            found.add(fingerprint);
            overloads.add(new Overload(new Spot(centre, attained ? Map.of() : hopsInCase(heaviest)), weight, rows));
        }
        charge(view.covering(), weight);
        for (int at = 0; at < table.rowCount(); at++) {
            charge(table.row(at), covering + table.heaviestWith(at));
        }
        return true;
    }

    private int[] rowsInCase(View view, int inCase) {
        IntList rows = new IntList();
        for (int row : view.covering()) {
            rows.add(row);
        }
        for (int at = 0; at < table.rowCount(); at++) {
            if (table.holds(at, inCase)) {
                rows.add(table.row(at));
            }
        }
        return rows.toArray();
    }

    private int caseOf(double[] point) {
        int[] inCase = {0};
        table.forEachAtom(atom -> {
            double distance = problem.space().distance(problem.sensors()[terms.sensorOf[atom]], point);
            inCase[0] |= problem.leastHops(distance) <= terms.hopsOf[atom] ? 1 << table.variableOf(atom) : 0;
        });
        return inCase[0];
    }

    private Map<Integer, Integer> hopsInCase(int inCase) {
        Map<Integer, Integer> hops = new HashMap<>();
        table.forEachAtom(atom -> {
            for (int sensor : terms.sensorsAt(terms.sensorOf[atom])) {
                hops.put(sensor, terms.hopsOf[atom] + 1 - (inCase >> table.variableOf(atom) & 1));
            }
        });
        return hops;
    }

    private void charge(int[] rows, long weight) {
        for (int row : rows) {
            charge(row, weight);
        }
    }

    private void charge(int row, long weight) {
        heaviestIn[row] = Math.max(heaviestIn[row], weight);
    }
}
