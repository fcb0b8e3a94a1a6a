package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.BoundMode;
import dev.steinet.model.Deployment;
import dev.steinet.model.Settings;

/** A bound that holds wherever shells can be weighed. */
public abstract class ShellBasedStep implements Step {
    @Override
    public final Role role() {
        return Role.BOUND;
    }

    @Override
    public final boolean holdsFor(Deployment deployment, Settings settings) {
        return deployment.isFree()
                && settings.bound() == BoundMode.GEOMETRIC
                && deployment.space().dimension() <= ShellProgram.MAX_DIMENSION;
    }

    /** Pauses until the shells are finished, and tells whether there are any to go on from. */
    protected static boolean awaitShells(Turn turn) {
        return turn.await(now -> !now.working().contains(ShellProgram.ARGUMENT))
                && turn.standing().bound().shells().isPresent();
    }
}
