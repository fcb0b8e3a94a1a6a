package dev.steinet.internal.edges.guaranteed;

import dev.steinet.sndp.Multigraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A graph whose edges at one node cost more, so that a cheapest design gives that node as few as it can. */
record Surcharged(Multigraph plain, int root, double surcharge) implements Multigraph {
    @Override
    public int nodeCount() {
        return plain.nodeCount();
    }

    @Override
    public int multiplicity(int u, int v) {
        return plain.multiplicity(u, v);
    }

    @Override
    public double cost(int u, int v, int copy) {
        return plain.cost(u, v, copy) + (u == root || v == root ? surcharge : 0);
    }

    @Override
    public boolean hasIntegerCosts() {
        return plain.hasIntegerCosts() && surcharge == Math.rint(surcharge);
    }

    @Override
    public void forEachNeighbour(int u, double maxCost, IntConsumer visitor) {
        plain.forEachNeighbour(u, maxCost, v -> {
            if (cost(u, v, 0) <= maxCost) {
                visitor.accept(v);
            }
        });
    }

    @Override
    public int[] nearest(int u, int count, double maxCost, IntPredicate eligible) {
        IntStream others = Arrays.stream(plain.nearest(u, count, maxCost, v -> v != root && eligible.test(v)));
        IntStream theRoot = IntStream.of(root).filter(v -> v != u && multiplicity(u, v) > 0 && eligible.test(v));
        return IntStream.concat(others, theRoot)
                .filter(v -> cost(u, v, 0) <= maxCost)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> cost(u, v, 0)))
                .limit(count)
                .mapToInt(v -> v)
                .toArray();
    }
}
