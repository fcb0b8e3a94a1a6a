package dev.steinet.internal.support;

/** A sum that is never above the exact one. It carries twice a double's digits, so many terms lose no more than one. */
public final class LowerSum {
    private double high;
    private double low;

    public LowerSum add(double term) {
        double sum = high + term;
        low = Directed.addDown(low, Directed.roundingError(high, term, sum));
        high = sum;
        return this;
    }

    public LowerSum add(double term, int times) {
        double product = term * times;
        return Math.abs(times) > 2 ? add(product).add(Math.fma(term, times, -product)) : add(product);
    }

    /** Returns the sum, or minus infinity if it overflowed. */
    public double value() {
        double value = Directed.addDown(high, low);
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }
}
