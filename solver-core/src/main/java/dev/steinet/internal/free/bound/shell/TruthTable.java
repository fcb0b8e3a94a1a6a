package dev.steinet.internal.free.bound.shell;

import static dev.steinet.internal.free.bound.shell.ShellFormulas.HEADER;
import static dev.steinet.internal.free.bound.shell.ShellFormulas.PART_BITS;
import static dev.steinet.internal.free.bound.shell.ShellFormulas.PART_MASK;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The truth table of the open formulas of a box that only a few spheres cross. Atoms that occur in exactly the same parts
 * of the same formulas matter only through their "or", and share a variable. Case c has variable i true if bit i of c is
 * set. Every point of the box falls under one case, though a case may have no point. Reused from box to box.
 */
final class TruthTable {
    /** So many variables have a case for each bit of a long. */
    static final int MOST_VARIABLES = 6;

    private static final long[] CASES_WITH_VARIABLE = {
        0xAAAAAAAAAAAAAAAAL,
        0xCCCCCCCCCCCCCCCCL,
        0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L,
        0xFFFF0000FFFF0000L,
        0xFFFFFFFF00000000L
    };

    // Atoms with the same occurrences so far are in one group.
    private final int[] groupOf;
    private final int[] groups = new int[MOST_VARIABLES];
    // By group and part: the last formula that split it, and the group that this made.
    private int[] splitBy = {};
    private int[] splitInto = {};
    private int[] formulas = {};
    private final long[] weightOf = new long[Long.SIZE];
    private final long[] casesWithPart = new long[PART_MASK + 1];
    private int variableCount;
    private int[] rows = {};
    private long[] casesOf = {};
    private int rowCount;

    TruthTable(int atoms) {
        groupOf = new int[atoms];
    }

    /** Fills the table, or returns false if the formulas need more variables than the limit. */
    boolean tabulate(int[] open, int[] weights, int limit) {
        formulas = open;
        groupAtoms();
        variableCount = 0;
        rowCount = 0;
        if (rows.length < open.length / HEADER) {
            rows = new int[open.length / HEADER];
            casesOf = new long[rows.length];
        }
        for (int formula = 0; formula < open.length; formula = ShellFormulas.end(open, formula)) {
            for (int part = 1; part <= PART_MASK; part <<= 1) {
                casesWithPart[part] = (ShellFormulas.trueParts(open, formula) & part) != 0 ? -1L : 0;
            }
            for (int at = ShellFormulas.firstTerm(formula); at < ShellFormulas.end(open, formula); at++) {
                int variable = variableOf(open[at] >> PART_BITS);
                if (variable == limit) {
                    return false;
                }
                if (variable == variableCount) {
                    groups[variableCount++] = groupOf[open[at] >> PART_BITS];
                }
                casesWithPart[open[at] & PART_MASK] |= CASES_WITH_VARIABLE[variable];
            }
            rows[rowCount] = ShellFormulas.shellOf(open, formula);
            casesOf[rowCount++] = casesWithPart[ShellFormulas.OUTER]
                    & (~casesWithPart[ShellFormulas.BALL] | casesWithPart[ShellFormulas.HOLE]);
        }
        Arrays.fill(weightOf, 0);
        long existing = -1L >>> (Long.SIZE - (1 << variableCount));
        for (int at = 0; at < rowCount; at++) {
            casesOf[at] &= existing;
            for (long rest = casesOf[at]; rest != 0; rest &= rest - 1) {
                weightOf[Long.numberOfTrailingZeros(rest)] += weights[rows[at]];
            }
        }
        return true;
    }

    int variableCount() {
        return variableCount;
    }

    /** Visits each open atom, some more than once. */
    void forEachAtom(IntConsumer visitor) {
        for (int formula = 0; formula < formulas.length; formula = ShellFormulas.end(formulas, formula)) {
            for (int at = ShellFormulas.firstTerm(formula); at < ShellFormulas.end(formulas, formula); at++) {
                visitor.accept(formulas[at] >> PART_BITS);
            }
        }
    }

    int rowCount() {
        return rowCount;
    }

    int row(int index) {
        return rows[index];
    }

    boolean holds(int index, int inCase) {
        return (casesOf[index] >>> inCase & 1) != 0;
    }

    /** Returns the weight of the open shells that hold in a case. */
    long weight(int inCase) {
        return weightOf[inCase];
    }

    int heaviest() {
        int best = 0;
        for (int other = 1; other < 1 << variableCount; other++) {
            best = weightOf[other] > weightOf[best] ? other : best;
        }
        return best;
    }

    /** Returns the largest weight of a case in which this open shell holds. */
    long heaviestWith(int index) {
        long best = 0;
        for (long rest = casesOf[index]; rest != 0; rest &= rest - 1) {
            best = Math.max(best, weightOf[Long.numberOfTrailingZeros(rest)]);
        }
        return best;
    }

    /** Returns the variable of an open atom. */
    int variableOf(int atom) {
        int variable = 0;
        while (variable < variableCount && groups[variable] != groupOf[atom]) {
            variable++;
        }
        return variable;
    }

    private void groupAtoms() {
        forEachAtom(atom -> groupOf[atom] = 0);
        if (splitBy.length < ShellFormulas.PARTS * (formulas.length + 1)) {
            splitBy = new int[ShellFormulas.PARTS * (formulas.length + 1)];
            splitInto = new int[splitBy.length];
        }
        Arrays.fill(splitBy, 0, ShellFormulas.PARTS * (formulas.length + 1), -1);
        int groupCount = 1;
        for (int formula = 0; formula < formulas.length; formula = ShellFormulas.end(formulas, formula)) {
            for (int at = ShellFormulas.firstTerm(formula); at < ShellFormulas.end(formulas, formula); at++) {
                int atom = formulas[at] >> PART_BITS;
                int part = Integer.numberOfTrailingZeros(formulas[at] & ShellFormulas.PART_MASK);
                // The atoms of one group that stand in the same part of this formula leave the group together.
                int leavers = ShellFormulas.PARTS * groupOf[atom] + part;
                if (splitBy[leavers] != formula) {
                    splitBy[leavers] = formula;
                    splitInto[leavers] = groupCount++;
                }
                groupOf[atom] = splitInto[leavers];
            }
        }
    }
}
