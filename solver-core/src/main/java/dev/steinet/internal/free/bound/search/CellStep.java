package dev.steinet.internal.free.bound.search;

import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.shell.ShellBasedStep;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.CostBound;

/** Whole numbers of relays in the cells that the finished shells cut the field into. */
public final class CellStep extends ShellBasedStep {
    @Override
    public String name() {
        return CellProgram.ARGUMENT;
    }

    @Override
    public void run(Turn turn) {
        if (!awaitShells(turn)) {
            return;
        }
        CostBound bound = turn.standing().bound();
        CellProgram.solve(
                Relaxation.of(turn.deployment().asProblem().orElseThrow()).flat(),
                bound.shells().orElseThrow(),
                (int) bound.cost(),
                () -> (int) turn.standing().cost(),
                turn.persists(),
                turn.run(),
                relays -> turn.raise(CostBound.of(relays, name())));
    }
}
