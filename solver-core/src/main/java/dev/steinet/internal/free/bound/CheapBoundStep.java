package dev.steinet.internal.free.bound;

import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.BoundMode;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.Settings;
import java.util.Comparator;

/** The bounds that take about as long as a spanning tree, so that every answer has one. */
public final class CheapBoundStep extends Step<FreePlacement> {

    public CheapBoundStep() {
        super("cheap bounds", Role.FIRST_BOUND);
    }

    @Override
    protected boolean isWanted(Deployment deployment, Settings settings) {
        return settings.bound() == BoundMode.GEOMETRIC;
    }

    @Override
    protected void run(Turn<FreePlacement> turn) {

        CheapBounds.of(turn.problem(), turn.run()).stream()
                .max(Comparator.comparingDouble(CostBound::cost))
                .ifPresent(turn::raise);
    }
}
