package dev.steinet.internal.edges.design;

import dev.steinet.internal.ilp.Granularity;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Local search on a design by random alternating walks, in the manner of Lin and Kernighan: give up an edge, buy one at
 * the end that now lacks it, give up one at the end that now has one to spare, and so on. Whenever no node lacks an edge
 * and the cost has not risen, the exchange is tried. Costs tie often, and the free moves open the way to gains.
 */
public final class ExchangeSearch {
    private static final int LONGEST_WALK = 10;
    private static final int STEPS_PER_TURN = 4;
    private static final int STEPS_PER_CHOICE = 4;
    private static final int NANOS_PER_STEP = 15;
    private static final int WALKS_PER_CHECK = 64;
    private static final double TIE_SHARE = 0.05;

    private static final int EXTRA_NEIGHBOURS = 6;
    private static final long PATIENCE_PER_NODE = 5_000;
    private static final long MOST_STEPS_PER_PATIENCE = 10;

    private final Design design;
    private final SplittableRandom random;
    private final int[][] cheapestAt;
    private final double[] costs;
    private final int[] endsXor;
    private final int[] degreeChange;
    private final IntList removed = new IntList();
    private final IntList added = new IntList();
    private final IntList choices = new IntList();
    private long walkSteps;
    private double gain;

    /** Searches among the design's known edges and these further ones, given in any direction. */
    public ExchangeSearch(Design design, Collection<Edge> candidates, long seed) {
        this.design = design;
        random = new SplittableRandom(seed);
        candidates.forEach(design::learn);
        EdgeTable known = design.known();
        costs = known.all().stream().mapToDouble(Edge::cost).toArray();
        endsXor = known.all().stream().mapToInt(edge -> edge.u() ^ edge.v()).toArray();
        degreeChange = new int[design.nodeCount()];
        cheapestAt = new int[design.nodeCount()][];
        Arrays.setAll(
                cheapestAt,
                node -> Arrays.stream(known.at(node).toArray())
                        .filter(edge -> costs[edge] > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(edge -> costs[edge]))
                        .mapToInt(edge -> edge)
                        .toArray());
    }

    /** Improves a feasible design among short edges, until the gains have dried up or the run stops. */
    public static List<Edge> polish(Instance instance, List<Edge> feasible, Run run) {
        if (run.shouldStop()) {
            return feasible;
        }
        return new ExchangeSearch(Design.of(instance, feasible), instance.shortEdges(EXTRA_NEIGHBOURS), run.seed())
                .improve(PATIENCE_PER_NODE * instance.nodeCount(), 0, run)
                .edges();
    }

    /** Searches until {@code patience} steps pass without a gain, the cost is down to {@code bound}, or the run stops. */
    public Design improve(long patience, double bound, Run run) {
        long start = steps();
        long lastGain = start;
        while (steps() - lastGain < patience
                && steps() - start < MOST_STEPS_PER_PATIENCE * patience
                && design.cost() > bound
                && !run.shouldStop()) {
            long before = steps();
            for (int walk = 0; walk < WALKS_PER_CHECK; walk++) {
                if (walk(random.nextInt(cheapestAt.length)) && gain > 0) {
                    lastGain = steps();
                }
            }
            run.spend(NANOS_PER_STEP * (steps() - before));
        }
        return design;
    }

    private long steps() {
        return design.flow().steps() + STEPS_PER_CHOICE * walkSteps;
    }

    private boolean walk(int start) {
        gain = 0;
        boolean exchanged = alternate(start);
        undo(removed);
        undo(added);
        return exchanged;
    }

    private boolean alternate(int start) {
        int anchor = start;
        int head = start;
        while (removed.size() < LONGEST_WALK) {
            head = giveUpAt(head);
            if (head < 0) {
                return false;
            }
            if (!lacks(head)) {
                if (!lacks(anchor) && tryExchange()) {
                    return true;
                }
                if (lacks(anchor)) {
                    int swap = head;
                    head = anchor;
                    anchor = swap;
                }
            }
            if (tryClosing(head, anchor)) {
                return true;
            }
            head = buyAt(head);
            if (head < 0) {
                return false;
            }
            // The walk may leave a spare edge behind and carry on from its other end.
            if (lacks(anchor) && random.nextInt(STEPS_PER_TURN) == 0) {
                if (tryClosing(anchor, head)) {
                    return true;
                }
                int next = buyAt(anchor);
                if (next < 0) {
                    return false;
                }
                anchor = head;
                head = next;
            }
        }
        return false;
    }

    /** Tries to end the walk with one more edge at {@code head}, which must reach the anchor if that lacks one. */
    private boolean tryClosing(int head, int anchor) {
        boolean toAnchor = lacks(anchor);
        for (int edge : cheapestAt[head]) {
            walkSteps++;
            if (costs[edge] > gain) {
                break;
            }
            if ((!toAnchor || (endsXor[edge] ^ head) == anchor) && isAvailable(edge)) {
                record(added, edge, head, 1);
                if (tryExchange()) {
                    return true;
                }
                added.removeLast();
                shift(edge, head, -1);
                return false;
            }
        }
        return false;
    }

    private boolean tryExchange() {
        // Ties are plenty and each needs its flows, so only some are taken. Rounding must not pass for a gain.
        if (Math.abs(gain) <= Granularity.RELATIVE_TOLERANCE * costs[removed.get(0)]) {
            gain = 0;
        }
        return (gain > 0 || (gain == 0 && random.nextDouble() < TIE_SHARE)) && design.tryExchange(removed, added);
    }

    /** Gives up a random edge at a node and returns its other end, or -1. */
    private int giveUpAt(int node) {
        choices.clear();
        for (int index = 0; index < design.degree(node); index++) {
            int edge = design.edgeAt(node, index);
            if (costs[edge] > 0 && !removed.contains(edge)) {
                choices.add(edge);
            }
        }
        walkSteps += 1 + design.degree(node);
        return choices.isEmpty() ? -1 : record(removed, choices.get(random.nextInt(choices.size())), node, -1);
    }

    /** Buys a random edge that the gain so far pays for, more likely a cheap one, and returns its other end, or -1. */
    private int buyAt(int node) {
        choices.clear();
        for (int edge : cheapestAt[node]) {
            if (costs[edge] > gain) {
                break;
            }
            if (isAvailable(edge)) {
                choices.add(edge);
            }
        }
        walkSteps += 1 + choices.size();
        if (choices.isEmpty()) {
            return -1;
        }
        return record(
                added, choices.get(Math.min(random.nextInt(choices.size()), random.nextInt(choices.size()))), node, 1);
    }

    private boolean isAvailable(int edge) {
        return !design.has(edge) && !added.contains(edge);
    }

    private boolean lacks(int node) {
        return design.surplus(node) + degreeChange[node] < 0;
    }

    private int record(IntList moves, int edge, int from, int change) {
        moves.add(edge);
        shift(edge, from, change);
        return endsXor[edge] ^ from;
    }

    private void shift(int edge, int from, int change) {
        degreeChange[from] += change;
        degreeChange[endsXor[edge] ^ from] += change;
        gain -= change * costs[edge];
    }

    private void undo(IntList moves) {
        while (!moves.isEmpty()) {
            Edge edge = design.known().get(moves.removeLast());
            degreeChange[edge.u()] = 0;
            degreeChange[edge.v()] = 0;
        }
    }
}
