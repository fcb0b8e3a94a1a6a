package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.edges.cutlp.CutLp;
import dev.steinet.internal.edges.cutlp.Formulation;
import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.flow.Biset;
import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.lp.Outcome;
import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A k-connected spanning subgraph of a simple graph, after Nutov, "Approximating minimum-cost edge-covers of crossing
 * biset-families" (arXiv:1207.4366).
 *
 * <p>An ℓ-connected design becomes (ℓ + 1)-connected once arcs cover its {@link TightBisets}, whose LP is at most τ =
 * 2/(k − ℓ) times the whole LP. A primal-dual phase spends at most τ and leaves ν ≤ 2n/(n − ℓ) cores; covering the
 * cheapest halo of one costs at most τ/ν and removes that core. The ratio is Σ 2(1 + H(ν))/(k − ℓ), which is O(log k ·
 * log(n/(n − k))). A level takes O(n³) flows and O(ν²) LPs.
 */
public final class Halos {
    private static final double ROUNDING = 1 + 1e-9;

    private record Raised(Biset core, double dual) {}

    private final Purchase purchase;
    private final int nodeCount;
    private final int level;
    private final double share;
    private final List<Edge> design;
    private final List<Edge> chosen = new ArrayList<>();
    private final Run run;

    private Halos(Purchase purchase, int k, int level, Run run) {
        this.purchase = purchase;
        this.level = level;
        this.run = run;
        nodeCount = purchase.nodeCount();
        share = 2.0 / (k - level);
        design = purchase.edges();
    }

    /** Returns false if the run stopped first. */
    public static boolean connect(Purchase purchase, int k, Run run) {
        return IntStream.range(0, k).allMatch(level -> new Halos(purchase, k, level, run).raise());
    }

    /** Returns the most that a run can count. */
    public static double ratioInAdvance(int nodeCount, int k) {
        return IntStream.range(0, k)
                .mapToDouble(level ->
                        2 * (1 + harmonic(nodeCount / (Math.max(0, nodeCount - level) / 2 + 1))) / (k - level))
                .sum();
    }

    public static double harmonic(int count) {
        return IntStream.rangeClosed(1, count).mapToDouble(term -> 1.0 / term).sum();
    }

    private boolean raise() {
        if (Fan.deciding(Requirements.uniform(nodeCount, level + 1)).stream().allMatch(purchase.flow()::meets)) {
            return true;
        }
        if (!purchase.charge(share, this::shrinkToFewCores)) {
            return false;
        }
        List<Biset> cores = tight(chosen).cores();
        check(
                cores.size() <= nodeCount / (tight(chosen).largestSmall() + 1),
                "the primal-dual phase leaves too many cores");
        while (!cores.isEmpty()) {
            List<Biset> before = cores;
            if (!purchase.charge(share / cores.size(), () -> coverCheapestHalo(before))) {
                return false;
            }
            cores = tight(chosen).cores();
            check(cores.size() < before.size(), "covering a halo removes no core");
        }
        return !run.shouldStop();
    }

    /** Raises one core at a time, but none whose union with the sets raised before is not small. */
    private boolean shrinkToFewCores() {
        List<Raised> raised = new ArrayList<>();
        List<BitSet> unions = new ArrayList<>();
        while (!run.shouldStop()) {
            TightBisets tight = tight(chosen);
            Optional<Biset> core = tight.cores().stream()
                    .filter(any -> unionWith(any, unions).cardinality() <= tight.largestSmall())
                    .findFirst();
            if (core.isEmpty() || run.shouldStop()) {
                break;
            }
            BitSet union = unionWith(core.get(), unions);
            unions.removeIf(union::intersects);
            unions.add(union);
            Edge tightest = arcsLeaving(core.get())
                    .min(Comparator.comparingDouble(arc -> slack(arc, raised)))
                    .orElseThrow(() -> fault("no arc leaves a core"));
            raised.add(new Raised(core.get(), Math.max(0, slack(tightest, raised))));
            chosen.add(tightest);
        }
        for (int at = chosen.size() - 1; at >= 0 && !run.shouldStop(); at--) {
            Edge arc = chosen.remove(at);
            BitSet union =
                    unions.stream().filter(set -> set.get(arc.u())).findFirst().orElseThrow();
            if (tight(chosen)
                    .smallestAround(arc.u(), arc.u())
                    .filter(biset -> Arrays.stream(biset.inside()).allMatch(union::get))
                    .isPresent()) {
                chosen.add(at, arc);
            }
        }
        check(
                Incumbent.costOf(chosen)
                        <= ROUNDING * raised.stream().mapToDouble(Raised::dual).sum(),
                "the primal-dual phase costs more than its dual");
        purchase.buyAll(chosen);
        return !run.shouldStop();
    }

