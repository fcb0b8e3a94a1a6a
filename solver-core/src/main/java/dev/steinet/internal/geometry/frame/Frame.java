package dev.steinet.internal.geometry.frame;

import dev.steinet.internal.geometry.Spaces;
import dev.steinet.space.Space;
import java.util.SplittableRandom;

/** Movable points in coordinates that are quick to work with, and in which one hop has length 1. Not thread-safe. */
public abstract sealed class Frame permits FlatFrame, EarthFrame {
    final double[][] at;

    Frame(int nodes, int dimension) {
        at = new double[nodes][dimension];
    }

    /** Returns a frame that is most exact near {@code origin}. */
    public static Frame of(Space space, double unit, double[] origin, int nodes) {
        return Spaces.flatOrEarth(space)
                .<Frame>map(flat -> new FlatFrame(flat, unit, origin, nodes))
                .orElseGet(() -> new EarthFrame(unit, nodes));
    }

    /** Puts a node at a point of the problem's space. */
    public abstract void put(int node, double[] point);

    /** Returns where a node is in the problem's space. */
    public abstract double[] point(int node);

    public abstract double distance(int u, int v);

    /** Puts a node at this fraction of the way from {@code a} to {@code b}; it may be one of them. */
    public abstract void blend(int node, int a, int b, double fraction);

    /** Moves a node as little as possible to come {@code amount} nearer to another, now {@code distance} away. */
    public void pull(int node, int other, double distance, double amount) {
        blend(node, node, other, amount / distance);
    }

    /** Moves a node at random, by up to {@code size} along each axis. */
    public void jitter(int node, double size, SplittableRandom random) {
        double[] point = at[node];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] += size * (2 * random.nextDouble() - 1);
        }
    }

    /** Copies a node's position to another, which can serve as its backup. */
    public final void copy(int from, int to) {
        double[] source = at[from];
        double[] target = at[to];
        for (int axis = 0; axis < source.length; axis++) {
            target[axis] = source[axis];
        }
    }
}
