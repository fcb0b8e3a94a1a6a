package dev.steinet.formats.internal.elevation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Fills the small voids of a grid from their rims, by inverse squared distance, and then thin ones of any length, such as
 * the seam between two tiles, straight across. A fill depends on nothing else.
 */
final class Voids {
    /** In cells. A void that is longer or wider stays. */
    static final int WIDEST = 32;

    private static final int WIDEST_SEAM = 2;

    private final float[] heights;
    private final int columns;
    private final int rows;
    private final BitSet seen = new BitSet();
    private final BitSet filledCells = new BitSet();

    Voids(float[] heights, int columns) {
        this.heights = heights;
        this.columns = columns;
        rows = heights.length / columns;
    }

    /** Returns the number of voids filled. */
    int fill() {
        int filled = 0;
        for (int cell = 0; cell < heights.length; cell++) {
            if (Float.isNaN(heights[cell]) && !seen.get(cell) && fillIfSmall(cell)) {
                filled++;
            }
        }
        return filled;
    }

    /** Returns the number of cells filled. Rows come first, so that columns then close the crossing of two seams. */
    int fillSeams() {
        int before = filledCells.cardinality();
        for (int row = 0; row < rows; row++) {
            bridge(row * columns, 1, columns);
        }
        for (int column = 0; column < columns; column++) {
            bridge(column, columns, rows);
        }
        return filledCells.cardinality() - before;
    }

    BitSet filledCells() {
        return filledCells;
    }

    private void bridge(int start, int step, int count) {
        int known = -1;
        for (int at = 0; at < count; at++) {
            float height = heights[start + at * step];
            if (!Float.isNaN(height)) {
                for (int gap = known + 1; gap < at && known >= 0 && at - known - 1 <= WIDEST_SEAM; gap++) {
                    float before = heights[start + known * step];
                    heights[start + gap * step] = before + (height - before) * (gap - known) / (at - known);
                    filledCells.set(start + gap * step);
                }
                known = at;
            }
        }
    }

    /** Breadth first, so that a sea takes memory only for its front. */
    private boolean fillIfSmall(int start) {
        Deque<Integer> front = new ArrayDeque<>(List.of(start));
        List<Integer> cells = new ArrayList<>();
        Set<Integer> rim = new TreeSet<>();
        int left = start % columns;
        int right = left;
        boolean small = true;
        seen.set(start);
        while (!front.isEmpty()) {
            int cell = front.remove();
            int column = cell % columns;
            int row = cell / columns;
            left = Math.min(left, column);
            right = Math.max(right, column);
            small &= right - left < WIDEST
                    && row - start / columns < WIDEST
                    && column > 0
                    && row > 0
                    && column < columns - 1
                    && row < rows - 1;
            if (small) {
                cells.add(cell);
            }
            for (int y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
                for (int x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
                    int next = y * columns + x;
                    if (Float.isNaN(heights[next]) && !seen.get(next)) {
                        seen.set(next);
                        front.add(next);
                    } else if (small && !Float.isNaN(heights[next])) {
                        rim.add(next);
                    }
                }
            }
        }
        if (small) {
            cells.forEach(cell -> heights[cell] = meanOf(rim, cell));
            cells.forEach(filledCells::set);
        }
        return small;
    }

    private float meanOf(Set<Integer> rim, int cell) {
        double sum = 0;
        double weights = 0;
        for (int known : rim) {
            int across = known % columns - cell % columns;
            int down = known / columns - cell / columns;
            double weight = 1.0 / (across * across + down * down);
            sum += weight * heights[known];
            weights += weight;
        }
        return (float) (sum / weights);
    }
}
