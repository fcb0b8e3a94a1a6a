package dev.steinet.internal.edges.design;

import dev.steinet.run.EngineException;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Prices;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The best design and the best bound of a solve. A design gets in only by passing separation. Not thread-safe. */
public final class Incumbent implements BestKnown {

    private static final Comparator<Edge> BY_ENDS =
            Comparator.comparingInt(Edge::u).thenComparingInt(Edge::v);

    private final Instance instance;
    private List<Edge> edges;
    private double cost;
    private double bound;

    public Incumbent(Instance instance, Collection<Edge> first) {
        this.instance = instance;
        edges = checked(first);
        cost = costOf(edges);
    }

    public static double costOf(Collection<Edge> edges) {
        return Prices.sum(edges.stream().mapToDouble(Edge::cost));
    }

    /** Returns the design, the free edges included, ordered by ends. */
    public List<Edge> edges() {
        return edges;
    }

    @Override
    public double cost() {
        return cost;
    }

    public double bound() {
        return isClosed() ? cost : bound;
    }

    @Override
    public boolean isClosed() {
        return bound > costToBeat() || cost == 0;
    }

    @Override
    public double costToBeat() {
        return instance.costs().justBelow(cost);
    }

    /** The design may come with or without the free edges, and in any direction. */
    @Override
    public boolean offer(Collection<Edge> design) {
        if (costOf(design) >= cost) {
            return false;
        }
        edges = checked(design);
        cost = costOf(edges);
        return true;
    }

    /** Rounds the bound up where costs are whole. */
    @Override
    public void raiseBound(double proven) {
        bound = Math.max(bound, instance.costs().roundedUp(proven));
    }

    /** Takes the proof that no design costs {@code target} or less. */
    public void ruleOutUpTo(double target) {
        raiseBound(Math.nextUp(target));
    }

    private List<Edge> checked(Collection<Edge> design) {
        Set<Edge> distinct = new LinkedHashSet<>(instance.freeEdges());
        design.forEach(edge -> distinct.add(instance.undirected(edge)));
        List<Edge> cheapest = new ArrayList<>();
        for (Edge edge : distinct.stream().sorted(BY_ENDS).toList()) {
            Edge before = cheapest.isEmpty() ? null : cheapest.get(cheapest.size() - 1);
            int copy = before != null && BY_ENDS.compare(before, edge) == 0 ? before.copy() + 1 : 0;
            cheapest.add(instance.graph().edge(edge.u(), edge.v(), copy));
        }
        if (!instance.isMetBy(cheapest)) {
            throw new EngineException("a solver produced a design that misses a requirement");
        }
        return List.copyOf(cheapest);
    }
}
