package dev.steinet.internal.support;

import java.util.List;
import java.util.Set;

/**
 * What tests and measurements change about a run. These are no options: no result records them, and a release may drop any.
 *
 * @param off the names of the steps and heuristics to leave out
 * @param shrink what the sizes from which problems are cut into tiles or searches into several trees, and those of the parts, are divided by
 */
public record Switches(Set<String> off, int shrink) {
    /** Those of the system properties {@code steinet.off}, a list with commas, and {@code steinet.shrink}. */
    public static final Switches OF_PROCESS = new Switches(
            Set.copyOf(List.of(System.getProperty("steinet.off", "").split(",", -1))),
            Integer.getInteger("steinet.shrink", 1));

    public boolean isOn(String name) {
        return !off.contains(name);
    }

    public int shrunk(int size) {
        return Math.max(1, size / shrink);
    }
}
