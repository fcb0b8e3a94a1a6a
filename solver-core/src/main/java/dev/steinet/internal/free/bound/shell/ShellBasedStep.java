package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.BoundMode;
import dev.steinet.model.Deployment;
import dev.steinet.model.Settings;

/** A bound that holds wherever shells can be weighed. */
public abstract class ShellBasedStep extends Step<FreePlacement> {
    protected ShellBasedStep(String name) {
        super(name, Role.BOUND);
    }

    @Override
    protected boolean isWanted(Deployment deployment, Settings settings) {
        return settings.bound() == BoundMode.GEOMETRIC && deployment.space().dimension() <= ShellProgram.MAX_DIMENSION;
    }

    /** Pauses until the shells are finished, and tells whether there are any to go on from. */
    protected static boolean awaitShells(Turn<FreePlacement> turn) {
        return turn.awaitFinished(Product.SHELLS)
                && turn.standing().bound().shells().isPresent();
    }
}
