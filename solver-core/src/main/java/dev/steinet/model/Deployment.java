package dev.steinet.model;

import dev.steinet.ground.Area;
import dev.steinet.ground.LineOfSight;
import dev.steinet.ground.Terrain;
import dev.steinet.sndp.Prices;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.Earth;
import dev.steinet.space.Geolocation;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import dev.steinet.space.Space;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The world in which relays are placed: sensors and what they need, the rule for links, where relays may stand and what
 * they cost, and the devices that are there already. A {@link Problem} is the case "one range, anywhere, cost 1".
 * Immutable.
 *
 * <pre>{@code
 * Deployment town = Deployment.builder(sensors, Earth.WGS84)
 *         .range(150)
 *         .requirements(Requirements.uniform(sensors.size(), 2))
 *         .sites(streetLights)
 *         .gateways(List.of("town hall", "depot"))
 *         .build();
 * }</pre>
 */
public final class Deployment {
    private final List<Device> sensors;
    private final LinkRule linkRule;

    private final Requirements requirements;
    private final Builder parts;
    private final Optional<List<Site>> sites;
    private final Map<String, Site> siteById = new HashMap<>();
    private final boolean unitCosts;
    private final List<Device> existing;
    private final List<Integer> gateways;
    private final boolean distinctGateways;
    private final boolean sensorsForward;
    // Made when first asked for, since it checks every sensor again.
    private volatile @Nullable Problem problem;

    private Deployment(Builder builder) {
        parts = builder;
        sensors = builder.sensors;
        Requirements asked = builder.requirements.orElseGet(() -> Requirements.uniform(sensors.size(), 1));
        Problem.requireFit(sensors, builder.space, asked);
        builder.requireFitGround();
        linkRule = new LinkRule(builder.space, builder.range, builder.ownRanges, builder.links, builder.sight());
        builder.listed().forEach(device -> Problem.requireIn(builder.space, device));
        sites = builder.sites.map(listed ->
                listed.stream().filter(site -> allows(site.device().position())).toList());
        sites.ifPresent(
                listed -> listed.forEach(site -> siteById.put(site.device().id(), site)));
        unitCosts = siteById.values().stream().allMatch(site -> site.cost() == 1);
        existing = builder.existing;
        gateways = numbersOf(builder.gateways);
        requirements = gateways.isEmpty() ? asked : towardsGateways(asked);
        distinctGateways = builder.distinctGateways;
        sensorsForward = builder.sensorsForward;
        requireConsistent();
    }

    /** Starts with these sensors, which have distinct ids, and one path between every two. */
    public static Builder builder(List<Device> sensors, Space space) {
        return new Builder(sensors, space);
    }

    public static Deployment of(Problem problem) {
        return builder(problem.sensors(), problem.space())
                .range(problem.range())
                .requirements(problem.requirements())
                .build();
    }

    /** Returns the same deployment with another range for the devices that have none of their own. */
    public Deployment withRange(double range) {
        return parts.copy().range(range).build();
    }

    /** Returns the same deployment with heights in metres for some new relays. A site's own height comes first. */
    public Deployment withRelayHeights(Map<Device, Double> metres) {
        Builder changed = parts.copy();
        changed.placedHeights = Map.copyOf(metres);
        return changed.build();
    }

    /** Returns the same deployment without zones and terrain. They only forbid, so its bounds hold here too. */
    public Deployment onOpenGround() {
        if (isOnOpenGround()) {
            return this;
        }
        Builder open = parts.copy().ownHeights(Map.of());
        open.keepOut = Optional.empty();
        open.within = Optional.empty();
        open.terrain = Optional.empty();
        return open.build();
    }

    /** Tells whether there are neither zones nor terrain. */
    public boolean isOnOpenGround() {
        return !hasZones() && parts.terrain.isEmpty();
    }

    public boolean hasZones() {
        return keepOut().isPresent() || within().isPresent();
    }

    /** Returns the area inside which no new relay stands. */
    public Optional<Area> keepOut() {
        return parts.keepOut;
    }

    /** Returns the area outside which no new relay stands. */
    public Optional<Area> within() {
        return parts.within;
    }

    /** Tells whether the zones let a new relay stand at a position. They do on their borders. */
    public boolean allows(Position position) {
        return within().map(area -> area.covers(position)).orElse(true)
                && !keepOut().map(area -> area.surrounds(position)).orElse(false);
    }

