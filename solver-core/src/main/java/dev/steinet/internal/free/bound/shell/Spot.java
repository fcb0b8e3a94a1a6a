package dev.steinet.internal.free.bound.shell;

import java.util.Map;

/** A column of the LP: a place for relays. Immutable; do not change the array. */
final class Spot {
    final double[] point;
    /**
     * Hops to some sensors that differ from the point's own. They stand for a sliver next to the point that is too thin
     * to find or to rule out.
     */
    final Map<Integer, Integer> assumedHops;

    Spot(double[] point, Map<Integer, Integer> assumedHops) {
        this.point = point;
        this.assumedHops = assumedHops;
    }
}
