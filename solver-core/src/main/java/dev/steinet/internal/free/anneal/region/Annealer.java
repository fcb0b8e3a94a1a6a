package dev.steinet.internal.free.anneal.region;

import static dev.steinet.internal.free.anneal.backbone.LinkGraph.NO_NODE;

import dev.steinet.internal.support.Run;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * One episode of the search: melts a region, cools it while the ramps of its energy steepen, and rounds the result
 * into a true placement. The graph meets the needs at every step; only the lengths are soft.
 */
public final class Annealer {
    private static final int MOVES_PER_CLOCK_CHECK = 16;
    private static final int SEARCH_STEPS_PER_MOVE = 100;

    // What re-embedding can hope to win back, in relays; an edit that costs more is dropped without it.
    private static final double RELAXATION_GAIN = 1.2;
    private static final double RELAXATION_GAIN_PER_HOP = 0.15;
    private static final double LONG_CHAINS = 1.5;
    private static final int CENTRING_STEPS = 3;

    /** The moves, each with how often it is tried. */
    private enum Move {
        NUDGE(20),
        EXCHANGE(40),
        SHORTCUT(8),
        UPROOT(5),
        BRANCH(10),
        MERGE(12);

        final int weight;

        Move(int weight) {
            this.weight = weight;
        }
    }

    private final Move[] wheel;
    private final Region region;
    private final SplittableRandom random;
    private final Run run;
    private final Draft draft;
    private final NearLists near;
    private final Moves moves;
    private final double meanHops;
    private long tried;

    public Annealer(Region region, SplittableRandom random, Run run) {
        this.run = run;
        this.region = region;
        this.random = random;
        wheel = Arrays.stream(Move.values())
                .filter(move -> run.uses(move.name().toLowerCase(Locale.ROOT)))
                .flatMap(move -> Collections.nCopies(move.weight, move).stream())
                .toArray(Move[]::new);
        draft = new Draft(region, random, run);
        near = new NearLists(region, draft.live(), random);
        moves = new Moves(region, draft, near, random);
        meanHops = 1 + (double) region.relayCount() / draft.live().size() / region.needs.paths();
    }

    /** Returns false if the run was stopped, which spoils the region. */
    public boolean anneal(Intensity intensity) {
        // Long chains raise the barriers between topologies.
        double hottest = intensity.heat()
                * Math.pow(AnnealTuning.HEAT_SPREAD * meanHops, random.nextDouble())
                / AnnealTuning.HEAT_SPREAD;
        long workPerStage = 1 + (long) intensity.movesPerNode() * draft.live().size() / AnnealTuning.STAGES;
        for (int stage = 0; stage < AnnealTuning.STAGES; stage++) {
            double progress = stage / (AnnealTuning.STAGES - 1.0);
            double temperature = hottest * Math.pow(AnnealTuning.COLDEST / hottest, progress);
            draft.setSteepness(
                    AnnealTuning.SOFTEST * Math.pow(AnnealTuning.STEEPEST / AnnealTuning.SOFTEST, progress * progress));
            for (long end = work() + workPerStage; work() < end; tried++) {
                if (tried % MOVES_PER_CLOCK_CHECK == 0 && run.shouldStop()) {
                    return false;
                }
                step(-temperature * Math.log(random.nextDouble()));
            }
        }
        ExcessRemoval.from(region, 1 / AnnealTuning.STEEPEST);
        return true;
    }

    /** Returns the work done, in moves; long connectivity checks count as further moves. */
    public long work() {
        return tried + draft.check().steps() / SEARCH_STEPS_PER_MOVE;
    }

    /** Tries one move, and keeps it if the energy rises by less than is allowed. */
    private void step(double allowed) {
        int node = draft.live().get(random.nextInt(draft.live().size()));
        Move move = wheel[random.nextInt(wheel.length)];
        boolean nudged = move == Move.NUDGE;
        boolean promising = edit(move, node) && draft.tidy();
        if (promising
                && (nudged || draft.change() < allowed + RELAXATION_GAIN + RELAXATION_GAIN_PER_HOP * (meanHops - 1))) {
            boolean centred =
                    meanHops > LONG_CHAINS && random.nextBoolean() && run.uses("centring") && centreTouchedHubs();
            draft.relax(random.nextDouble(), nudged || centred);
            if (draft.change() < allowed && draft.isFeasible()) {
                for (int at = 0; at < draft.born().size(); at++) {
                    near.invalidate(draft.born().get(at));
                }
                draft.keep();
                return;
            }
        }
        draft.undo();
    }

    private boolean edit(Move move, int node) {
        int other = moves.openNeighbour(node);
        return other != NO_NODE
                && switch (move) {
                    case NUDGE -> region.isMovable(node) && nudge(node);
                    case EXCHANGE -> moves.exchange(node, other);
                    case SHORTCUT -> moves.shortcut(node, other);
                    case UPROOT -> region.isMovable(node) && moves.uproot(node);
                    case BRANCH -> moves.branch(node, other);
                    case MERGE -> moves.merge(node, other);
                };
    }

    private boolean nudge(int hub) {

        double size = random.nextDouble();
        draft.lift(hub);
        region.frame.jitter(hub, size * size * Math.sqrt(meanHops), random);
        draft.land(hub);
        return true;
    }

    /** Moves the touched hubs with long edges toward the point where those are shortest in sum (Weiszfeld's steps). */
    private boolean centreTouchedHubs() {
        boolean centred = false;
        for (int at = 0; at < draft.touched().size(); at++) {
            int hub = draft.touched().get(at);
            if (region.isMovable(hub) && region.graph.degree(hub) > 2) {
                draft.lift(hub);
                for (int step = 0; step < CENTRING_STEPS; step++) {
                    centre(hub);
                }
                draft.land(hub);
                centred = true;
            }
        }
        return centred;
    }

    private void centre(int hub) {
        // The backup slot of a sensor, which never moves.
        int mean = region.backupOf(0);
        double total = 0;
        for (int index = 0; index < region.graph.degree(hub); index++) {
            int other = region.graph.neighbour(hub, index);
            double weight = 1 / Math.max(1, region.frame.distance(hub, other));
            total += weight;
            region.frame.blend(mean, index == 0 ? other : mean, other, weight / total);
        }
        region.frame.copy(mean, hub);
    }
}
