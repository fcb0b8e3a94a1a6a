package dev.steinet.internal.free.bound.search;

import dev.steinet.sndp.Demand;
import java.util.Arrays;

/** Disjoint paths in a graph of at most 64 nodes, given as a mask of neighbours for each. Serves one thread. */
final class SmallFlow {
    private static final int UNUSED = -1;

    // Of each node on a path, the node before it.
    private final int[] before = new int[Long.SIZE];
    private long[] neighbours = {};
    private int source;
    private long sink;
    private long entered;
    private long left;

    /** Returns how many of the paths from {@code from}, one end of the demand, to the other are missing. */
    int missingPaths(long[] graph, Demand demand, int from) {
        neighbours = graph;
        source = from;
        sink = 1L << (demand.u() + demand.v() - from);
        Arrays.fill(before, 0, graph.length, UNUSED);
        int missing = demand.paths() - Long.bitCount(graph[source] & sink);
        for (; missing > 0; missing--) {
            entered = 1L << source;
            left = 0;
            if (!augmentFrom(source)) {
                break;
            }
        }
        return missing;
    }

    /** After paths were missing, returns the source's side of a smallest separator. */
    long nearSide() {
        return left;
    }

    /** After paths were missing, returns the nodes in neither that side nor the separator. */
    long farSide() {
        return ~(entered | left);
    }

    /** Tries to send one more unit on from a node that has one to spare. */
    private boolean augmentFrom(int node) {
        if ((left >>> node & 1) != 0) {
            return false;
        }
        left |= 1L << node;
        if (node != source && (neighbours[node] & sink) != 0) {
            return true;
        }
        // Entering itself, a node on a path drops out of that path.
        long targets = (neighbours[node] & ~sink) | (1L << node);
        for (long open = targets & ~entered; open != 0; open = targets & ~entered) {
            int next = Long.numberOfTrailingZeros(open);
            entered |= 1L << next;
            if (augmentFrom(before[next] == UNUSED ? next : before[next])) {
                before[next] = next == node ? UNUSED : node;
                return true;
            }
        }
        return false;
    }
}
