package dev.steinet.model;

import java.util.Optional;

/**
 * A proven bound on the relays of every feasible placement. One that Steinet hands out stands for its other certificates
 * too: the writers and the checker use them, and {@link CostBound#of(LowerBound)} shows them. A copy has only the shells.
 *
 * @param by the name of the argument that proves it; docs/bounds.md lists them
 * @param certificate the best weighted shells found, which prove less than {@code relays} where another argument won
 */
public record LowerBound(int relays, String by, Optional<ShellCertificate> certificate) {
    /** A bound without weighted shells. */
    public LowerBound(int relays, String by) {
        this(relays, by, Optional.empty());
    }
}
