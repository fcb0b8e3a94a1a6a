package dev.steinet.sndp;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Who needs which paths, where those end, and whom they may pass. Sensors go by their numbers. Immutable. */
public final class Needs {
    private final Requirements requirements;
    private final List<Integer> gateways;
    private final boolean distinctGateways;
    private final boolean sensorsForward;

    private Needs(Requirements requirements, List<Integer> gateways, boolean distinctGateways, boolean sensorsForward) {
        this.requirements = requirements;
        this.gateways = gateways;
        this.distinctGateways = distinctGateways;
        this.sensorsForward = sensorsForward;
    }

    /** Returns needs without gateways, among sensors that forward. */
    public static Needs of(Requirements requirements) {
        return new Needs(requirements, List.of(), false, true);
    }

    /** With gateways, all of those together stand for the root. */
    public Requirements requirements() {
        return requirements;
    }

    /** Returns the sensors at which paths end, the root first. */
    public List<Integer> gateways() {
        return gateways;
    }

    public boolean distinctGateways() {
        return distinctGateways;
    }

    public boolean sensorsForward() {
        return sensorsForward;
    }

    public Needs withRequirements(Requirements other) {
        return new Needs(other, gateways, distinctGateways, sensorsForward);
    }

    /** Has every other sensor that the requirements concern need its k paths to these, of which there must be one. */
    public Needs withGateways(List<Integer> sensors) {
        Set<Integer> ends = Set.copyOf(sensors);
        int[] members = Arrays.stream(requirements.members())
                .filter(sensor -> !ends.contains(sensor))
                .toArray();
        return new Needs(
                Requirements.rootedSubset(requirements.nodeCount(), sensors.get(0), members, requirements.max()),
                List.copyOf(sensors),
                distinctGateways,
                sensorsForward);
    }

    public Needs withDistinctGateways(boolean distinct) {
        return new Needs(requirements, gateways, distinct, sensorsForward);
    }

    public Needs withSensorsForward(boolean forward) {
        return new Needs(requirements, gateways, distinctGateways, forward);
    }
}
