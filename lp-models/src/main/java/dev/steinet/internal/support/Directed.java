package dev.steinet.internal.support;

/** Sums rounded in one direction. One that a double can hold is exact. */
public final class Directed {
    private Directed() {}

    /** Returns the largest double that is at most a + b. */
    public static double addDown(double a, double b) {
        double sum = a + b;
        return roundingError(a, b, sum) < 0 ? Math.nextDown(sum) : sum;
    }

    /** Returns the smallest double that is at least a + b. */
    public static double addUp(double a, double b) {
        double sum = a + b;
        return roundingError(a, b, sum) > 0 ? Math.nextUp(sum) : sum;
    }

    /** Returns the largest double that is at most the product. */
    public static double multiplyDown(double a, int b) {
        double product = a * b;
        return Math.abs(b) > 2 && Math.fma(a, b, -product) < 0 ? Math.nextDown(product) : product;
    }

    /** Returns a + b − sum exactly, where {@code sum} is their rounded sum (Knuth's two-sum). */
    static double roundingError(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }
}
