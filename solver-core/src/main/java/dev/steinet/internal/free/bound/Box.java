package dev.steinet.internal.free.bound;

import dev.steinet.internal.geometry.Tiling;
import dev.steinet.space.Space;
import java.util.List;
import java.util.stream.IntStream;

/** A closed box of an Lp space, with sides along the axes. Immutable; do not change the arrays that it returns. */
public final class Box {
    private final double[] low;
    private final double[] high;

    private Box(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    /** Returns the smallest box around the sensors. Moving each relay to its nearest point lengthens no link. */
    public static Box around(double[][] sensors) {
        double[] low = sensors[0].clone();
        double[] high = sensors[0].clone();
        for (double[] sensor : sensors) {
            for (int axis = 0; axis < low.length; axis++) {
                low[axis] = Math.min(low[axis], sensor[axis]);
                high[axis] = Math.max(high[axis], sensor[axis]);
            }
        }
        return new Box(low, high);
    }

    public double[] low() {
        return low;
    }

    public double[] high() {
        return high;
    }

    public double[] centre() {
        double[] centre = new double[low.length];
        for (int axis = 0; axis < low.length; axis++) {
            centre[axis] = middle(axis);
        }
        return centre;
    }

    /** Tells whether no side is longer than this, or the longest is too short for floating point to halve. */
    public boolean isFinerThan(double side) {
        int axis = Tiling.longestAxis(low, high);
        return high[axis] - low[axis] <= side || middle(axis) <= low[axis] || middle(axis) >= high[axis];
    }

    /** Cuts the longest side in the middle. Both halves hold the cut, so no point is lost to rounding. */
    public List<Box> halves() {
        int axis = Tiling.longestAxis(low, high);
        double[] lowerHigh = high.clone();
        double[] upperLow = low.clone();
        lowerHigh[axis] = middle(axis);
        upperLow[axis] = middle(axis);
        return List.of(new Box(low, lowerHigh), new Box(upperLow, high));
    }

    /** Returns the computed distance to the nearest point of the box, overwriting {@code scratch}. */
    public double nearest(Space space, double[] point, double[] scratch) {
        for (int axis = 0; axis < low.length; axis++) {
            scratch[axis] = clamp(point[axis], axis);
        }
        return space.distance(point, scratch);
    }

    /** Returns the computed distance to the farthest point of the box, overwriting {@code scratch}. */
    public double farthest(Space space, double[] point, double[] scratch) {
        for (int axis = 0; axis < low.length; axis++) {
            scratch[axis] = point[axis] - low[axis] > high[axis] - point[axis] ? low[axis] : high[axis];
        }
        return space.distance(point, scratch);
    }

    /** Tells whether the computed distance between two boxes is at most this, overwriting the last two arguments. */
    public boolean isWithin(double distance, Box other, Space space, double[] here, double[] there) {
        for (int axis = 0; axis < low.length; axis++) {
            if (low[axis] - other.high[axis] > distance || other.low[axis] - high[axis] > distance) {
                return false;
            }
            here[axis] = clamp(other.low[axis], axis);
            there[axis] = other.clamp(here[axis], axis);
        }
        return space.distance(here, there) <= distance;
    }

    /** Returns the most by which a coordinate of a point lies beyond the box; it is negative inside. */
    public double overshoot(double[] point) {
        double most = Double.NEGATIVE_INFINITY;
        for (int axis = 0; axis < low.length; axis++) {
            most = Math.max(most, Math.max(low[axis] - point[axis], point[axis] - high[axis]));
        }
        return most;
    }

    public double longestSide() {
        return high[Tiling.longestAxis(low, high)] - low[Tiling.longestAxis(low, high)];
    }

    /** Returns this box with at least a margin on every side, as far as it then lies within a larger one. */
    public Box widened(double margin, Box limit) {
        Box wide = new Box(low.clone(), high.clone());
        for (int axis = 0; axis < low.length; axis++) {
            wide.low[axis] = Math.max(limit.low[axis], Math.nextDown(low[axis] - margin));
            wide.high[axis] = Math.min(limit.high[axis], Math.nextUp(high[axis] + margin));
        }
        return wide;
    }

    public boolean meets(Box other) {
        return IntStream.range(0, low.length)
                .allMatch(axis -> low[axis] <= other.high[axis] && other.low[axis] <= high[axis]);
    }

    /** Returns the smallest box around both. */
    public Box with(Box other) {
        return around(new double[][] {low, high, other.low, other.high});
    }

    private double clamp(double value, int axis) {
        return value < low[axis] ? low[axis] : value > high[axis] ? high[axis] : value;
    }

    private double middle(int axis) {
        return low[axis] / 2 + high[axis] / 2;
    }
}
