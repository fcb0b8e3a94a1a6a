package dev.steinet.model;

import dev.steinet.ground.Area;
import dev.steinet.space.Geolocation;
import dev.steinet.space.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Where relays may stand, what they cost there, and which are there already. Immutable. */
final class Land {
    /** No new relay stands inside the first, or outside the second. One may on their borders. */
    record Zones(Optional<Area> keepOut, Optional<Area> within) {
        static final Zones NONE = new Zones(Optional.empty(), Optional.empty());

        boolean allow(Position position) {
            return within.map(area -> area.covers(position)).orElse(true)
                    && !keepOut.map(area -> area.surrounds(position)).orElse(false);
        }
    }

    final Optional<List<Site>> listedSites;
    /** Those that the zones allow. */
    final Optional<List<Site>> sites;

    final List<Device> existing;
    final Zones zones;
    final Optional<Geolocation> geolocation;
    final boolean unitCosts;
    private final Map<String, Site> siteById = new HashMap<>();

    Land(Optional<List<Site>> listedSites, List<Device> existing, Zones zones, Optional<Geolocation> geolocation) {
        this.listedSites = listedSites;
        this.existing = existing;
        this.zones = zones;
        this.geolocation = geolocation;
        sites = listedSites.map(listed -> listed.stream()
                .filter(site -> zones.allow(site.device().position()))
                .toList());
        sites.orElse(List.of()).forEach(site -> siteById.put(site.device().id(), site));
        unitCosts = siteById.values().stream().allMatch(site -> site.cost() == 1);
    }

    Land withoutZones() {
        return new Land(listedSites, existing, Zones.NONE, geolocation);
    }

    OptionalDouble costOf(Device relay) {
        if (sites.isEmpty()) {
            return zones.allow(relay.position()) ? OptionalDouble.of(1) : OptionalDouble.empty();
        }
        Site site = siteById.get(relay.id());
        return site != null && site.device().equals(relay) ? OptionalDouble.of(site.cost()) : OptionalDouble.empty();
    }
}
