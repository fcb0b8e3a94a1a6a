package dev.steinet.internal.geometry;

import dev.steinet.internal.support.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points cut into tiles of nearly equal size, by halving each part across its longest side. The tiles number a power of
 * two, and each part is a run of them. Immutable.
 */
public final class Tiling {
    private final int[] order;
    private final int[] starts;

    /** Tiles the {@code members} among points of a flat space, with at most {@code most} in a tile. */
    public Tiling(double[][] points, int[] members, int most) {
        order = members.clone();
        int count = 1;
        while (order.length > (long) most * count) {
            count *= 2;
        }
        starts = new int[count + 1];
        starts[count] = order.length;
        Halver halver = new Halver(order);
        for (int width = count; width > 1; width /= 2) {
            for (int first = 0; first < count; first += width) {
                int axis = longestAxis(points, order, starts[first], starts[first + width]);
                starts[first + width / 2] =
                        halver.halve(starts[first], starts[first + width], point -> points[point][axis]);
            }
        }
    }

    public int count() {
        return starts.length - 1;
    }

    public int[] members(int tile) {
        return members(tile, tile + 1);
    }

    /** Returns the points of the tiles from {@code first} to just before {@code end}. */
    public int[] members(int first, int end) {
        return Arrays.copyOfRange(order, starts[first], starts[end]);
    }

    /** Returns the numbers of all points in an order with mostly short steps. It needs no search for neighbours. */
    public static int[] tour(double[][] points) {
        int[] order = IntStream.range(0, points.length).toArray();
        IntList tour = new IntList();
        visit(points, order, 0, order.length, new Halver(order), tour);
        return tour.toArray();
    }

    private static void visit(double[][] points, int[] order, int from, int to, Halver halver, IntList tour) {
        if (to - from == 1) {
            tour.add(order[from]);
            return;
        }
        int axis = longestAxis(points, order, from, to);
        int middle = halver.halve(from, to, point -> points[point][axis]);
        boolean upperFirst = !tour.isEmpty() && points[tour.last()][axis] >= points[order[middle]][axis];
        visit(points, order, upperFirst ? middle : from, upperFirst ? to : middle, halver, tour);
        visit(points, order, upperFirst ? from : middle, upperFirst ? middle : to, halver, tour);
    }

    private static int longestAxis(double[][] points, int[] order, int from, int to) {
        double[] low = points[order[from]].clone();
        double[] high = low.clone();
        for (int at = from; at < to; at++) {
            double[] point = points[order[at]];
            for (int axis = 0; axis < low.length; axis++) {
                low[axis] = Math.min(low[axis], point[axis]);
                high[axis] = Math.max(high[axis], point[axis]);
            }
        }
        return longestAxis(low, high);
    }

    /** Returns the first of the axes along which a box is longest. */
    public static int longestAxis(double[] low, double[] high) {
        int longest = 0;
        for (int axis = 1; axis < low.length; axis++) {
            longest = high[axis] - low[axis] > high[longest] - low[longest] ? axis : longest;
        }
        return longest;
    }
}
