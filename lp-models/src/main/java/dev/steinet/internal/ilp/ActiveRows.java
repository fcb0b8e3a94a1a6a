package dev.steinet.internal.ilp;

import dev.steinet.internal.flow.Cut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The rows of a {@link BoxedLp}. Those that have long had no dual value retire to a pool, and return when violated. */
final class ActiveRows {
    private static final int KEPT_PER_STALE_COEFFICIENT = 3;
    private static final int FEWEST_DROPPED_COEFFICIENTS = 2000;
    private static final double SOME_SLACK = 1e-6;
    private static final int MOST_RECALLED = 30;
    private static final double CLEAR_VIOLATION = 0.05;

    final List<Row> list = new ArrayList<>();
    final RowPool pool = new RowPool();
    private final Set<Cut> cuts = new HashSet<>();
    private int solves;

    void add(Row row) {
        row.lastUsed = solves;
        list.add(row);
        if (row.cut() != null) {
            cuts.add(row.cut());
        }
    }

    boolean has(Cut cut) {
        return cuts.contains(cut);
    }

    void noteSolve(double[] duals) {
        solves++;
        IntStream.range(0, duals.length).filter(row -> duals[row] > 0).forEach(row -> list.get(row).lastUsed = solves);
    }

    /** Returns the slack rows that have been idle for this many solves, if they are a fair share of all. */
    BitSet stale(int idleSolves, double[] values) {
        BitSet stale = new BitSet();
        long surplus = 0;
        for (int index = 0; index < list.size(); index++) {
            Row row = list.get(index);
            stale.set(index, solves - row.lastUsed >= idleSolves && !row.stays() && row.slack(values) > SOME_SLACK);
            surplus += stale.get(index) ? KEPT_PER_STALE_COEFFICIENT * row.size() : -row.size();
        }
        return surplus > FEWEST_DROPPED_COEFFICIENTS ? stale : new BitSet();
    }

    void retire(BitSet stale) {
        List<Row> before = List.copyOf(list);
        stale.stream().mapToObj(before::get).forEach(row -> {
            cuts.remove(row.cut());
            pool.add(row);
        });
        list.clear();
        IntStream.range(0, before.size())
                .filter(row -> !stale.get(row))
                .mapToObj(before::get)
                .forEach(list::add);
    }

    /** Returns where some rows are in the list, after taking back those that have retired. */
    BitSet placesOf(List<Row> wanted) {
        Set<Row> missing = Collections.newSetFromMap(new IdentityHashMap<>());
        missing.addAll(wanted);
        BitSet places = new BitSet();
        for (int index = 0; index < list.size(); index++) {
            places.set(index, missing.remove(list.get(index)));
        }
        if (!missing.isEmpty()) {
            pool.take(missing.size(), missing::contains);
            places.set(list.size(), list.size() + missing.size());
            wanted.stream().filter(missing::contains).forEach(this::add);
        }
        return places;
    }

    /** Takes back rows from the pool that these values violate, and tells whether there were any. */
    boolean recallViolated(double[] values) {
        List<Row> violated = pool.take(MOST_RECALLED, row -> row.slack(values) < -CLEAR_VIOLATION);
        violated.stream().filter(row -> row.cut() == null || !has(row.cut())).forEach(this::add);
        return !violated.isEmpty();
    }
}
