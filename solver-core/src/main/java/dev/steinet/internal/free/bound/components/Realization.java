package dev.steinet.internal.free.bound.components;

import dev.steinet.space.LpSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds true positions for the forks of a component, which the enumeration knows only up to its polygons. */
final class Realization {
    private static final int SWEEPS = 400;
    private static final double OVERSHOOT = 1.7;
    // A link is pulled to just under the range, which is a little less than a reach.
    private static final double TAUT = 1 - 1e-5;
    private static final double LONGEST = 1 - 5e-10;

    private Realization() {}

    /** Returns where each hub stands, or nothing if some link stays too long. */
    static Optional<double[][]> of(Component component, LpSpace space) {
        List<Component.Hub> hubs = component.hubs();
        double[][] points = hubs.stream().map(hub -> hub.near().clone()).toArray(double[][]::new);
        for (int sweep = 0; sweep < SWEEPS && !hubs.isEmpty(); sweep++) {
            boolean fits = true;
            for (int hub = 1; hub < points.length; hub++) {
                int parent = hubs.get(hub).parent();
                double length = space.distance(points[hub], points[parent]);
                if (length > LONGEST * hubs.get(hub).hops()) {
                    fits = false;
                    pull(
                            points[hub],
                            isMovable(hubs.get(hub)),
                            points[parent],
                            isMovable(hubs.get(parent)),
                            length - TAUT * hubs.get(hub).hops(),
                            space);
                }
            }
            if (fits) {
                return Optional.of(points);
            }
        }
        return Optional.empty();
    }

    private static boolean isMovable(Component.Hub hub) {
        return hub.sensor() == Branch.NO_SENSOR;
    }

    /** Moves the ends along the gradient of their distance. */
    private static void pull(double[] a, boolean movesA, double[] b, boolean movesB, double excess, LpSpace space) {
        double length = space.distance(a, b);
        double[] gradient = new double[2];
        Arrays.setAll(
                gradient,
                axis -> Math.signum(a[axis] - b[axis])
                        * Math.pow(Math.abs(a[axis] - b[axis]) / length, Math.min(space.p(), 1e9) - 1));
        double step = OVERSHOOT
                * excess
                / (gradient[0] * gradient[0] + gradient[1] * gradient[1])
                / (movesA && movesB ? 2 : 1);
        for (int axis = 0; axis < 2; axis++) {
            a[axis] -= movesA ? step * gradient[axis] : 0;
            b[axis] += movesB ? step * gradient[axis] : 0;
        }
    }
}
