package dev.steinet.internal.candidates;

import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.geometry.Spaces;
import dev.steinet.internal.geometry.frame.Frame;
import dev.steinet.internal.links.LinkChoice;
import dev.steinet.internal.links.RadioLinks;
import dev.steinet.internal.plan.loop.Placement.Written;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Link;
import dev.steinet.model.LinkRule;
import dev.steinet.space.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a finished plan room for error. It keeps the strongest links that suffice, and moves each relay to where those
 * have the most to spare, away from borders and from other devices. No link that is kept ever breaks.
 */
final class MarginWidener {
    private static final int ROUNDS = 2;
    private static final int SWEEPS = 100;
    private static final int MOST_LINKS_TO_CHOOSE_FROM = 20_000;
    // In ranges.
    private static final double FIRST_STEP = 0.02;
    private static final double ENOUGH_APART = 0.05;
    private static final double SOFTENING = 0.002;
    private static final double WEIGHT_OF_DISTANCES = 0.2;

    private final Deployment deployment;
    private final LinkRule rule;
    private final OpenLand land;
    private final Run run;
    private final double range;
    private final int fixed;
    private final List<Device> devices;
    private final SplittableRandom random;
    private List<Link> links;

    private MarginWidener(Deployment deployment, OpenLand land, Written plan, Run run) {
        this.deployment = deployment;
        this.land = land;
        this.run = run;
        rule = deployment.linkRule();
        range = rule.range().orElseThrow();
        devices = new ArrayList<>(deployment.devices(plan.relays()));
        fixed = devices.size() - plan.relays().size();
        links = plan.links();
        random = new SplittableRandom(run.seed());
    }

    static Written widen(Deployment deployment, OpenLand land, Written plan, Run run) {
        MarginWidener widener = new MarginWidener(deployment, land, plan, run);
        for (int round = 0; round < ROUNDS && !run.shouldStop(); round++) {
            widener.keepStrongestLinks();
            widener.moveRelays();
        }
        List<Device> devices = widener.devices;
        return new Written(
                List.copyOf(devices.subList(widener.fixed, devices.size())),
                widener.links.stream()
                        .map(link -> new Link(
                                link.u(),
                                link.v(),
                                widener.rule.distance(devices.get(link.u()), devices.get(link.v()))))
                        .toList());
    }

    private void keepStrongestLinks() {
        List<int[]> all = new ArrayList<>();
        BooleanSupplier givesUp = () -> all.size() > MOST_LINKS_TO_CHOOSE_FROM || run.shouldStop();
        RadioLinks.forEach(rule, devices, RadioLinks.Tasks.IN_TURN, givesUp, (u, v) -> all.add(new int[] {u, v}));
        if (!givesUp.getAsBoolean()) {
            LinkChoice choice = new LinkChoice(deployment, devices.size());
            all.forEach(
                    ends -> choice.offer(ends[0], ends[1], strain(devices.get(ends[0]), devices.get(ends[1])), true));
            choice.choose(run).filter(chosen -> !run.shouldStop()).ifPresent(chosen -> links = chosen);
        }
    }

    private void moveRelays() {
        List<IntList> linked =
                Stream.generate(IntList::new).limit(devices.size()).toList();
        for (Link link : links) {
            linked.get(link.u()).add(link.v());
            linked.get(link.v()).add(link.u());
        }
        PointIndex index = new PointIndex(rule.space(), Spaces.pointsOf(devices).toArray(double[][]::new));
        int[][] crowds = IntStream.range(fixed, devices.size())
                .mapToObj(relay ->
                        index.nearest(devices.get(relay).position().toArray(), 3, range / 2, other -> other != relay))
                .toArray(int[][]::new);
        double[] steps = new double[devices.size()];
        Arrays.fill(steps, FIRST_STEP);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int relay = fixed; relay < devices.size() && !run.shouldStop(); relay++) {
                boolean better = tryStep(relay, steps[relay], linked.get(relay).toArray(), crowds[relay - fixed]);
                steps[relay] *= better ? 1.5 : 0.9;
            }
        }
    }

    private boolean tryStep(int relay, double size, int[] linked, int[] crowd) {
        Device now = devices.get(relay);
        Frame frame = Frame.of(rule.space(), range, now.position().toArray(), 1);
        frame.put(0, now.position().toArray());
        frame.jitter(0, Math.min(size, 0.5), random);
        Device next = new Device(now.id(), Position.of(frame.point(0)));
        boolean better = land.admits(next.position().toArray())
                && strain(next, linked, crowd) < strain(now, linked, crowd)
                && Arrays.stream(linked).allMatch(other -> rule.links(next, devices.get(other)));
        if (better) {
            devices.set(relay, next);
        }
        return better;
    }

    private double strain(Device relay, int[] linked, int[] crowd) {
        double crowding = DoubleStream.concat(
                        DoubleStream.of(land.toBorder(relay.position().toArray(), ENOUGH_APART)),
                        Arrays.stream(crowd).mapToDouble(other -> rule.distance(relay, devices.get(other)) / range))
                .map(apart -> 1 / (SOFTENING + Math.min(apart, ENOUGH_APART)))
                .sum();
        return Arrays.stream(linked)
                        .mapToDouble(other -> strain(relay, devices.get(other)))
                        .sum()
                + WEIGHT_OF_DISTANCES * crowding;
    }

    /** A metre of clearance counts as a metre of range, as it does on a slope of 45°. */
    private double strain(Device u, Device v) {
        double spare = Math.min(
                range - rule.distance(u, v),
                rule.sight()
                        .map(sight -> sight.line().clearance(sight.antennaOf(u), sight.antennaOf(v))
                                / sight.line().terrain().metresPerUnit())
                        .orElse(range));
        return 1 / (SOFTENING + (spare > 0 ? spare / range : 0));
    }
}
