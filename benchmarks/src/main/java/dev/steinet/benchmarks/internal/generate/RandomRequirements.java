package dev.steinet.benchmarks.internal.generate;

import dev.steinet.model.Limits;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Draws requirements of every kind. */
public final class RandomRequirements {
    private RandomRequirements() {}

    /**
     * Returns requirements whose largest is k. A subset is a random half of the sensors, and the root is one of that
     * half. The rooted kind asks for 1 to k paths from the root to each other member, and the general kind for 1 to k
     * paths between the sensors of each pair in a random matching. With under four sensors, a more special kind may
     * result.
     */
    public static Requirements draw(Requirements.Kind kind, int sensors, int k, long seed) {
        Field.requireCount("k", k, Limits.MAX_K);
        // Another stream than the field's, so that who is chosen does not depend on where they stand.
        Random random = Seeds.random(~seed);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, sensors).boxed().toList());
        Collections.shuffle(order, random);
        int root = order.get(0);
        int[] half = order.stream()
                .limit(Math.max(2, (sensors + 1) / 2))
                .mapToInt(Integer::intValue)
                .toArray();
        IntUnaryOperator paths = pair -> pair == 0 ? k : 1 + random.nextInt(k);
        return switch (kind) {
            case UNIFORM -> Requirements.uniform(sensors, k);
            case SUBSET_UNIFORM -> Requirements.subset(sensors, half, k);
            case ROOTED_UNIFORM -> Requirements.rooted(sensors, root, k);
            case ROOTED_SUBSET_UNIFORM -> Requirements.rootedSubset(sensors, root, half, k);
            case ROOTED ->
                Requirements.of(
                        sensors,
                        IntStream.range(0, half.length - 1)
                                .mapToObj(pair -> new Demand(root, half[pair + 1], paths.applyAsInt(pair)))
                                .toList());
            case GENERAL ->
                Requirements.of(
                        sensors,
                        IntStream.range(0, sensors / 2)
                                .mapToObj(pair -> new Demand(
                                        order.get(2 * pair), order.get(2 * pair + 1), paths.applyAsInt(pair)))
                                .toList());
        };
    }
}
