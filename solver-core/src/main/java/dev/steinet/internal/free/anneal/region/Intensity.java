package dev.steinet.internal.free.anneal.region;

/** How hard a pass of the search tries. Passes start quick, small and cool, so that an early stop has saved the most. */
public record Intensity(int pass) {

    int movesPerNode() {
        return (int) between(AnnealTuning.FIRST_MOVES_PER_NODE, AnnealTuning.FULL_MOVES_PER_NODE);
    }

    public int patchSensors() {
        return (int) between(AnnealTuning.FIRST_PATCH_SENSORS, AnnealTuning.FULL_PATCH_SENSORS);
    }

    public int haloSize() {
        return (int) between(AnnealTuning.FIRST_HALO, AnnealTuning.FULL_HALO);
    }

    double heat() {
        return between(AnnealTuning.FIRST_HEAT, AnnealTuning.FULL_HEAT);
    }

    private double between(double first, double full) {
        return first * Math.pow(full / first, Math.min(1, (double) pass / AnnealTuning.PASSES_TO_FULL));
    }
}
