package dev.steinet.internal.free.bound.shell;

import static dev.steinet.internal.free.bound.shell.ShellFormulas.BALL;
import static dev.steinet.internal.free.bound.shell.ShellFormulas.HEADER;
import static dev.steinet.internal.free.bound.shell.ShellFormulas.HOLE;
import static dev.steinet.internal.free.bound.shell.ShellFormulas.OUTER;
import static dev.steinet.internal.free.bound.shell.ShellFormulas.PART_BITS;
import static dev.steinet.internal.free.bound.shell.ShellFormulas.PART_MASK;

import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.support.IntList;
import java.util.Arrays;

/** Simplifies the formulas of {@link ShellFormulas} by the atoms that are true or false all over a box. Serves one thread. */
final class BoxFilter {
    /**
     * What is known of the shells within a box; a shell that is in neither list misses it.
     *
     * @param open the formulas of the shells that may hold part of the box
     * @param covering the rows of the shells that hold all of it
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and made once a box
    record View(Box box, int[] open, int[] covering) {}

    private final Relaxation problem;
    private final ShellFormulas terms;
    private final double[] scratch;
    private final long[] measuredAt;
    private final int[] leastHops;
    private final long[] mostHops;
    private final IntList covering = new IntList();
    private int[] open = {};
    private long stamp;

    BoxFilter(Relaxation problem, ShellFormulas terms) {
        this.problem = problem;
        this.terms = terms;
        scratch = new double[problem.space().dimension()];
        measuredAt = new long[problem.sensorCount()];
        leastHops = new int[problem.sensorCount()];
        mostHops = new long[problem.sensorCount()];
    }

    /** Narrows a view to a box within its own. */
    View narrow(View view, Box box) {
        stamp++;
        int[] from = view.open();
        if (open.length < from.length) {
            open = new int[from.length];
        }
        covering.clear();
        int size = 0;
        for (int at = 0; at < from.length; at = ShellFormulas.end(from, at)) {
            size = simplify(from, at, box, size);
        }
        int[] rows = view.covering();
        if (!covering.isEmpty()) {
            rows = Arrays.copyOf(rows, rows.length + covering.size());
            System.arraycopy(covering.toArray(), 0, rows, view.covering().length, covering.size());
        }
        return new View(box, Arrays.copyOf(open, size), rows);
    }

    /** Appends what remains of one formula to the {@code size} entries so far, and returns their new number. */
    private int simplify(int[] from, int formula, Box box, int size) {
        int trueParts = ShellFormulas.trueParts(from, formula);
        int openParts = 0;
        int first = size + HEADER;
        int end = first;
        int last = ShellFormulas.end(from, formula);
        for (int at = ShellFormulas.firstTerm(formula); at < last; at++) {
            int term = from[at];
            int sensor = terms.sensorOf[term >> PART_BITS];
            int hops = terms.hopsOf[term >> PART_BITS];
            if (measuredAt[sensor] != stamp) {
                measure(sensor, box);
            }
            if (mostHops[sensor] <= hops) {
                trueParts |= term & PART_MASK;
            } else if (leastHops[sensor] <= hops) {
                openParts |= term & PART_MASK;
                open[end++] = term;
            }
        }
        openParts &= ~trueParts;
        if (!ShellFormulas.isInShell(trueParts | (openParts & (OUTER | HOLE)))) {
            return size;
        }
        if (ShellFormulas.isInShell(trueParts | (openParts & BALL))) {
            covering.add(ShellFormulas.shellOf(from, formula));
            return size;
        }
        if ((trueParts & HOLE) != 0 || ((trueParts | openParts) & BALL) == 0) {
            openParts &= OUTER;
        }
        int kept = first;
        for (int at = first; at < end; at++) {
            if ((open[at] & openParts) != 0) {
                open[kept++] = open[at];
            }
        }
        open[size] = ShellFormulas.shellOf(from, formula);
        open[size + 1] = trueParts;
        open[size + 2] = kept - first;
        return kept;
    }

    private void measure(int sensor, Box box) {
        double[] point = problem.sensors()[sensor];
        measuredAt[sensor] = stamp;
        leastHops[sensor] = problem.leastHops(box.nearest(problem.space(), point, scratch));
        mostHops[sensor] = problem.mostHops(box.farthest(problem.space(), point, scratch));
    }
}
