package dev.steinet.verify;

import dev.steinet.model.CutOff;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Link;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Finds the cuts behind unmet requirements. */
final class ShortfallSearch {

    private final Deployment deployment;
    private final List<Device> devices;
    private final RequirementCheck check;

    ShortfallSearch(Deployment deployment, List<Device> devices, RequirementCheck check) {
        this.deployment = deployment;
        this.devices = devices;
        this.check = check;
    }

    Violation explain(Demand unmet) {
        boolean toGateways = !deployment.gateways().isEmpty();
        int from = toGateways ? unmet.v() : Math.min(unmet.u(), unmet.v());
        int to = toGateways ? unmet.u() : Math.max(unmet.u(), unmet.v());
        FanSearch search = check.aimAt(to);
        search.paths(from, unmet.paths());
        List<Device> cut = separator(search);
        List<Link> direct = directLinks(search, from);
        return new Violation(
                devices.get(from), devices.get(to), unmet.paths(), cut.size() + direct.size(), cut, direct);
    }

    /** Finds all sensors that lack paths to one partner. A search that fails settles every sensor that it reached. */
    List<CutOff> cutOffs(int root, List<Integer> members) {
        Requirements requirements = deployment.requirements();
        // By falling requirement, so that every anchor is good enough for those after it.
        List<Integer> order = new ArrayList<>(members);
        Collections.shuffle(order, new Random(1));
        order.sort(Comparator.comparingInt(member -> -requirements.between(root, member)));
        Set<Integer> open = new HashSet<>(members);
        List<CutOff> groups = new ArrayList<>();
        FanSearch search = check.aimAt(root);
        for (int member : order) {
            int paths = requirements.between(root, member);
            if (!open.remove(member) || check.anchor(member, paths)) {
                continue;
            }
            List<Device> behind = new ArrayList<>(List.of(devices.get(member)));
            for (int at = 0; at < search.reachedCount(); at++) {
                int other = search.reached(at);
                if (open.contains(other) && requirements.between(root, other) == paths) {
                    open.remove(other);
                    behind.add(devices.get(other));
                }
            }
            groups.add(new CutOff(behind, devices.get(root), paths, separator(search), directLinks(search, member)));
        }
        return groups;
    }

    private List<Device> separator(FanSearch failed) {
        return Arrays.stream(failed.separator()).mapToObj(devices::get).toList();
    }

    private List<Link> directLinks(FanSearch search, int from) {
        return search.rootsLinkedTo(from).stream()
                .map(end -> new Link(from, end, deployment.linkRule().distance(devices.get(from), devices.get(end))))
                .toList();
    }
}
