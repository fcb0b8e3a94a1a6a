package dev.steinet.internal.plan.loop;

import dev.steinet.model.Deployment;
import dev.steinet.model.Settings;

/**
 * One way to construct a plan, improve it or bound its cost. A step is written as straight-line code: it counts its
 * work with {@link dev.steinet.internal.support.Run#spend}, where the {@link Loop} may pause it and later resume it. It
 * keeps no state between runs.
 */
public interface Step {
    /** Only the first two run before there is a plan. */
    enum Role {
        CONSTRUCT,
        /** A bound that is part of the first answer, and so is completed past the time limit. */
        FIRST_BOUND,
        IMPROVE,
        BOUND
    }

    /** Returns a word or two for the progress table. */
    String name();

    Role role();

    /** Tells whether what the step finds is true of this deployment, and wanted. */
    boolean holdsFor(Deployment deployment, Settings settings);

    /** Works until it has nothing more to give or the turn's run says stop, and hands in what it finds on the way. */
    void run(Turn turn);

    /** Returns the name under which a result lists the step's time. */
    default String phase() {
        return role() == Role.BOUND || role() == Role.FIRST_BOUND ? "bound" : "placement";
    }

    /** Tells whether the step has a result of its own to finish, even once the plan is good enough. */
    default boolean outlastsTheGap(Settings settings) {
        return false;
    }
}
