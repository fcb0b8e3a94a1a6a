package dev.steinet.internal.plan.pipeline;

import dev.steinet.internal.candidates.CandidateStep;
import dev.steinet.internal.candidates.OpenGroundStep;
import dev.steinet.internal.free.anneal.AnnealingStep;
import dev.steinet.internal.free.bound.CheapBoundStep;
import dev.steinet.internal.free.bound.components.ComponentStep;
import dev.steinet.internal.free.bound.search.CellStep;
import dev.steinet.internal.free.bound.search.SearchStep;
import dev.steinet.internal.free.bound.shell.ShellStep;
import dev.steinet.internal.free.paper.DesignStep;
import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.relaxed.RingStep;
import dev.steinet.internal.sites.SiteProofStep;
import dev.steinet.internal.sites.SiteSearchStep;
import java.util.List;
import java.util.stream.Stream;

/** The one list of steps. Of two with equal credit, the earlier runs first. */
public final class Steps {
    private static final List<Step> FREE = List.of(
            new DesignStep(),
            new CheapBoundStep(),
            new AnnealingStep(),
            new ComponentStep(),
            new ShellStep(),
            new CellStep(),
            new SearchStep());

    public static final List<Step> ALL = Stream.concat(
                    FREE.stream(),
                    Stream.of(
                            new SiteSearchStep(),
                            new SiteProofStep(),
                            new CandidateStep(),
                            new RingStep(),
                            new OpenGroundStep(FREE)))
            .toList();

    private Steps() {}
}
