package dev.steinet.internal.free.bound;

import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.geometry.SpanningTree;
import dev.steinet.model.Link;
import dev.steinet.sndp.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The single-linkage clusters of the sensors. Cluster i is sensor i; each further one joins two earlier ones by an edge
 * of a minimum spanning tree, shortest first, and the last holds all sensors. Immutable.
 */
public final class Clusters {
    private final int sensorCount;
    private final double[] birth;
    private final int[] parent;
    private final int[] size;
    // Each cluster is a run of the sensors in this order.
    private final int[] order;
    private final int[] start;
    private final int[] pathsOut;

    private Clusters(Relaxation problem, List<Link> tree) {
        sensorCount = problem.sensorCount();
        int count = 2 * sensorCount - 1;
        birth = new double[count];
        parent = new int[count];
        size = new int[count];
        Arrays.fill(size, 0, sensorCount, 1);
        int[] newest = IntStream.range(0, count).toArray();
        int next = sensorCount;
        for (Link edge : tree) {
            for (int end : new int[] {edge.u(), edge.v()}) {
                int part = follow(newest, end);
                parent[part] = next;
                newest[part] = next;
                size[next] += size[part];
            }
            birth[next++] = edge.length();
        }
        order = new int[sensorCount];
        start = new int[count];
        int[] filled = new int[count];
        for (int cluster = count - 2; cluster >= 0; cluster--) {
            start[cluster] = start[parent[cluster]] + filled[parent[cluster]];
            filled[parent[cluster]] += size[cluster];
        }
        IntStream.range(0, sensorCount).forEach(sensor -> order[start[sensor]] = sensor);
        pathsOut = new int[count];
        markSplitDemands(problem.spanningDemands());
    }

    public static Clusters of(Relaxation problem) {
        return of(problem, () -> false).orElseThrow();
    }

    /** Returns nothing once told to give up. */
    public static Optional<Clusters> of(Relaxation problem, BooleanSupplier givesUp) {
        PointIndex index = new PointIndex(problem.space(), problem.sensors());
        return SpanningTree.of(problem.space(), problem.sensors(), index, givesUp)
                .map(tree -> new Clusters(
                        problem,
                        tree.stream()
                                .sorted(Comparator.comparingDouble(Link::length))
                                .toList()));
    }

    /** Returns the number of clusters, leaving out the one of all sensors. */
    public int count() {
        return birth.length - 1;
    }

    public int size(int cluster) {
        return size[cluster];
    }

    public int[] sensors(int cluster) {
        return Arrays.copyOfRange(order, start[cluster], start[cluster] + size[cluster]);
    }

    /** Returns the longest tree edge inside a cluster, or 0 for a single sensor. */
    public double span(int cluster) {
        return birth[cluster];
    }

    /** Returns the distance from a cluster to the nearest sensor outside it. */
    public double gap(int cluster) {
        return birth[parent[cluster]];
    }

    /** Returns the largest requirement between a sensor of the cluster and one outside it. */
    public int pathsOut(int cluster) {
        return pathsOut[cluster];
    }

    /** Returns the edge lengths of the minimum spanning tree. */
    public double[] treeLengths() {
        return Arrays.copyOfRange(birth, sensorCount, birth.length);
    }

    /** Takes the largest demands first, and skips the clusters that one of them has marked. */
    private void markSplitDemands(List<Demand> demands) {
        int[] unmarked = IntStream.range(0, birth.length).toArray();
        List<Demand> largestFirst = new ArrayList<>(demands);
        largestFirst.sort(Comparator.comparingInt(Demand::paths).reversed());
        for (Demand demand : largestFirst) {
            for (int[] ends : new int[][] {{demand.u(), demand.v()}, {demand.v(), demand.u()}}) {
                for (int at = follow(unmarked, ends[0]); !holds(at, ends[1]); at = follow(unmarked, at)) {
                    pathsOut[at] = demand.paths();
                    unmarked[at] = parent[at];
                }
            }
        }
    }

    private boolean holds(int cluster, int sensor) {
        return start[sensor] >= start[cluster] && start[sensor] < start[cluster] + size[cluster];
    }

    /** Returns the end of a chain of pointers, and halves the chain. */
    private static int follow(int[] next, int from) {
        int at = from;
        while (next[at] != at) {
            next[at] = next[next[at]];
            at = next[at];
        }
        return at;
    }
}
