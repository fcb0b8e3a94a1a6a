package dev.steinet.internal.free;

import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.anneal.spread.Network;
import dev.steinet.internal.free.paper.reduction.PaperPlacement;
import dev.steinet.internal.plan.loop.Placement;
import dev.steinet.internal.plan.loop.Placement.Written;
import dev.steinet.internal.plan.loop.RelayNames;
import dev.steinet.internal.plan.loop.Turn;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Edge;
import dev.steinet.space.Position;
import dev.steinet.verify.Verifier;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Relays that may stand anywhere, as a backbone that is built when asked for. */
public final class FreePlacement implements Placement {
    private final Problem problem;
    private final int count;
    private final Function<Run, Backbone> backbone;
    private final Supplier<Network> untidied;
    private final boolean spread;

    private FreePlacement(
            Problem problem, int count, Function<Run, Backbone> backbone, Supplier<Network> untidied, boolean spread) {
        this.problem = problem;
        this.count = count;
        this.backbone = backbone;
        this.untidied = untidied;
        this.spread = spread;
    }

    /** Returns the paper's chains of relays along a design, which are later spread or left as they are. */
    public static FreePlacement ofDesign(Problem problem, List<Edge> design, boolean spread) {
        PaperPlacement chains = PaperPlacement.of(problem, design);
        Network network = new Network(chains.relays(), chains.links());
        return new FreePlacement(
                problem, chains.relays().size(), run -> Backbone.ofDesign(problem, design, run), () -> network, spread);
    }

    /** Keeps a copy of the backbone as it is now. */
    public static FreePlacement of(Backbone changing) {
        return of(changing, changing.relayCount());
    }

    /** As the other {@code of}, for a caller who knows the number of relays. */
    public static FreePlacement of(Backbone changing, int relays) {
        Backbone copy = changing.copy();
        return new FreePlacement(copy.problem(), relays, run -> copy.copy(), () -> Network.of(copy), true);
    }

    @Override
    public double cost() {
        return count;
    }

    @Override
    public Written writeOut(Run run) {
        return spread && !run.shouldStop() ? named(Network.spread(backbone(run), run)) : writeOutUntidied();
    }

    @Override
    public Written writeOutUntidied() {
        return named(untidied.get());
    }

    /** Offers a placement that comes from a relaxation, whose links are a little longer than real ones. */
    public void offerIfFeasible(Turn<FreePlacement> turn) {
        if (count < turn.standing().cost()
                && Verifier.verify(problem, writeOutUntidied().relays()).isFeasible()) {
            turn.offer(this);
        }
    }

    /** Returns a backbone of the caller's own. */
    public Backbone backbone(Run run) {
        return backbone.apply(run);
    }

    public List<double[]> relays() {
        return untidied.get().relays();
    }

    private Written named(Network network) {
        List<Position> positions = network.relays().stream().map(Position::of).toList();
        return new Written(RelayNames.numbered(positions, problem.sensors()), network.links());
    }
}
