package dev.steinet.internal.edges.design;

import dev.steinet.internal.flow.Biset;
import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.support.IntList;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Completes a set of edges to a feasible design by buying a cheap way across each violated biset. It has no
 * approximation ratio, needs no LP, and takes about n log n steps on points in a low dimension.
 */
public final class Greedy {
    private static final int EXTRA_NEIGHBOURS = 6;
    private static final int SAMPLED_ENDS = 32;
    private static final Comparator<Crossing> CHEAPEST_FIRST = Comparator.<Crossing>comparingDouble(
                    crossing -> crossing.edge().cost())
            .thenComparingInt(crossing -> -crossing.lack());

    private final Instance instance;
    private final Multigraph graph;
    private final boolean spanning;
    private final Design design;
    private final EdgeTable known;
    private final MaxFlow flow;
    private final BooleanSupplier givesUp;
    // Infinite between searches.
    private final double[] distanceTo;

    private record Crossing(Edge edge, int to, int lack) {}

    private record Step(
            int node, double distance, int edge, @Nullable Step previous) {}

    private Greedy(Instance instance, BooleanSupplier givesUp) {
        this.givesUp = givesUp;
        this.instance = instance;
        graph = instance.graph();
        spanning = instance.isSpanning();
        design = new Design(instance);
        known = design.known();
        flow = design.flow();
        distanceTo = new double[graph.nodeCount()];
        Arrays.fill(distanceTo, Double.POSITIVE_INFINITY);
    }

    /** Returns a feasible design, not yet pruned, or nothing if the whole graph misses a requirement. */
    public static Optional<Design> build(Instance instance) {
        return build(instance, () -> false);
    }

    /** As the other {@code build}, for a caller with another answer: it also returns nothing once told to give up. */
    public static Optional<Design> build(Instance instance, BooleanSupplier givesUp) {
        List<Edge> forest = instance.graph().spanningForest();
        Greedy greedy = new Greedy(instance, givesUp);

        forest.stream().filter(edge -> edge.cost() > 0).forEach(greedy.design::learn);
        return greedy.finish(instance.connectsAll() ? forest : List.of());
    }

    /** As {@link #build}, but starts from the given edges. */
    public static Optional<Design> complete(Instance instance, Collection<Edge> start) {
        return new Greedy(instance, () -> false).finish(start);
    }