    public List<Device> sensors() {
        return sensors;
    }

    public Space space() {
        return linkRule.space();
    }

    /** Returns where positions are on the Earth, if they are degrees or the builder was told. No link depends on it. */
    public Optional<Geolocation> geolocation() {
        return space() instanceof Earth ? Optional.of(position -> position) : parts.geolocation;
    }

    /** Returns what the sensors need, by their number. With gateways, all of those together stand for the root. */
    public Requirements requirements() {
        return requirements;
    }

    public LinkRule linkRule() {
        return linkRule;
    }

    /** Returns the only places where relays may stand, less those that zones forbid; nothing if no sites were listed. */
    public Optional<List<Site>> sites() {
        return sites;
    }

    /** Returns the relays that are there already. They are free, forward, can fail and need nothing. */
    public List<Device> existing() {
        return existing;
    }

    /** Returns the numbers of the sensors at which paths end, the root first; none unless gateways were named. */
    public List<Integer> gateways() {
        return gateways;
    }

    /** Tells whether the paths of a sensor must end at different gateways. */
    public boolean distinctGateways() {
        return distinctGateways;
    }

    /** Tells whether a path may pass through a sensor. */
    public boolean sensorsForward() {
        return sensorsForward;
    }

    /** Returns the same task as a problem, if it is the free case. */
    public Optional<Problem> asProblem() {
        if (problem == null && isFree()) {
            problem = new Problem(sensors, space(), linkRule.range().orElseThrow(), requirements);
        }
        return Optional.ofNullable(problem);
    }

    /** Tells whether this is the case "one range, anywhere, cost 1", with nothing but sensors that forward. */
    public boolean isFree() {
        return sites.isEmpty()
                && !hasZones()
                && linkRule.isDisc()
                && existing.isEmpty()
                && gateways.isEmpty()
                && sensorsForward;
    }

    /** Tells whether every relay costs 1, so that costs are counts. */
    public boolean hasUnitCosts() {
        return unitCosts;
    }

    /** Returns what a new relay costs, or nothing if it may not stand there: with sites, unless it is one by id and position. */
    public OptionalDouble costOf(Device relay) {
        if (sites.isEmpty()) {
            return allows(relay.position()) ? OptionalDouble.of(1) : OptionalDouble.empty();
        }
        Site site = siteById.get(relay.id());
        return site != null && site.device().equals(relay) ? OptionalDouble.of(site.cost()) : OptionalDouble.empty();
    }

    /**
     * Returns what new relays cost together. Decimal prices add up as written: 0.1 and 0.2 give 0.3.
     *
     * @throws InvalidProblemException if one stands where no relay may
     */
    public double totalCostOf(List<Device> relays) {
        return Prices.sum(relays.stream()
                .mapToDouble(relay -> costOf(relay)
                        .orElseThrow(() -> new InvalidProblemException(relay.id() + " stands where no relay may"))));
    }

    /** Returns the sensors, then the existing relays, then these; a {@link Link} numbers devices in this order. */
    public List<Device> devices(List<Device> relays) {
        return Stream.of(sensors, existing, relays).flatMap(List::stream).toList();
    }

    /** Throws {@link InvalidProblemException} if the device is not a point of this deployment's space, or is off its terrain. */
    public void requireInSpace(Device device) {
        Problem.requireIn(space(), device);
        if (costOf(device).isEmpty() || sites.isEmpty()) {
            requireOnTerrain(device);
        }
    }

    private void requireOnTerrain(Device device) {
        if (linkRule.sight().filter(sight -> !sight.covers(device.position())).isPresent()) {
            throw new InvalidProblemException(
                    device.id() + " stands at " + device.position() + ", where the terrain has no data");
        }
    }

    private List<Integer> numbersOf(List<String> ids) {
        Map<String, Integer> numberOf = new HashMap<>();
        for (int sensor = 0; sensor < sensors.size() && !ids.isEmpty(); sensor++) {
            numberOf.put(sensors.get(sensor).id(), sensor);
        }
        return ids.stream()
                .distinct()
                .map(id -> Optional.ofNullable(numberOf.get(id))
                        .orElseThrow(
                                () -> new InvalidProblemException("the gateway " + id + " is not among the sensors")))
                .toList();
    }

