package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.edges.cutlp.CutLp;
import dev.steinet.internal.edges.cutlp.Formulation;
import dev.steinet.internal.edges.cutlp.PricedLp;
import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Edge;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Iterated rounding of a cut LP.
 *
 * <p>Buying an edge with x ≥ ½ costs at most twice its share of the LP, and the rest of x stays feasible. Every vertex
 * has such an edge for requirements up to 2, for element connectivity and for an uncrossable family (Fleischer, Jain
 * and Williamson), so there the ratio is 2. Elsewhere the largest value may be smaller, and is bought all the same.
 * It solves one warm LP for every few edges that it buys.
 */
public final class IteratedRounding {
    private static final double HALF = 0.5 - 1e-7;
    // Buying all halves at once doubles most of them; buying one at a time takes n rounds.
    private static final int FRACTIONAL_PER_PURCHASE = 24;

    private IteratedRounding() {}

    /**
     * Rounds a solved LP, which it changes, to a design; nothing if the run stopped first.
     *
     * @throws EngineException if halves are promised and a vertex has none
     */
    public static Optional<List<Edge>> round(PricedLp solved, boolean halvesPromised, Runnable afterPurchase) {
        CutLp lp = solved.restricted();
        do {
            List<Integer> fractional = IntStream.range(0, lp.columnCount())
                    .filter(lp::isFractional)
                    .boxed()
                    .sorted(Comparator.comparingDouble(column -> -lp.value(column)))
                    .toList();
            if (fractional.isEmpty()) {
                return Optional.of(lp.support(HALF));
            }
            int largest = fractional.get(0);
            if (halvesPromised && lp.value(largest) < HALF) {
                throw new EngineException("a vertex of the cut LP lacks the edge of at least 1/2 that it must have");
            }
            lp.program().setBounds(largest, 1, 1);
            for (int index = 0; index < fractional.size(); index += FRACTIONAL_PER_PURCHASE) {
                if (lp.value(fractional.get(index)) >= HALF) {
                    lp.program().setBounds(fractional.get(index), 1, 1);
                }
            }
            afterPurchase.run();
        } while (solved.solveConfirmed());
        return Optional.empty();
    }

    /**
     * Buys edges that meet fans of a kind that has halves, for at most twice their LP.
     *
     * @param shared nodes that any number of paths may pass
     * @return false if the run stopped first
     */
    static boolean cover(Purchase purchase, List<Fan> fans, List<Integer> shared, Run run) {
        if (fans.isEmpty()) {
            return true;
        }
        try (PricedLp lp = purchase.newLp(new Formulation(purchase.nodeCount(), false, fans, shared), run)) {
            Optional<List<Edge>> design = lp.solveConfirmed() ? round(lp, true, () -> {}) : Optional.empty();
            design.ifPresent(purchase::buyAll);
            return design.isPresent();
        }
    }
}
