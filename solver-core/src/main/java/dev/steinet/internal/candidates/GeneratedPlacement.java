package dev.steinet.internal.candidates;

import dev.steinet.internal.geometry.Spaces;
import dev.steinet.internal.plan.loop.Placement;
import dev.steinet.internal.plan.loop.Placement.Written;
import dev.steinet.internal.sites.SitePlacement;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Deployment;
import java.util.List;

/** Relays on sites that were made up, which they may leave as they are written out. */
public final class GeneratedPlacement implements Placement {
    private final Deployment deployment;
    private final OpenLand land;
    private final SitePlacement onSites;

    GeneratedPlacement(Deployment deployment, OpenLand land, SitePlacement onSites) {
        this.deployment = deployment;
        this.land = land;
        this.onSites = onSites;
    }

    @Override
    public double cost() {
        return onSites.cost();
    }

    @Override
    public Written writeOut(Run run) {
        return MarginWidener.widen(deployment, land, writeOutUntidied(), run);
    }

    @Override
    public Written writeOutUntidied() {
        return onSites.writeOutUntidied();
    }

    OpenLand land() {
        return land;
    }

    List<double[]> relays() {
        return Spaces.pointsOf(onSites.relays());
    }
}
