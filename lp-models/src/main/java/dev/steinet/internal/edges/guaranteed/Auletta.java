package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A k-connected spanning subgraph of a simple graph, after Auletta, Dinitz, Nutov and Parente, and Dinitz and Nutov.
 *
 * <p>Some optimum has a node of degree k, so the cheapest design with k paths to a root of degree k costs at most twice
 * the optimum. Each pair that it still needs joined costs the optimum once more. The ratio is thus 2 for k ≤ 3
 * (Auletta et al., 1999), 3 for k ≤ 5 (Dinitz and Nutov, 1999), and at most k + 1. It takes up to n rooted LPs, and
 * mostly one.
 */
public final class Auletta {
    private static final int LARGEST_K_WITHOUT_PAIRS = 3;
    private static final int LARGEST_K_WITH_ONE_PAIR = 5;

    /** A design with k paths from every node to a root. */
    private record Rooted(int root, List<Edge> edges) {
        double cost() {
            return Incumbent.costOf(edges);
        }

        List<Integer> rootNeighbours() {
            return edges.stream()
                    .filter(edge -> edge.u() == root || edge.v() == root)
                    .map(edge -> edge.opposite(root))
                    .toList();
        }
    }

    private final Purchase purchase;
    private final int k;
    private final Run run;

    public Auletta(Purchase purchase, int k, Run run) {
        this.purchase = purchase;
        this.k = k;
        this.run = run;
    }

    /** Returns false if the run stopped first. */
    public boolean connect(double lowerBound) {
        Rooted rooted = cheapestRooted(lowerBound);
        if (rooted == null) {
            return false;
        }
        purchase.charge(2, () -> {
            purchase.buyAll(rooted.edges());
            return true;
        });
        Optional<List<Demand>> pairs = new MissingPairs(purchase, k, run).find(rooted.rootNeighbours());
        return pairs.isPresent() && join(pairs.get());
    }

    /** Tries roots until one is within twice the bound, which is all that trying the rest would prove. */
    private @Nullable Rooted cheapestRooted(double lowerBound) {
        Rooted best = null;
        for (int root = 0; root < purchase.nodeCount() && (best == null || best.cost() > 2 * lowerBound); root++) {
            Rooted rooted = withLeastDegree(root);
            if (rooted == null) {
                return null;
            }
            if (rooted.rootNeighbours().size() == k && (best == null || rooted.cost() < best.cost())) {
                best = rooted;
            }
        }
        if (best == null) {
            throw new EngineException("auletta: no node can be a root of degree " + k);
        }
        return best;
    }

    /** The surcharge exceeds twice the optimum, so a root that has degree k in some optimum gets degree k here. */
    private @Nullable Rooted withLeastDegree(int root) {
        Instance instance = purchase.instance();
        Multigraph dearer = new Surcharged(instance.graph(), root, 3 * Incumbent.costOf(purchase.feasible()));
        Purchase design =
                new Purchase(new Instance(dearer, instance.requirements()), pricedIn(dearer, purchase.feasible()));
        return FrankTardos.connect(design, root, k, run)
                ? new Rooted(root, pricedIn(instance.graph(), design.edges()))
                : null;
    }

    private static List<Edge> pricedIn(Multigraph graph, List<Edge> edges) {
        return edges.stream()
                .map(edge -> graph.edge(edge.u(), edge.v(), edge.copy()))
                .toList();
    }

    private boolean join(List<Demand> pairs) {
        int most = k <= LARGEST_K_WITHOUT_PAIRS ? 0 : k <= LARGEST_K_WITH_ONE_PAIR ? 1 : k - 1;
        if (pairs.size() > most) {
            throw new EngineException("auletta: " + pairs.size() + " pairs are left to join, not at most " + most);
        }
        return pairs.stream()
                .allMatch(
                        pair -> purchase.charge(1, () -> CheapestPaths.connect(purchase, pair.u(), pair.v(), k, run)));
    }
}
