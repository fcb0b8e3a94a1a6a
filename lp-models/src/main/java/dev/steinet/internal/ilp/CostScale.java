package dev.steinet.internal.ilp;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * How the backend sees costs: times a power of two, capped, and with ties broken. Its tolerances are absolute, so costs that
 * matter must be well above them and none so large that it drowns the rest. All this affects how good the duals are, never
 * whether the bound proved from them is true. Not thread-safe.
 */
final class CostScale {
    private static final double SMALLEST_PLAIN_COST = 0.5;
    private static final double LARGEST_PLAIN_COST = 4096;
    private static final int TYPICAL_EXPONENT = 11;
    // At this size of the objective, the backend's tolerance of 1e-7 is about its last digit.
    private static final int SHARP_EXPONENT = 28;
    private static final int SHARP_LEEWAY = 2;
    private static final double CAP = 0x1p36;
    // The bound may fall short of the objective by this share, and by this much, before costs are scaled anew.
    private static final double RELATIVE_BLUR = 1e-13;
    private static final double BLUR = 0.01;
    // Whole costs up to here are far from both ends of the backend's precision.
    private static final double LARGEST_SIMPLE_COST = 0x1p16;
    private static final double SIMPLE_PRICING_TOLERANCE = 1e-8;
    private static final double TILT = 0.0004;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private int exponent;
    private boolean simple = true;

    /** Makes a first guess, from the median of the costs that are not 0. */
    CostScale(double[] costs) {
        double[] paid = Arrays.stream(costs).filter(cost -> cost > 0).sorted().toArray();
        double typical = paid.length == 0 ? 1 : paid[paid.length / 2];
        boolean plain = typical >= SMALLEST_PLAIN_COST && typical <= LARGEST_PLAIN_COST;
        exponent = plain ? 0 : TYPICAL_EXPONENT - Math.getExponent(typical);
    }

    void noteColumn(double cost) {
        simple &= cost <= LARGEST_SIMPLE_COST && cost == Math.rint(cost);
    }

    boolean isBlurred(double objective, DoubleSupplier bound) {
        return !simple && Math.abs(objective - bound.getAsDouble()) > Math.min(BLUR, RELATIVE_BLUR * objective);
    }

    /** Takes the scale that shows the most digits of a solution of this cost, and tells whether that was far from its own. */
    boolean sharpenFor(double objective) {
        int sharp = SHARP_EXPONENT - Math.getExponent(objective);
        boolean far = Math.abs(sharp - exponent) > SHARP_LEEWAY;
        exponent = far ? sharp : exponent;
        return far;
    }

    /** Returns how far below 0 a reduced cost must be to count. */
    double pricingTolerance(double cost) {
        return simple ? SIMPLE_PRICING_TOLERANCE : BoxedLp.PRICING_TOLERANCE * cost;
    }

    /** A fixed column's cost decides nothing, so a capped one is better left out. */
    double toBackend(double cost, int tieKey, boolean fixed) {
        double share = ((tieKey * GOLDEN_RATIO) >>> 1) / (double) Long.MAX_VALUE;
        double scaled = Math.scalb(simple && cost > 0 ? cost - TILT * share : cost, exponent);
        return scaled < CAP ? scaled : fixed ? 0 : CAP;
    }

    double fromBackend(double dual) {
        return Math.scalb(dual, -exponent);
    }
}
