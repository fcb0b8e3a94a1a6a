package dev.steinet.internal.free.bound.search;

import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.space.LpSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides whether relays can be placed so that given pairs are linked, which is a convex problem. It pulls overlong
 * links together by accelerated gradient steps; where they stay too long, the pulls prove that they must. Positions are
 * in reaches from the low corner of the bounding box, sensors first. Serves one thread.
 */
final class Embedding {
    enum Outcome {
        PLACED,
        IMPOSSIBLE,
        UNDECIDED
    }

    /** Links are pulled down to {@code length}, until none is longer than {@code accepted}. */
    private record Aim(double length, double accepted) {}

    // Links are aimed this far below the reach, so that the pulls end in finite time.
    private static final double LEAST_ROOM = 1e-5;
    // Within the link tolerance, so that a link of exactly one range passes.
    private static final double LINKED = 1 - 1e-10;
    // Relative to the sum of the pulls; over a thousand times the rounding error of the test that it guards.
    private static final double PROOF_MARGIN = 1e-9;
    private static final int STEPS_BETWEEN_PROOFS = 8;

    private final Relaxation problem;
    private final LpSpace norm;
    private final LpSpace dualNorm;
    private final Box box;
    private final int sensorCount;
    private final int dimension;
    private final double[] width;
    private final double[] origin;
    private final double[] link;
    private final double[] pull;
    private final long[] pulled = new long[Long.SIZE];
    // Of a unit ball with corners, where the norm has no gradient; otherwise none.
    private final List<double[]> faceNormals;

    Embedding(Relaxation problem) {
        this.problem = problem;
        norm = problem.space().ambient();
        dimension = norm.dimension();
        dualNorm = new LpSpace(dimension, Double.isInfinite(norm.p()) ? 1 : norm.p() / (norm.p() - 1));
        box = Box.around(problem.sensors());
        sensorCount = problem.sensorCount();
        width = scaled(box.high());
        origin = new double[dimension];
        link = new double[dimension];
        pull = new double[dimension];
        faceNormals = faceNormals(norm);
    }

    /** Returns the positions of the sensors and of relays at these points. */
    double[][] positions(List<double[]> relays) {
        List<double[]> points = new ArrayList<>(Arrays.asList(problem.sensors()));
        points.addAll(relays);
        return points.stream().map(this::scaled).toArray(double[][]::new);
    }

    /** Returns the relays at these positions as points of the problem. */
    List<double[]> relays(double[][] positions) {
        return Arrays.stream(positions)
                .skip(sensorCount)
                .map(position -> IntStream.range(0, dimension)
                        .mapToDouble(axis -> box.low()[axis] + position[axis] * problem.reach())
                        .toArray())
                .toList();
    }

    /** After a proof of impossibility, returns the links that it used: for each device, those to earlier ones. */
    long[] conflict() {
        return pulled.clone();
    }

    /** Shortens the links of placed relays if it can, so that they survive rounding and the way back to the Earth. */
    double[][] withRoom(long[] graph, double[][] positions, int steps, Effort effort) {
        for (double room = 0.1; room > LEAST_ROOM; room /= 4) {
            double[][] moved = copy(positions);
            if (solve(graph, moved, new Aim(1 - room, 1 - room / 2), steps, effort) == Outcome.PLACED) {
                return moved;
            }
        }
        return positions;
    }

    /** Moves the relays among {@code positions} for at most this many steps. Links between sensors are ignored. */
    Outcome solve(long[] graph, double[][] positions, int steps, Effort effort) {
        return solve(graph, positions, new Aim(1 - LEAST_ROOM, LINKED), steps, effort);
    }

    private Outcome solve(long[] graph, double[][] positions, Aim aim, int steps, Effort effort) {
        double[][] previous = copy(positions);
        double[][] force = new double[positions.length][dimension];
        int sinceRestart = 0;
        for (int step = 0; step < steps && !effort.isExhausted(); step++) {
            effort.add((norm.p() == 2 || !faceNormals.isEmpty() ? 60L : 400L) * positions.length);
            Outcome outcome = pullLinks(graph, positions, aim, force, step % STEPS_BETWEEN_PROOFS == 0);
            if (outcome != Outcome.UNDECIDED) {
                return outcome;
            }
            double momentum = sinceRestart / (sinceRestart + 3.0);
            double uphill = 0;
            for (int relay = sensorCount; relay < positions.length; relay++) {
                double stiffness = 2.0 * Math.max(1, Long.bitCount(graph[relay])) * stiffnessOfLink();
                for (int axis = 0; axis < dimension; axis++) {
                    double next = positions[relay][axis] - force[relay][axis] / stiffness;
                    uphill += force[relay][axis] * (next - previous[relay][axis]);
                    positions[relay][axis] = next + momentum * (next - previous[relay][axis]);
                    previous[relay][axis] = next;
                }
            }
            sinceRestart = uphill > 0 ? 0 : sinceRestart + 1;
        }
        return Outcome.UNDECIDED;
    }

