package dev.steinet.benchmarks.internal;

import dev.steinet.benchmarks.internal.plan.ExperimentPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Plans for tests. */
public final class Plans {
    private Plans() {}

    public static ExperimentPlan read(Path folder, String yaml) {
        try {
            return ExperimentPlan.read(Files.writeString(folder.resolve("plan.yaml"), yaml));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a plan of tiny runs without native code, with the seeds 1 to {@code runs}. */
    public static ExperimentPlan ofSeeds(Path folder, int runs) {
        return read(folder, "{layout: uniform, sensors: 8, range: 0.7, k: 2, method: bredin, seed: 1.." + runs + "}");
    }
}
