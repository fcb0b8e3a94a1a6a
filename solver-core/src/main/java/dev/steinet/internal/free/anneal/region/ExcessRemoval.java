package dev.steinet.internal.free.anneal.region;

import dev.steinet.internal.support.IntList;

/** Takes the last excess out of a region's edges, adding a relay wherever the hubs cannot be moved to do it. */
final class ExcessRemoval {
    private static final int SWEEPS = 60;
    private static final double OVERSHOOT = 1.7;
    private static final double NEARLY = 0.01;

    private final Region region;
    private final boolean[] movable;
    private final Tightener tightener;

    private ExcessRemoval(Region region) {
        this.region = region;
        movable = new boolean[region.firstHalo];
        tightener = new Tightener(region.frame, movable);
    }

    /** Tries to keep the hops of each edge that is too long for them by less than {@code excess}. */
    static void from(Region region, double excess) {
        boolean[] done = new boolean[region.firstHalo];
        for (int hub = region.firstSlot; hub < region.firstHalo; hub++) {
            if (!done[hub] && region.graph.degree(hub) > 0) {
                new ExcessRemoval(region).relieveCluster(hub, excess, done);
            }
        }
    }

    /** Hubs that no path of hubs joins do not affect each other. */
    private void relieveCluster(int first, double excess, boolean[] done) {
        IntList hubs = new IntList();
        hubs.add(first);
        for (int at = 0; at < hubs.size(); at++) {
            int hub = hubs.get(at);
            done[hub] = true;
            movable[hub] = true;
            for (int other : region.graph.neighbours(hub)) {
                if (!done[other]) {
                    tightener.add(hub, other, region.frame.distance(hub, other), excess);
                }
                if (region.isMovable(other)) {
                    hubs.addIfAbsent(other);
                }
            }
        }
        while (!fits()) {
            tightener.lengthenWorstEdge();
        }
    }

    private boolean fits() {
        double tolerance = region.tolerance / 2;
        if (!tightener.tighten(SWEEPS, 1, NEARLY)) {
            return false;
        }
        if (tightener.tighten(SWEEPS, OVERSHOOT, tolerance)) {
            return true;
        }
        pinTautHubs(tolerance);
        return tightener.tighten(4 * SWEEPS, OVERSHOOT, tolerance) || tightener.tighten(SWEEPS, 1, tolerance);
    }

    /** A hub on a taut path between two fixed nodes has a single place, which projections approach too slowly. */
    private void pinTautHubs(double tolerance) {
        for (int first = 0; first < tightener.edgeCount(); first++) {
            int hub = tightener.end(first, 0);
            int a = tightener.end(first, 1);
            for (int second = first + 1; second < tightener.edgeCount() && tightener.end(second, 0) == hub; second++) {
                int b = tightener.end(second, 1);
                int hops = tightener.hops(first) + tightener.hops(second);
                if (!movable[a] && !movable[b] && Math.abs(region.frame.distance(a, b) - hops) <= tolerance) {
                    region.frame.blend(hub, a, b, (double) tightener.hops(first) / hops);
                    movable[hub] = false;
                }
            }
        }
    }
}
