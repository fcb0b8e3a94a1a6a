package dev.steinet.internal.free.bound.components;

import dev.steinet.model.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Components at their true positions: the relays at their forks, numbered after the sensors, and the chains between. */
public final class ComponentLayout {
    private final int sensorCount;
    private final List<double[]> hubs = new ArrayList<>();
    private final List<Link> chains = new ArrayList<>();

    ComponentLayout(int sensorCount) {
        this.sensorCount = sensorCount;
    }

    public List<double[]> hubs() {
        return hubs;
    }

    /** Each has its hops for a length. */
    public List<Link> chains() {
        return chains;
    }

    /** Adds a component and returns true, unless no true positions are found for it. */
    boolean add(Component component, Groups groups, IntUnaryOperator numberOfSensor) {
        double[][] points = Realization.of(component, groups.space).orElse(null);
        if (points == null) {
            return false;
        }
        int[] numbers = new int[points.length];
        for (int at = 0; at < points.length; at++) {
            Component.Hub hub = component.hubs().get(at);
            if (hub.sensor() == Branch.NO_SENSOR) {
                numbers[at] = sensorCount + hubs.size();
                hubs.add(groups.original(points[at]));
            } else {
                numbers[at] = numberOfSensor.applyAsInt(hub.sensor());
            }
            if (hub.parent() != Component.NO_PARENT) {
                chains.add(new Link(numbers[hub.parent()], numbers[at], hub.hops()));
            }
        }
        return true;
    }
}
