package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.support.Partition;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Any requirements, after Chuzhoy and Khanna: solves element-connectivity problems on random sets of terminals until
 * the design is feasible. Each costs at most twice the LP optimum, and O(k³ log of the terminals) are expected, which is both the ratio
 * and the number of roundings ("An O(k³ log n)-approximation algorithm for vertex-connectivity survivable network design", 2009).
 */
public final class ChuzhoyKhanna {
    private ChuzhoyKhanna() {}

    /** Returns false if the run stopped first. */
    public static boolean connect(Purchase purchase, Requirements requirements, Run run) {
        SplittableRandom random = new SplittableRandom(run.seed());
        double chance = 2.0 / (requirements.max() + 1);
        int[] terminals = requirements.terminals();
        List<Demand> unmet = new ArrayList<>(requirements.decisiveDemands());
        unmet.sort(Comparator.comparingInt(demand -> -demand.paths()));
        while (!unmet.isEmpty()) {
            List<Integer> shared = Arrays.stream(terminals)
                    .filter(terminal -> random.nextDouble() < chance)
                    .boxed()
                    .toList();
            List<Fan> fans = spanningFans(unmet, Set.copyOf(shared), requirements.nodeCount());
            int bought = purchase.edges().size();
            if (run.shouldStop() || !purchase.charge(2, () -> IteratedRounding.cover(purchase, fans, shared, run))) {
                return false;
            }
            if (purchase.edges().size() > bought) {
                unmet.removeIf(demand -> !run.shouldStop() && purchase.flow().meets(fan(demand)));
            }
        }
        return true;
    }

    /** Element connectivity is transitive, so a maximum spanning forest of the demands implies the others. */
    private static List<Fan> spanningFans(List<Demand> largestFirst, Set<Integer> shared, int nodes) {
        Partition joined = new Partition(nodes);
        return largestFirst.stream()
                .filter(demand -> shared.contains(demand.u()) && shared.contains(demand.v()))
                .filter(demand -> joined.join(demand.u(), demand.v()))
                .map(ChuzhoyKhanna::fan)
                .toList();
    }

    private static Fan fan(Demand demand) {
        return Fan.between(demand.v(), demand.u(), demand.paths());
    }
}
