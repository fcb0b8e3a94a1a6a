package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A k-connected spanning subgraph of a simple graph, after Cheriyan, Vempala and Vetta.
 *
 * <p>An ℓ-connected design becomes (ℓ + 1)-connected once it has ℓ + 1 paths to each of a few roots that no separator
 * of ℓ nodes contains together. Each root costs at most 2/(k − ℓ) times the LP optimum. From 6k² nodes on three
 * roots suffice, which gives the ratio 6·H(k) for at most 3k rooted LPs ("An approximation algorithm for the
 * minimum-cost k-vertex connected subgraph", 2003).
 */
public final class CheriyanVempalaVetta {
    // By a theorem of Mader, three roots suffice on 6k² nodes or more.
    private static final int MOST_ROOTS_SEARCHED = 3;

    private final Purchase purchase;
    private final int k;
    private final Run run;

    public CheriyanVempalaVetta(Purchase purchase, int k, Run run) {
        this.purchase = purchase;
        this.k = k;
        this.run = run;
    }

    /** Returns false if the run stopped first. */
    public boolean connect() {
        for (int level = 0; level < k; level++) {
            int paths = level + 1;
            List<Integer> roots = roots(paths);
            if (run.shouldStop()) {
                return false;
            }
            for (int root : roots) {
                if (!purchase.charge(2.0 / (k - level), () -> FrankTardos.connect(purchase, root, paths, run))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns nodes that no separator of fewer than {@code paths} nodes contains: none if there is no separator. */
    private List<Integer> roots(int paths) {
        for (int size = 0; size <= Math.min(MOST_ROOTS_SEARCHED, paths); size++) {
            Optional<List<Integer>> found = extend(List.of(), size, paths);
            if (found.isPresent()) {
                return found.get();
            }
        }
        List<Integer> roots = new ArrayList<>(IntStream.range(0, paths).boxed().toList());
        for (int at = paths - 1; at >= 0 && !run.shouldStop(); at--) {
            int root = roots.remove(at);
            if (!escapesSeparators(roots, paths)) {
                roots.add(at, root);
            }
        }
        return roots;
    }

    private Optional<List<Integer>> extend(List<Integer> chosen, int size, int paths) {
        if (chosen.size() == size) {
            return escapesSeparators(chosen, paths) ? Optional.of(chosen) : Optional.empty();
        }
        int first = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1) + 1;
        for (int node = first; node < purchase.nodeCount() && !run.shouldStop(); node++) {
            Optional<List<Integer>> found =
                    extend(Stream.concat(chosen.stream(), Stream.of(node)).toList(), size, paths);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Tells whether the design without these nodes is still connected enough that no separator holds them all. */
    private boolean escapesSeparators(List<Integer> roots, int paths) {
        if (roots.size() == paths) {
            return true;
        }
        SplitNetwork network = purchase.newNetwork();
        List<Edge> edges = purchase.edges();
        IntStream.range(0, edges.size())
                .filter(at -> roots.contains(edges.get(at).u())
                        || roots.contains(edges.get(at).v()))
                .forEach(at -> network.setCapacity(at, 0));
        int[] rest = IntStream.range(0, purchase.nodeCount())
                .filter(node -> !roots.contains(node))
                .toArray();
        return Fan.deciding(Requirements.subset(purchase.nodeCount(), rest, paths - roots.size())).stream()
                .allMatch(new MaxFlow(network)::meets);
    }
}
