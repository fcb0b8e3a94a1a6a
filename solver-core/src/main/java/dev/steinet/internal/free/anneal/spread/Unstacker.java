package dev.steinet.internal.free.anneal.spread;

import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.anneal.backbone.LinkGraph;
import dev.steinet.internal.geometry.frame.Frame;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Link;
import dev.steinet.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Moves a relay off a spot that another device has, unless its links hold it there. */
final class Unstacker {
    // In ranges. A relay takes the widest step that does not lengthen the longest link, or else the smallest in range.
    private static final double[] STEPS = {0.128, 0.032, 0.008, 0.002};
    private static final double SPOT_WIDTH = 0.0005;
    private static final int TRIES_PER_STEP = 32;

    private final Space space;
    private final double unit;
    private final List<double[]> devices = new ArrayList<>();
    private final LinkGraph links = new LinkGraph();
    private final Set<List<Long>> taken = new HashSet<>();
    private final double longestLink;
    private final SplittableRandom random;

    private Unstacker(Backbone backbone, Network layout, long seed) {
        space = backbone.problem().space();
        unit = backbone.scale().unit();
        devices.addAll(Arrays.asList(backbone.problem().sensorCoordinates()));
        devices.forEach(sensor -> taken.add(spot(sensor)));
        devices.addAll(layout.relays());
        links.reserve(devices.size());
        layout.links().forEach(link -> links.link(link.u(), link.v()));
        longestLink = layout.links().stream().mapToDouble(Link::length).max().orElse(0);
        random = new SplittableRandom(seed);
    }

    static Network separate(Backbone backbone, Network layout, Run run) {
        if (layout.relays().isEmpty() || run.shouldStop()) {
            return layout;
        }
        return new Unstacker(backbone, layout, run.seed()).separate(layout, run);
    }

    private Network separate(Network layout, Run run) {
        int firstRelay = devices.size() - layout.relays().size();
        for (int relay = firstRelay; relay < devices.size() && !run.shouldStop(); relay++) {
            if (!taken.add(spot(devices.get(relay)))) {
                devices.set(relay, freeSpotNear(relay));
                taken.add(spot(devices.get(relay)));
            }
        }
        List<Link> measured = layout.links().stream()
                .map(link -> new Link(link.u(), link.v(), space.distance(devices.get(link.u()), devices.get(link.v()))))
                .toList();
        return new Network(devices.subList(firstRelay, devices.size()), measured);
    }

    private double[] freeSpotNear(int relay) {
        double[] home = devices.get(relay);
        Frame frame = Frame.of(space, unit, home, 1);
        double[] best = home;
        double leastLongest = unit;
        for (double step : STEPS) {
            for (int tries = 0; tries < TRIES_PER_STEP; tries++) {
                frame.put(0, home);
                frame.jitter(0, step, random);
                double[] point = frame.point(0);
                double longest = longestLinkFrom(point, relay);
                if (longest <= leastLongest && !taken.contains(spot(point))) {
                    best = point;
                    leastLongest = longest;
                }
                if (leastLongest < unit && leastLongest <= longestLink) {
                    return best;
                }
            }
        }
        return best;
    }

    private double longestLinkFrom(double[] point, int relay) {
        double longest = 0;
        for (int index = 0; index < links.degree(relay); index++) {
            longest = Math.max(longest, space.distance(point, devices.get(links.neighbour(relay, index))));
        }
        return longest;
    }

    private List<Long> spot(double[] point) {
        return Arrays.stream(space.embed(point))
                .mapToObj(coordinate -> Math.round(coordinate / unit / SPOT_WIDTH))
                .toList();
    }
}
