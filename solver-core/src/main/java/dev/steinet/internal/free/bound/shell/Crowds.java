package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.geometry.PointIndex;

/**
 * The sensors with far more neighbours than they need. Shells around them cost the square of the crowd and seldom lack
 * anything, so the LP keeps away from them. Thread-safe.
 */
final class Crowds {
    private static final int SPARE_NEIGHBOURS = 48;
    private static final byte CROWDED = 1;
    private static final byte ROOMY = 2;

    private final Relaxation problem;
    private final PointIndex index;
    // Filled as needed; threads that race write the same value.
    private final byte[] known;

    Crowds(Relaxation problem) {
        this.problem = problem;
        index = new PointIndex(problem.space(), problem.sensors());
        known = new byte[problem.sensorCount()];
    }

    boolean contains(int sensor) {
        if (known[sensor] == 0) {
            int crowd = problem.requirements().max() + SPARE_NEIGHBOURS;
            int near = index.nearest(problem.sensors()[sensor], crowd, problem.reach(), other -> true).length;
            known[sensor] = near == crowd ? CROWDED : ROOMY;
        }
        return known[sensor] == CROWDED;
    }
}
