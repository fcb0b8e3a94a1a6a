package dev.steinet.internal.free.bound;

import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.BoundMode;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.LowerBound;
import dev.steinet.model.Settings;
import java.util.Comparator;

/** The bounds that take about as long as a spanning tree, so that every answer has one. */
public final class CheapBoundStep implements Step {

    @Override
    public String name() {
        return "cheap bounds";
    }

    @Override
    public Role role() {
        return Role.FIRST_BOUND;
    }

    @Override
    public boolean holdsFor(Deployment deployment, Settings settings) {
        return deployment.isFree() && settings.bound() == BoundMode.GEOMETRIC;
    }

    @Override
    public void run(Turn turn) {

        CheapBounds.of(turn.deployment().asProblem().orElseThrow(), turn.run()).stream()
                .max(Comparator.comparingInt(LowerBound::relays))
                .ifPresent(bound -> turn.raise(CostBound.of(bound)));
    }
}
