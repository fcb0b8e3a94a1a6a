package dev.steinet.verify;

import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The devices that lie on every path from a root, or from the gateways, by Cooper, Harvey and Kennedy's iteration. */
final class Dominators {

    private static final int NONE = -1;

    private final Deployment deployment;
    private final SparseLinks links;
    private final int root;
    // A device before the roots; then the devices that are reached, nearest first.
    private final int origin;
    private final List<Integer> order = new ArrayList<>();
    private final int[] rank;
    private final int[] parent;

    Dominators(Deployment deployment, SparseLinks links, int root) {
        this.deployment = deployment;
        this.links = links;
        this.root = root;
        origin = links.deviceCount();
        rank = new int[origin + 1];
        parent = new int[origin + 1];
        Arrays.fill(parent, NONE);
        reach(origin, origin);
        (deployment.gateways().isEmpty() ? List.of(root) : deployment.gateways())
                .forEach(start -> reach(start, origin));
        for (int at = 1; at < order.size(); at++) {
            int device = order.get(at);
            for (int index = 0; index < links.degree(device) && leadsOn(device); index++) {
                reach(links.neighbour(device, index), device);
            }
        }
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int device : order.subList(1, order.size())) {
                changed |= lift(device);
            }
        }
    }

    /** Returns for each device the members behind it, if there are any. A lone root does not count. */
    Map<Integer, List<Device>> dependants(List<Integer> members, List<Device> devices) {
        int[] own = ownShares(members);
        int[] count = behind(own);
        // The members of each subtree stand together, so that all lists are views of one.
        Device[] lined = new Device[count[origin]];
        List<Device> view = Collections.unmodifiableList(Arrays.asList(lined));
        int[] next = new int[parent.length];
        Map<Integer, List<Device>> dependants = new TreeMap<>();
        for (int device : order.subList(1, order.size())) {
            int first = next[parent[device]];
            next[parent[device]] += count[device];
            next[device] = first + own[device];
            if (own[device] == 1) {
                lined[first] = devices.get(device);
            }
            if (count[device] > own[device]
                    && (device != root || deployment.gateways().size() > 1)) {
                dependants.put(device, view.subList(next[device], first + count[device]));
            }
        }
        return dependants;
    }

    /** Returns the deepest device that has more than half of the members that are reached behind it, itself included. */
    int centre(List<Integer> members) {
        int[] count = behind(ownShares(members));
        return order.stream()
                .filter(device -> 2 * count[device] > count[origin])
                .reduce((above, below) -> below)
                .orElseThrow();
    }

    boolean reaches(int device) {
        return parent[device] != NONE;
    }

    private int[] ownShares(List<Integer> members) {
        int[] own = new int[parent.length];
        members.forEach(member -> own[member] = deployment.gateways().contains(member) ? 0 : 1);
        return own;
    }

    private int[] behind(int[] own) {
        int[] count = own.clone();
        for (int at = order.size() - 1; at > 0; at--) {
            count[parent[order.get(at)]] += count[order.get(at)];
        }
        return count;
    }

    private void reach(int device, int from) {
        if (parent[device] == NONE) {
            parent[device] = from;
            rank[device] = order.size();
            order.add(device);
        }
    }

    private boolean leadsOn(int device) {
        return deployment.sensorsForward() || device >= deployment.sensors().size() || isStart(device);
    }

    private boolean isStart(int device) {
        return rank[device] <= Math.max(1, deployment.gateways().size());
    }

    /** Moves a device below the nearest one that is above all of its neighbours, and tells whether that is a change. */
    private boolean lift(int device) {
        int above = parent[device];
        for (int index = 0; index < links.degree(device) && above != origin; index++) {
            int other = links.neighbour(device, index);
            if (parent[other] != NONE && leadsOn(other)) {
                while (other != above) {
                    if (rank[other] > rank[above]) {
                        other = parent[other];
                    } else {
                        above = parent[above];
                    }
                }
            }
        }
        boolean changed = above != parent[device];
        parent[device] = above;
        return changed;
    }
}
