package dev.steinet.internal.free.bound.search;

import static dev.steinet.model.ShellCertificate.CAPACITY;

import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.shell.ProvedShell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The cells in which a placement of a given size can have a relay, heaviest first, and the regions that they form.
 * Region i is the range of sensor i; the shells follow. Immutable; do not change what it returns.
 */
final class CellTable {
    private static final int MAX_CELLS = 12_000;

    /** A set of cells that holds at least {@code demand} relays, and its weight in the certificate. */
    record Region(BitSet inside, BitSet outside, int demand, int weight) {}

    private final List<Cell> cells;
    private final long[] weightOf;
    private final long demand;
    private final List<Region> regions = new ArrayList<>();
    private final Map<List<Integer>, BitSet> cellsByHops = new HashMap<>();
    private final BitSet[] linked;

    private CellTable(List<Cell> cells, long[] weightOf, long demand) {
        this.cells = cells;
        this.weightOf = weightOf;
        this.demand = demand;
        linked = cells.stream().map(cell -> new BitSet(cells.size())).toArray(BitSet[]::new);
        for (int cell = 0; cell < cells.size(); cell++) {
            cellsByHops
                    .computeIfAbsent(cells.get(cell).hops(), unseen -> new BitSet())
                    .set(cell);
        }
    }

    /** Returns nothing if there are too many cells or the effort runs out. */
    static Optional<CellTable> of(
            Relaxation problem, List<Cell> cover, List<ProvedShell> shells, int relays, Effort effort) {
        long demand = shells.stream()
                .mapToLong(shell -> (long) shell.weight() * shell.demand())
                .sum();
        Map<List<Integer>, Long> weights = new HashMap<>();
        // The other relays carry at most the capacity each, and leave this much to any one.
        long lightest = demand - (relays - 1L) * CAPACITY;
        List<Cell> cells = new ArrayList<>(cover);
        cells.removeIf(cell -> weights.computeIfAbsent(cell.hops(), hops -> weight(shells, hops)) < lightest);
        if (cells.size() > MAX_CELLS) {
            return Optional.empty();
        }
        cells.sort(Comparator.comparing(cell -> -weights.getOrDefault(cell.hops(), 0L)));
        CellTable table = new CellTable(
                cells, cells.stream().map(Cell::hops).mapToLong(weights::get).toArray(), demand);
        IntStream.range(0, problem.sensorCount())
                .forEach(sensor -> table.regions.add(table.region(hops -> hops.get(sensor) == 1, 0, 0)));
        table.addShells(shells, effort);
        table.link(problem, effort);
        return effort.isExhausted() ? Optional.empty() : Optional.of(table);
    }

    int cellCount() {
        return cells.size();
    }

    Cell cell(int cell) {
        return cells.get(cell);
    }

    long weight(int cell) {
        return weightOf[cell];
    }

    /** Returns the number of cells of at least this weight. */
    int countFrom(long weight) {
        int low = 0;
        int high = weightOf.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (weightOf[middle] >= weight) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the weight that the relays must carry in all. */
    long demand() {
        return demand;
    }

    List<Region> regions() {
        return regions;
    }

    /** Returns the cells that may have a point within reach of a point of this one. */
    BitSet linkedTo(int cell) {
        return linked[cell];
    }

    private static long weight(List<ProvedShell> shells, List<Integer> hops) {
        return shells.stream()
                .filter(shell -> shell.weight() > 0 && shell.holds(hops))
                .mapToLong(ProvedShell::weight)
                .sum();
    }

    /** Leaves out the shells without weight that another one implies. */
    private void addShells(List<ProvedShell> shells, Effort effort) {
        List<Region> candidates = new ArrayList<>();
        for (ProvedShell shell : shells) {
            effort.add(60L * cellsByHops.size());
            if (effort.isExhausted()) {
                return;
            }
            candidates.add(region(shell::holds, shell.demand(), shell.weight()));
        }
        candidates.sort(
                Comparator.comparingInt((Region region) -> region.inside().cardinality())
                        .thenComparingInt(region -> -region.demand()));
        for (Region next : candidates) {
            if (next.weight() > 0
                    || regions.stream()
                            .noneMatch(kept -> kept.demand() >= next.demand()
                                    && !kept.inside().intersects(next.outside()))) {
                regions.add(next);
            }
        }
    }

    private Region region(Predicate<List<Integer>> holds, int relays, int weight) {
        BitSet inside = new BitSet();
        BitSet outside = new BitSet();
        cellsByHops.forEach((hops, alike) -> (holds.test(hops) ? inside : outside).or(alike));
        return new Region(inside, outside, relays, weight);
    }

    private void link(Relaxation problem, Effort effort) {
        double[] here = new double[problem.space().dimension()];
        double[] there = here.clone();
        double horizon = problem.horizon(1);
        Box[] boxes = cells.stream().map(Cell::box).toArray(Box[]::new);
        int[][] hops = cells.stream()
                .map(cell -> cell.hops().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        for (int a = 0; a < boxes.length && !effort.isExhausted(); a++) {
            effort.add(4L * a);
            for (int b = 0; b <= a; b++) {
                if (boxes[a].isWithin(horizon, boxes[b], problem.space(), here, there)
                        && differByAtMostOne(hops[a], hops[b])) {
                    linked[a].set(b);
                    linked[b].set(a);
                }
            }
        }
    }

    static boolean differByAtMostOne(int[] hops, int[] others) {
        for (int sensor = 0; sensor < hops.length; sensor++) {
            if (Math.abs(hops[sensor] - others[sensor]) > 1) {
                return false;
            }
        }
        return true;
    }
}
