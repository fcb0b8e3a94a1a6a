package dev.steinet.model;

import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Space;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The checks that the parts of a deployment fit together. Each throws {@link InvalidProblemException}. */
final class Coherence {
    private Coherence() {}

    static void requireFitGround(Space space, boolean hasZones, boolean hasTerrain) {
        if ((hasZones || hasTerrain) && space.dimension() != 2) {
            throw new InvalidProblemException("zones and terrain need positions of two coordinates, not "
                    + space.dimension() + "; name the two with --columns");
        }
        if (hasTerrain && space instanceof LpSpace flat && flat.p() != 2) {
            throw new InvalidProblemException("terrain needs Euclidean distances; leave out --norm");
        }
    }

    /** Returns the numbers of the gateways, if the requirements can be turned towards them. */
    static List<Integer> gatewayNumbers(List<String> ids, List<Device> sensors, Requirements asked) {
        Map<String, Integer> numberOf = new HashMap<>();
        sensors.forEach(sensor -> numberOf.put(sensor.id(), numberOf.size()));
        List<Integer> gateways = ids.stream()
                .distinct()
                .map(id -> Optional.ofNullable(numberOf.get(id))
                        .orElseThrow(
                                () -> new InvalidProblemException("the gateway " + id + " is not among the sensors")))
                .toList();
        if (asked.kind() == Requirements.Kind.ROOTED
                || asked.kind() == Requirements.Kind.GENERAL
                || asked.root().stream().anyMatch(root -> !gateways.contains(root))) {
            throw new InvalidProblemException(
                    "with gateways, all sensors or a subset need paths to them; there is no other root and no list of pairs");
        }
        return gateways;
    }

    /** Takes the existing relays and all listed sites, and the ids that were given a height. */
    static void require(Deployment deployment, List<Device> listed, Set<String> withHeight) {
        LinkRule rule = deployment.linkRule();
        int existing = deployment.existing().size();
        Problem.requireAtMost("the number of sites", listed.size() - existing, Limits.MAX_SITES);
        Problem.requireAtMost("the number of existing relays", existing, Limits.MAX_SITES);
        if ((deployment.has(Feature.LINK_TABLE) || deployment.has(Feature.OWN_RANGES))
                && !deployment.has(Feature.SITES)) {
            throw new InvalidProblemException("a table of links, or ranges of single devices, need sites");
        }
        if (deployment.distinctGateways() && deployment.gateways().isEmpty()) {
            throw new InvalidProblemException("distinct gateways need gateways");
        }
        Set<String> ids = new HashSet<>();
        deployment.devices(List.of()).forEach(device -> requireOnTerrain(rule, device));
        for (Device device :
                Stream.concat(deployment.sensors().stream(), listed.stream()).toList()) {
            if (!ids.add(device.id())) {
                throw new InvalidProblemException("two devices or sites have the id " + device.id());
            }
            if (rule.table().isEmpty() && Double.isInfinite(rule.reach(device))) {
                throw new InvalidProblemException(device.id() + " needs a range, or there must be a table of links");
            }
        }
        Stream.concat(
                        Stream.concat(rule.ownRanges().keySet().stream(), withHeight.stream())
                                .sorted(),
                        rule.table().stream().flatMap(table -> table.ids().stream()))
                .filter(id -> !ids.contains(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new InvalidProblemException(
                            id + " has a link, a range or a height, but is no sensor, site or existing relay");
                });
    }

    static void requireOnTerrain(LinkRule rule, Device device) {
        if (rule.sight().filter(sight -> !sight.covers(device.position())).isPresent()) {
            throw new InvalidProblemException(
                    device.id() + " stands at " + device.position() + ", where the terrain has no data");
        }
    }
}