    private Requirements towardsGateways(Requirements asked) {
        Set<Integer> ends = Set.copyOf(gateways);
        if (asked.kind() == Requirements.Kind.ROOTED
                || asked.kind() == Requirements.Kind.GENERAL
                || asked.root().stream().anyMatch(root -> !ends.contains(root))) {
            throw new InvalidProblemException(
                    "with gateways, all sensors or a subset need paths to them; there is no other root and no list of pairs");
        }

        int[] members = Arrays.stream(asked.members())
                .filter(sensor -> !ends.contains(sensor))
                .toArray();
        return Requirements.rootedSubset(sensors.size(), gateways.get(0), members, asked.max());
    }

    private void requireConsistent() {
        Problem.requireAtMost("the number of sites", parts.sites.map(List::size).orElse(0), Limits.MAX_SITES);
        Problem.requireAtMost("the number of existing relays", existing.size(), Limits.MAX_SITES);
        if ((linkRule.table().isPresent() || !linkRule.ownRanges().isEmpty()) && sites.isEmpty()) {
            throw new InvalidProblemException("a table of links, or ranges of single devices, need sites");
        }
        if (distinctGateways && gateways.isEmpty()) {
            throw new InvalidProblemException("distinct gateways need gateways");
        }
        Set<String> ids = new HashSet<>();
        devices(List.of()).forEach(this::requireOnTerrain);
        for (Device device :
                Stream.concat(sensors.stream(), parts.listed().stream()).toList()) {
            if (!ids.add(device.id())) {
                throw new InvalidProblemException("two devices or sites have the id " + device.id());
            }
            if (linkRule.table().isEmpty() && Double.isInfinite(linkRule.reach(device))) {
                throw new InvalidProblemException(device.id() + " needs a range, or there must be a table of links");
            }
        }
        Stream.concat(
                        Stream.concat(linkRule.ownRanges().keySet().stream(), parts.ownHeights.keySet().stream())
                                .sorted(),
                        linkRule.table().stream().flatMap(table -> table.ids().stream()))
                .filter(id -> !ids.contains(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new InvalidProblemException(
                            id + " has a link, a range or a height, but is no sensor, site or existing relay");
                });
    }

    /** Collects the parts of a deployment. Not thread-safe. */
    public static final class Builder {
        private final List<Device> sensors;
        private final Space space;
        private OptionalDouble range = OptionalDouble.empty();
        private Map<String, Double> ownRanges = Map.of();
        private Optional<LinkTable> links = Optional.empty();
        private Optional<Requirements> requirements = Optional.empty();
        private Optional<List<Site>> sites = Optional.empty();
        private List<Device> existing = List.of();
        private List<String> gateways = List.of();
        private boolean distinctGateways;
        private boolean sensorsForward = true;
        private Optional<Area> keepOut = Optional.empty();
        private Optional<Area> within = Optional.empty();
        private Optional<Terrain> terrain = Optional.empty();
        private double sensorHeight = Sight.DEFAULT_SENSOR_HEIGHT;
        private double relayHeight = Sight.DEFAULT_RELAY_HEIGHT;
        private Map<String, Double> ownHeights = Map.of();
        private Map<Device, Double> placedHeights = Map.of();
        private Optional<Geolocation> geolocation = Optional.empty();
        private OptionalDouble frequency = OptionalDouble.empty();

        private Builder(List<Device> sensors, Space space) {
            this.sensors = List.copyOf(sensors);
            this.space = space;
        }

        /** Returns the number of sensors, for which the requirements must be. */
        public int sensorCount() {
            return sensors.size();
        }

        /** Links devices up to this distance. */
        public Builder range(double range) {
            this.range = OptionalDouble.of(range);
            return this;
        }

        /** Gives sensors, sites or existing relays ranges of their own, by id. It needs sites. */
        public Builder ownRanges(Map<String, Double> ranges) {
            ownRanges = Map.copyOf(ranges);
            return this;
        }

        /** Allows only the listed links; with a range, a link needs both. It needs sites. */
        public Builder links(LinkTable table) {
            links = Optional.of(table);
            return this;
        }

        /** Sets what the sensors need, by their number. */
        public Builder requirements(Requirements requirements) {
            this.requirements = Optional.of(requirements);
            return this;
        }

