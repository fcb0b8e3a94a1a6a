package dev.steinet.internal.free.anneal.region;

import dev.steinet.internal.geometry.frame.Frame;
import dev.steinet.internal.support.IntList;

/**
 * Re-embeds a fixed graph: moves hubs until each edge is no longer than its hops. The constraints are convex in every
 * norm, so projecting on them in turn converges to a solution if there is one. Not thread-safe.
 */
final class Tightener {
    private final Frame frame;
    private final IntList ends = new IntList();
    private final IntList hops = new IntList();
    private final boolean[] movable;
    private int worstEdge;

    /** Only nodes that are {@code movable} at the time of a sweep move. */
    Tightener(Frame frame, boolean[] movable) {
        this.frame = frame;
        this.movable = movable;
    }

    void clear() {
        ends.clear();
        hops.clear();
    }

    /** Adds an edge, with the hops that span its length less {@code excess}. */
    void add(int u, int v, double length, double excess) {
        ends.add(u);
        ends.add(v);
        hops.add(Math.max(1, (int) (length + 1 - excess)));
    }

    int edgeCount() {
        return hops.size();
    }

    int end(int edge, int which) {
        return ends.get(2 * edge + which);
    }

    int hops(int edge) {
        return hops.get(edge);
    }

    /**
     * Sweeps over the edges until none is too long by more than the tolerance, and tells whether that was reached.
     *
     * @param overshoot from 1 to 2, the multiple of its excess by which an edge is shortened
     */
    boolean tighten(int sweeps, double overshoot, double tolerance) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            if (sweep(overshoot, tolerance)) {
                return true;
            }
        }
        return false;
    }

    /** Gives one more hop to the edge that the last sweep found most overstretched. */
    void lengthenWorstEdge() {
        hops.set(worstEdge, hops.get(worstEdge) + 1);
    }

    private boolean sweep(double overshoot, double tolerance) {
        double worst = tolerance;
        for (int edge = 0; edge < hops.size(); edge++) {
            int u = end(edge, 0);
            int v = end(edge, 1);
            double length = frame.distance(u, v);
            double excess = length - hops.get(edge);
            if (excess > tolerance) {
                shorten(u, v, length, overshoot * excess);
                if (excess > worst) {
                    worst = excess;
                    worstEdge = edge;
                }
            }
        }
        return worst == tolerance;
    }

    private void shorten(int u, int v, double length, double amount) {
        if (movable[u] && movable[v]) {
            frame.pull(u, v, length, amount / 2);
            frame.pull(v, u, frame.distance(u, v), amount / 2);
        } else if (movable[u]) {
            frame.pull(u, v, length, amount);
        } else if (movable[v]) {
            frame.pull(v, u, length, amount);
        }
    }
}