    private boolean coverCheapestHalo(List<Biset> cores) {
        TightBisets tight = tight(chosen);
        BitSet inSomeHalo = new BitSet();
        List<List<Edge>> covers = new ArrayList<>();
        for (Biset core : cores) {
            int root = core.inside()[0];
            BitSet halo = new BitSet();
            IntStream.range(0, nodeCount)
                    .filter(node -> tight.smallestAround(root, node)
                            .filter(biset -> cores.stream()
                                            .filter(other -> biset.isInside(other.inside()[0]))
                                            .count()
                                    == 1)
                            .isPresent())
                    .forEach(halo::set);
            check(!halo.intersects(inSomeHalo), "two halos meet");
            inSomeHalo.or(halo);
            Optional<List<Edge>> cover = run.shouldStop() ? Optional.empty() : cover(root, halo, tight.arcs());
            if (cover.isEmpty()) {
                return false;
            }
            covers.add(cover.get());
        }
        List<Edge> cheapest = Collections.min(covers, Comparator.comparingDouble(Incumbent::costOf));
        chosen.addAll(cheapest);
        purchase.buyAll(cheapest);
        return true;
    }

    /** Covers the tight bisets within a halo that hold its root. As with Frank and Tardos, the LP's vertices are whole. */
    private Optional<List<Edge>> cover(int root, BitSet halo, List<Edge> present) {
        List<Fan> fans = IntStream.range(0, nodeCount)
                .filter(node -> node != root)
                .mapToObj(beyond -> new Fan(root, beyond, level + 1, node -> !halo.get(node)))
                .toList();
        Set<Edge> free = new LinkedHashSet<>(present);
        List<Edge> columns = halo.stream()
                .boxed()
                .flatMap(this::arcsFrom)
                .filter(arc -> !free.contains(new Edge(arc.u(), arc.v(), 0, 0)))
                .toList();
        try (CutLp lp = new CutLp(new Formulation(nodeCount, true, fans, List.of()), free, columns, run)) {
            if (lp.solveWithCuts() != Outcome.OPTIMAL) {
                return Optional.empty();
            }
            check(
                    IntStream.range(0, lp.columnCount()).noneMatch(lp::isFractional),
                    "a vertex of a halo's LP is not whole");
            List<Edge> cover =
                    lp.support(0.5).stream().filter(arc -> !free.contains(arc)).toList();
            return Optional.of(cover)
                    .filter(arcs -> Incumbent.costOf(arcs)
                            <= ROUNDING * Math.max(0, lp.program().bound()));
        }
    }

    private Stream<Edge> arcsLeaving(Biset biset) {
        return Arrays.stream(biset.inside()).boxed().flatMap(this::arcsFrom).filter(arc -> biset.isOutside(arc.v()));
    }

    private Stream<Edge> arcsFrom(int tail) {
        Multigraph graph = purchase.instance().graph();
        return IntStream.range(0, nodeCount)
                .filter(head -> head != tail && graph.multiplicity(tail, head) > 0)
                .mapToObj(head -> new Edge(tail, head, 0, graph.cost(tail, head, 0)));
    }

    private static double slack(Edge arc, List<Raised> raised) {
        return arc.cost()
                - raised.stream()
                        .filter(set ->
                                set.core().isInside(arc.u()) && set.core().isOutside(arc.v()))
                        .mapToDouble(Raised::dual)
                        .sum();
    }

    private static BitSet unionWith(Biset core, List<BitSet> unions) {
        BitSet union = new BitSet();
        Arrays.stream(core.inside()).forEach(union::set);
        unions.stream().filter(union::intersects).toList().forEach(union::or);
        return union;
    }

    private TightBisets tight(List<Edge> arcs) {
        return new TightBisets(nodeCount, level, design, arcs, run);
    }

    /** A search that the run cut short proves nothing either way. */
    private void check(boolean holds, String otherwise) {
        if (!holds && !run.shouldStop()) {
            throw fault(otherwise);
        }
    }

    private static EngineException fault(String cause) {
        return new EngineException("halos: " + cause);
    }
}
