package dev.steinet.internal.relaxed;

import dev.steinet.internal.free.bound.CheapBounds;
import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.Settings;
import dev.steinet.model.Site;
import dev.steinet.sndp.Prices;

/** The cheap bounds outside the free case. They count relays that may stand anywhere; on sites, those are the cheapest. */
public final class RingStep implements Step {

    @Override
    public String name() {
        return RingBound.ARGUMENT;
    }

    @Override
    public Role role() {
        return Role.FIRST_BOUND;
    }

    @Override
    public boolean holdsFor(Deployment deployment, Settings settings) {
        return !deployment.isFree()
                && deployment.linkRule().range().isPresent()
                && deployment.linkRule().ownRanges().isEmpty();
    }

    @Override
    public void run(Turn turn) {

        Deployment deployment = turn.deployment();
        turn.raise(priced(deployment, RingBound.of(deployment, turn.run()), RingBound.ARGUMENT));
        if (deployment.gateways().size() <= 1) {
            CheapBounds.of(Forwarding.problemOf(deployment), turn.run())
                    .forEach(bound -> turn.raise(priced(deployment, bound.relays(), bound.by())));
        }
    }

    private static CostBound priced(Deployment deployment, int relays, String argument) {
        double cost = deployment
                .sites()
                .map(sites -> Prices.sum(
                        sites.stream().mapToDouble(Site::cost).sorted().limit(relays)))
                .orElse((double) relays);
        return CostBound.of(cost, argument);
    }
}
