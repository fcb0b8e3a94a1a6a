package dev.steinet.internal.free.bound.components;

import dev.steinet.internal.support.LongHeap;
import dev.steinet.internal.support.Partition;
import dev.steinet.model.Link;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Zelikovsky's relative greedy: takes the component with the fewest relays for each relay that it makes spare in a
 * spanning tree, for as long as any saves one. Used once.
 */
final class GreedyTree {
    // A chain counts for at most this many relays, which only understates what a component saves.
    private static final int LEVELS = 8;
    private static final double WEIGHT_OF_ADVICE = 0.3;
    private static final double KEYS_PER_UNIT = 1e6;

    /**
     * @param sensors one of each of its groups
     * @param amount how much an LP has of it
     * @param layOut adds it to a layout, and tells whether that worked
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Candidate(int[] sensors, int relays, double amount, Predicate<ComponentLayout> layOut) {}

    // What the components so far join, together with the tree's chains of at most 0, 1, ... relays.
    private final List<Partition> levels = new ArrayList<>();

    private GreedyTree(int sensors, List<Edge> tree) {
        int longest = (int) tree.stream().mapToDouble(Edge::cost).max().orElse(0);
        for (int level = 0; level < Math.max(1, Math.min(LEVELS, longest)); level++) {
            Partition parts = new Partition(sensors);
            for (Edge edge : tree) {
                if (edge.cost() <= level) {
                    parts.join(edge.u(), edge.v());
                }
            }
            levels.add(parts);
        }
    }

    /** Returns the chosen components, with the direct links of a design that connects all sensors and the chains still needed. */
    static ComponentLayout improve(int sensors, List<Edge> design, List<Candidate> candidates) {
        GreedyTree greedy = new GreedyTree(sensors, design);
        ComponentLayout layout = new ComponentLayout(sensors);
        LongHeap open = new LongHeap();
        for (int at = 0; at < candidates.size(); at++) {
            open.add(Long.MIN_VALUE, at);
        }
        while (!open.isEmpty()) {
            long known = open.leastKey();
            int at = open.remove();
            Candidate candidate = candidates.get(at);
            int spared = greedy.spared(candidate.sensors());
            if (spared > candidate.relays()) {
                long key = (long) (KEYS_PER_UNIT
                        * ((double) candidate.relays() / spared - WEIGHT_OF_ADVICE * candidate.amount()));
                if (key > known) {
                    open.add(key, at);
                } else if (candidate.layOut().test(layout)) {
                    greedy.join(candidate.sensors());
                }
            }
        }
        Partition joined = greedy.levels.get(0);
        design.stream().sorted(Comparator.comparingDouble(Edge::cost)).forEachOrdered(edge -> {
            if (edge.cost() == 0 || joined.join(edge.u(), edge.v())) {
                layout.chains().add(new Link(edge.u(), edge.v(), edge.cost() + 1));
            }
        });
        return layout;
    }

    /** Each level needs one chain fewer for each further part that the sensors join. */
    private int spared(int[] sensors) {
        int spared = 0;
        int[] leaders = new int[sensors.length];
        for (Partition parts : levels) {
            for (int at = 0; at < sensors.length; at++) {
                leaders[at] = parts.leaderOf(sensors[at]);
                int first = 0;
                while (leaders[first] != leaders[at]) {
                    first++;
                }
                spared += at > 0 && first == at ? 1 : 0;
            }
        }
        return spared;
    }

    private void join(int[] sensors) {
        for (Partition parts : levels) {
            for (int sensor : sensors) {
                parts.join(sensor, sensors[0]);
            }
        }
    }
}
