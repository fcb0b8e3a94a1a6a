package dev.steinet.internal.geometry;

import dev.steinet.internal.edges.design.FreeNeighbours;
import dev.steinet.model.Link;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import dev.steinet.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A complete graph on points whose whole-number costs never fall as the distance grows. Edges are computed when asked
 * for, so memory is linear in the points.
 */
public abstract class PointGraph implements Multigraph, FreeNeighbours.Indexed {
    // Searches look a little further than they need, and the cost rule itself then decides.
    private static final double SEARCH_MARGIN = 1 + 1e-12;

    private final Space space;
    private final double[][] points;
    private final PointIndex index;
    private volatile @Nullable List<Link> tree;

    /** Keeps the array. */
    protected PointGraph(Space space, double[][] points) {
        this.space = space;
        this.points = points;
        index = new PointIndex(space, points);
    }

    /** Returns a distance beyond which every edge costs more than this. */
    protected abstract double radius(double maxCost);

    protected final double distance(int u, int v) {
        return space.distance(points[u], points[v]);
    }

    @Override
    public final int nodeCount() {
        return points.length;
    }

    @Override
    public final boolean hasIntegerCosts() {
        return true;
    }

    @Override
    public final void forEachNeighbour(int u, double maxCost, IntConsumer visitor) {
        index.forEachWithin(points[u], radius(maxCost) * SEARCH_MARGIN, v -> {
            if (v != u && cost(u, v, 0) <= maxCost) {
                visitor.accept(v);
            }
        });
    }

    @Override
    public final int[] nearest(int u, int count, double maxCost, IntPredicate eligible) {
        int[] found = index.nearest(points[u], count, radius(maxCost) * SEARCH_MARGIN, v -> v != u && eligible.test(v));
        int within = found.length;
        while (within > 0 && cost(u, found[within - 1], 0) > maxCost) {
            within--;
        }
        return Arrays.copyOf(found, within);
    }

    @Override
    public final FreeNeighbours freeNeighbours() {
        PointIndex.Remaining remaining = index.remaining();
        return new FreeNeighbours() {
            @Override
            public void remove(int node) {
                remaining.remove(node);
            }

            @Override
            public void forEach(int u, IntConsumer visitor) {
                remaining.forEachWithin(points[u], radius(0) * SEARCH_MARGIN, v -> {
                    if (cost(u, v, 0) == 0) {
                        visitor.accept(v);
                    }
                });
            }
        };
    }

    /** The shortest spanning tree is also a cheapest one. */
    @Override
    public final List<Edge> spanningForest() {
        List<Link> links = tree;
        if (links == null) {
            links = SpanningTree.of(space, points, index);
            tree = links;
        }
        return links.stream().map(link -> edge(link.u(), link.v(), 0)).toList();
    }
}
