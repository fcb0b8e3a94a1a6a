package dev.steinet.internal.edges.design;

import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A changing set of bought edges among known candidates. It remembers the edges that each fan's paths use, so that
 * giving up an edge rechecks only the few fans that relied on it. Not thread-safe.
 */
public final class Design {
    private final Instance instance;
    private final EdgeTable known;
    private final SplitNetwork network;
    private final MaxFlow flow;
    private final int[][] edgesOfFan;
    private final List<IntList> fansOfEdge = new ArrayList<>();
    private final IntList affected = new IntList();
    private final IntList used = new IntList();
    private double cost;

    /** Starts with the free edges alone. */
    Design(Instance instance) {
        this.instance = instance;
        known = new EdgeTable(instance.nodeCount());
        network = new SplitNetwork(instance.nodeCount(), false);
        flow = new MaxFlow(network);
        edgesOfFan = new int[instance.fans().size()][0];
        instance.freeEdges().forEach(edge -> buy(learn(edge)));
    }

    /** Starts from feasible edges, given with or without the free ones and in any direction. */
    public static Design of(Instance instance, Collection<Edge> feasible) {
        Design design = new Design(instance);
        feasible.forEach(edge -> design.buy(design.learn(edge)));
        IntStream.range(0, instance.fans().size()).forEach(design::requireRouted);
        return design;
    }

    public double cost() {
        return cost;
    }

    public List<Edge> edges() {
        return IntStream.range(0, known.size())
                .filter(this::has)
                .mapToObj(known::get)
                .toList();
    }

    /**
     * Reverse deletion: gives up every edge that is not needed, the dearest first. If the run stops, the edges are
     * feasible, but no longer fit for exchanges.
     */
    public Design prune(Run run) {
        List<Integer> dearestFirst = IntStream.range(0, known.size())
                .filter(edge -> has(edge) && known.get(edge).cost() > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                edge -> known.get(edge).cost())
                        .thenComparingInt(edge -> edge)
                        .reversed())
                .toList();
        boolean uniform = instance.requirements().kind() == Requirements.Kind.UNIFORM;
        BitSet needed = new BitSet();
        IntList unrouted = new IntList();
        for (int edge : dearestFirst) {
            if (needed.get(edge)
                    || surplus(known.get(edge).u()) <= 0
                    || surplus(known.get(edge).v()) <= 0) {
                continue;
            }
            if (run.shouldStop()) {
                return this;
            }
            if (!uniform) {
                IntList single = new IntList();
                single.add(edge);
                tryExchange(single, new IntList());
            } else if (tryDropUniform(edge, needed)) {
                unrouted.add(edge);
            }
        }
        Arrays.stream(fansUsing(unrouted)).forEach(this::requireRouted);
        return this;
    }

    /** Returns the number of a candidate edge, after adding it unbought if it is new. */
    int learn(Edge arc) {
        Edge edge = instance.undirected(arc);
        int number = known.add(edge);
        if (number == network.edgeCount()) {
            network.addEdge(edge.u(), edge.v(), 0);
            fansOfEdge.add(new IntList());
        }
        return number;
    }

    int nodeCount() {
        return instance.nodeCount();
    }

    EdgeTable known() {
        return known;
    }

    boolean has(int edge) {
        return network.capacity(edge) > 0;
    }

    void buy(int edge) {
        set(edge, true);
    }

    int degree(int node) {
        return network.degree(node);
    }

    int edgeAt(int node, int index) {
        return network.edgeAt(node, index);
    }

    /** Returns how many more edges a node has than its largest requirement. */
    int surplus(int node) {
        return network.degree(node) - instance.requirements().at(node);
    }

    /** Returns the flow of the last {@link #route}. */
    MaxFlow flow() {
        return flow;
    }

    /** Finds and remembers a fan's paths, if it has them. */
    boolean route(int fan) {
        boolean met = flow.meets(instance.fans().get(fan));
        if (met) {
            remember(fan, usedEdges());
        }
        return met;
    }

    /** Swaps bought edges for unbought ones if the design, whose fans must all be routed, stays feasible. */
    boolean tryExchange(IntList removed, IntList added) {
        setAll(removed, false);
        setAll(added, true);
        int[] fans = fansUsing(removed);
        int[][] rerouted = new int[fans.length][];
        // Late fans are the local ones, so they refute a bad exchange soonest.
        for (int index = fans.length - 1; index >= 0; index--) {
            if (!flow.meets(instance.fans().get(fans[index]))) {
                setAll(added, false);
                setAll(removed, true);
                return false;
            }
            rerouted[index] = usedEdges();
        }
        for (int index = 0; index < fans.length; index++) {
            remember(fans[index], rerouted[index]);
        }
        return true;
    }

    /**
     * With uniform requirements an edge is spare exactly if its own ends keep their paths, which a local search shows. If
     * they do not, the other edges across the same cut are needed too.
     */
    private boolean tryDropUniform(int edge, BitSet needed) {
        set(edge, false);
        if (flow.connects(
                known.get(edge).u(),
                known.get(edge).v(),
                instance.requirements().max())) {
            return true;
        }
        flow.forEachCutEdge(needed::set);
        set(edge, true);
        return false;
    }

    private void requireRouted(int fan) {
        if (!route(fan)) {
            throw new EngineException("a solver produced a design that misses a requirement");
        }
    }

    private int[] fansUsing(IntList edges) {
        affected.clear();
        for (int index = 0; index < edges.size(); index++) {
            affected.addAll(fansOfEdge.get(edges.get(index)));
        }
        int[] fans = affected.toArray();
        Arrays.sort(fans);
        int distinct = 0;
        for (int fan : fans) {
            if (distinct == 0 || fans[distinct - 1] != fan) {
                fans[distinct++] = fan;
            }
        }
        return Arrays.copyOf(fans, distinct);
    }

    private int[] usedEdges() {
        used.clear();
        flow.forEachUsedEdge(edge -> {
            // Free edges, which come first, are never given up.
            if (edge >= instance.freeEdges().size()) {
                used.add(edge);
            }
        });
        return used.toArray();
    }

    private void remember(int fan, int[] edges) {
        for (int edge : edgesOfFan[fan]) {
            fansOfEdge.get(edge).removeUnordered(fan);
        }
        for (int edge : edges) {
            fansOfEdge.get(edge).add(fan);
        }
        edgesOfFan[fan] = edges;
    }

    private void setAll(IntList edges, boolean bought) {
        for (int index = 0; index < edges.size(); index++) {
            set(edges.get(index), bought);
        }
    }

    private void set(int edge, boolean bought) {
        if (has(edge) != bought) {
            network.setCapacity(edge, bought ? 1 : 0);
            cost += bought ? known.get(edge).cost() : -known.get(edge).cost();
        }
    }
}