    /**
     * Sums the pulls on each device. For any pulls g on links v of at most one reach, Σ g·v ≤ Σ ‖g‖*, and the left side
     * is linear in the positions: if it is larger all over the bounding box, there is no placement.
     */
    private Outcome pullLinks(long[] graph, double[][] positions, Aim aim, double[][] force, boolean tryProof) {
        for (double[] sum : force) {
            Arrays.fill(sum, 0);
        }
        Arrays.fill(pulled, 0);
        boolean placed = true;
        double allowed = 0;
        for (int relay = sensorCount; relay < graph.length; relay++) {
            for (long rest = graph[relay] & ((1L << relay) - 1); rest != 0; rest &= rest - 1) {
                int other = Long.numberOfTrailingZeros(rest);
                double length = norm.distance(positions[relay], positions[other]);
                placed &= length <= aim.accepted();
                if (length > aim.length()) {
                    pulled[relay] |= 1L << other;
                    setPull(positions[relay], positions[other], length, aim.length());
                    allowed += tryProof ? dualNorm.distance(pull, origin) : 0;
                    for (int axis = 0; axis < dimension; axis++) {
                        force[relay][axis] += pull[axis];
                        force[other][axis] -= pull[axis];
                    }
                }
            }
        }
        if (placed) {
            return Outcome.PLACED;
        }
        boolean proved = tryProof && leastWork(positions, force) > allowed * (1 + PROOF_MARGIN);
        return proved ? Outcome.IMPOSSIBLE : Outcome.UNDECIDED;
    }

    private double leastWork(double[][] positions, double[][] force) {
        double work = 0;
        for (int device = 0; device < force.length; device++) {
            for (int axis = 0; axis < dimension; axis++) {
                double component = force[device][axis];
                work += device < sensorCount
                        ? component * positions[device][axis]
                        : Math.min(0, component * width[axis]);
            }
        }
        return work;
    }

    /** Sets {@link #pull} to the gradient of half the squared excess of a link. */
    private void setPull(double[] from, double[] to, double length, double aim) {
        for (int axis = 0; axis < dimension; axis++) {
            link[axis] = from[axis] - to[axis];
            double share = link[axis] / length;
            double slope = norm.p() == 2 ? share : Math.copySign(StrictMath.pow(Math.abs(share), norm.p() - 1), share);
            pull[axis] = faceNormals.isEmpty() ? (length - aim) * slope : 0;
        }
        for (double[] normal : faceNormals) {
            double excess = -aim;
            for (int axis = 0; axis < dimension; axis++) {
                excess += normal[axis] * link[axis];
            }
            for (int axis = 0; axis < dimension; axis++) {
                pull[axis] += Math.max(0, excess) * normal[axis];
            }
        }
    }

    private static double[][] copy(double[][] positions) {
        return Arrays.stream(positions).map(double[]::clone).toArray(double[][]::new);
    }

    private double stiffnessOfLink() {
        return norm.p() < 2 ? 1 << (dimension - 1) : 1;
    }

    private double[] scaled(double[] point) {
        return IntStream.range(0, dimension)
                .mapToDouble(axis -> (point[axis] - box.low()[axis]) / problem.reach())
                .toArray();
    }

    private static List<double[]> faceNormals(LpSpace norm) {
        int dimension = norm.dimension();
        int faces = norm.p() == 1 ? 1 << dimension : Double.isInfinite(norm.p()) ? 2 * dimension : 0;
        List<double[]> normals = new ArrayList<>();
        for (int face = 0; face < faces; face++) {
            double[] normal = new double[dimension];
            if (norm.p() == 1) {
                int signs = face;
                Arrays.setAll(normal, axis -> 1 - 2 * (signs >> axis & 1));
            } else {
                normal[face / 2] = 1 - 2 * (face % 2);
            }
            normals.add(normal);
        }
        return normals;
    }
}
