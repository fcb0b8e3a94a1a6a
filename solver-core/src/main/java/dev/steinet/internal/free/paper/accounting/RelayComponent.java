package dev.steinet.internal.free.paper.accounting;

import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.model.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A connected component C of the links between relays.
 *
 * @param relays in the depth-first order of a spanning tree
 * @param sensors Γ(C), ordered by the first of those relays that each is linked to
 */
record RelayComponent(List<Integer> relays, List<Integer> sensors) {
    static List<RelayComponent> allOf(Problem problem, double[][] relays) {
        PointIndex sensorIndex = new PointIndex(problem.space(), problem.sensorCoordinates());
        PointIndex.Remaining outsideTrees = new PointIndex(problem.space(), relays).remaining();
        List<RelayComponent> components = new ArrayList<>();
        for (int first = 0; first < relays.length; first++) {
            if (!outsideTrees.contains(first)) {
                continue;
            }
            List<Integer> members = new ArrayList<>();
            Set<Integer> sensors = new LinkedHashSet<>();
            Deque<Integer> open = new ArrayDeque<>(List.of(first));
            outsideTrees.remove(first);
            while (!open.isEmpty()) {
                int relay = open.pop();
                members.add(relay);
                sensorIndex.forEachWithin(relays[relay], problem.reach(), sensors::add);
                outsideTrees.forEachWithin(relays[relay], problem.reach(), child -> {
                    outsideTrees.remove(child);
                    open.push(child);
                });
            }
            components.add(new RelayComponent(members, List.copyOf(sensors)));
        }
        return components;
    }
}
