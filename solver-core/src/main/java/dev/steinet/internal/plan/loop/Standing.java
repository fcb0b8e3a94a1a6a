package dev.steinet.internal.plan.loop;

import dev.steinet.model.CostBound;
import dev.steinet.model.ShellCertificate;
import dev.steinet.model.SndpResult;
import dev.steinet.model.TreeCertificate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The best that is known at one moment of a run. Immutable.
 *
 * @param design the latest design of the paper's reduction, where that applies
 * @param working the names of the steps that have not ended
 */
public record Standing(
        Optional<Placement> placement, CostBound bound, Optional<SndpResult> design, Set<String> working) {
    // Of two equal bounds, one that verify can recheck is the better.
    private static final Set<String> UNCHECKABLE = Set.of("rho", "search", "branching", "cells");

    /** Returns the cost of the best placement, which is infinite without one. */
    public double cost() {
        return placement.map(Placement::cost).orElse(Double.POSITIVE_INFINITY);
    }

    /** Tells whether the gap is at most this share of the cost, or no plan exists. */
    public boolean isWithin(double gap) {
        return bound.cost() >= cost() || (placement.isPresent() && cost() - bound.cost() <= gap * cost());
    }

    /** Returns what shells and tiles prove together. Tile by tile, it grows long before it is the best bound. */
    long certified() {
        return bound.relaysInTiles()
                + bound.shells().map(ShellCertificate::relays).orElse(0);
    }

    Standing with(Placement found) {
        return found.cost() < cost() ? new Standing(Optional.of(found), bound, design, working) : this;
    }

    /** Keeps the best certificate of each kind, even beside a better bound by another argument. */
    Standing with(CostBound found) {
        CostBound best = bound;
        if (found.cost() > best.cost()
                || (found.cost() == best.cost()
                        && (!UNCHECKABLE.contains(found.by()) || best.by().equals("trivial")))) {
            best = best.withCost(found.cost(), found.by());
        }
        if (found.shells().isPresent()
                && found.shells().get().relays()
                        >= best.shells().map(ShellCertificate::relays).orElse(0)) {
            best = best.withShells(found.shells().get());
        }
        if (found.tree().isPresent()
                && found.tree().get().relays()
                        >= best.tree().map(TreeCertificate::relays).orElse(0)) {
            best = best.withTree(found.tree().get());
        }
        if (found.relaysInTiles() > best.relaysInTiles()) {
            best = best.withTiles(found.tiles());
        }
        best = found.candidates().map(best::withCandidates).orElse(best);
        return new Standing(placement, best, design, working);
    }

    Standing with(SndpResult found) {
        return new Standing(placement, bound, Optional.of(found), working);
    }

    Standing without(String step) {
        return new Standing(
                placement,
                bound,
                design,
                working.stream().filter(name -> !name.equals(step)).collect(Collectors.toUnmodifiableSet()));
    }
}
