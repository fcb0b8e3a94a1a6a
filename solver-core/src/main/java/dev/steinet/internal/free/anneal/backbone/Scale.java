package dev.steinet.internal.free.anneal.backbone;

import dev.steinet.model.Problem;

/**
 * The hop lengths that the search works with. They stay below the reach by more than coordinates are rounded, so that a
 * chain pulled taut still holds once its relays are written down.
 *
 * @param unit the length to which a hop is pulled: the range, unless the coordinates are very large beside it
 * @param longestHop the longest hop accepted in a chain that ends at a hub
 */
public record Scale(double unit, double longestHop) {
    private static final int ROUNDING_ULPS = 32;

    static Scale of(Problem problem, double[][] sensors) {
        double largest = 0;
        for (double[] sensor : sensors) {
            for (double coordinate : problem.space().embed(sensor)) {
                largest = Math.max(largest, Math.abs(coordinate));
            }
        }
        double rounding = Math.min(problem.range() / 8, ROUNDING_ULPS * Math.ulp(largest));
        return new Scale(Math.min(problem.range(), problem.reach() - 3 * rounding), problem.reach() - rounding);
    }

    /** Returns by how many units a chain may exceed its hops and still count as spanned. */
    public double tolerance() {
        return (longestHop / unit - 1) / 2;
    }
}