    private Optional<Design> finish(Collection<Edge> start) {
        start.stream().filter(edge -> edge.cost() > 0).forEach(edge -> design.buy(design.learn(edge)));
        if (givesUp.getAsBoolean()) {
            return Optional.empty();
        }
        List<Edge> candidates = new ArrayList<>(instance.shortEdges(EXTRA_NEIGHBOURS));
        candidates.sort(Comparator.comparingDouble(Edge::cost));
        for (Edge edge : candidates) {
            int number = design.learn(edge);
            if (spanning && design.surplus(edge.u()) < 0 && design.surplus(edge.v()) < 0) {
                design.buy(number);
            }
        }
        // Late fans are local; once they hold, the early ones meet only the few large cuts.
        for (int fan = instance.fans().size() - 1; fan >= 0; fan--) {
            for (boolean met = false; !met; ) {
                if (givesUp.getAsBoolean()) {
                    return Optional.empty();
                }
                met = design.route(fan);
                if (!met && !mend(instance.fans().get(fan))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(design);
    }

    /** Buys towards one more path for a fan that was not met. Returns false if the graph has no edge across its cut. */
    private boolean mend(Fan fan) {
        // Where some nodes need nothing, one cheap edge may lead nowhere.
        if (!spanning && extendPathToSink(fan)) {
            return true;
        }
        // Along a corridor one path must cross thousands of cuts, so each only adds to the one before.
        PriorityQueue<Crossing> crossings = new PriorityQueue<>(CHEAPEST_FIRST);
        int mark = 0;
        while (true) {
            mark = flow.forEachInside(mark, node -> addCrossings(node, crossings));
            while (!crossings.isEmpty() && !flow.isOutside(crossings.peek().to())) {
                crossings.remove();
            }
            Edge edge = crossings.isEmpty() ? null : crossings.peek().edge();
            if (edge == null || mark <= 2 * SAMPLED_ENDS) {
                edge = cheaper(edge, searchCrossing(flow.nearestCut()));
            }
            if (edge == null) {
                return false;
            }
            design.buy(design.learn(edge));
            if (!spanning || flow.searchOnFrom(flow.isOutside(edge.u()) ? edge.v() : edge.u(), fan)) {
                return true;
            }
        }
    }

    private void addCrossings(int node, PriorityQueue<Crossing> crossings) {
        IntList edges = known.at(node);
        for (int index = 0; index < edges.size(); index++) {
            Edge edge = known.get(edges.get(index));
            if (!design.has(edges.get(index)) && flow.isOutside(edge.opposite(node))) {
                crossings.add(new Crossing(edge, edge.opposite(node), lack(edge)));
            }
        }
    }

    /** Asks the graph from a sample of the inside, or from all of it while nothing is found, then looks back once. */
    private @Nullable Edge searchCrossing(Biset biset) {
        int[] inside = biset.inside();
        int stride = 1 + (inside.length - 1) / SAMPLED_ENDS;
        Edge best = null;
        for (int offset = 0; offset < stride && best == null; offset++) {
            for (int index = offset; index < inside.length; index += stride) {
                best = cheapestFrom(inside[index], biset::isOutside, best);
            }
        }
        if (best == null || stride == 1) {
            return best;
        }
        return cheapestFrom(biset.isInside(best.u()) ? best.v() : best.u(), biset::isInside, best);
    }

    private @Nullable Edge cheapestFrom(int node, IntPredicate across, @Nullable Edge toBeat) {
        Edge best = toBeat;
        double maxCost = best == null ? Double.POSITIVE_INFINITY : best.cost();
        // Fewer than k edges cross, so one of the k nearest is not yet joined to this node.
        for (int other : graph.nearest(node, instance.requirements().max(), maxCost, across)) {
            for (int copy = 0; copy < instance.usefulCopies(node, other); copy++) {
                Edge edge = graph.edge(node, other, copy);
                if (!known.contains(edge) || !design.has(design.learn(edge))) {
                    best = cheaper(best, edge);
                }
            }
        }
        return best;
    }

    /** Prefers, at equal cost, the edge whose ends lack more edges. */
    private @Nullable Edge cheaper(@Nullable Edge a, @Nullable Edge b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        return b.cost() < a.cost() || (b.cost() == a.cost() && lack(b) > lack(a)) ? b : a;
    }

    private int lack(Edge edge) {
        return Math.max(0, -design.surplus(edge.u())) + Math.max(0, -design.surplus(edge.v()));
    }

    /**
     * Dijkstra's search over the known edges, on which bought edges are free but cannot be the way out. It buys a path to a
     * sink or, where the known edges end, as they do around a cluster, learns one more. Returns whether it did either.
     */
    private boolean extendPathToSink(Fan fan) {
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
        IntList reached = new IntList();
        flow.forEachInside(0, node -> {
            reached.add(node);
            stepOn(new Step(node, 0, -1, null), open, reached);
        });
        Step step = open.poll();
        for (; step != null && !fan.endsAt(step.node()); step = open.poll()) {
            if (step.distance() == distanceTo[step.node()]) {
                stepOn(step, open, reached);
            }
        }
        for (int index = 0; index < reached.size(); index++) {
            distanceTo[reached.get(index)] = Double.POSITIVE_INFINITY;
        }
        if (step == null) {
            Edge onward = searchCrossing(
                    new Biset(reached.toArray(), flow.nearestCut().boundary()));
            int knownBefore = known.size();
            return onward != null && design.learn(onward) == knownBefore;
        }
        for (Step back = step; back.previous() != null; back = back.previous()) {
            design.buy(back.edge());
        }
        return true;
    }

    private void stepOn(Step step, PriorityQueue<Step> open, IntList reached) {
        IntList edges = known.at(step.node());
        for (int index = 0; index < edges.size(); index++) {
            int edge = edges.get(index);
            int next = known.get(edge).opposite(step.node());
            double distance =
                    step.distance() + (design.has(edge) ? 0 : known.get(edge).cost());
            boolean alreadyCrossing = step.previous() == null && design.has(edge);
            if (!alreadyCrossing && flow.isOutside(next) && distance < distanceTo[next]) {
                if (distanceTo[next] == Double.POSITIVE_INFINITY) {
                    reached.add(next);
                }
                distanceTo[next] = distance;
                open.add(new Step(next, distance, edge, step));
            }
        }
    }
}
