package dev.steinet.internal.free.anneal.region;

import dev.steinet.internal.free.anneal.backbone.LinkGraph;
import dev.steinet.internal.free.anneal.backbone.RemovalCheck;
import dev.steinet.internal.support.IntList;

/** Makes edits to a graph and remembers them, so that they can be checked or undone. Not thread-safe. */
final class Journal {
    // An edit is four ints: one of these kinds, two ends, and the hub between them if any.
    private static final int LINK = 0;
    private static final int CUT = 1;
    private static final int SUBDIVIDE = 2;
    private static final int BYPASS = 3;
    private static final int WIDTH = 4;

    private final LinkGraph graph;
    private final IntList edits = new IntList();

    Journal(LinkGraph graph) {
        this.graph = graph;
    }

    void link(int u, int v) {
        graph.link(u, v);
        record(LINK, u, v, LinkGraph.NO_NODE);
    }

    void cut(int u, int v) {
        graph.unlink(u, v);
        record(CUT, u, v, LinkGraph.NO_NODE);
    }

    void subdivide(int hub, int a, int b) {
        graph.subdivide(hub, a, b);
        record(SUBDIVIDE, a, b, hub);
    }

    /** Must come after all other kinds of edit. */
    void bypass(int hub, int a, int b) {
        graph.bypass(hub, a, b);
        record(BYPASS, a, b, hub);
    }

    boolean wasLinked(int u, int v) {
        return has(LINK, u, v);
    }

    boolean wasCut(int u, int v) {
        return has(CUT, u, v);
    }

    /**
     * Tells whether the edited graph still meets its needs. The check is exact for one edge at a time, so the cut edges
     * are put back and removed in turn. An edge that was cut must not have been linked again.
     */
    boolean passes(RemovalCheck check) {
        for (int at = edits.size() - WIDTH; at >= 0; at -= WIDTH) {
            if (edits.get(at) == CUT || edits.get(at) == BYPASS) {
                revert(at);
            }
        }
        boolean passes = true;
        for (int at = 0; at < edits.size(); at += WIDTH) {
            int u = edits.get(at + 1);
            int v = edits.get(at + 2);
            if (edits.get(at) == CUT) {
                graph.unlink(u, v);
                passes = passes && check.survivesWithout(u, v);
            } else if (edits.get(at) == BYPASS) {
                graph.bypass(edits.get(at + 3), u, v);
            }
        }
        return passes;
    }

    void keep() {
        edits.clear();
    }

    void undo() {
        for (int at = edits.size() - WIDTH; at >= 0; at -= WIDTH) {
            revert(at);
        }
        edits.clear();
    }

    private void revert(int at) {
        int u = edits.get(at + 1);
        int v = edits.get(at + 2);
        switch (edits.get(at)) {
            case LINK -> graph.unlink(u, v);
            case CUT -> graph.link(u, v);
            case SUBDIVIDE -> graph.bypass(edits.get(at + 3), u, v);
            default -> graph.subdivide(edits.get(at + 3), u, v);
        }
    }

    private void record(int kind, int u, int v, int hub) {
        edits.add(kind);
        edits.add(u);
        edits.add(v);
        edits.add(hub);
    }

    private boolean has(int kind, int u, int v) {
        for (int at = 0; at < edits.size(); at += WIDTH) {
            int first = edits.get(at + 1);
            if (edits.get(at) == kind && (first == u || first == v) && first + edits.get(at + 2) == u + v) {
                return true;
            }
        }
        return false;
    }
}
