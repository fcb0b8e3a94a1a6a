package dev.steinet.internal.free.bound.components;

import dev.steinet.model.TreeCertificate;
import java.util.Arrays;

/**
 * What one enumeration looks for, and the rules by which it drops branches.
 */
final class Pricing {
    private final Groups groups;
    private final Polygons polygons;
    private final Ultrametric metric;
    private final boolean hulls;
    private final long allowance;
    private final double eagerness;
    private final double[][] regions;
    private final boolean optionalSensors;

    /**
     * @param hulls whether branches with the same groups and relays are joined into one, which loses a little
     * @param allowance a branch is kept while its component may have less than this above its spanning tree
     * @param eagerness a component is reported if it has less than the allowance above this multiple of that tree
     */
    Pricing(Groups groups, Polygons polygons, Ultrametric metric, boolean hulls, long allowance, double eagerness) {
        this.groups = groups;
        this.polygons = polygons;
        this.metric = metric;
        this.hulls = hulls;
        this.allowance = allowance;
        this.eagerness = Math.max(1, eagerness);
        regions = Arrays.stream(groups.points).map(polygons::around).toArray(double[][]::new);
        optionalSensors = Arrays.stream(groups.groupOf).anyMatch(group -> group == Groups.OPTIONAL);
    }

    Groups groups() {
        return groups;
    }

    Polygons polygons() {
        return polygons;
    }

    Ultrametric metric() {
        return metric;
    }

    boolean hulls() {
        return hulls;
    }

    boolean hasOptionalSensors() {
        return optionalSensors;
    }

    double[] regionOf(int sensor) {
        return regions[sensor];
    }

    /** Tells whether relays that add this much to a spanning tree can be part of a component that is looked for. */
    boolean mayHelp(int relays, long added) {
        return relays * TreeCertificate.UNIT < added + allowance;
    }

    boolean isWanted(int relays, long span) {
        return mayHelp(relays, Math.max(span, (long) (eagerness * span)));
    }

    /** Returns by how much a component's spanning tree exceeds its relays; above 0 it refutes the metric. */
    long excess(Component component) {
        return metric.span(Arrays.stream(component.groups())
                        .map(metric::rank)
                        .sorted()
                        .toArray())
                - component.relays() * TreeCertificate.UNIT;
    }
}
