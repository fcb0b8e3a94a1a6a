package dev.steinet.internal.free.anneal.region;

import static dev.steinet.internal.free.anneal.backbone.LinkGraph.NO_NODE;

import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.anneal.backbone.LinkGraph;
import dev.steinet.internal.free.anneal.backbone.RemovalCheck;
import dev.steinet.internal.support.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes a changed region back into its backbone. Hops are counted again in the problem's own metric and every removal
 * is tested again, since other regions may have taken away paths that this one relied on.
 */
public final class Graft {
    public static final int REFUSED = -1;

    private final Backbone backbone;
    private final LinkGraph graph;
    private final Region region;
    private final int[] originals;
    private final IntList added = new IntList();
    private final IntList removed = new IntList();
    private final Map<Integer, double[]> oldPoints = new HashMap<>();

    private Graft(Backbone backbone, Region region) {
        this.backbone = backbone;
        this.region = region;
        graph = backbone.graph();
        originals = new int[region.firstHalo];
    }

    /** Returns the relays saved, or {@link #REFUSED} with the backbone as it was. The patch must be unchanged. */
    public static int apply(Backbone backbone, RemovalCheck check, Region region) {
        return new Graft(backbone, region).apply(check);
    }

    private int apply(RemovalCheck check) {
        Map<Integer, Integer> copies = new HashMap<>();
        for (int node = 0; node < originals.length; node++) {
            boolean born = region.original(node) == NO_NODE && region.graph.degree(node) > 0;
            originals[node] = born ? backbone.addHub(region.frame.point(node)) : region.original(node);
            copies.put(originals[node], node);
        }
        int before = relayCount(copies);
        moveHubsAndAddEdges();
        int saved = removeEdges(check, copies) ? before - relayCount(copies) : REFUSED;
        if (saved < 0) {
            undo();
        }
        for (int node = 0; node < originals.length; node++) {
            if (region.isHub(node) && originals[node] != NO_NODE && graph.degree(originals[node]) == 0) {
                backbone.recycle(originals[node]);
            }
        }
        return Math.max(REFUSED, saved);
    }

    private void moveHubsAndAddEdges() {
        for (int node = 0; node < originals.length; node++) {
            if (region.isMovable(node) && region.graph.degree(node) > 0) {
                oldPoints.put(originals[node], backbone.point(originals[node]));
                backbone.move(originals[node], region.frame.point(node));
            }
            for (int other : region.graph.neighbours(node)) {
                if (other < node && !graph.has(originals[node], originals[other])) {
                    graph.link(originals[node], originals[other]);
                    added.add(originals[node]);
                    added.add(originals[other]);
                }
            }
        }
    }

    private boolean removeEdges(RemovalCheck check, Map<Integer, Integer> copies) {
        for (int node = 0; node < originals.length; node++) {
            for (int other : neighboursInBackbone(node)) {
                int copy = copies.getOrDefault(other, node);
                if (copy < node && !region.graph.has(node, copy)) {
                    if (!check.tryUnlink(originals[node], other)) {
                        return false;
                    }
                    removed.add(originals[node]);
                    removed.add(other);
                }
            }
        }
        return true;
    }

    private int relayCount(Map<Integer, Integer> copies) {
        int count = 0;
        for (int node = 0; node < originals.length; node++) {
            int[] others = neighboursInBackbone(node);
            count += region.isHub(node) && others.length > 0 ? 1 : 0;
            for (int other : others) {
                count += copies.getOrDefault(other, node) < node ? backbone.hops(originals[node], other) - 1 : 0;
            }
        }
        return count;
    }

    private int[] neighboursInBackbone(int node) {
        return originals[node] == NO_NODE ? new int[0] : graph.neighbours(originals[node]);
    }

    private void undo() {
        oldPoints.forEach(backbone::move);
        while (!removed.isEmpty()) {
            graph.link(removed.removeLast(), removed.removeLast());
        }
        while (!added.isEmpty()) {
            graph.unlink(added.removeLast(), added.removeLast());
        }
    }
}
