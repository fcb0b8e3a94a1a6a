package dev.steinet.internal.free.bound.components;

import dev.steinet.internal.free.bound.BoundTuning;
import dev.steinet.internal.geometry.Tiling;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The full-component LP of each patch of a field by itself, in which any two groups can be joined by one relay. These
 * are quick, and see the overlaps that greedy choices miss. They only advise; nothing rests on them.
 */
final class PatchLps {
    private static final int ELSEWHERE = -1;

    private PatchLps() {}

    /** Returns how much the solutions have of each component. */
    static double[] amounts(Groups groups, List<Component> components, Run run) {
        double[][] places = new double[groups.count][];
        IntStream.range(0, groups.points.length)
                .forEach(sensor -> places[groups.groupOf[sensor]] = groups.points[sensor]);
        Tiling patches = new Tiling(places, IntStream.range(0, groups.count).toArray(), BoundTuning.GROUPS_IN_A_PATCH);
        double[] amounts = new double[components.size()];
        int[] numberOf = new int[groups.count];
        for (int patch = 0; patch < patches.count() && !run.shouldStop(); patch++) {
            int[] members = patches.members(patch);
            Arrays.sort(members);
            Arrays.fill(numberOf, ELSEWHERE);
            IntStream.range(0, members.length).forEach(at -> numberOf[members[at]] = at);
            try (ComponentPool pool = new ComponentPool(members.length, 1, run)) {
                IntList columns = addWithin(numberOf, components, pool);
                if (!columns.isEmpty() && pool.solve(BoundTuning.TREE_PATIENCE).isPresent()) {
                    IntStream.range(0, columns.size()).forEach(at -> amounts[columns.get(at)] = pool.amountOf(at));
                }
            }
        }
        return amounts;
    }

    /** Adds the components of a patch that have fewer relays than joins, and returns which those are. */
    private static IntList addWithin(int[] numberOf, List<Component> components, ComponentPool pool) {
        IntList columns = new IntList();
        for (int at = 0; at < components.size(); at++) {
            Component component = components.get(at);
            if (numberOf[component.groups()[0]] != ELSEWHERE && component.relays() < component.groups().length - 1) {
                int[] own = Arrays.stream(component.groups())
                        .map(group -> numberOf[group])
                        .toArray();
                if (Arrays.stream(own).noneMatch(group -> group == ELSEWHERE)
                        && pool.add(new Component(own, component.relays(), List.of()))) {
                    columns.add(at);
                }
            }
        }
        return columns;
    }
}
