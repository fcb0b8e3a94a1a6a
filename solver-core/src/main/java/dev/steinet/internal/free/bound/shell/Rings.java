package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.support.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the devices around each sensor by their least hops from it. Devices are the sensors and then some spots. Each
 * list is made when it is first needed. Thread-safe.
 */
final class Rings {
    private static final int FIRST_DEPTH = 2;
    // Takes in the spots whose assumed hops are fewer than their own.
    private static final double ASSUMED_HOPS_MARGIN = 0.1;

    private final Relaxation problem;
    private final List<Spot> spots;
    private final double[][] points;
    private final PointIndex index;
    private final AtomicReferenceArray<Around> known;
    private final AtomicReferenceArray<int[]> knownNear;

    /** The devices up to some depth from a sensor, by hops and then by number; the sensor itself is one hop away. */
    static final class Around {
        private final int depth;
        private final int[] devices;
        // By hops, up to those of the last device.
        private final int[] countWithin;

        /** Takes keys that hold a device's hops above its number. */
        private Around(int depth, long[] keys) {
            this.depth = depth;
            Arrays.sort(keys);
            devices = new int[keys.length];
            countWithin = new int[(int) (keys[keys.length - 1] >> Integer.SIZE) + 1];
            for (int at = 0; at < keys.length; at++) {
                devices[at] = (int) keys[at];
                countWithin[(int) (keys[at] >> Integer.SIZE)]++;
            }
            for (int hops = 1; hops < countWithin.length; hops++) {
                countWithin[hops] += countWithin[hops - 1];
            }
        }

        int device(int position) {
            return devices[position];
        }

        /** Returns how many devices, from the first on, are at most this many hops away. */
        int within(int hops) {
            return hops < 0 ? 0 : hops < countWithin.length ? countWithin[hops] : devices.length;
        }
    }

    Rings(Relaxation problem, List<Spot> spots) {
        this.problem = problem;
        this.spots = spots;
        points = Stream.concat(Arrays.stream(problem.sensors()), spots.stream().map(spot -> spot.point))
                .toArray(double[][]::new);
        index = new PointIndex(problem.space(), points);
        knownNear = new AtomicReferenceArray<>(points.length);
        known = new AtomicReferenceArray<>(problem.sensorCount());
    }

    int deviceCount() {
        return points.length;
    }

    /** Returns a list that is complete up to this many hops. */
    Around around(int sensor, int hops) {
        Around around = known.get(sensor);
        if (around == null || around.depth < hops) {
            around = collect(sensor, Math.max(FIRST_DEPTH, hops + hops / 3));
            known.set(sensor, around);
        }
        return around;
    }

    /** Returns the sensors within one hop of a device. */
    int[] sensorsNear(int device) {
        int[] sensors = knownNear.get(device);
        if (sensors == null) {
            sensors = IntStream.of(candidates(device, 1))
                    .filter(other -> other < problem.sensorCount() && hops(other, device) == 1)
                    .toArray();
            knownNear.set(device, sensors);
        }
        return sensors;
    }

    private Around collect(int sensor, int depth) {
        int[] near = candidates(sensor, depth);
        long[] keys = new long[near.length];
        Arrays.setAll(keys, at -> (long) hops(sensor, near[at]) << Integer.SIZE | near[at]);
        return new Around(depth, keys);
    }

    private int[] candidates(int device, int hops) {
        IntList near = new IntList();
        index.forEachWithin(points[device], problem.horizon(hops + ASSUMED_HOPS_MARGIN), near::add);
        return near.toArray();
    }

    private int hops(int sensor, int device) {
        int spot = device - problem.sensorCount();
        Integer assumed = spot < 0 ? null : spots.get(spot).assumedHops.get(sensor);
        return assumed != null ? assumed : problem.leastHops(problem.space().distance(points[sensor], points[device]));
    }
}
