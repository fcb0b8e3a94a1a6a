package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.free.ProblemSize;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.components.ComponentProgram;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.CostBound;
import dev.steinet.model.ShellCertificate;

/** The covering LP over weighted shells. */
public final class ShellStep extends ShellBasedStep {

    @Override
    public String name() {
        return ShellProgram.ARGUMENT;
    }

    @Override
    public void run(Turn turn) {

        if (!turn.await(now -> !now.working().contains(ComponentProgram.ARGUMENT)) || isOutdone(turn)) {
            return;
        }
        Relaxation flat =
                Relaxation.of(turn.deployment().asProblem().orElseThrow()).flat();
        if (ProblemSize.isHuge(turn.deployment()) && TiledShells.holdsFor(flat.requirements())) {
            TiledShells.solve(flat, FreePlacement.best(turn).relays(), turn.run(), shells -> handIn(shells, turn));
            return;
        }
        ShellProgram program = new ShellProgram(flat, turn.persists(), turn.run());
        double shown = Double.POSITIVE_INFINITY;
        do {
            if (turn.standing().cost() < shown) {
                shown = turn.standing().cost();
                program.consider(FreePlacement.best(turn).relays());
            }
            program.round().ifPresent(shells -> handIn(shells, turn));
        } while (!program.isFinished());
    }

    private void handIn(ShellCertificate shells, Turn turn) {
        if (shells.relays() > 0) {
            turn.raise(CostBound.of(shells.relays(), name()).withShells(shells));
        }
    }

    /** A tree beats the shells, unless it needed hulls. But the search of small problems starts from shells. */
    private static boolean isOutdone(Turn turn) {
        CostBound bound = turn.standing().bound();
        return (!bound.tiles().isEmpty()
                        || bound.tree().filter(tree -> !tree.hulls()).isPresent())
                && turn.deployment().sensors().size() + bound.cost() > ProblemSize.MOST_DEVICES_TO_SEARCH;
    }
}
