package dev.steinet.internal.free.anneal;

import static dev.steinet.internal.free.anneal.backbone.LinkGraph.NO_NODE;

import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.anneal.backbone.Patch;
import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.geometry.frame.Frame;
import dev.steinet.space.Space;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Covers a backbone with random patches, a round at a time. Not thread-safe. */
final class Pass {
    private static final int SMALLEST_ROUND = 4;
    private static final int LARGEST_ROUND = 128;
    private static final int HUBS_PER_SENSOR = 3;
    // A larger network is covered tile by tile, so that the part in hand stays in the processor's caches.
    private static final int CENTRES_IN_A_TILE = 20_000;
    // Hubs join a patch up to this multiple of the distance of its sensors.
    private static final double HUB_RADIUS = 1.3;
    private static final double PROBE_RADIUS = 1.5;

    private final Backbone backbone;
    private final int mostSensors;
    private final SplittableRandom random;
    // The nodes at which there was a relay to save when the pass began.
    private final int[] centres;
    private final PointIndex centreIndex;
    private final Deque<Integer> waiting;
    private final BitSet covered = new BitSet();

    /** Patches get from a third of {@code mostSensors} to all of them. */
    Pass(Backbone backbone, int mostSensors, SplittableRandom random) {
        this.backbone = backbone;
        this.mostSensors = mostSensors;
        this.random = random;
        centres = IntStream.range(0, backbone.size()).filter(this::isCostly).toArray();
        centreIndex = backbone.index(centres);
        List<Integer> shuffled = new ArrayList<>(Arrays.stream(centres).boxed().toList());
        Collections.shuffle(shuffled, new Random(random.nextLong()));
        if (centres.length > CENTRES_IN_A_TILE) {
            int[] tileOf = new int[backbone.size()];
            int[] local = centreIndex.localOrder();
            for (int at = 0; at < local.length; at++) {
                tileOf[centres[local[at]]] = at / CENTRES_IN_A_TILE;
            }
            shuffled.sort(Comparator.comparingInt(centre -> tileOf[centre]));
        }
        waiting = new ArrayDeque<>(shuffled);
    }

    int centreCount() {
        return centres.length;
    }

    boolean isOver() {
        return waiting.isEmpty();
    }

    /** Returns patches that do not overlap, and in a small network rivals to them, so that several threads have work. */
    List<Patch> nextRound() {
        List<Patch> patches = new ArrayList<>();
        List<Integer> postponed = new ArrayList<>();
        BitSet taken = new BitSet();
        while (!waiting.isEmpty() && patches.size() + postponed.size() < LARGEST_ROUND) {
            int centre = waiting.remove();
            if (!covered.get(centre) && isCostly(centre)) {
                Patch patch = taken.get(centre) ? null : patchAt(centre);
                if (patch == null || patch.touches(taken)) {
                    postponed.add(centre);
                } else {
                    patch.addTo(taken);
                    patch.inner().forEach(covered::set);
                    patches.add(patch);
                }
            }
        }
        if (centres.length > CENTRES_IN_A_TILE) {
            postponed.forEach(waiting::addFirst);
        } else {
            waiting.addAll(postponed);
        }
        while (!patches.isEmpty() && patches.size() < SMALLEST_ROUND) {
            int centre = centres[random.nextInt(centres.length)];
            if (isCostly(centre)) {
                patches.add(patchAt(centre));
            }
        }
        return patches;
    }

    /** Returns a patch around a random point of one of the node's costly edges. */
    private Patch patchAt(int node) {
        Space space = backbone.problem().space();
        int other = costlyNeighbour(node);
        double[] middle = space.between(backbone.point(node), backbone.point(other), random.nextDouble());
        int size = (int) (mostSensors * Math.pow(3, -random.nextDouble()));
        int[] central = backbone.sensorsNear(middle, size);
        double radius = central.length < size
                ? Double.POSITIVE_INFINITY
                : space.distance(middle, backbone.point(central[size - 1]));
        IntStream starts = Stream.of(
                        new int[] {node, other},
                        // Where sensors crowd, the nearest all do the same job, and the useful ones face the gaps.
                        radius < backbone.problem().range() ? probe(middle, size) : central,
                        // A long edge can end far from its middle, and needs a choice of partners at both ends.
                        backbone.sensorsNear(backbone.point(node), size / 4),
                        backbone.sensorsNear(backbone.point(other), size / 4),
                        centresNear(middle, size / 2))
                .flatMapToInt(Arrays::stream);
        return Patch.of(
                backbone,
                starts,
                HUBS_PER_SENSOR * size,
                hub -> space.distance(middle, backbone.point(hub)) <= HUB_RADIUS * radius);
    }

    /** Returns the sensors nearest to random points around this one. */
    private int[] probe(double[] middle, int count) {
        Frame frame = backbone.frame(middle, 1);
        int[] found = new int[count];
        for (int at = 0; at < count; at++) {
            frame.put(0, middle);
            frame.jitter(0, PROBE_RADIUS * random.nextDouble(), random);
            found[at] = backbone.sensorsNear(frame.point(0), 1)[0];
        }
        return found;
    }

    private int[] centresNear(double[] point, int count) {
        return Arrays.stream(centreIndex.nearest(point, count, Double.POSITIVE_INFINITY, any -> true))
                .map(at -> centres[at])
                .filter(this::isCostly)
                .toArray();
    }

    private boolean isCostly(int node) {
        return costlyNeighbour(node) != NO_NODE;
    }

    private int costlyNeighbour(int node) {
        int degree = backbone.graph().degree(node);
        int first = random.nextInt(degree + 1);
        for (int index = 0; index < degree; index++) {
            int other = backbone.graph().neighbour(node, (first + index) % degree);
            if (backbone.holdsRelay(node, other)) {
                return other;
            }
        }
        return NO_NODE;
    }
}
