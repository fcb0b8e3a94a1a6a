package dev.steinet.internal.edges.steiner;

import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.LongHeap;
import dev.steinet.internal.support.Run;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Wong's dual ascent: grows sets around the terminals that every tree directed away from the root must enter, and
 * charges the arcs that enter them. The charges bound every tree, and what is left of an arc's cost adds to that bound.
 */
final class Moats {
    final int root;
    final long[] reducedCost;
    /** By set of terminals, as bits by their place: the charge of all moats around just these, and of those around each node. */
    final Map<Long, Nest> nests = new LinkedHashMap<>();

    long bound;
    long work;

    private final ArcGraph graph;
    private final int[] terminals;
    private final int[] placeOf;
    private final int[] seenIn;
    private final IntList moat = new IntList();
    private final IntList entering = new IntList();
    private int search;

    /** The moats around one set of terminals. */
    static final class Nest {
        final long[] around;
        long total;

        Nest(int nodeCount) {
            around = new long[nodeCount];
        }
    }

    /** Keeps the nests only if asked, which needs at most 64 terminals. If the run stops, the bound is only weaker. */
    Moats(ArcGraph graph, int[] terminals, int root, boolean keepNests, Run run) {
        this.graph = graph;
        this.terminals = terminals;
        this.root = root;
        reducedCost = graph.cost.clone();
        seenIn = new int[graph.nodeCount];
        placeOf = new int[graph.nodeCount];
        Arrays.fill(placeOf, -1);
        LongHeap active = new LongHeap();
        boolean[] isActive = new boolean[terminals.length];
        for (int place = 0; place < terminals.length; place++) {
            placeOf[terminals[place]] = place;
            isActive[place] = true;
            if (terminals[place] != root) {
                active.add(0, place);
            }
        }
        while (!active.isEmpty() && !run.shouldStop()) {
            int place = active.remove();
            // The moat with the fewest arcs is the cheapest to charge, and goes on until another clearly has fewer.
            isActive[place] = false;
            isActive[place] =
                    grow(place, isActive, active.isEmpty() ? Long.MAX_VALUE : active.leastKey() * 5 / 4, keepNests);
            if (isActive[place]) {
                active.add(entering.size(), place);
            }
        }
    }

    /** Returns false once the moat holds the root or another active terminal. */
    private boolean grow(int place, boolean[] isActive, long mostArcs, boolean keepNests) {
        search++;
        moat.clear();
        entering.clear();
        enter(terminals[place]);
        long held = 0;
        int next = 0;
        for (boolean first = true; ; first = false) {
            for (; next < moat.size(); next++) {
                int node = moat.get(next);
                if (placeOf[node] >= 0 && isActive[placeOf[node]]) {
                    return false;
                }
                held |= placeOf[node] < 0 ? 0 : 1L << placeOf[node];
                work += 10L * graph.out[node].length;
                for (int leaving : graph.out[node]) {
                    if (reducedCost[leaving ^ 1] == 0) {
                        enter(graph.head[leaving]);
                    } else {
                        entering.add(leaving ^ 1);
                    }
                }
            }
            long charge = dropInnerArcs();
            if (entering.isEmpty() || (entering.size() > mostArcs && (!first || mostArcs > 0))) {
                return !entering.isEmpty();
            }
            bound += charge;
            if (keepNests) {
                note(held, charge);
            }
            for (int at = 0; at < entering.size(); at++) {
                reducedCost[entering.get(at)] -= charge;
                if (reducedCost[entering.get(at)] == 0) {
                    enter(graph.tail(entering.get(at)));
                }
            }
        }
    }

    /** Returns the least reduced cost of the arcs that are left. */
    private long dropInnerArcs() {
        long least = ArcGraph.FAR;
        int kept = 0;
        work += 8L * entering.size();
        for (int at = 0; at < entering.size(); at++) {
            int arc = entering.get(at);
            if (seenIn[graph.tail(arc)] != search) {
                entering.set(kept++, arc);
                least = Math.min(least, reducedCost[arc]);
            }
        }
        entering.truncate(kept);
        return least;
    }

    private void note(long held, long charge) {
        Nest nest = nests.computeIfAbsent(held, any -> new Nest(graph.nodeCount));
        nest.total += charge;
        work += 2L * moat.size();
        for (int at = 0; at < moat.size(); at++) {
            nest.around[moat.get(at)] += charge;
        }
    }

    private void enter(int node) {
        if (seenIn[node] != search) {
            seenIn[node] = search;
            moat.add(node);
        }
    }
}
