package dev.steinet.internal.candidates;

import dev.steinet.internal.geometry.ZonePlane;
import dev.steinet.internal.relaxed.Pockets;
import dev.steinet.model.Deployment;
import dev.steinet.space.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Where a relay may stand, and the nearest such place to any point near the field. Thread-safe. */
final class OpenLand {
    // In ranges. Rounding may put a point of a border on its wrong side, so it is nudged by these.
    private static final double[] NUDGES = {1e-10, 1e-7, 1e-4};
    private static final int DIRECTIONS = 8;
    private static final double FIRST_LOOK = 0.02;
    private static final double FARTHEST_LOOK = 100;

    private final Deployment deployment;
    private final Optional<ZonePlane> plane;
    private final List<Polygon> pockets;
    private final STRtree sides = new STRtree();

    /** Knows the borders within a margin of the points, in ranges. */
    OpenLand(Deployment deployment, List<double[]> points, double margin) {
        this.deployment = deployment;
        plane = deployment.hasZones() ? Optional.of(ZonePlane.around(deployment, points, margin)) : Optional.empty();
        pockets = plane.map(flat -> flat.openLand(deployment, UnaryOperator.identity(), UnaryOperator.identity()))
                .orElse(List.of());
        for (Polygon pocket : pockets) {
            sidesOf(pocket).forEach(side -> sides.insert(new Envelope(side.p0, side.p1), side));
        }
        sides.build();
    }

    boolean admits(double[] point) {
        Position position = Position.of(point);
        return deployment.allows(position)
                && deployment
                        .linkRule()
                        .sight()
                        .map(sight -> sight.covers(position))
                        .orElse(true);
    }

    /** Returns the point itself if a relay may stand there, and else the nearest point of a border, if one may there. */
    Optional<double[]> nearest(double[] point) {
        if (admits(point)) {
            return Optional.of(point);
        }
        return plane.flatMap(flat -> nearestOnBorder(flat.flatten(point), FARTHEST_LOOK))
                .flatMap(this::settle);
    }

    /** Returns how many ranges it is to a border, or {@code most} if that is less. */
    double toBorder(double[] point, double most) {
        return plane.map(flat -> flat.flatten(point))
                .flatMap(flat -> nearestOnBorder(flat, most).map(flat::distance))
                .map(distance -> Math.min(most, distance))
                .orElse(most);
    }

    /**
     * Returns points that lead round the zones and across them, each kind up to a number and those nearest to some
     * centres first. They lie along the borders, one in each square of this many ranges a side; and where each pocket of
     * open land comes nearest to the pockets and devices in range of it.
     */
    List<double[]> detours(List<double[]> centres, List<double[]> devices, double square, int most) {
        if (plane.isEmpty() || centres.isEmpty()) {
            return List.of();
        }
        ZonePlane flat = plane.get();
        BorderWalk walk = new BorderWalk(centres.stream().map(flat::flatten).toList(), square);
        IntStream.range(0, pockets.size())
                .forEach(pocket -> sidesOf(pockets.get(pocket)).forEach(side -> walk.add(side, pocket)));
        List<double[]> points = new ArrayList<>();
        Set<Integer> passed = new LinkedHashSet<>();
        walk.run(most, passed::add, point -> settle(point).map(points::add).isPresent());
        int alongBorders = points.size();
        Pockets.forEachNearPair(
                Pockets.withDevices(
                        devices, flat, passed.stream().map(pockets::get).toList()),
                devices.size(),
                Math.sqrt(2),
                () -> points.size() - alongBorders >= most,
                (u, v, ends) -> Arrays.stream(ends).forEach(end -> settle(end).ifPresent(points::add)));
        return points;
    }

    private static List<LineSegment> sidesOf(Polygon pocket) {
        List<LineSegment> found = new ArrayList<>();
        for (int hole = -1; hole < pocket.getNumInteriorRing(); hole++) {
            Coordinate[] ring = (hole < 0 ? pocket.getExteriorRing() : pocket.getInteriorRingN(hole)).getCoordinates();
            for (int at = 1; at < ring.length; at++) {
                found.add(new LineSegment(ring[at - 1], ring[at]));
            }
        }
        return found;
    }

    private Optional<Coordinate> nearestOnBorder(Coordinate point, double farthest) {
        for (double look = FIRST_LOOK; ; look *= 4) {
            Envelope square = new Envelope(point);
            square.expandBy(Math.min(look, farthest));
            Coordinate nearest = null;
            for (Object side : sides.query(square)) {
                Coordinate foot = ((LineSegment) side).closestPoint(point);
                nearest = nearest == null || foot.distance(point) < nearest.distance(point) ? foot : nearest;
            }
            if (look >= farthest || (nearest != null && nearest.distance(point) <= look)) {
                return Optional.ofNullable(nearest);
            }
        }
    }

    private Optional<double[]> settle(Coordinate border) {
        ZonePlane flat = plane.orElseThrow();
        double[] point = flat.restore(border);
        for (int trial = 0; !admits(point); trial++) {
            if (trial == NUDGES.length * DIRECTIONS) {
                return Optional.empty();
            }
            double nudge = NUDGES[trial / DIRECTIONS];
            // Each direction is far from the one before.
            double angle = 3 * 2 * Math.PI * trial / DIRECTIONS;
            point = flat.restore(
                    new Coordinate(border.x + nudge * Math.cos(angle), border.y + nudge * Math.sin(angle)));
        }
        return Optional.of(point);
    }
}
