package dev.steinet.internal.support;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0. Those of JGraphT box each number. Not thread-safe. */
public final class Partition {
    private final int[] leaders;
    private int count;

    /** Starts with each number in a set of its own. */
    public Partition(int size) {
        leaders = IntStream.range(0, size).toArray();
        count = size;
    }

    public int count() {
        return count;
    }

    public int leaderOf(int member) {
        int at = member;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    /** Tells whether the two were apart. Edges that pass this, cheapest first, are Kruskal's forest. */
    public boolean join(int u, int v) {
        boolean apart = leaderOf(u) != leaderOf(v);
        leaders[leaderOf(v)] = leaderOf(u);
        count -= apart ? 1 : 0;
        return apart;
    }
}
