package dev.steinet.internal.geometry.frame;

import dev.steinet.space.LpSpace;
import java.util.Arrays;

/** A frame of an Lp space: shifted and scaled, and so exact. */
final class FlatFrame extends Frame {
    private final LpSpace space;
    private final double unit;
    private final double[] origin;
    private final boolean euclideanPlane;
    private final double[] gradient;

    FlatFrame(LpSpace space, double unit, double[] origin, int nodes) {
        super(nodes, space.dimension());
        this.space = space;
        this.unit = unit;
        this.origin = origin;
        euclideanPlane = space.equals(LpSpace.euclidean(2));
        gradient = new double[space.dimension()];
    }

    @Override
    public void put(int node, double[] point) {
        Arrays.setAll(at[node], axis -> (point[axis] - origin[axis]) / unit);
    }

    @Override
    public double[] point(int node) {
        double[] point = new double[origin.length];
        Arrays.setAll(point, axis -> origin[axis] + at[node][axis] * unit);
        return point;
    }

    @Override
    public double distance(int u, int v) {
        double[] a = at[u];
        double[] b = at[v];
        if (euclideanPlane) {
            double x = a[0] - b[0];
            double y = a[1] - b[1];
            return Math.sqrt(x * x + y * y);
        }
        return space.distance(a, b);
    }

    @Override
    public void blend(int node, int a, int b, double fraction) {
        double[] point = at[node];
        double[] from = at[a];
        double[] to = at[b];
        if (euclideanPlane) {
            point[0] = from[0] + fraction * (to[0] - from[0]);
            point[1] = from[1] + fraction * (to[1] - from[1]);
            return;
        }
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = from[axis] + fraction * (to[axis] - from[axis]);
        }
    }

    /** Steps along the norm's gradient; only in the Euclidean norm is that the straight way. */
    @Override
    public void pull(int node, int other, double distance, double amount) {
        if (space.p() == 2) {
            super.pull(node, other, distance, amount);
            return;
        }
        double[] point = at[node];
        double squares = 0;
        for (int axis = 0; axis < point.length; axis++) {
            gradient[axis] = slope((at[other][axis] - point[axis]) / distance);
            squares += gradient[axis] * gradient[axis];
        }
        for (int axis = 0; squares > 0 && axis < point.length; axis++) {
            point[axis] += amount * gradient[axis] / squares;
        }
    }

    private double slope(double share) {
        if (space.p() == Double.POSITIVE_INFINITY) {
            return Math.abs(share) >= 1 ? Math.signum(share) : 0;
        }
        return Math.signum(share) * (space.p() == 1 ? 1 : Math.pow(Math.abs(share), space.p() - 1));
    }
}
