package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Clusters;
import dev.steinet.internal.free.bound.Relaxation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The rows that the LP starts with: the rings around each sensor and each cluster that reach no other sensor. */
final class FirstRows {
    private static final int MOST_HOPS = 1 << 20;
    private static final int BALLS_PER_SENSOR = 40;
    private static final int BALLS_TO_SPARE = 30_000;
    private static final int BALLS_A_CROWDED_ONE_COSTS = 60;

    private FirstRows() {}

    /** Takes the smallest clusters first, for as long as the LP stays small. */
    static List<ShellShape> of(Relaxation problem, Clusters clusters, int mostInACluster, Crowds crowds) {
        List<ShellShape> rows = new ArrayList<>(aroundEachTerminal(problem, crowds));
        long balls = (long) BALLS_PER_SENSOR * problem.sensorCount() + BALLS_TO_SPARE;
        for (int cluster : IntStream.range(0, clusters.count())
                .filter(at -> clusters.pathsOut(at) > 0 && clusters.size(at) <= mostInACluster)
                .boxed()
                .sorted(Comparator.comparingInt(clusters::size))
                .toList()) {
            // Smaller balls would leave the cluster in pieces, which have rows of their own.
            int first = problem.leastHops(clusters.span(cluster) / 2) - 1;
            int end = Math.min(MOST_HOPS, problem.leastHops(clusters.gap(cluster)) - 1);
            if (first >= end || balls < clusters.size(cluster)) {
                continue;
            }
            int[] sensors = clusters.sensors(cluster);
            long cost = IntStream.of(sensors)
                    .mapToLong(sensor -> crowds.contains(sensor) ? BALLS_A_CROWDED_ONE_COSTS : 1)
                    .sum();
            for (int hops = first; hops < end && balls >= cost; hops++) {
                balls -= cost;
                rows.add(ShellShape.around(sensors, hops));
            }
        }
        return rows;
    }

    static List<ShellShape> aroundEachTerminal(Relaxation problem, Crowds crowds) {
        return IntStream.of(problem.requirements().terminals())
                .filter(sensor -> !crowds.contains(sensor))
                .mapToObj(sensor -> ShellShape.around(new int[] {sensor}, 0))
                .toList();
    }
}
