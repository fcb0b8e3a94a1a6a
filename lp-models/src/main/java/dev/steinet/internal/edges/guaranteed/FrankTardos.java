package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.edges.cutlp.CutLp;
import dev.steinet.internal.edges.cutlp.Formulation;
import dev.steinet.internal.edges.cutlp.PricedLp;
import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Requirements;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Disjoint paths from every node to a root. With two opposite arcs for each edge, the cut LP has whole vertices (Frank
 * and Tardos), and its optimum is at most twice that of the undirected LP. The ratio is 2, for one LP (Frank and Tardos, "An
 * application of submodular flows", 1989).
 */
public final class FrankTardos {
    private FrankTardos() {}

    /** Returns false if the run stopped first. */
    public static boolean connect(Purchase purchase, int root, int paths, Run run) {
        int nodeCount = purchase.nodeCount();
        List<Fan> fans = Fan.towards(root, Requirements.rooted(nodeCount, root, paths));
        try (PricedLp priced = purchase.newLp(new Formulation(nodeCount, true, fans, List.of()), run)) {
            if (!priced.solveConfirmed()) {
                return false;
            }
            CutLp lp = priced.restricted();
            if (IntStream.range(0, lp.columnCount()).anyMatch(lp::isFractional)) {
                throw new EngineException("a vertex of the directed rooted LP is not whole");
            }
            purchase.buyAll(lp.support(1 - CutLp.INTEGRALITY));
            return true;
        }
    }
}
