package dev.steinet.formats.internal.elevation;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Puts the water's surface in place of a sea floor, since that is what a link has to clear. */
final class Sea {
    // In metres. Surveys are this far off at a shore, and no polder is deeper than the second.
    private static final double NOISE = -2;
    private static final double DEEPEST_POLDER = -12;
    // Fewer low cells are a pit, or a fault of the data.
    private static final int LEAST_CELLS = 100;

    private Sea() {}

    /** Raises what is below a level to it, and with {@code gaps} puts it where there is no data. */
    static void flood(float[] heights, double level, boolean gaps) {
        for (int cell = 0; cell < heights.length; cell++) {
            if (heights[cell] < level || (gaps && Float.isNaN(heights[cell]))) {
                heights[cell] = (float) level;
            }
        }
    }

    /**
     * Takes ground far below 0 for a sea floor, unless a sensor stands below 0, as by the Dead Sea. It warns either way.
     *
     * @param underSensors the height of the ground under each
     */
    static void guess(float[] heights, DoubleStream underSensors, Consumer<String> warnings) {
        if (cellsBelow(heights, NOISE) < LEAST_CELLS) {
            return;
        }
        if (cellsBelow(heights, DEEPEST_POLDER) >= LEAST_CELLS && underSensors.noneMatch(ground -> ground < NOISE)) {
            flood(heights, 0, false);
            warnings.accept(
                    "the ground below sea level is taken for a sea floor, and raised to 0; if it is dry, give --sea-level none");
        } else {
            warnings.accept("the ground below sea level is taken as dry; if it is under water, give --sea-level 0");
        }
    }

    private static long cellsBelow(float[] heights, double level) {
        return IntStream.range(0, heights.length)
                .filter(cell -> heights[cell] < level)
                .limit(LEAST_CELLS)
                .count();
    }
}
