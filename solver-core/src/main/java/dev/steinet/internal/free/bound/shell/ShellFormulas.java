package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.support.IntList;
import dev.steinet.space.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shells as formulas over atoms, the statements "the point is within j reaches of sensor i". Shells that touch along a
 * sphere share its atom, so no point is counted on both sides. A point is in a shell if {@code OUTER && (!BALL ||
 * HOLE)}, each part being an "or" of atoms. Immutable.
 *
 * <p>A formula is stored as: its row, the parts known to be true, the number of its terms, and the terms. A term is an
 * atom shifted by {@link #PART_BITS}, with the bit of its part.
 */
final class ShellFormulas {
    static final int OUTER = 1;
    static final int BALL = 2;
    static final int HOLE = 4;
    static final int PARTS = 3;
    static final int PART_BITS = PARTS;
    static final int PART_MASK = (1 << PART_BITS) - 1;
    static final int HEADER = 3;

    final int[] formulas;
    /** Of each atom; the first of the sensors at that position stands for all. */
    final int[] sensorOf;

    final int[] hopsOf;
    // Of each sensor, all sensors at its position.
    private final IntList[] sensorsAt;

    /** Leaves out the rows of weight 0. */
    ShellFormulas(Relaxation problem, List<ShellShape> rows, int[] weights) {
        Map<Position, IntList> sites = new HashMap<>();
        sensorsAt = new IntList[problem.sensorCount()];
        for (int sensor = 0; sensor < sensorsAt.length; sensor++) {
            sensorsAt[sensor] = sites.computeIfAbsent(Position.of(problem.sensors()[sensor]), unseen -> new IntList());
            sensorsAt[sensor].add(sensor);
        }
        Map<Atom, Integer> atoms = new HashMap<>();
        IntList written = new IntList();
        for (int number = 0; number < rows.size(); number++) {
            if (weights[number] > 0) {
                int[] terms = terms(rows.get(number), atoms);
                written.add(number);
                written.add(0);
                written.add(terms.length);
                for (int term : terms) {
                    written.add(term);
                }
            }
        }
        formulas = written.toArray();
        sensorOf = new int[atoms.size()];
        hopsOf = new int[atoms.size()];
        atoms.forEach((atom, number) -> {
            sensorOf[number] = atom.site();
            hopsOf[number] = atom.hops();
        });
    }

    /** Tells whether a point is in a shell, given the parts that are true of it. */
    static boolean isInShell(int trueParts) {
        return (trueParts & OUTER) != 0 && ((trueParts & BALL) == 0 || (trueParts & HOLE) != 0);
    }

    /** Returns the sensors that share the position of this one, itself included. */
    int[] sensorsAt(int sensor) {
        return sensorsAt[sensor].toArray();
    }

    /** Returns the shell of the formula that starts at this place. */
    static int shellOf(int[] formulas, int formula) {
        return formulas[formula];
    }

    static int trueParts(int[] formulas, int formula) {
        return formulas[formula + 1];
    }

    static int firstTerm(int formula) {
        return formula + HEADER;
    }

    /** Returns the place after the formula's last term, where the next formula starts. */
    static int end(int[] formulas, int formula) {
        return formula + HEADER + formulas[formula + 2];
    }

    private record Atom(int site, int hops) {}

    private int[] terms(ShellShape row, Map<Atom, Integer> atoms) {
        IntList terms = new IntList();
        for (int ball = 0; ball < row.centres.length; ball++) {
            terms.add(term(atoms, row.centres[ball], row.hops[ball] + 1, OUTER));
            if (row.hops[ball] > 0) {
                terms.add(term(atoms, row.centres[ball], row.hops[ball], BALL));
            }
        }
        for (int hole : row.holes) {
            terms.add(term(atoms, hole, 1, HOLE));
        }
        return terms.toArray();
    }

    private int term(Map<Atom, Integer> atoms, int sensor, int hops, int part) {
        return atoms.computeIfAbsent(new Atom(sensorsAt[sensor].get(0), hops), unseen -> atoms.size()) << PART_BITS
                | part;
    }
}
