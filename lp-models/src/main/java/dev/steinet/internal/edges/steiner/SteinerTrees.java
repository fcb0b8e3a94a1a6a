package dev.steinet.internal.edges.steiner;

import dev.steinet.internal.edges.design.BestKnown;
import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.support.Partition;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves what asks for one tree through some terminals, with costs on edges and nodes. Shortest paths give trees, dual ascent gives bounds and removes
 * the edges that no cheaper tree can use, and with few terminals a dynamic program ends the search.
 */
public final class SteinerTrees {
    private static final Logger LOG = LoggerFactory.getLogger(SteinerTrees.class);
    private static final int MOST_EDGES = 1_000_000;
    private static final int MOST_ROOTS = 12;
    private static final int MOST_ROUNDS = 6;
    private static final double WORTHWHILE_SHRINKAGE = 0.9;
    private static final int MOST_LABELS = 2_000_000;
    private static final long MOST_WORK = 20_000_000_000L;
    private static final int BOUNDED_SHARE = 10;

    private final BestKnown best;
    private final int[] terminals;
    private final Run run;
    private ArcGraph graph;
    private int bestRoot;

    private SteinerTrees(ArcGraph graph, int[] terminals, BestKnown best, Run run) {
        this.graph = graph;
        this.terminals = terminals;
        this.best = best;
        this.run = run;
    }

    /**
     * Improves the best tree and its bound. One terminal at least must be no leaf.
     *
     * @param bounded whether to give the dynamic program only a little work
     * @return the edges that a cheaper tree can use
     */
    public static List<Edge> reduce(
            List<Edge> edges, int[] terminals, TreeCosts costs, BestKnown best, boolean bounded, Run run) {
        return new SteinerTrees(new ArcGraph(costs, edges), terminals, best, run).solve(bounded ? BOUNDED_SHARE : 1);
    }

    /**
     * Improves the incumbent and its bound, if the instance is a Steiner tree with whole costs and not too many edges.
     *
     * @param bounded whether to give the dynamic program only a little work
     * @return an instance with the same optimum, and maybe far fewer edges
     */
    public static Instance reduce(Instance instance, Incumbent incumbent, boolean bounded, Run run) {
        Requirements needs = instance.requirements();
        if (!run.uses("steiner trees")
                || needs.max() > 1
                || needs.kind() == Requirements.Kind.GENERAL
                || !instance.graph().hasIntegerCosts()) {
            return instance;
        }
        List<Edge> edges = new ArrayList<>(instance.freeEdges());
        for (int node = 0; node < instance.nodeCount(); node++) {
            int u = node;
            instance.graph().forEachNeighbour(u, incumbent.cost(), v -> {
                if (u < v && instance.graph().cost(u, v, 0) > 0) {
                    edges.add(instance.graph().edge(u, v, 0));
                }
            });
            if (edges.size() > MOST_EDGES || run.shouldStop()) {
                return instance;
            }
        }
        TreeCosts costs = new TreeCosts(new double[instance.nodeCount()], new BitSet(), true, incumbent.cost());
        List<Edge> useful = reduce(edges, needs.terminals(), costs, incumbent, bounded, run);
        ExplicitMultigraph.Builder rest = ExplicitMultigraph.builder(instance.nodeCount());
        Stream.concat(useful.stream(), incumbent.edges().stream())
                .distinct()
                .forEach(edge -> rest.add(edge.u(), edge.v(), edge.cost()));
        return incumbent.isClosed() ? instance : new Instance(rest.build(), needs);
    }

    private List<Edge> solve(int share) {
        TreeCosts costs = graph.costs;
        if (costs.arePlain()) {
            dropLongEdges();
        }
        int[] roots = Arrays.stream(terminals)
                .filter(terminal -> !costs.isLeaf(terminal))
                .toArray();
        int turns = Math.min(MOST_ROOTS, roots.length);
        int before = Integer.MAX_VALUE;
        for (int round = 0;
                round < MOST_ROUNDS && graph.edges.size() < WORTHWHILE_SHRINKAGE * before && isOpen();
                round++) {
            before = graph.edges.size();
            long highest = -1;
            for (int turn = 0; turn < turns && isOpen(); turn++) {
                int root = roots[(int) ((long) turn * roots.length / turns + round) % roots.length];
                long bound = ascendFrom(root);
                bestRoot = bound > highest ? root : bestRoot;
                highest = Math.max(highest, bound);
            }
            LOG.debug("Steiner tree: {}..{}, {} edges left", costs.costOf(highest), best.cost(), graph.edges.size());
        }
        if (isOpen() && costs.arePlain() && terminals.length <= SubsetProgram.MOST_TERMINALS && run.uses("subsets")) {
            SubsetProgram program = new SubsetProgram(
                    graph, terminals, new Moats(graph, terminals, bestRoot, true, run), (long) best.costToBeat());
            long bound = program.run(MOST_LABELS / share, MOST_WORK / share, run);
            program.tree().ifPresent(best::offer);
            raise(bound);
        }
        return graph.edges;
    }

