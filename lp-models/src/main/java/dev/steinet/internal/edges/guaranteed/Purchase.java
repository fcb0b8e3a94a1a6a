package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.edges.cutlp.CutLp;
import dev.steinet.internal.edges.cutlp.Formulation;
import dev.steinet.internal.edges.cutlp.PricedLp;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** J, the edges bought so far, and the multiple of the optimum that they are proved not to exceed. */
public final class Purchase {
    private final Instance instance;
    private final List<Edge> feasible;
    // Numbered as in the network. Of parallel edges, the cheapest are bought first.
    private final List<Edge> edges = new ArrayList<>();
    private final Set<Edge> owned = new HashSet<>();
    private final SplitNetwork network;
    private final MaxFlow flow;

    private double charged;

    /** Starts with the free edges. A feasible design gives every LP a solution from its first round. */
    public Purchase(Instance instance, List<Edge> feasible) {
        this.instance = instance;
        this.feasible = feasible;
        network = new SplitNetwork(instance.nodeCount(), false);
        flow = new MaxFlow(network);
        buyAll(instance.freeEdges());
    }

    Instance instance() {
        return instance;
    }

    int nodeCount() {
        return instance.nodeCount();
    }

    public List<Edge> edges() {
        return List.copyOf(edges);
    }

    /** Returns some design that meets the instance. */
    List<Edge> feasible() {
        return feasible;
    }

    public double ratio() {
        return Math.max(1, charged);
    }

    /** Returns flows within the edges bought by the time of each call. */
    MaxFlow flow() {
        return flow;
    }

    /** Returns a new network of the bought edges, for the caller to change; they are numbered as in {@link #edges}. */
    SplitNetwork newNetwork() {
        return SplitNetwork.of(nodeCount(), edges);
    }

    /** Visits the other end of each bought edge at a node. */
    void forEachNeighbour(int node, IntConsumer visitor) {
        for (int index = 0; index < network.degree(node); index++) {
            visitor.accept(edges.get(network.edgeAt(node, index)).opposite(node));
        }
    }

    /** Returns what one of the parallel edges costs now. */
    double price(int u, int v, int copy) {
        Edge edge = instance.graph().edge(u, v, copy);
        return owned.contains(edge) ? 0 : edge.cost();
    }

    /** Buys what is missing of the {@code count} cheapest edges between two nodes. */
    void buy(int u, int v, int count) {
        for (int copy = 0; copy < count; copy++) {
            Edge edge = instance.graph().edge(u, v, copy);
            if (owned.add(edge)) {
                edges.add(edge);
                network.addEdge(u, v, 1);
            }
        }
    }

    /** Buys edges or arcs. Opposite arcs share an edge, and parallel edges give way to the cheapest as many. */
    void buyAll(List<Edge> chosen) {
        Map<List<Integer>, Integer> copies = new HashMap<>();
        for (Edge edge : chosen) {
            buy(edge.u(), edge.v(), copies.merge(List.of(edge.u(), edge.v()), 1, Integer::sum));
        }
    }

    /** Returns an LP over the whole graph, not yet solved, in which the bought edges are fixed at 1. */
    PricedLp newLp(Formulation formulation, Run run) {
        PricedLp priced = new PricedLp(
                instance,
                formulation,
                Stream.concat(edges.stream(), feasible.stream()).toList(),
                run);
        CutLp lp = priced.restricted();
        for (int column = 0; column < lp.columnCount(); column++) {
            Edge edge = lp.edge(column);
            if (price(edge.u(), edge.v(), edge.copy()) == 0) {
                lp.program().setBounds(column, 1, 1);
            }
        }
        return priced;
    }

    /**
     * Runs a step that spends at most {@code share} times the optimum; one that spends nothing is not charged.
     *
     * @return the step's answer: false if the run stopped before it finished
     */
    public boolean charge(double share, BooleanSupplier step) {
        int known = edges.size();
        boolean finished = step.getAsBoolean();
        if (edges.subList(known, edges.size()).stream().anyMatch(edge -> edge.cost() > 0)) {
            charged += share;
        }
        return finished;
    }
}
