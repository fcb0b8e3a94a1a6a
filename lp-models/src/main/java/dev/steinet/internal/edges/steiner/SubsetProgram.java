package dev.steinet.internal.edges.steiner;

import dev.steinet.internal.support.LongHeap;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program of Dreyfus and Wagner in the form of Dijkstra's search (Hougardy, Silvanus and Vygen, 2017). A
 * label is the cheapest tree of a node and a set of terminals. Moats tell what the rest must cost, so labels come in
 * the order of the bound that they prove, and few are needed. Used once.
 */
final class SubsetProgram {
    /** A set of terminals is the bits of a long. */
    static final int MOST_TERMINALS = Long.SIZE;

    private static final int NONE = -1;
    private static final int LABELS_PER_CHECK = 256;

    /** The labels of one set of terminals. */
    private static final class Subset {
        final long terminals;
        final Map<Integer, Label> labels = new HashMap<>();
        long[][] within = {};
        long outside;
        long toOtherTerminal = ArcGraph.FAR;
        // Some tree joins these terminals to another for this much, so no dearer one is part of an optimum.
        long ceiling = ArcGraph.FAR;

        Subset(long terminals) {
            this.terminals = terminals;
        }
    }

    private static final class Label {
        final Subset subset;
        final int node;
        final long rest;
        long cost = ArcGraph.FAR;
        int arc = NONE;

        @Nullable
        Label first;

        @Nullable
        Label second;

        int number = NONE;
        boolean settled;

        Label(Subset subset, int node, long rest) {
            this.subset = subset;
            this.node = node;
            this.rest = rest;
        }
    }

    /** The settled labels of one node, with their sets side by side for a quick scan. */
    private static final class Settled {
        final List<Label> labels = new ArrayList<>();
        long[] sets = {};

        void add(Label label) {
            sets = labels.size() < sets.length ? sets : Arrays.copyOf(sets, 2 * sets.length + 4);
            sets[labels.size()] = label.subset.terminals;
            labels.add(label);
        }
    }

    private final ArcGraph graph;
    private final int[] terminals;
    private final Moats moats;
    private final long[] fromRoot;
    private final long[][] fromTerminal;
    private final long target;
    private final Map<Long, Subset> subsets = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final Settled[] settledAt;
    private final LongHeap open = new LongHeap();
    private Optional<List<Edge>> tree = Optional.empty();
    private long work;

    /** Looks for a tree that costs at most the target, by moats that kept their nests. */
    SubsetProgram(ArcGraph graph, int[] terminals, Moats moats, long target) {
        this.graph = graph;
        this.terminals = terminals;
        this.moats = moats;
        this.target = target;
        fromRoot = graph.from(new int[] {moats.root}, arc -> moats.reducedCost[arc])
                .distance();
        fromTerminal = Arrays.stream(terminals)
                .mapToObj(terminal ->
                        graph.from(new int[] {terminal}, arc -> graph.cost[arc]).distance())
                .toArray(long[][]::new);
        settledAt = Stream.generate(Settled::new).limit(graph.nodeCount).toArray(Settled[]::new);
    }

    /** Returns what every tree costs at least; that is above the target if none is within it. */
    long run(int mostLabels, long mostWork, Run run) {
        long all = 0;
        for (int place = 0; place < terminals.length; place++) {
            if (terminals[place] != moats.root) {
                all |= 1L << place;
                offer(subset(1L << place), terminals[place], 0, NONE, null, null);
            }
        }
        long spent = 0;
        for (int step = 1; !open.isEmpty(); step++) {
            long bound = open.leastKey();
            if (step % LABELS_PER_CHECK == 0) {
                run.spend(work - spent);
                spent = work;
                if (labels.size() + subsets.size() > mostLabels || work > mostWork || run.shouldStop()) {
                    return bound;
                }
            }
            Label label = labels.get(open.remove());
            if (label.node == moats.root && label.subset.terminals == all) {
                Set<Edge> edges = new LinkedHashSet<>();
                collect(label, edges);
                tree = Optional.of(List.copyOf(edges));
                return label.cost;
            }
            if (!label.settled && label.cost <= label.subset.ceiling) {
                settle(label);
            }
        }
        return target + 1;
    }

    /** Returns the optimum, if it was found. */
    Optional<List<Edge>> tree() {
        return tree;
    }

    private void settle(Label label) {
        label.settled = true;
        Subset subset = label.subset;
        long onward = subset.toOtherTerminal;
        for (int place = 0; place < terminals.length; place++) {
            onward = (subset.terminals >> place & 1) == 0 ? Math.min(onward, fromTerminal[place][label.node]) : onward;
        }
        subset.ceiling = Math.min(subset.ceiling, label.cost + onward);
        for (int arc : graph.out[label.node]) {
            offer(subset, graph.head[arc], label.cost + graph.cost[arc], arc, label, null);
        }
        Settled here = settledAt[label.node];
        work += 300 + here.labels.size();
        for (int at = 0; at < here.labels.size(); at++) {
            if ((here.sets[at] & subset.terminals) == 0) {
                Label other = here.labels.get(at);
                work += 20;
                if (other.cost <= other.subset.ceiling && label.cost + other.cost <= target) {
                    join(label, other);
                }
            }
        }
        here.add(label);
    }

    private void join(Label label, Label other) {
        offer(
                subset(label.subset.terminals | other.subset.terminals),
                label.node,
                label.cost + other.cost,
                NONE,
                label,
                other);
    }

    private void offer(Subset subset, int node, long cost, int arc, @Nullable Label first, @Nullable Label second) {
        work += 60;
        if (cost > subset.ceiling || cost + subset.outside + fromRoot[node] > target) {
            return;
        }
        Label label = subset.labels.get(node);
        if (label == null) {
            long rest = subset.outside + fromRoot[node];
            for (long[] around : subset.within) {
                rest += around[node];
            }
            work += 100 + 4L * subset.within.length;
            label = new Label(subset, node, rest);
        }
        if (cost < label.cost && cost + label.rest <= target) {
            if (label.number == NONE) {
                label.number = labels.size();
                labels.add(label);
                subset.labels.put(node, label);
            }
            label.cost = cost;
            label.arc = arc;
            label.first = first;
            label.second = second;
            open.add(cost + label.rest, label.number);
        }
    }

    /** The rest of a tree must enter each moat around another terminal, and each around the label's node. */
    private Subset subset(long set) {
        return subsets.computeIfAbsent(set, any -> {
            Subset subset = new Subset(set);
            List<long[]> within = new ArrayList<>();
            moats.nests.forEach((held, nest) -> {
                if ((held & ~set) == 0) {
                    within.add(nest.around);
                } else {
                    subset.outside += nest.total;
                }
            });
            subset.within = within.toArray(long[][]::new);
            for (int place = 0; place < terminals.length; place++) {
                for (long rest = (set >> place & 1) == 0 ? set : 0; rest != 0; rest &= rest - 1) {
                    subset.toOtherTerminal = Math.min(
                            subset.toOtherTerminal, fromTerminal[place][terminals[Long.numberOfTrailingZeros(rest)]]);
                }
            }
            work += 10L * moats.nests.size() + (long) terminals.length * terminals.length;
            return subset;
        });
    }

    private void collect(Label last, Set<Edge> edges) {
        for (Label label = last; label != null; label = label.first) {
            if (label.arc != NONE) {
                edges.add(graph.edges.get(label.arc >> 1));
            }
            if (label.second != null) {
                collect(label.second, edges);
            }
        }
    }
}
