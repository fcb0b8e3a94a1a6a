package dev.steinet.internal.free;

import dev.steinet.model.Deployment;
import dev.steinet.model.Method;
import dev.steinet.model.Problem;
import dev.steinet.model.Settings;
import dev.steinet.sndp.Requirements;

/** Which problems are worked on in tiles. It goes by counts alone, so that every run decides the same. */
public final class ProblemSize {
    /** The exact search keeps sets of devices in the bits of one word. */
    public static final int MOST_DEVICES_TO_SEARCH = Long.SIZE;

    private static final int MOST_SENSORS_AS_A_WHOLE = 50_000;
    // Beyond this, the design of the whole needs gigabytes.
    private static final int MOST_SENSORS_ON_REQUEST = 200_000;
    // Each about a second of the greedy design.
    private static final long MOST_SENSORS_TIMES_K_SQUARED = 100_000;
    private static final long MOST_SENSORS_TIMES_PAIRS = 2_000_000;
    // In more dimensions, a search for neighbours tries a good part of all sensors.
    private static final int FEW_DIMENSIONS = 6;
    private static final long MOST_COORDINATES_TO_TRY = 500_000_000;
    private static final int QUICK_SHARE_OF_THEM = 10;

    private ProblemSize() {}

    /** Tells whether bounds and the search work tile by tile. */
    public static boolean isHuge(Deployment deployment) {
        return deployment.sensors().size() > MOST_SENSORS_AS_A_WHOLE;
    }

    /** Tells whether the greedy design of the whole is too slow for a first answer. */
    public static boolean needsTiledDesign(Problem problem) {
        Requirements needs = problem.requirements();
        long sensors = problem.sensors().size();
        int terminals = needs.terminals().length;
        boolean listed = needs.kind() == Requirements.Kind.GENERAL;
        // One path between all sensors is their spanning tree, which is quick and optimal.
        boolean tree = needs.max() == 1 && terminals == sensors && !listed;
        return terminals > 0
                && (coordinatesToTry(problem) > MOST_COORDINATES_TO_TRY / QUICK_SHARE_OF_THEM
                        || (listed && sensors * needs.decisiveDemands().size() > MOST_SENSORS_TIMES_PAIRS)
                        || (tree
                                ? sensors > MOST_SENSORS_ON_REQUEST
                                : sensors > MOST_SENSORS_AS_A_WHOLE
                                        || sensors * needs.max() * needs.max() > MOST_SENSORS_TIMES_K_SQUARED));
    }

    /** Tells whether a design of the whole is tried after the tiled one. */
    public static boolean allowsWholeDesign(Problem problem, Settings settings) {
        // Tiles give every terminal k paths and use no other sensor, which suits only uniform requirements.
        boolean wanted = settings.gap().isPresent() || problem.requirements().kind() != Requirements.Kind.UNIFORM;
        return settings.method() != Method.AUTO
                || settings.plainLp()
                || (problem.sensors().size() <= (wanted ? MOST_SENSORS_ON_REQUEST : MOST_SENSORS_AS_A_WHOLE)
                        && coordinatesToTry(problem) <= MOST_COORDINATES_TO_TRY);
    }

    private static double coordinatesToTry(Problem problem) {
        int dimension = problem.space().dimension();
        return dimension <= FEW_DIMENSIONS ? 0 : Math.pow(problem.sensors().size(), 2) * dimension;
    }
}
