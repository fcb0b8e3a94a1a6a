package dev.steinet.internal.geometry;

import dev.steinet.ground.Area;
import dev.steinet.model.Deployment;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A box around some points, shifted and scaled so that one range is about 1. Straight sides stay straight. Immutable. */
public final class ZonePlane {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    // In metres on WGS84: no degree of latitude is shorter, and none of longitude than this times the cosine.
    private static final double DEGREE_NORTH = 110_574;
    private static final double DEGREE_EAST = 111_319;
    private static final double FARTHEST_LATITUDE = 89;

    private final boolean geographic;
    private final double[] origin;
    private final Envelope box = new Envelope();
    private final double east;
    private final double north;

    private ZonePlane(Deployment deployment, List<double[]> points, double margin, boolean understating) {
        double range = deployment.linkRule().range().orElseThrow();
        geographic = deployment.space() instanceof Earth;
        origin = points.get(0);
        points.forEach(point -> box.expandToInclude(unwrapped(point[0]), point[1]));
        if (deployment.space() instanceof LpSpace flat) {
            box.expandBy(margin * range);
            east = (understating && flat.p() > 2 ? Math.pow(2, 1 / flat.p() - 0.5) : 1) / range;
            north = east;
        } else {
            north = DEGREE_NORTH / range;
            double middle = eastAt(box.centre().y) / range;
            box.expandBy(Math.min(margin / middle, 180 - box.getWidth() / 2), margin / north);
            box.init(box.intersection(new Envelope(-720, 720, -90, 90)));
            east = understating ? eastAt(farthestLatitude()) / range : middle;
        }
    }

    /** Returns a plane that is true to scale in its middle. The margin is in ranges. */
    public static ZonePlane around(Deployment deployment, List<double[]> points, double margin) {
        return new ZonePlane(deployment, points, margin, false);
    }

    /** Returns a plane in which no link is longer than it is, unless the box comes near a pole or meets itself. */
    public static Optional<ZonePlane> understating(Deployment deployment, List<double[]> points, double margin) {
        return Optional.of(new ZonePlane(deployment, points, margin, true))
                .filter(plane -> !plane.geographic
                        || (plane.farthestLatitude() < FARTHEST_LATITUDE && plane.box.getWidth() < 180));
    }

    public Coordinate flatten(double[] point) {
        return new Coordinate((unwrapped(point[0]) - origin[0]) * east, (point[1] - origin[1]) * north);
    }

    public double[] restore(Coordinate flat) {
        double x = origin[0] + flat.x / east;
        double y = origin[1] + flat.y / north;
        return geographic
                ? new double[] {Math.IEEEremainder(x, 360), Math.max(-90, Math.min(90, y))}
                : new double[] {x, y};
    }

    public Geometry frame() {
        return flatten(FACTORY.toGeometry(box));
    }

    /** Returns the connected parts of what the zones leave of the box, after a change to each kind of zone. */
    public List<Polygon> openLand(
            Deployment deployment, UnaryOperator<Geometry> ofWithin, UnaryOperator<Geometry> ofKeepOut) {
        Geometry inside = deployment.within().map(this::clip).map(ofWithin).orElseGet(this::frame);
        return Areas.polygonsOf(deployment
                .keepOut()
                .map(this::clip)
                .map(ofKeepOut)
                .map(banned -> OverlayNGRobust.overlay(inside, banned, OverlayNG.DIFFERENCE))
                .orElse(inside));
    }

    private Geometry clip(Area area) {
        return flatten(Areas.clipped(area, box));
    }

    private Geometry flatten(Geometry geometry) {
        // In two steps, so that large coordinates cancel before they are scaled.
        Geometry shifted =
                AffineTransformation.translationInstance(-origin[0], -origin[1]).transform(geometry);
        return AffineTransformation.scaleInstance(east, north).transform(shifted);
    }

    private double unwrapped(double x) {
        return geographic ? origin[0] + Math.IEEEremainder(x - origin[0], 360) : x;
    }

    /** A link may leave the box by up to one range. */
    private double farthestLatitude() {
        return Math.max(-box.getMinY(), box.getMaxY()) + 1 / north;
    }

    private static double eastAt(double latitude) {
        return DEGREE_EAST * Math.cos(Math.toRadians(Math.min(FARTHEST_LATITUDE, Math.abs(latitude))));
    }
}
