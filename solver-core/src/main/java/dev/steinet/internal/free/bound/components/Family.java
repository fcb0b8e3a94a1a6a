package dev.steinet.internal.free.bound.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The branches on one set of groups: those that meet in a point, the arms that grow from them, and their best closings. */
final class Family {
    final List<Branch> arms = new ArrayList<>();
    final List<Branch> forks = new ArrayList<>();
    final List<Component> components = new ArrayList<>();
    long work;

    private final Pricing rules;
    private final Polygons polygons;
    private final int[] ranks;
    private final Set<Integer> passed = new HashSet<>();
    private final Set<Integer> closedAt = new HashSet<>();

    /** Grows arms relay by relay from branches on the same groups, for as long as they can be of use. */
    Family(List<Branch> seeds, Pricing rules) {
        this.rules = rules;
        polygons = rules.polygons();
        ranks = seeds.get(0).ranks;
        seeds.sort(Comparator.comparingInt(branch -> branch.relays));
        List<Branch> level = new ArrayList<>();
        int next = 0;
        for (int relays = seeds.get(0).relays; rules.mayHelp(relays, seeds.get(0).rooted); relays++) {
            level.replaceAll(Branch::longer);
            while (next < seeds.size() && seeds.get(next).relays == relays) {
                level.add(seeds.get(next++));
            }
            level = rules.hulls() ? hullsOf(level) : undominated(level);
            passOptionalSensors(level);
            for (Branch branch : level) {
                (branch.hops > 0 ? arms : forks).add(branch);
                if (branch.hops > 0) {
                    close(branch);
                }
            }
        }
    }

    /** An arm can stand in for anything that it covers, and a fork for a fork. */
    private List<Branch> undominated(List<Branch> level) {
        if (level.size() < 2) {
            return level;
        }
        level.sort(Comparator.comparingDouble(branch -> -girth(branch)));
        List<Branch> kept = new ArrayList<>();
        for (Branch branch : level) {
            work += 20L * kept.size();
            boolean covered = false;
            for (int at = 0; at < kept.size() && !covered; at++) {
                covered = (kept.get(at).hops > 0 || branch.hops == 0) && polygons.covers(kept.get(at), branch);
            }
            if (!covered) {
                kept.add(branch);
            }
        }
        return kept;
    }

    private List<Branch> hullsOf(List<Branch> level) {
        List<Branch> hulls = new ArrayList<>();
        for (int hops = 0; hops <= 1; hops++) {
            double[] hull = new double[polygons.sides];
            Arrays.fill(hull, Double.NEGATIVE_INFINITY);
            Branch any = null;
            for (Branch branch : level) {
                if (Math.min(1, branch.hops) == hops) {
                    any = branch;
                    for (int side = 0; side < hull.length; side++) {
                        hull[side] = Math.max(hull[side], polygons.support(branch, side) - hops * polygons.hop[side]);
                    }
                }
            }
            if (any != null) {
                hulls.add(new Branch(ranks, any.relays, any.rooted, hull, hops, Branch.NO_SENSOR, null, null));
            }
        }
        work += 2L * polygons.sides * level.size();
        return undominated(hulls);
    }

    /** An optional sensor in a region does a relay's job for nothing. */
    private void passOptionalSensors(List<Branch> level) {
        Groups groups = rules.groups();
        for (int at = 0; at < level.size() && rules.hasOptionalSensors(); at++) {
            Branch branch = level.get(at);
            work += 500;
            groups.forEachNear(branch, polygons, sensor -> {
                if (groups.groupOf[sensor] == Groups.OPTIONAL
                        && !passed.contains(sensor)
                        && polygons.holds(branch.region, branch.hops, groups.points[sensor])) {
                    passed.add(sensor);
                    level.add(new Branch(
                            ranks, branch.relays, branch.rooted, rules.regionOf(sensor), 1, sensor, branch, null));
                }
            });
        }
    }

    private void close(Branch arm) {
        Groups groups = rules.groups();
        work += 800;
        groups.forEachNear(arm, polygons, sensor -> {
            int group = groups.groupOf[sensor];
            if (group == Groups.OPTIONAL || closedAt.contains(group)) {
                return;
            }
            int place = Arrays.binarySearch(ranks, rules.metric().rank(group));
            if (place < 0 && polygons.holds(arm.region, arm.hops, groups.points[sensor])) {
                closedAt.add(group);
                int[] all = Arrays.copyOf(ranks, ranks.length + 1);
                all[ranks.length] = rules.metric().rank(group);
                Arrays.sort(all);
                if (rules.isWanted(arm.relays, rules.metric().span(all))) {
                    components.add(componentOf(all, arm, sensor));
                }
            }
        });
    }

    private Component componentOf(int[] all, Branch arm, int sensor) {
        List<Component.Hub> hubs = new ArrayList<>();
        if (!rules.hulls()) {
            hubs.add(new Component.Hub(sensor, rules.groups().points[sensor], Component.NO_PARENT, 0));
            unfold(arm, 0, hubs);
        }
        return new Component(
                Arrays.stream(all).map(rules.metric()::group).sorted().toArray(), arm.relays, hubs);
    }

    private void unfold(@Nullable Branch branch, int parent, List<Component.Hub> hubs) {
        if (branch != null) {
            int hub = branch.hops == 0 ? parent : hubs.size();
            if (branch.hops > 0) {
                double[] near = branch.sensor == Branch.NO_SENSOR
                        ? polygons.middle(branch.region)
                        : rules.groups().points[branch.sensor];
                hubs.add(new Component.Hub(branch.sensor, near, parent, branch.hops));
            }
            unfold(branch.first, hub, hubs);
            unfold(branch.second, hub, hubs);
        }
    }

    private double girth(Branch branch) {
        double girth = 0;
        for (int side = 0; side < polygons.sides; side += polygons.sides / 8) {
            girth += polygons.support(branch, side);
        }
        return girth;
    }
}
