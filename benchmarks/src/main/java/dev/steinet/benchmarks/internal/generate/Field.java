package dev.steinet.benchmarks.internal.generate;

import dev.steinet.benchmarks.model.Layout;
import dev.steinet.model.Device;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.Limits;
import dev.steinet.space.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A family of sensor fields, one for each seed.
 *
 * @param size the side of the cube that the layout fills
 */
public record Field(Layout layout, int sensors, int dimension, double size) {
    private static final double CORRIDOR_ASPECT = 16;
    // A cluster's standard deviation, as a share of the distance between evenly spaced centres.
    private static final double CLUSTER_SPREAD = 0.125;
    // Below one half, so that rounding leaves every point inside the ball.
    private static final double TIGHT_RADIUS = 0.49;
    private static final int DIGITS = 7;
    private static final double SMALLEST_SIZE = 1e-100;
    private static final double LARGEST_SIZE = 1e100;

    public Field {
        requireCount("the number of sensors", sensors, Limits.MAX_SENSORS);
        requireCount("the dimension", dimension, Limits.MAX_DIMENSION);
        if (!(size >= SMALLEST_SIZE && size <= LARGEST_SIZE)) {
            throw new InvalidProblemException("the size must be from 1e-100 to 1e100, not " + size);
        }
    }

    /**
     * Returns the field with one sensor per unit of volume, so that a range means the same density for every number of
     * sensors. A grid has spacing 1, and the tight example is that for range 1.
     */
    public static Field of(Layout layout, int sensors, int dimension) {
        Field unit = new Field(layout, sensors, dimension, 1);
        return switch (layout) {
            case TIGHT -> unit;
            case GRID -> new Field(layout, sensors, dimension, unit.latticeSide());
            case UNIFORM, CLUSTERED, CORRIDOR -> new Field(layout, sensors, dimension, unit.root(sensors));
        };
    }

    /** Returns the sensors, with the ids 1 to n and coordinates that are short in decimal. */
    public List<Device> generate(long seed) {
        IntFunction<double[]> points = points(Seeds.random(seed));
        int decimals = DIGITS - (int) Math.floor(StrictMath.log10(size));
        return IntStream.range(0, sensors)
                .mapToObj(index -> new Device(Integer.toString(index + 1), rounded(points.apply(index), decimals)))
                .toList();
    }

    private IntFunction<double[]> points(Random random) {
        return switch (layout) {
            case UNIFORM -> index -> inCube(size, random);
            case CLUSTERED -> clusters(random);
            case GRID -> lattice();
            case CORRIDOR -> index -> inCorridor(random);
            case TIGHT -> index -> inEveryBall(random);
        };
    }

    private double[] inCube(double side, Random random) {
        return DoubleStream.generate(() -> side * random.nextDouble())
                .limit(dimension)
                .toArray();
    }

    private IntFunction<double[]> clusters(Random random) {
        int count = (int) Math.ceil(Math.sqrt(sensors) / 2);
        List<double[]> centres =
                Stream.generate(() -> inCube(size, random)).limit(count).toList();
        double deviation = CLUSTER_SPREAD * size / root(count);
        return index -> Arrays.stream(centres.get(index % count))
                .map(centre -> centre + deviation * random.nextGaussian())
                .toArray();
    }

    private IntFunction<double[]> lattice() {
        int side = latticeSide();
        return index -> IntStream.iterate(index, rest -> rest / side)
                .limit(dimension)
                .mapToDouble(rest -> (rest % side) * size / side)
                .toArray();
    }

    private int latticeSide() {
        int side = 1;
        while (StrictMath.pow(side, dimension) < sensors) {
            side++;
        }
        return side;
    }

    private double[] inCorridor(Random random) {
        double[] point = inCube(size / root(CORRIDOR_ASPECT), random);
        point[0] *= CORRIDOR_ASPECT;
        return point;
    }

    /** The L1 ball lies in the ball of every other p-norm, and this cube lies in the L1 ball. */
    private double[] inEveryBall(Random random) {
        double halfSide = TIGHT_RADIUS * size / dimension;
        return Arrays.stream(inCube(2 * halfSide, random))
                .map(value -> value - halfSide)
                .toArray();
    }

    private double root(double volume) {
        return StrictMath.pow(volume, 1.0 / dimension);
    }

    private static Position rounded(double[] point, int decimals) {
        return Position.of(Arrays.stream(point)
                .map(value -> new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue())
                .toArray());
    }

    static void requireCount(String what, int value, int limit) {
        if (value < 1 || value > limit) {
            throw new InvalidProblemException(what + " must be from 1 to " + limit + ", not " + value);
        }
    }
}
