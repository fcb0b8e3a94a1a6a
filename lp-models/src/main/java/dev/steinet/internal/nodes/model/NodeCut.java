package dev.steinet.internal.nodes.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** At least {@code needed} of these columns, which are in rising order, must be bought. */
@SuppressWarnings("ArrayRecordComponent") // compared by content
public record NodeCut(int[] columns, int needed) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NodeCut that && needed == that.needed && Arrays.equals(columns, that.columns);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(columns) + needed;
    }
}
