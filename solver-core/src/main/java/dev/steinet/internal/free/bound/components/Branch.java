package dev.steinet.internal.free.bound.components;

import org.jspecify.annotations.Nullable;

/**
 * A tree of relays on some sensors, and where the next relay can stand: {@code region}, grown by {@code hops}. With hops
 * it is an <em>arm</em>, which reaches that place by one link; without, it is several arms that meet there. Immutable.
 */
final class Branch {
    static final int NO_SENSOR = -1;

    /** The ranks of its groups, rising. */
    final int[] ranks;

    final int relays;
    /** The weight of the spanning tree of its groups and the first group. */
    final long rooted;

    final double[] region;
    final int hops;
    /** The sensor that the region is, if it is one. */
    final int sensor;
    /** What meets in the region: two branches, or at a sensor one or none. */
    final @Nullable Branch first;

    final @Nullable Branch second;

    Branch(
            int[] ranks,
            int relays,
            long rooted,
            double[] region,
            int hops,
            int sensor,
            @Nullable Branch first,
            @Nullable Branch second) {
        this.ranks = ranks;
        this.relays = relays;
        this.rooted = rooted;
        this.region = region;
        this.hops = hops;
        this.sensor = sensor;
        this.first = first;
        this.second = second;
    }

    /** Puts a relay in the region, and returns the arm from it. */
    Branch longer() {
        return new Branch(ranks, relays + 1, rooted, region, hops + 1, sensor, first, second);
    }
}
