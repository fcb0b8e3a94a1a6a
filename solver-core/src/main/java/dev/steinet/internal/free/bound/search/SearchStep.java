package dev.steinet.internal.free.bound.search;

import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.shell.ShellBasedStep;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.Argument;
import dev.steinet.model.CostBound;
import dev.steinet.model.PlacementMode;
import dev.steinet.model.Problem;

/** The exact search of small problems, which starts from the finished shells. */
public final class SearchStep extends ShellBasedStep {

    public SearchStep() {
        super("search");
    }

    @Override
    protected void run(Turn<FreePlacement> turn) {

        if (!awaitShells(turn)) {
            return;
        }
        Problem problem = turn.problem();
        CostBound bound = turn.standing().bound();
        ExactSearch.close(
                        Relaxation.of(problem).flat(),
                        bound.shells().orElseThrow(),
                        (int) bound.cost(),
                        (int) turn.standing().cost(),
                        turn.persists(),
                        turn.run(),
                        relays -> turn.raise(CostBound.of(relays, Argument.SEARCH)))
                .filter(relays -> turn.settings().placement() == PlacementMode.IMPROVED)
                .ifPresent(relays -> FreePlacement.of(Backbone.ofRelays(problem, relays, turn.run()))
                        .offerIfFeasible(turn));
    }
}
