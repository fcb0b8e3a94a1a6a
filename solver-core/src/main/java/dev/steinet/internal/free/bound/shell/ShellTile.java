package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.support.Run;
import dev.steinet.model.ShellCertificate;
import dev.steinet.model.ShellCertificate.Shell;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Some sensors of a large problem, the halo around them, and the shells that they contribute to its certificate. */
final class ShellTile {
    private static final double LEAST_HALO_IN_REACHES = 3;
    private static final double HALO_PER_SIDE = 0.03;
    // Far more than the rounding of a difference of coordinates.
    private static final double SURE_SHARE_OF_HALO = 0.99;
    private static final int MOST_SENSORS_PER_MEMBER = 3;
    /** These weigh only the rings around sensors and clusters, which make most of the bound. */
    static final int QUICK_ROUNDS = 3;

    // The rings around larger clusters would take two thirds of the time, and add nothing in so few rounds.
    private static final int MOST_IN_A_QUICK_CLUSTER = 12;
    private static final double JUST_WITHIN = 0.9999;
    private static final int MOST_PARTNERS = 6;

    /** A shell in the numbers of the whole problem, and the relays that it must hold there. */
    record Weighted(Shell shell, int demand) {
        long value() {
            return (long) shell.weight() * demand;
        }

        Weighted withWeight(int weight) {
            return weight == shell.weight()
                    ? this
                    : new Weighted(new Shell(weight, shell.balls(), shell.holes()), demand);
        }
    }

    private final Relaxation whole;
    private final int[] members;
    private final Box core;
    private final double halo;
    /** Holds every point of this tile's shells that is in the bounding box of all sensors. */
    final Box box;

    List<Weighted> shells = List.of();

    ShellTile(Relaxation whole, Box field, int[] members) {
        this.whole = whole;
        this.members = members;
        core = Box.around(pointsOf(members));
        halo = Math.max(LEAST_HALO_IN_REACHES * whole.reach(), HALO_PER_SIDE * core.longestSide());
        box = core.widened(halo, field);
    }

    /**
     * Runs the shell LP on this tile and its halo, and returns those of its shells that belong here. It changes nothing.
     *
     * @param neighbours the other tiles whose boxes meet this one's
     * @param placement the relays of a feasible placement
     */
    List<Weighted> solve(List<ShellTile> neighbours, double[][] placement, int rounds, Run run) {
        int[] sensors = IntStream.concat(
                        IntStream.of(members),
                        neighbours.stream()
                                .flatMapToInt(other -> IntStream.of(other.members))
                                .filter(sensor -> core.overshoot(whole.sensors()[sensor]) <= halo))
                .toArray();
        int[] terminals = IntStream.range(0, sensors.length)
                .filter(at -> whole.requirements().at(sensors[at]) > 0)
                .toArray();
        // With so many in the halo, the sensors are a crowd that lacks no relay.
        if (sensors.length > MOST_SENSORS_PER_MEMBER * members.length || terminals.length < 2 || run.shouldStop()) {
            return List.of();
        }
        Relaxation part = whole.on(
                pointsOf(sensors),
                Requirements.subset(
                        sensors.length, terminals, whole.requirements().max()));
        ShellProgram program = new ShellProgram(
                part, box, rounds > QUICK_ROUNDS ? Integer.MAX_VALUE : MOST_IN_A_QUICK_CLUSTER, false, run);
        List<Shell> best = List.of();
        program.consider(relaysInBox(placement), lensTips(part));
        for (int round = 0; round < rounds && !program.isFinished(); round++) {
            best = program.round(round < QUICK_ROUNDS)
                    .map(ShellCertificate::shells)
                    .orElse(best);
        }
        List<Weighted> own = new ArrayList<>();
        for (Shell shell : best) {
            ShellShape local = ShellShape.of(shell);
            ShellShape shape = local.renumbered(at -> sensors[at]);
            if (ownerOf(shape, local) < members.length && holdsInTheWhole(shape)) {
                own.add(new Weighted(shape.weighted(shell.weight()), program.demandOf(local)));
            }
        }
        return own;
    }

    /** Tells whether a shell may hold a point of {@link #box}. */
    boolean mayMeet(Shell shell) {
        return shell.balls().stream()
                .anyMatch(ball -> SURE_SHARE_OF_HALO * box.overshoot(whole.sensors()[ball.sensor()])
                        <= whole.horizon(ball.hops() + 1));
    }

    private List<double[]> relaysInBox(double[][] placement) {
        return Arrays.stream(placement)
                .filter(relay -> box.overshoot(relay) <= 0)
                .toList();
    }

    /**
     * Returns points just within both ranges where those of two sensors cross in the plane, if both lack neighbours.
     * The LP's optimum has most of its relays there, and finding them by sweeps takes several rounds.
     */
    private static List<double[]> lensTips(Relaxation part) {
        int k = part.requirements().max();
        PointIndex all = new PointIndex(part.space(), part.sensors());
        double[][] lacking = Arrays.stream(part.sensors())
                .filter(point -> point.length == 2 && all.nearest(point, k + 1, part.reach(), any -> true).length <= k)
                .toArray(double[][]::new);
        List<double[]> tips = new ArrayList<>();
        PointIndex index = new PointIndex(part.space(), lacking);
        double radius = JUST_WITHIN * part.reach();
        for (int sensor = 0; sensor < lacking.length; sensor++) {
            double[] a = lacking[sensor];
            int own = sensor;
            for (int other : index.nearest(a, MOST_PARTNERS, 2 * radius, at -> at > own)) {
                double east = (lacking[other][0] - a[0]) / 2;
                double north = (lacking[other][1] - a[1]) / 2;
                double aside = Math.sqrt(radius * radius / (east * east + north * north) - 1);
                if (Double.isFinite(aside)) {
                    tips.add(new double[] {a[0] + east - aside * north, a[1] + north + aside * east});
                    tips.add(new double[] {a[0] + east + aside * north, a[1] + north - aside * east});
                }
            }
        }
        return tips;
    }

    /** Within the halo no sensor is missing, and a root must lie beyond the shell as any terminal could. */
    private boolean holdsInTheWhole(ShellShape shape) {
        OptionalInt root = whole.requirements().root();
        for (int ball = 0; ball < shape.centres.length; ball++) {
            double radius = whole.horizon(shape.hops[ball] + 1);
            if (core.overshoot(whole.sensors()[shape.centres[ball]]) + radius > SURE_SHARE_OF_HALO * halo
                    || (root.isPresent() && whole.distance(shape.centres[ball], root.getAsInt()) <= radius)) {
                return false;
            }
        }
        return true;
    }

    private double[][] pointsOf(int[] sensors) {
        return IntStream.of(sensors)
                .mapToObj(sensor -> whole.sensors()[sensor].clone())
                .toArray(double[][]::new);
    }

    /** Returns the local number of the centre that every tile would pick: the first in the whole problem. */
    private static int ownerOf(ShellShape inWhole, ShellShape local) {
        int first = 0;
        for (int ball = 1; ball < local.centres.length; ball++) {
            first = inWhole.centres[ball] < inWhole.centres[first] ? ball : first;
        }
        return local.centres[first];
    }
}
