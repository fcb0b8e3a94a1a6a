package dev.steinet.internal.candidates;

import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Space;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Picks points along borders, one in each square of a grid, and those nearest to some centres first. Its work follows the
 * number of sides and of points picked, however long the borders are. Not thread-safe.
 */
final class BorderWalk {
    private static final Space PLANE = LpSpace.euclidean(2);

    /** No point of the piece is nearer to a centre than {@code distance}. */
    private record Piece(LineSegment segment, int pocket, double distance) {}

    private record Square(long column, long row) {}

    private final double[][] centres;
    private final PointIndex index;
    private final double side;
    private final PriorityQueue<Piece> nearestFirst = new PriorityQueue<>(Comparator.comparingDouble(Piece::distance));

    /** Takes at least one centre, and the side of a square. */
    BorderWalk(List<Coordinate> centres, double side) {
        this.centres = centres.stream()
                .map(centre -> new double[] {centre.x, centre.y})
                .toArray(double[][]::new);
        this.side = side;
        index = new PointIndex(PLANE, this.centres);
    }

    void add(LineSegment segment, int pocket) {
        double[] middle = {segment.midPoint().x, segment.midPoint().y};
        double[] centre = centres[index.nearest(middle, 1, Double.POSITIVE_INFINITY, any -> true)[0]];
        nearestFirst.add(new Piece(segment, pocket, PLANE.distance(middle, centre) - segment.getLength() / 2));
    }

    /**
     * Offers at most this many points, and tells of each pocket that it passes. Along a border, two in a row are in
     * squares that touch.
     *
     * @param takes tells whether a point is taken, which fills its square
     */
    void run(int most, IntConsumer passes, Predicate<Coordinate> takes) {
        Set<Square> filled = new HashSet<>();
        for (int offered = 0; offered < most && !nearestFirst.isEmpty(); ) {
            Piece piece = nearestFirst.remove();
            LineSegment segment = piece.segment();
            if (segment.getLength() > side) {
                add(new LineSegment(segment.p0, segment.midPoint()), piece.pocket());
                add(new LineSegment(segment.midPoint(), segment.p1), piece.pocket());
                continue;
            }
            passes.accept(piece.pocket());
            Square square = new Square((long) Math.floor(segment.p0.x / side), (long) Math.floor(segment.p0.y / side));
            if (!filled.contains(square)) {
                offered++;
                if (takes.test(segment.p0)) {
                    filled.add(square);
                }
            }
        }
    }
}
