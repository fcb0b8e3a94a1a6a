package dev.steinet.internal.candidates;

import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.plan.loop.Loop;
import dev.steinet.internal.plan.loop.Phases;
import dev.steinet.internal.plan.loop.Standing;
import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.internal.relaxed.Forwarding;
import dev.steinet.internal.support.Run;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.Settings;
import dev.steinet.run.ProgressListener;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Solves the free problem without the zones and the terrain, by the steps that hold for that. Both only forbid, so its
 * bounds hold. Its plans are moved out of the zones, and refined from there.
 */
public final class OpenGroundStep implements Step {
    private static final int IDLE_ROUNDS = 3;
    // Free plans improve in quick succession at first, and only some are worth moving.
    private static final double GROWTH_BETWEEN_MOVES = 2;
    private static final double FIRST_MOVE = 3e8;

    private final List<Step> freeSteps;

    public OpenGroundStep(List<Step> freeSteps) {
        this.freeSteps = freeSteps;
    }

    @Override
    public String name() {
        return "open ground";
    }

    @Override
    public Role role() {
        return Role.BOUND;
    }

    /** A lone gateway is a root, but paths to any of several are fewer than paths to the first. */
    @Override
    public boolean holdsFor(Deployment deployment, Settings settings) {
        return deployment.sites().isEmpty()
                && !deployment.isOnOpenGround()
                && deployment.gateways().size() <= 1;
    }

    @Override
    public void run(Turn turn) {
        Follower follower = new Follower(turn);
        Deployment free = Deployment.of(Forwarding.problemOf(turn.deployment()));

        Run silent =
                new Run(turn.run().budget(), turn.run().workers(), turn.run().seed(), ProgressListener.NONE);
        Standing last = new Loop(freeSteps, free, turn.settings(), new Phases(silent.budget()), silent)
                .run(first -> {}, follower::follow);
        follower.raise(last);
        follower.move(last);
    }

    private static final class Follower {
        private final Turn turn;
        private final SplittableRandom seeds;
        private long work;
        private double nextMove = FIRST_MOVE;
        private double fewestMoved = Double.POSITIVE_INFINITY;

        Follower(Turn turn) {
            this.turn = turn;
            seeds = new SplittableRandom(~turn.run().seed());
        }

        void follow(Standing free, long workSoFar) {
            raise(free);
            turn.run().spend(1 + workSoFar - work);
            work = workSoFar;
            if (work >= nextMove && free.cost() < fewestMoved) {
                nextMove = GROWTH_BETWEEN_MOVES * work;
                move(free);
            }
        }

        /** Certificates are on the free problem's sensors, which existing relays are among. */
        void raise(Standing free) {
            CostBound bound = free.bound();
            turn.raise(turn.deployment().onOpenGround().isFree() ? bound : CostBound.of(bound.cost(), bound.by()));
        }

        void move(Standing free) {
            if (free.cost() >= Math.min(fewestMoved, turn.standing().cost())
                    || turn.run().shouldStop()) {
                return;
            }
            fewestMoved = free.cost();
            Refinement refinement = CandidateStep.refinementOfBest(turn, seeds.nextLong());
            refinement.restartFrom(((FreePlacement) free.placement().orElseThrow()).relays());
            for (int idle = 0;
                    idle < IDLE_ROUNDS
                            && refinement.size() > fewestMoved
                            && !turn.run().shouldStop();
                    idle++) {
                int before = refinement.size();
                refinement.round();
                idle = refinement.size() < before ? -1 : idle;
            }
        }
    }
}