        /** Lets relays stand only at these sites, at most one each. */
        public Builder sites(List<Site> sites) {
            this.sites = Optional.of(List.copyOf(sites));
            return this;
        }

        /** Adds relays that are there already. */
        public Builder existing(List<Device> relays) {
            existing = List.copyOf(relays);
            return this;
        }

        /**
         * Names sensors as gateways. Each other sensor that the requirements concern then needs its k paths to
         * gateways, instead of to other sensors. The paths share no device, but may end at one gateway.
         */
        public Builder gateways(List<String> ids) {
            gateways = List.copyOf(ids);
            return this;
        }

        /** Sets whether the paths of a sensor must end at different gateways. */
        public Builder distinctGateways(boolean distinct) {
            distinctGateways = distinct;
            return this;
        }

        /** Sets whether a path may pass through a sensor. Two sensors keep their direct link either way. */
        public Builder sensorsForward(boolean forward) {
            sensorsForward = forward;
            return this;
        }

        /** Lets no new relay stand inside an area. Links may cross it. */
        public Builder keepOut(Area area) {
            keepOut = Optional.of(area);
            return this;
        }

        /** Lets no new relay stand outside an area. */
        public Builder within(Area area) {
            within = Optional.of(area);
            return this;
        }

        /** Has every link need a {@link LineOfSight} too. A site off the data has no links. */
        public Builder terrain(Terrain terrain) {
            this.terrain = Optional.of(terrain);
            return this;
        }

        /** Sets how many metres above the terrain the sensors' antennas are. */
        public Builder sensorHeight(double metres) {
            sensorHeight = metres;
            return this;
        }

        /** Sets how many metres above the terrain the antennas of new and existing relays are. */
        public Builder relayHeight(double metres) {
            relayHeight = metres;
            return this;
        }

        /** Gives sensors, sites or existing relays heights of their own, by id. */
        public Builder ownHeights(Map<String, Double> metres) {
            ownHeights = Map.copyOf(metres);
            return this;
        }

        /** Keeps 60% of the first Fresnel zone at this frequency free of terrain. */
        public Builder frequency(double hertz) {
            frequency = OptionalDouble.of(hertz);
            return this;
        }

        /** Places plain coordinates on the Earth, for bearings from true north and for outputs in degrees. */
        public Builder geolocation(Geolocation geolocation) {
            this.geolocation = Optional.of(geolocation);
            return this;
        }

        /** Throws {@link InvalidProblemException} if the parts do not fit together or exceed the {@link Limits}. */
        public Deployment build() {
            return new Deployment(copy());
        }

        /** Returns the existing relays and all sites. */
        private List<Device> listed() {
            return Stream.concat(
                            existing.stream(), sites.orElse(List.of()).stream().map(Site::device))
                    .toList();
        }

        private Optional<Sight> sight() {
            return terrain.map(ground -> new Sight(
                    new LineOfSight(ground, space, frequency),
                    sensorHeight,
                    relayHeight,
                    ownHeights,
                    sensors,
                    listed(),
                    placedHeights));
        }

        private void requireFitGround() {
            if ((keepOut.isPresent() || within.isPresent() || terrain.isPresent()) && space.dimension() != 2) {
                throw new InvalidProblemException("zones and terrain need positions of two coordinates, not "
                        + space.dimension() + "; name the two with --columns");
            }
            if (terrain.isPresent() && space instanceof LpSpace flat && flat.p() != 2) {
                throw new InvalidProblemException("terrain needs Euclidean distances; leave out --norm");
            }
        }

        private Builder copy() {
            Builder copy = new Builder(sensors, space)
                    .ownRanges(ownRanges)
                    .existing(existing)
                    .gateways(gateways)
                    .distinctGateways(distinctGateways)
                    .sensorsForward(sensorsForward)
                    .sensorHeight(sensorHeight)
                    .relayHeight(relayHeight)
                    .ownHeights(ownHeights);
            copy.placedHeights = placedHeights;
            copy.geolocation = geolocation;
            copy.range = range;
            copy.links = links;
            copy.requirements = requirements;
            copy.sites = sites;
            copy.keepOut = keepOut;
            copy.within = within;
            copy.terrain = terrain;
            copy.frequency = frequency;
            return copy;
        }
    }
}
