package dev.steinet.internal.ilp;

import dev.steinet.internal.flow.Cut;
import dev.steinet.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/** An inequality Σ coefficient · x ≥ {@link #atLeast} in whole numbers, over the columns of one {@link BoxedLp}. */
public final class Row {
    private final IntList columns = new IntList();
    private final IntList coefficients = new IntList();
    private final int atLeast;
    private final @Nullable Cut cut;
    // The last solve of its LP that gave it a dual value.
    int lastUsed;
    private boolean pinned;

    public Row(int atLeast) {
        this(atLeast, null);
    }

    public Row(int atLeast, @Nullable Cut cut) {
        this.atLeast = atLeast;
        this.cut = cut;
    }

    public Row add(int column, int coefficient) {
        columns.add(column);
        coefficients.add(coefficient);
        return this;
    }

    public int size() {
        return columns.size();
    }

    public int column(int index) {
        return columns.get(index);
    }

    public int coefficient(int index) {
        return coefficients.get(index);
    }

    public int atLeast() {
        return atLeast;
    }

    /** Returns the cut that this row stands for; only such a row extends to columns that come later. */
    public @Nullable Cut cut() {
        return cut;
    }

    double slack(double[] values) {
        double sum = -atLeast;
        for (int index = 0; index < size(); index++) {
            sum += coefficient(index) * values[column(index)];
        }
        return sum;
    }

    /** Keeps this row in its LP for good. */
    public Row pinned() {
        pinned = true;
        return this;
    }

    /** Single nodes keep their cuts, which would come straight back. */
    boolean stays() {
        return pinned
                || (cut != null
                        && cut.biset().inside().length == 1
                        && cut.biset().boundary().length == 0);
    }
}
