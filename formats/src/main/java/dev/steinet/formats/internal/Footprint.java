package dev.steinet.formats.internal;

import dev.steinet.model.Device;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The box around the devices of a deployment, in its coordinates, and the margins that are worth reading with it. */
public final class Footprint {
    // In ranges: how far a relay that may stand anywhere is worth looking for, if the memory allows it.
    private static final double[] MARGINS = {3, 1, 0.3, 0.1};
    // Of the span. With sites, a margin is only for the map.
    private static final double MARGIN_OF_SITES = 0.3;
    private static final double EARTH_RADIUS = 6_371_009;
    private static final double METRES_PER_DEGREE = 111_000;
    private static final double FARTHEST_LATITUDE = 89;
    private static final int POINTS_A_SIDE = 32;

    private final List<Device> sensors;
    private final double[] first;
    private final boolean onEarth;
    private final OptionalDouble range;
    private final Envelope box = new Envelope();

    /** Takes at least one sensor, the other devices, and the range if relays may stand anywhere. */
    public Footprint(List<Device> sensors, List<Device> others, boolean onEarth, OptionalDouble range) {
        this.sensors = sensors;
        this.onEarth = onEarth;
        this.range = range;
        first = sensors.get(0).position().toArray();
        for (Device device : Stream.concat(sensors.stream(), others.stream()).toList()) {
            double x = device.position().get(0);
            box.expandToInclude(
                    onEarth ? first[0] + Math.IEEEremainder(x - first[0], 360) : x,
                    device.position().get(1));
        }
    }

    public List<Device> sensors() {
        return sensors;
    }

    public boolean isOnEarth() {
        return onEarth;
    }

    public double[] firstDevice() {
        return first.clone();
    }

    /** Returns points around all that a link between the devices can pass over. A geodesic bends towards the pole. */
    public List<double[]> outline() {
        double span = span();
        return outline(onEarth ? Math.min(span, span * span / (4 * EARTH_RADIUS) * Math.tan(latitude())) : 0);
    }

    /** Returns wider outlines, the widest first. */
    public List<List<double[]>> widerOutlines() {
        DoubleStream margins = range.isPresent()
                ? Arrays.stream(MARGINS).map(ranges -> ranges * range.getAsDouble())
                : DoubleStream.of(MARGIN_OF_SITES * span());
        return margins.mapToObj(this::outline).toList();
    }

    /** Returns the box with a margin, in metres on the Earth. Its longitudes may run past 180. */
    public Envelope widened(double margin) {
        Envelope wide = new Envelope(box);
        if (onEarth) {
            double degrees = margin / METRES_PER_DEGREE;
            wide.expandBy(Math.min(degrees / Math.cos(latitude()), 179 - box.getWidth() / 2), degrees);
            wide = wide.intersection(new Envelope(-720, 720, -90, 90));
        } else {
            wide.expandBy(margin);
        }
        return wide;
    }

    /** Tells whether two boxes meet, on the Earth also a turn apart. */
    public boolean meets(Envelope one, Envelope other) {
        return (onEarth ? DoubleStream.of(0, 360, -360) : DoubleStream.of(0))
                .anyMatch(turn -> one.intersects(new Envelope(
                        other.getMinX() + turn, other.getMaxX() + turn, other.getMinY(), other.getMaxY())));
    }

    private List<double[]> outline(double margin) {
        Envelope wide = widened(margin);
        List<double[]> points = new ArrayList<>();
        for (int step = 0; step <= POINTS_A_SIDE; step++) {
            double x = wide.getMinX() + wide.getWidth() * step / POINTS_A_SIDE;
            double y = wide.getMinY() + wide.getHeight() * step / POINTS_A_SIDE;
            Collections.addAll(
                    points,
                    new double[] {x, wide.getMinY()},
                    new double[] {x, wide.getMaxY()},
                    new double[] {wide.getMinX(), y},
                    new double[] {wide.getMaxX(), y});
        }
        return points;
    }

    /** Returns the length of its diagonal, in metres on the Earth. */
    public double span() {
        return onEarth
                ? METRES_PER_DEGREE
                        * Math.hypot(box.getWidth() * Math.cos(Math.toRadians(box.centre().y)), box.getHeight())
                : box.getDiameter();
    }

    private double latitude() {
        return Math.toRadians(Math.min(FARTHEST_LATITUDE, Math.max(-box.getMinY(), box.getMaxY())));
    }
}
