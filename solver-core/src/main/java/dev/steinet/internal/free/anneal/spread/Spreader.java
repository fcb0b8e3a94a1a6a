package dev.steinet.internal.free.anneal.spread;

import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.anneal.backbone.LinkGraph;
import dev.steinet.internal.geometry.frame.Frame;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import java.util.Arrays;

/**
 * Moves hubs so that links get short, the longest first, while each chain keeps its relays. It descends on the sum of a
 * rising power of the link lengths, which tends to their maximum and still shortens the links that are not the longest.
 */
final class Spreader {
    // The power is 2 to the number of squarings.
    private static final int[] SQUARINGS = {3, 5, 7, 9};
    private static final int SWEEPS = 25;
    private static final double FIRST_STEP = 0.05;

    private final Backbone backbone;
    private final LinkGraph graph;
    private final Frame frame;
    private final int backup;
    private final int[] hubs;
    private final int[][] hops;
    private final double[] steps;
    private final boolean[] moved;

    private Spreader(Backbone backbone) {
        this.backbone = backbone;
        graph = backbone.graph();
        backup = backbone.size();
        frame = backbone.frame(backbone.point(0), backup + 1);
        for (int node = 0; node < backbone.size(); node++) {
            frame.put(node, backbone.point(node));
        }
        hubs = Arrays.stream(backbone.nodes()).filter(backbone::isHub).toArray();
        hops = new int[backup][];
        for (int hub : hubs) {
            hops[hub] = Arrays.stream(graph.neighbours(hub))
                    .map(other -> backbone.hops(hub, other))
                    .toArray();
        }
        steps = new double[backup];
        moved = new boolean[backup];
    }

    static void spread(Backbone backbone, Run run) {
        if (!run.shouldStop()) {
            Spreader spreader = new Spreader(backbone);
            spreader.descend(run);
            spreader.writeBack();
        }
    }

    private void descend(Run run) {
        for (int squarings : SQUARINGS) {
            Arrays.fill(steps, FIRST_STEP);
            for (int sweep = 0; sweep < SWEEPS && !run.shouldStop(); sweep++) {
                for (int hub : hubs) {
                    step(hub, squarings);
                }
            }
        }
    }

    private void step(int hub, int squarings) {
        double longest = longestHop(hub);
        if (longest == 0) {
            return;
        }
        double before = strain(hub, longest, squarings);
        frame.copy(hub, backup);
        for (int index = 0; index < graph.degree(hub); index++) {
            int other = graph.neighbour(hub, index);
            double tension = power(frame.distance(backup, other) / hops[hub][index] / longest, squarings);
            double length = frame.distance(hub, other);
            if (length > 0) {
                frame.pull(hub, other, length, Math.min(length, steps[hub] * tension));
            }
        }
        if (strain(hub, longest, squarings) < before && longestHop(hub) <= Math.max(1, longest)) {
            moved[hub] = true;
            steps[hub] *= 1.5;
        } else {
            frame.copy(backup, hub);
            steps[hub] /= 2;
        }
    }

    /** The frame is only nearly exact, so hubs go back to where they were until no chain has gained a hop. */
    private void writeBack() {
        double[][] before = new double[backup][];
        IntList unchecked = new IntList();
        for (int hub : hubs) {
            before[hub] = backbone.point(hub);
            if (moved[hub]) {
                backbone.move(hub, frame.point(hub));
                unchecked.add(hub);
            }
        }
        while (!unchecked.isEmpty()) {
            int hub = unchecked.removeLast();
            if (moved[hub] && hasGainedHop(hub)) {
                moved[hub] = false;
                backbone.move(hub, before[hub]);
                Arrays.stream(graph.neighbours(hub)).forEach(unchecked::add);
            }
        }
    }

    private boolean hasGainedHop(int hub) {
        for (int index = 0; index < graph.degree(hub); index++) {
            if (backbone.hops(hub, graph.neighbour(hub, index)) > hops[hub][index]) {
                return true;
            }
        }
        return false;
    }

    private double longestHop(int hub) {
        double longest = 0;
        for (int index = 0; index < graph.degree(hub); index++) {
            longest = Math.max(longest, hopLength(hub, index));
        }
        return longest;
    }

    private double strain(int hub, double scale, int squarings) {
        double sum = 0;
        for (int index = 0; index < graph.degree(hub); index++) {
            sum += hops[hub][index] * power(hopLength(hub, index) / scale, squarings);
        }
        return sum;
    }

    private double hopLength(int hub, int index) {
        return frame.distance(hub, graph.neighbour(hub, index)) / hops[hub][index];
    }

    private static double power(double base, int squarings) {
        double result = base;
        for (int done = 0; done < squarings; done++) {
            result *= result;
        }
        return result;
    }
}
