package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.text.Text;
import java.util.List;
import java.util.function.Consumer;

/** Warns of signs that a grid is not what a plan takes it for. */
final class Doubts {
    private static final int WHITE = 255;
    // The grey of level ground in a hillshade that is lit from 45°.
    private static final double LEVEL_GREY = 180.5;
    private static final double MUCH_LEVEL_GROUND = 0.1;

    private Doubts() {}

    /** Takes the legends of the grids that name no unit of their heights, and the system of their positions. */
    static void ofUnit(List<Legend> unmeasured, Crs system, Consumer<String> warn) {
        if (!unmeasured.isEmpty() && system.metresPerUnit().orElse(1) != 1) {
            warn.accept(
                    "its positions are not in metres, and it names no unit of its heights; they are taken as metres, and --terrain-unit ft makes them feet");
        }
    }

    static void ofPicture(List<Legend> unmeasured, float[] heights, Consumer<String> warn) {
        boolean bytes =
                unmeasured.stream().anyMatch(legend -> legend.bytes() && legend.scale() == 1 && legend.offset() == 0);
        if (bytes || (!unmeasured.isEmpty() && lookLikeShades(heights))) {
            warn.accept(
                    "has 8-bit values, as a hillshade or another picture does; they are taken as heights in metres");
        }
    }

    static void ofGaps(float[] heights, Window window, Window amongDevices, Consumer<String> warn) {
        long[] missing = {0};
        amongDevices.forEachCell(
                (column, row) -> missing[0] += Float.isNaN(heights[window.indexOf(column, row)]) ? 1 : 0);
        if (missing[0] > 0) {
            warn.accept(
                    "has no data for " + Text.rounded(100.0 * missing[0] / amongDevices.cells(), 2)
                            + "% of the ground among the devices, and a path over that is no link; if it is sea, give --sea-level 0");
        }
    }

    /** A picture that was saved in a wider type still has only whole values, which end at white or gather at one grey. */
    private static boolean lookLikeShades(float[] heights) {
        boolean white = false;
        int level = 0;
        for (float height : heights) {
            if (height < 0 || height > WHITE || height % 1 > 0) {
                return false;
            }
            white |= height >= WHITE - 1;
            level += Math.abs(height - LEVEL_GREY) < 1 ? 1 : 0;
        }
        return white || level > MUCH_LEVEL_GROUND * heights.length;
    }
}
