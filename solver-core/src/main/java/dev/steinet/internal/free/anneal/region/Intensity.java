package dev.steinet.internal.free.anneal.region;

/** How hard a pass of the search tries. Passes start quick, small and cool, so that an early stop has saved the most. */
public record Intensity(int pass, int sensors) {
    private static final int PASSES_TO_FULL = 8;
    private static final double FIRST_MOVES_PER_NODE = 40;
    private static final double FULL_MOVES_PER_NODE = 700;
    private static final double FIRST_PATCH_SENSORS = 20;
    private static final double FULL_PATCH_SENSORS = 36;
    private static final double FIRST_HALO = 2000;
    private static final double FULL_HALO = 16_000;
    // In relays: a move that costs this much more is taken about one time in three.
    private static final double FIRST_HEAT = 0.2;
    private static final double FULL_HEAT = 0.3;
    // Full heat pays over many tries at one place. A large network has few, so every other late pass is cooler.
    private static final int MOST_SENSORS_ALWAYS_HOT = 150;
    private static final double COOLER = 0.6;

    int movesPerNode() {
        return (int) between(FIRST_MOVES_PER_NODE, FULL_MOVES_PER_NODE);
    }

    public int patchSensors() {
        return (int) between(FIRST_PATCH_SENSORS, FULL_PATCH_SENSORS);
    }

    public int haloSize() {
        return (int) between(FIRST_HALO, FULL_HALO);
    }

    double heat() {
        boolean cool = sensors > MOST_SENSORS_ALWAYS_HOT && pass > PASSES_TO_FULL && pass % 2 == 1;
        return between(FIRST_HEAT, FULL_HEAT) * (cool ? COOLER : 1);
    }

    private double between(double first, double full) {
        return first * Math.pow(full / first, Math.min(1, (double) pass / PASSES_TO_FULL));
    }
}
