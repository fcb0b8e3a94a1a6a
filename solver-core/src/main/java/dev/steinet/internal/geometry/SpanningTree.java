package dev.steinet.internal.geometry;

import dev.steinet.internal.support.Partition;
import dev.steinet.model.Link;
import dev.steinet.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shortest spanning tree of points, by Borůvka's rounds on a k-d tree: about n log² n steps in a low dimension. */
public final class SpanningTree {
    /** How many points get their search between two questions whether to give up. */
    public static final int POINTS_PER_LOOK = 256;

    private SpanningTree() {}

    public static List<Link> of(Space space, double[][] points, PointIndex index) {
        return of(space, points, index, () -> false).orElseThrow();
    }

    /** Returns nothing once told to give up: in many dimensions the steps number n². */
    public static Optional<List<Link>> of(Space space, double[][] points, PointIndex index, BooleanSupplier givesUp) {
        int count = points.length;
        Partition parts = new Partition(count);
        int[] nearOnesTogether = index.localOrder();
        List<Link> tree = new ArrayList<>();
        int[] partOf = new int[count];
        // A point's distance to other parts only grows, so an old one spares most later searches.
        double[] atLeast = new double[count];
        // The nearest point of another part stays that for as long as it is of another part.
        int[] nearest = IntStream.range(0, count).toArray();
        while (tree.size() < count - 1) {
            Arrays.setAll(partOf, parts::leaderOf);
            PointIndex.Groups groups = index.grouped(partOf);
            @Nullable Link[] shortestOut = new Link[count];
            for (int point = 0; point < count; point++) {
                Link best = shortestOut[partOf[point]];
                if (partOf[nearest[point]] != partOf[point] && (best == null || atLeast[point] < best.length())) {
                    shortestOut[partOf[point]] = new Link(point, nearest[point], atLeast[point]);
                }
            }
            for (int at = 0; at < count; at++) {
                if (at % POINTS_PER_LOOK == POINTS_PER_LOOK - 1 && givesUp.getAsBoolean()) {
                    return Optional.empty();
                }
                int point = nearOnesTogether[at];
                Link best = shortestOut[partOf[point]];
                double radius = best == null ? Double.POSITIVE_INFINITY : Math.nextDown(best.length());
                if (atLeast[point] <= radius) {
                    int other = groups.nearestStranger(point, radius);
                    atLeast[point] = other < 0 ? radius : space.distance(points[point], points[other]);
                    if (other >= 0) {
                        nearest[point] = other;
                        shortestOut[partOf[point]] = new Link(point, other, atLeast[point]);
                    }
                }
            }
            // Links that close a cycle within a round are all equally long, so skipping any of them is right.
            for (Link link : shortestOut) {
                if (link != null && parts.join(link.u(), link.v())) {
                    tree.add(link);
                }
            }
        }
        return Optional.of(tree);
    }
}
