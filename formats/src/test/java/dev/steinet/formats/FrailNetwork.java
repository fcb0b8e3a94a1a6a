package dev.steinet.formats;

import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import dev.steinet.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A small, thinly linked network, and whom failures cut off by the rules of docs/map.md, with the verifier asked pair by pair. */
record FrailNetwork(Deployment deployment, List<Device> relays) {
    private static final int SENSORS = 7;

    /** Returns a network for each kind of requirement, with and without forwarding, and with gateways where they fit. */
    static List<FrailNetwork> ofEveryKind(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<FrailNetwork> networks = new ArrayList<>();
        for (boolean forwarding : List.of(true, false)) {
            for (Requirements.Kind kind : Requirements.Kind.values()) {
                networks.add(random(random, kind, forwarding, List.of()));
            }
            networks.add(random(random, Requirements.Kind.UNIFORM, forwarding, List.of("g0", "g1")));
            networks.add(random(random, Requirements.Kind.SUBSET_UNIFORM, forwarding, List.of("g0", "g1", "g2")));
        }
        return networks;
    }

    /** Most devices stand in range of an earlier one, so the network is nearly a tree, with a few strays. */
    private static FrailNetwork random(
            Random random, Requirements.Kind kind, boolean forwarding, List<String> gateways) {
        List<Position> places = new ArrayList<>(List.of(Position.of(0, 0)));
        while (places.size() < 2 * SENSORS + 2) {
            Position near = places.get(random.nextInt(places.size()));
            double angle = random.nextDouble(2 * Math.PI);
            double length = random.nextDouble(0.7, 1.03);
            places.add(Position.of(near.get(0) + length * Math.cos(angle), near.get(1) + length * Math.sin(angle)));
        }
        List<Device> relays = IntStream.range(0, SENSORS + 2)
                .mapToObj(at -> new Device("r" + at, places.get(at)))
                .toList();
        List<Device> sensors = IntStream.range(0, SENSORS)
                .mapToObj(at -> new Device((at < gateways.size() ? "g" : "s") + at, places.get(relays.size() + at)))
                .toList();
        return new FrailNetwork(
                Deployment.builder(sensors, LpSpace.euclidean(2))
                        .range(1)
                        .requirements(requirements(kind, random))
                        .sensorsForward(forwarding)
                        .gateways(gateways)
                        .build(),
                relays);
    }

    private static Requirements requirements(Requirements.Kind kind, Random random) {
        int[] some = random.ints(1, SENSORS).distinct().limit(4).sorted().toArray();
        return switch (kind) {
            case UNIFORM -> Requirements.uniform(SENSORS, 2);
            case SUBSET_UNIFORM -> Requirements.subset(SENSORS, some, 2);
            case ROOTED_UNIFORM -> Requirements.rooted(SENSORS, 0, 2);
            case ROOTED_SUBSET_UNIFORM -> Requirements.rootedSubset(SENSORS, 0, some, 2);
            case ROOTED ->
                Requirements.of(
                        SENSORS,
                        List.of(new Demand(0, some[0], 1), new Demand(0, some[1], 2), new Demand(0, some[2], 3)));
            case GENERAL ->
                Requirements.of(
                        SENSORS,
                        List.of(
                                new Demand(0, some[0], 1),
                                new Demand(some[1], some[2], 2),
                                new Demand(some[2], some[3], 3)));
        };
    }

    List<Device> devices() {
        return deployment.devices(relays);
    }

    List<Device> cutOffBy(Set<Device> failed) {
        Requirements requirements = deployment.requirements();
        List<Device> terminals =
                Arrays.stream(requirements.terminals()).mapToObj(devices()::get).toList();
        List<Device> working =
                terminals.stream().filter(sensor -> !failed.contains(sensor)).toList();
        if (requirements.root().isPresent()) {
            List<Device> ends = (deployment.gateways().isEmpty()
                            ? List.of(requirements.root().getAsInt())
                            : deployment.gateways())
                    .stream().map(devices()::get).toList();
            return only(working, sensor -> reachesAny(sensor, ends, Set.of()) && !reachesAny(sensor, ends, failed));
        }
        Predicate<Device> lostAPartner = u -> working.stream()
                .anyMatch(v -> !u.equals(v)
                        && requirements.between(devices().indexOf(u), devices().indexOf(v)) > 0
                        && hasPath(u, v, Set.of())
                        && !hasPath(u, v, failed));
        if (requirements.kind() == Requirements.Kind.GENERAL) {
            return only(working, lostAPartner);
        }
        List<Device> largestBefore = largestPart(terminals, Set.of());
        List<Device> counted = only(working, sensor -> reachesAny(sensor, largestBefore, Set.of()));
        List<Device> largest = largestPart(deployment.sensorsForward() ? counted : working, failed);
        return only(counted, sensor -> !largest.contains(sensor) && lostAPartner.test(sensor));
    }

    /** A part is all that one device reaches: a sensor, or where those do not forward a relay. */
    private List<Device> largestPart(List<Device> sensors, Set<Device> failed) {
        return (deployment.sensorsForward() ? sensors : relays)
                .stream()
                        .map(hub -> only(sensors, sensor -> hasPath(hub, sensor, failed)))
                        .reduce(List.of(), (best, part) -> part.size() > best.size() ? part : best);
    }

    private boolean reachesAny(Device sensor, List<Device> ends, Set<Device> failed) {
        return ends.stream().anyMatch(end -> hasPath(sensor, end, failed));
    }

    private boolean hasPath(Device u, Device v, Set<Device> failed) {
        if (failed.contains(u) || failed.contains(v) || u.equals(v)) {
            return u.equals(v) && !failed.contains(u);
        }
        Deployment pair =
                Deployment.builder(List.of(u, v), deployment.space()).range(1).build();
        return Verifier.verify(
                        pair,
                        only(
                                deployment.sensorsForward() ? devices() : relays,
                                other -> !failed.contains(other) && !other.equals(u) && !other.equals(v)))
                .isFeasible();
    }

    private static List<Device> only(List<Device> devices, Predicate<Device> test) {
        return devices.stream().filter(test).toList();
    }
}