    private boolean isOpen() {
        return !best.isClosed() && !run.shouldStop();
    }

    /** The graph holds only the trees that beat the best, so its bounds count only up to that cost. */
    private void raise(long bound) {
        best.raiseBound(Math.min(graph.costs.costOf(bound), best.cost()));
    }

    /**
     * An edge is in no optimum if its ends are joined by a way whose every stretch between terminals is shorter. The way
     * tried leads to the nearest terminals, and between those along the spanning tree of the terminals.
     */
    private void dropLongEdges() {
        ArcGraph whole = graph;
        ArcGraph.Ways ways = whole.from(terminals, arc -> whole.cost[arc]);
        int[] base = new int[whole.nodeCount];
        Arrays.setAll(base, node -> {
            int at = node;
            while (ways.distance()[at] < ArcGraph.FAR && ways.lastArc()[at] != ArcGraph.NO_ARC) {
                at = whole.tail(ways.lastArc()[at]);
            }
            return at;
        });
        ToDoubleFunction<Edge> bridge =
                edge -> (double) ways.distance()[edge.u()] + edge.cost() + (double) ways.distance()[edge.v()];
        List<Edge> bridges = whole.edges.stream()
                .filter(edge -> base[edge.u()] != base[edge.v()])
                .sorted(Comparator.comparingDouble(bridge))
                .toList();
        Partition joined = new Partition(whole.nodeCount);
        List<Edge> kept = new ArrayList<>();
        int next = 0;
        for (Edge edge : whole.edges.stream()
                .sorted(Comparator.comparingDouble(Edge::cost))
                .toList()) {
            for (; next < bridges.size() && bridge.applyAsDouble(bridges.get(next)) < edge.cost(); next++) {
                joined.join(base[bridges.get(next).u()], base[bridges.get(next).v()]);
            }
            if ((double) Math.max(ways.distance()[edge.u()], ways.distance()[edge.v()]) >= edge.cost()
                    || joined.leaderOf(base[edge.u()]) != joined.leaderOf(base[edge.v()])) {
                kept.add(edge);
            }
        }
        run.spend(10 * whole.searchWork());
        graph = new ArcGraph(whole.costs, kept);
    }

    /** Returns the bound of the moats around a root, after using them for a tree and to drop edges. */
    private long ascendFrom(int root) {
        ArcGraph now = graph;
        long[] fromRoot = now.from(new int[] {root}, arc -> now.cost[arc] < ArcGraph.FAR ? 0 : 1)
                .distance();
        if (Arrays.stream(terminals).anyMatch(terminal -> fromRoot[terminal] > 0)) {
            raise(ArcGraph.FAR);
            return ArcGraph.FAR;
        }
        Moats moats = new Moats(now, terminals, root, false, run);
        IntToLongFunction guided = arc -> moats.reducedCost[arc] == 0
                ? now.cost[arc]
                : 2 * Math.min(ArcGraph.FAR / 2 + 1, now.cost[arc] + moats.reducedCost[arc]);
        for (IntToLongFunction length : List.of(arc -> now.cost[arc], guided)) {
            ShortestPathTree.of(now, terminals, root, length, run).ifPresent(best::offer);
        }
        raise(moats.bound);
        long[] toTail =
                now.from(new int[] {root}, arc -> moats.reducedCost[arc]).distance();
        long[] fromHead = now.from(
                        Arrays.stream(terminals)
                                .filter(terminal -> terminal != root)
                                .toArray(),
                        arc -> moats.reducedCost[arc ^ 1])
                .distance();
        long slack = now.costs.unitsOf(best.costToBeat()) - moats.bound;
        IntPredicate useful = arc -> toTail[now.tail(arc)] + moats.reducedCost[arc] + fromHead[now.head[arc]] <= slack;
        graph = now.keeping(edge -> useful.test(2 * edge) || useful.test(2 * edge + 1));
        run.spend(moats.work + 16 * now.searchWork());
        return moats.bound;
    }
}
