package dev.steinet.internal.free.anneal.backbone;

import dev.steinet.internal.support.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The nodes of a backbone that one episode of the search may rewire. Immutable. */
public final class Patch {
    private final int[] inner;
    private final int[] rim;

    private Patch(int[] inner, int[] rim) {
        this.inner = inner;
        this.rim = rim;
    }

    /** Returns the patch of these nodes, their hubs, and further hubs linked to those that are {@code near}. */
    public static Patch of(Backbone backbone, IntStream starts, int mostHubs, IntPredicate near) {
        Set<Integer> members = new HashSet<>();
        IntList inner = new IntList();
        starts.filter(members::add).forEachOrdered(inner::add);
        int started = inner.size();
        IntList rim = new IntList();
        for (int at = 0; at < inner.size(); at++) {
            int node = inner.get(at);
            for (int next : backbone.graph().neighbours(node)) {
                if (backbone.holdsRelay(node, next) && members.add(next)) {
                    boolean movable = backbone.isHub(next)
                            && inner.size() < started + mostHubs
                            && (at < started || near.test(next));
                    (movable ? inner : rim).add(next);
                }
            }
        }
        return new Patch(inner.toArray(), rim.toArray());
    }

    /** Returns the sensors and the hubs that may move; every edge of theirs that holds a relay is in the patch. */
    public IntStream inner() {
        return Arrays.stream(inner);
    }

    /** Returns the other ends of those edges; hubs among them stay where they are. */
    public IntStream rim() {
        return Arrays.stream(rim);
    }

    public boolean touches(BitSet nodes) {
        return inner().anyMatch(nodes::get) || rim().anyMatch(nodes::get);
    }

    public void addTo(BitSet nodes) {
        IntStream.concat(inner(), rim()).forEach(nodes::set);
    }
}
