package dev.steinet.internal.free.anneal;

import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.free.ProblemSize;
import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.Deployment;
import dev.steinet.model.PlacementMode;
import dev.steinet.model.Settings;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Anneals the best placement region by region, and tries again from the finished design. */
public final class AnnealingStep extends Step<FreePlacement> {
    private static final int NANOS_PER_MOVE = 1400;
    private static final long MOVES_PER_COPIED_NODE = 10;

    public AnnealingStep() {
        super("placement", Role.IMPROVE);
    }

    @Override
    protected boolean isWanted(Deployment deployment, Settings settings) {
        return settings.placement() == PlacementMode.IMPROVED;
    }

    @Override
    protected void run(Turn<FreePlacement> turn) {

        // Tiles finish their design, and their trees, sooner than a pass ends, and those save more than the pass.
        ProblemSize size = new ProblemSize(turn);
        if ((!size.allowsWholeDesign() && !turn.awaitFinished(Product.DESIGN))
                || (size.isHuge() && !turn.awaitFinished(Product.TREE))) {
            return;
        }
        Attempts attempts = new Attempts(turn);
        attempts.run();
        attempts.handIn();
    }

    private static final class Attempts {
        private final Turn<FreePlacement> turn;
        private final SplittableRandom seeds;
        private RelaySearch search;
        // The fewest relays of any attempt, and of any placement that one began from.
        private double fewest;
        private double fewestAtStart;
        // The attempt with the fewest relays, until it is handed in.
        private @Nullable RelaySearch best;
        private long movesSinceCopy;

        Attempts(Turn<FreePlacement> turn) {
            this.turn = turn;
            seeds = new SplittableRandom(turn.run().seed());
            fewest = turn.standing().cost();
            fewestAtStart = fewest;
            search = startFrom(turn.best());
        }

        void run() {
            boolean designTried = false;
            int restarts = 0;
            while (!turn.run().shouldStop()) {
                if (turn.standing().cost() < fewest) {
                    fewest = turn.standing().cost();
                    fewestAtStart = fewest;
                    search = startFrom(turn.best());
                } else if (!designTried && !turn.standing().unfinished().contains(Product.DESIGN)) {
                    designTried = true;
                    challenge();
                } else if (!search.isStalled()) {
                    advance(search);
                } else if (turn.persists()) {
                    // A fresh start finds other topologies, and the best placement may have more to give.
                    search = startFrom(restarts++ % 2 == 0 ? designed() : turn.best());
                } else if (!designTried) {
                    turn.awaitFinished(Product.DESIGN);
                } else {
                    return;
                }
            }
        }

        /** Regions cannot mend a poor layout of the whole, so a better design gets the work that the old one has had. */
        private void challenge() {
            if (turn.standing().design().orElseThrow().cost() < fewestAtStart
                    && turn.run().uses("second start")) {
                RelaySearch challenger = startFrom(designed());
                while (challenger.work() < search.work()
                        && challenger.relays() > search.relays()
                        && !turn.run().shouldStop()) {
                    advance(challenger);
                }
                search = challenger.relays() <= search.relays() ? challenger : search;
            }
        }

        private void advance(RelaySearch attempt) {
            long before = attempt.work();
            attempt.advance();
            if (attempt.relays() < fewest) {
                fewest = attempt.relays();
                best = attempt;
            }
            movesSinceCopy += attempt.work() - before;
            if (!new ProblemSize(turn).isHuge()
                    || attempt.isStalled()
                    || movesSinceCopy
                            > MOVES_PER_COPIED_NODE * attempt.backbone().size()) {
                handIn();
            }
            turn.run().spend(NANOS_PER_MOVE * (1 + attempt.work() - before));
        }

        /** Takes a copy of the whole network, so a huge one is handed in only now and then. */
        void handIn() {
            if (best != null) {
                turn.offer(FreePlacement.of(best.backbone(), best.relays()));
                best = null;
                movesSinceCopy = 0;
            }
        }

        private RelaySearch startFrom(FreePlacement placement) {
            return new RelaySearch(placement.backbone(turn.run()), turn.run().withSeed(seeds.nextLong()));
        }

        private FreePlacement designed() {
            return FreePlacement.ofDesign(
                    turn.problem(), turn.standing().design().orElseThrow().edges(), true);
        }
    }
}
