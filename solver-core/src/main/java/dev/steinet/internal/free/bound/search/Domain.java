package dev.steinet.internal.free.bound.search;

import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.search.CellTable.Region;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The cells in which one relay may still lie. It never changes, but fills a cache, so it serves one thread. */
final class Domain {
    private final CellTable table;
    private final BitSet cells;
    // Of the regions: those that hold all the cells, and those that hold only some.
    private final BitSet within;
    private final BitSet straddled;
    private @Nullable BitSet inReach;

    private Domain(CellTable table, BitSet cells, BitSet within, BitSet undecided) {
        this.table = table;
        this.cells = cells;
        this.within = (BitSet) within.clone();
        straddled = new BitSet();
        for (int number = undecided.nextSetBit(0); number >= 0; number = undecided.nextSetBit(number + 1)) {
            Region region = table.regions().get(number);
            if (cells.intersects(region.inside())) {
                (cells.intersects(region.outside()) ? straddled : this.within).set(number);
            }
        }
    }

    static Domain everywhere(CellTable table) {
        return new Domain(
                table,
                firstBits(table.cellCount()),
                new BitSet(),
                firstBits(table.regions().size()));
    }

    /** Returns the cells that are also among these; this very domain if that is all of them. */
    Domain and(BitSet allowed, Effort effort) {
        BitSet rest = (BitSet) cells.clone();
        rest.and(allowed);
        effort.add(words());
        if (rest.equals(cells)) {
            return this;
        }
        effort.add((long) straddled.cardinality() * words() / 2);
        return new Domain(table, rest, within, straddled);
    }

    /** Returns the cells of at least this weight. */
    Domain noLighterThan(long weight, Effort effort) {
        boolean unchanged = table.weight(cells.length() - 1) >= weight;
        return unchanged ? this : and(firstBits(table.countFrom(weight)), effort);
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }

    int size() {
        return cells.cardinality();
    }

    int heaviestCell() {
        return cells.nextSetBit(0);
    }

    boolean hasSameCells(Domain other) {
        return cells.equals(other.cells);
    }

    /** Returns the regions that hold every cell; do not change the set. */
    BitSet within() {
        return within;
    }

    /** Returns the regions that hold some cells but not all; do not change the set. */
    BitSet straddled() {
        return straddled;
    }

    /** Returns the cells in which a relay may be linked to this one; do not change the set. */
    BitSet inReach(Effort effort) {
        BitSet union = inReach;
        if (union == null) {
            union = new BitSet(table.cellCount());
            for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
                union.or(table.linkedTo(cell));
            }
            effort.add((long) size() * words() / 4);
            inReach = union;
        }
        return union;
    }

    boolean mayLinkTo(Domain other, Effort effort) {
        return inReach(effort).intersects(other.cells);
    }

    private int words() {
        return 8 + table.cellCount() / Long.SIZE;
    }

    private static BitSet firstBits(int count) {
        BitSet bits = new BitSet(count);
        bits.set(0, count);
        return bits;
    }
}
