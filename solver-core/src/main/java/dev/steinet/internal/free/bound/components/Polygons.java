package dev.steinet.internal.free.bound.components;

import dev.steinet.space.LpSpace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Convex regions of the plane as their support values in evenly spaced directions, in reaches. Every operation errs
 * outwards, by far more than it rounds. Immutable; a {@link Cutter} serves one thread.
 */
final class Polygons {
    private static final double SLACK = 2e-6;

    final int sides;
    /** How far one hop moves each side. */
    final double[] hop;

    private final int half;
    private final double[] cosine;
    private final double[] sine;

    /** Takes a power of two, and the p of the norm. */
    Polygons(int sides, double p) {
        this.sides = sides;
        half = sides / 2;
        cosine = new double[sides];
        sine = new double[sides];
        hop = new double[sides];
        LpSpace dual = new LpSpace(2, p == 1 ? Double.POSITIVE_INFINITY : Double.isInfinite(p) ? 1 : p / (p - 1));
        for (int side = 0; side < sides; side++) {
            cosine[side] = StrictMath.cos(2 * Math.PI * side / sides);
            sine[side] = StrictMath.sin(2 * Math.PI * side / sides);
            hop[side] = dual.distance(new double[2], new double[] {cosine[side], sine[side]}) + SLACK;
        }
    }

    double[] around(double[] point) {
        double[] region = new double[sides];
        Arrays.setAll(region, side -> point[0] * cosine[side] + point[1] * sine[side] + SLACK);
        return region;
    }

    /** Tells whether a region, grown by some hops, holds a point. */
    boolean holds(double[] region, int hops, double[] point) {
        for (int side = 0; side < sides; side++) {
            if (point[0] * cosine[side] + point[1] * sine[side] > region[side] + hops * hop[side]) {
                return false;
            }
        }
        return true;
    }

    boolean covers(Branch outer, Branch inner) {
        int more = outer.hops - inner.hops;
        for (int side = 0; side < sides; side++) {
            if (outer.region[side] + more * hop[side] < inner.region[side]) {
                return false;
            }
        }
        return true;
    }

    double support(Branch branch, int side) {
        return branch.region[side] + branch.hops * hop[side];
    }

    /** Returns the mean of the corners of a region whose sides all touch it. */
    double[] middle(double[] region) {
        double[] middle = new double[2];
        for (int side = 0; side < sides; side++) {
            middle[0] += region[side] * cosine[side] / half;
            middle[1] += region[side] * sine[side] / half;
        }
        return middle;
    }

    /** Intersects regions. */
    final class Cutter {
        private final double[] least = new double[sides];
        private final int[] next = new int[sides];
        private final int[] previous = new int[sides];
        private final int[] doubtful = new int[3 * sides];
        private final int mask = sides - 1;

        /** Returns where the regions of two branches meet, or null. */
        double @Nullable [] meet(Branch a, Branch b) {
            for (int side = 0; side < half; side += sides / 8) {
                if (support(a, side) + support(b, side + half) < 0 || support(b, side) + support(a, side + half) < 0) {
                    return null;
                }
            }
            for (int side = 0; side < sides; side++) {
                double first = support(a, side);
                double second = support(b, side);
                least[side] = first < second ? first : second;
            }
            for (int side = 0; side < half; side++) {
                if (least[side] + least[side + half] < 0) {
                    return null;
                }
            }
            return dropLooseSides() ? touching() : null;
        }

        /** A side is loose if its two neighbours meet inside it. Returns false if three sides leave no point. */
        private boolean dropLooseSides() {
            int waiting = 0;
            for (int side = 0; side < sides; side++) {
                next[side] = side + 1 & mask;
                previous[side] = side - 1 & mask;
                doubtful[waiting++] = side;
            }
            while (waiting > 0) {
                int side = doubtful[--waiting];
                int left = previous[side];
                int right = next[side];
                int before = side - left & mask;
                int after = right - side & mask;
                if (left >= 0
                        && least[left] * sine[after] + least[right] * sine[before]
                                < least[side] * sine[before + after] - 1e-9) {
                    if (before + after >= half) {
                        return false;
                    }
                    next[left] = right;
                    previous[right] = left;
                    previous[side] = -1;
                    doubtful[waiting++] = left;
                    doubtful[waiting++] = right;
                }
            }
            return true;
        }

        /** Moves each dropped side in to the corner that its neighbours make. */
        private double[] touching() {
            double[] region = new double[sides];
            for (int left = 0; left < sides; left++) {
                if (previous[left] >= 0) {
                    int right = next[left];
                    int span = right - left & mask;
                    region[left] = least[left] + SLACK;
                    for (int step = 1; step < span; step++) {
                        region[left + step & mask] =
                                (least[left] * sine[span - step] + least[right] * sine[step]) / sine[span] + SLACK;
                    }
                }
            }
            return region;
        }
    }
}
