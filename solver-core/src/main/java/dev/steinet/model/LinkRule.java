package dev.steinet.model;

import dev.steinet.space.Space;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Decides which devices are linked: those that meet every condition that is set. Symmetric and immutable. */
public final class LinkRule {
    private final Space space;
    private final OptionalDouble range;
    private final Map<String, Double> ownRanges;
    private final Optional<LinkTable> table;
    private final Optional<Sight> sight;

    LinkRule(
            Space space,
            OptionalDouble range,
            Map<String, Double> ownRanges,
            Optional<LinkTable> table,
            Optional<Sight> sight) {
        range.ifPresent(Problem::requireRange);
        ownRanges.values().forEach(Problem::requireRange);
        this.space = space;
        this.range = range;
        this.ownRanges = Map.copyOf(ownRanges);
        this.table = table;
        this.sight = sight;
    }

    LinkRule withRange(double other) {
        return new LinkRule(space, OptionalDouble.of(other), ownRanges, table, sight);
    }

    LinkRule withSight(Optional<Sight> other) {
        return new LinkRule(space, range, ownRanges, table, other);
    }

    public Space space() {
        return space;
    }

    /** Returns the range of every device that has none of its own. */
    public OptionalDouble range() {
        return range;
    }

    /** Returns the ranges that single devices have instead, by id. A link needs the ranges of both ends. */
    public Map<String, Double> ownRanges() {
        return ownRanges;
    }

    public Optional<LinkTable> table() {
        return table;
    }

    /** Returns what terrain asks of a link. */
    public Optional<Sight> sight() {
        return sight;
    }

    /** Tells whether distance alone decides, by one range for all. */
    public boolean isDisc() {
        return ownRanges.isEmpty() && table.isEmpty() && sight.isEmpty();
    }

    /** Returns the longest distance at which a device can have a link, which is infinite without a range. */
    public double reach(Device device) {
        Double own = ownRanges.get(device.id());
        return (own == null ? range.orElse(Double.POSITIVE_INFINITY) : own) * (1 + Problem.LINK_TOLERANCE);
    }

    public boolean links(Device u, Device v) {
        return linksOnOpenGround(u, v)
                && sight.map(over -> over.line().isClear(over.antennaOf(u), over.antennaOf(v)))
                        .orElse(true);
    }

    /** Tells whether two devices meet every condition but the line of sight. */
    public boolean linksOnOpenGround(Device u, Device v) {
        return distance(u, v) <= Math.min(reach(u), reach(v))
                && table.map(listed -> listed.contains(u.id(), v.id())).orElse(true);
    }

    public double distance(Device u, Device v) {
        return space.distance(u.position().toArray(), v.position().toArray());
    }
}
