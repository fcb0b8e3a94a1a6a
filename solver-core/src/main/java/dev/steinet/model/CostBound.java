package dev.steinet.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A proven bound on the cost of every feasible plan, and the best certificate of each kind that was found. Immutable. */
public final class CostBound {
    private final double cost;
    private final String by;
    private final Optional<ShellCertificate> shells;
    private final Optional<TreeCertificate> tree;
    private final List<TreeCertificate> tiles;
    private final Optional<CandidateBound> candidates;

    private CostBound(
            double cost,
            String by,
            Optional<ShellCertificate> shells,
            Optional<TreeCertificate> tree,
            Optional<CandidateBound> candidates,
            List<TreeCertificate> tiles) {
        this.tiles = tiles;
        this.candidates = candidates;
        this.tree = tree;
        this.cost = cost;
        this.by = by;
        this.shells = shells;
    }

    /** Returns a bound without a certificate; docs/bounds.md lists the names of the arguments. */
    public static CostBound of(double cost, String by) {
        return new CostBound(cost, by, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    /** Returns the same bound, with every certificate that it had when Steinet handed it out. */
    public static CostBound of(LowerBound bound) {
        CostBound bare = of(bound.relays(), bound.by());
        return BoundViews.behind(bound)
                .orElseGet(() -> bound.certificate().map(bare::withShells).orElse(bare));
    }

    public double cost() {
        return cost;
    }

    /** Returns the name of the argument that proves it. */
    public String by() {
        return by;
    }

    /** Returns weighted shells, which prove less than {@link #cost} where another argument won. */
    public Optional<ShellCertificate> shells() {
        return shells;
    }

    public CostBound withShells(ShellCertificate certificate) {
        return new CostBound(cost, by, Optional.of(certificate), tree, candidates, tiles);
    }

    /** Returns a weighted tree, which proves less than {@link #cost} where another argument won. */
    public Optional<TreeCertificate> tree() {
        return tree;
    }

    public CostBound withTree(TreeCertificate certificate) {
        return new CostBound(cost, by, shells, Optional.of(certificate), candidates, tiles);
    }

    /** Returns what is proved among sites that were made up, which is no part of {@link #cost}. */
    public Optional<CandidateBound> candidates() {
        return candidates;
    }

    public CostBound withCandidates(CandidateBound bound) {
        return new CostBound(cost, by, shells, tree, Optional.of(bound), tiles);
    }

    /**
     * Returns the weighted trees of tiles, if any. Each bounds the relays inside the bounding box of its sensors, and its
     * first stop takes in all that is outside. The boxes do not overlap, so the bounds add up; docs/bounds.md has the proof.
     */
    public List<TreeCertificate> tiles() {
        return tiles;
    }

    public CostBound withTiles(List<TreeCertificate> certificates) {
        return new CostBound(cost, by, shells, tree, candidates, List.copyOf(certificates));
    }

    /** Returns the relays that the {@link #tiles} claim together. */
    public long relaysInTiles() {
        return tiles.stream().mapToLong(TreeCertificate::relays).sum();
    }

    /** Returns another bound with this one's certificates. */
    public CostBound withCost(double otherCost, String otherArgument) {
        return new CostBound(otherCost, otherArgument, shells, tree, candidates, tiles);
    }

    /** Returns this as a bound on the number of relays, which it is where each costs 1. */
    public LowerBound asLowerBound() {
        LowerBound view = new LowerBound((int) Math.ceil(cost), by, shells);
        return tree.isEmpty() && tiles.isEmpty() ? view : BoundViews.remember(view, withCost(view.relays(), by));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CostBound that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "at least " + cost + " by " + by;
    }

    private List<Object> values() {
        return List.of(cost, by, shells, tree, candidates, tiles);
    }
}
