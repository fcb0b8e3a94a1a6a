package dev.steinet.internal.free.bound.components;

import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.free.ProblemSize;
import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.plan.loop.Step;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.model.BoundMode;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.Link;
import dev.steinet.model.PlacementMode;
import dev.steinet.model.Problem;
import dev.steinet.model.Settings;
import dev.steinet.model.TreeCertificate;
import java.util.List;

/** The full-component LP, for networks that need one path. It bounds the relays, and places them too. */
public final class ComponentStep implements Step {
    @Override
    public String name() {
        return ComponentProgram.ARGUMENT;
    }

    @Override
    public Role role() {
        return Role.BOUND;
    }

    @Override
    public boolean holdsFor(Deployment deployment, Settings settings) {
        return deployment.isFree()
                && settings.bound() == BoundMode.GEOMETRIC
                && deployment.requirements().max() == 1;
    }

    @Override
    public void run(Turn turn) {
        Problem problem = turn.deployment().asProblem().orElseThrow();
        Relaxation flat = Relaxation.of(problem).flat();
        if (ProblemSize.isHuge(turn.deployment()) && TiledTrees.holdsFor(flat)) {
            TiledTrees.solve(flat, turn.run(), tiles -> {
                if (!tiles.isEmpty()) {
                    turn.raise(CostBound.of(
                                    tiles.stream()
                                            .mapToInt(TreeCertificate::relays)
                                            .sum(),
                                    TiledTrees.ARGUMENT)
                            .withTiles(tiles));
                }
            });
        }
        if (ComponentProgram.holdsFor(flat) && !turn.run().shouldStop()) {
            ComponentProgram.solve(flat, new Finds(turn, problem), turn.persists(), turn.run());
        }
    }

    private record Finds(Turn turn, Problem problem) implements ComponentProgram.Client {
        @Override
        public int fewestKnown() {
            return (int) turn.standing().cost();
        }

        @Override
        public int bound() {
            return (int) turn.standing().bound().cost();
        }

        @Override
        public void certified(TreeCertificate certificate) {
            turn.raise(CostBound.of(certificate.relays(), ComponentProgram.ARGUMENT)
                    .withTree(certificate));
        }

        @Override
        public void provedByBranching(int relays) {
            turn.raise(CostBound.of(relays, ComponentProgram.BRANCHING));
        }

        @Override
        public void placed(List<double[]> hubs, List<Link> chains) {
            if (turn.settings().placement() == PlacementMode.IMPROVED) {
                FreePlacement.of(Backbone.ofChains(problem, hubs, chains, turn.run()))
                        .offerIfFeasible(turn);
            }
        }
    }
}
