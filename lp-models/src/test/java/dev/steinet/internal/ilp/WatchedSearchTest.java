package dev.steinet.internal.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.internal.edges.cutlp.CutLp;
import dev.steinet.internal.edges.cutlp.Formulation;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.hypertree.HypertreeLp;
import dev.steinet.internal.lp.Outcome;
import dev.steinet.internal.nodes.model.NodeInstance;
import dev.steinet.internal.nodes.proof.NodeCutLp;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Switches;
import dev.steinet.internal.support.Workers;
import dev.steinet.run.ProgressListener;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Needs;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A known solution watches every row, fixing and closed node of searches that branch. A first search finds it, and trying
 * every failure shows that it is one. A second search, whose target it meets, must then never give it up.
 */
class WatchedSearchTest {
    private static final int COLUMN_MARK = 1000;

    private static final Run NO_PARITY_CUTS = Run.unlimited(1).with(new Switches(Set.of("parity cuts"), 1));
    private static final Switches EARLY_SPLITS = new Switches(Set.of("parity cuts"), 1000);

    private int branchings;
    private int fixings;
    private int closings;
    private int cores;
    private int rows;
    private int partsWithIt;
    private int partsWithoutIt;

    @Test
    void costsOnEdges() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            int nodes = 14;
            int k = 1 + seed % 2;
            ExplicitMultigraph.Builder graph = ExplicitMultigraph.builder(nodes);
            List<Edge> edges = new ArrayList<>();
            // No edge joins two terminals, so they share the other nodes, which an LP does in halves.
            forEachLink(nodes, 1, 0.25, random, (u, v) -> {
                if (u % 2 + v % 2 > 0) {
                    edges.add(new Edge(u, v, 0, 20 + random.nextInt(2)));
                }
            });
            edges.forEach(edge -> graph.add(edge.u(), edge.v(), edge.cost()));
            int terminals = nodes / 2;
            Instance instance = new Instance(
                    graph.build(),
                    Requirements.subset(
                            nodes,
                            IntStream.range(0, terminals).map(at -> 2 * at).toArray(),
                            k));
            Function<Run, Narrowable<List<Edge>>> lps =
                    run -> new CutLp(Formulation.plain(instance), List.of(), edges, run);

            List<Edge> known = cheapest(lps.apply(NO_PARITY_CUTS), 1e6, new SearchWatcher<>() {});
            assertSurvives(
                    known.stream().map(edge -> new int[] {edge.u(), edge.v()}).toList(),
                    instance.requirements().terminals(),
                    nodes,
                    k,
                    node -> true);

            double cost = known.stream().mapToDouble(Edge::cost).sum();
            watch(
                    lps,
                    cost,
                    new Known<>(
                            cost,
                            (lp, column) -> known.contains(((CutLp) lp).edge(column)) ? 1 : 0,
                            design -> Set.copyOf(design).equals(Set.copyOf(known))));
        }
        assertWatched(true);
    }

    @Test
    void costsOnNodes() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            int ends = 26;
            int k = 1 + seed % 2;
            List<int[]> links = new ArrayList<>();
            forEachLink(ends, k, 0.1, random, (u, v) -> {
                links.add(new int[] {ends + u, ends + v});
                links.add(new int[] {u, ends + v});
                links.add(new int[] {v, ends + u});
            });
            NodeInstance instance = new NodeInstance(
                    Needs.of(Requirements.rooted(ends, 0, k)).withSensorsForward(false),
                    IntStream.range(0, 2 * ends)
                            .mapToObj(node -> neighbours(links, node).sorted().toArray())
                            .toArray(int[][]::new),
                    random.ints(ends, 20, 25).asDoubleStream().toArray(),
                    1);
            Function<Run, Narrowable<int[]>> lps = run -> new NodeCutLp(instance, run);

            int[] known = cheapest(lps.apply(NO_PARITY_CUTS), 1e6, new SearchWatcher<>() {});
            for (int end = 1; end < ends; end++) {
                assertSurvives(links, new int[] {0, end}, 2 * ends, k, node -> known[node] > 0);
            }

            double cost = IntStream.range(0, known.length)
                    .mapToDouble(node -> known[node] * instance.cost(node))
                    .sum();
            watch(
                    lps,
                    cost,
                    new Known<>(
                            cost, (lp, column) -> known[nodeOf(lp, column)], amounts -> Arrays.equals(amounts, known)));
            if (seed % 4 == 0) {
                assertSameOnAnyThreads(lps, cost);
            }
        }
        assertWatched(true);
    }

    @Test
    void hypertrees() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int nodes = 17;
            List<int[]> edges = new ArrayList<>();
            IntStream.range(1, nodes).forEach(node -> edges.add(new int[] {node - 1, node}));
            IntStream.range(0, 36)
                    .forEach(any -> edges.add(random.ints(0, nodes)
                            .distinct()
                            .limit(3 + random.nextInt(2))
                            .toArray()));
            int[] costs = edges.stream()
                    .mapToInt(edge -> 30 + random.nextInt(5 * edge.length))
                    .toArray();

            BitSet known = new BitSet();
            Arrays.stream(cheapest(hypertreeLp(nodes, edges, costs), 9999, new SearchWatcher<>() {}))
                    .forEach(known::set);
            List<int[]> joins = known.stream()
                    .mapToObj(column -> edges.get(column - 1))
                    .flatMap(edge -> Arrays.stream(edge).skip(1).mapToObj(node -> new int[] {edge[0], node}))
                    .toList();
            assertThat(joins).hasSize(nodes - 1);
            assertSurvives(joins, IntStream.range(0, nodes).toArray(), nodes, 1, node -> true);

            int cost = known.stream().map(column -> costs[column - 1]).sum();
            cheapest(
                    hypertreeLp(nodes, edges, costs),
                    cost,
                    new Known<>(cost, (lp, column) -> known.get(column) ? 1 : 0, any -> true));
        }
        assertWatched(false);
    }

    private void assertWatched(boolean withCores) {

        assertThat(branchings).as("nodes that branched").isGreaterThan(30);
        assertThat(fixings).as("fixings on the way to the known solution").isGreaterThan(20);
        assertThat(closings).as("nodes closed while it was within the target").isGreaterThan(20);
        assertThat(rows).as("rows held against it").isGreaterThan(1000);
        assertThat(cores > 10).as("cores that had to hold it").isEqualTo(withCores);
        assertThat(partsWithIt > 0 && partsWithoutIt > 5)
                .as("%d trees split off with it, and %d without", partsWithIt, partsWithoutIt)
                .isEqualTo(withCores);
    }

    /** The prover runs without parity cuts, of which it would add so many that nothing is left to branch on. */
    private static <S> void watch(Function<Run, Narrowable<S>> lps, double cost, SearchWatcher<S> known) {
        cheapest(lps.apply(Run.unlimited(1)), cost, known);
        prove(lps, cost, known, NO_PARITY_CUTS.with(EARLY_SPLITS));
    }

    private static <S> S prove(Function<Run, Narrowable<S>> lps, double cost, SearchWatcher<S> watcher, Run run) {
        try (Narrowable<S> root = lps.apply(run)) {
            assertThat(root.solveWithCuts()).isEqualTo(Outcome.OPTIMAL);
            try (Prover<S> prover = new Prover<>(
                    Granularity.WHOLE,
                    (within, most) -> Optional.of(root.core(within)),
                    root.program().bound(),
                    run,
                    watcher)) {
                assertThat(prover.advance(Long.MAX_VALUE, cost, cost)).isTrue();
                return prover.design().orElseThrow();
            }
        }
    }

    /** The work that is counted differs if any tree took another way. */
    private static void assertSameOnAnyThreads(Function<Run, Narrowable<int[]>> lps, double cost) {
        Set<String> outcomes = new HashSet<>();
        for (int threads : new int[] {1, 2, 8}) {
            AtomicLong work = new AtomicLong();
            try (Workers workers = new Workers(threads)) {
                Run run = new Run(Budget.unlimited(), workers, 1, ProgressListener.NONE, work::addAndGet, EARLY_SPLITS);
                outcomes.add(Arrays.toString(prove(lps, cost, new SearchWatcher<>() {}, run)) + work);
            }
        }
        assertThat(outcomes).hasSize(1);
    }

    private static <S> S cheapest(LazyLp<S> lp, double target, SearchWatcher<S> watcher) {
        Optional<S> best = Optional.empty();
        try (TreeSearch<S> search = new TreeSearch<>(lp, 2, watcher)) {
            for (double most = target;
                    search.advance(most, Integer.MAX_VALUE) == TreeSearch.State.FOUND;
                    most = search.cost() - 1) {
                best = Optional.of(search.solution());
            }
        }
        return best.orElseThrow();
    }

    private static HypertreeLp hypertreeLp(int nodes, List<int[]> edges, int[] costs) {
        HypertreeLp lp = new HypertreeLp(nodes, 10_000, Run.unlimited(1));
        IntStream.range(0, costs.length).forEach(edge -> lp.addEdge(edges.get(edge), costs[edge]));
        return lp;
    }

    /** A ring with links to the next k nodes, so that there is a solution, and random chords. */
    private static void forEachLink(
            int nodes, int k, double chance, Random random, BiConsumer<Integer, Integer> visitor) {
        for (int v = 0; v < nodes; v++) {
            for (int u = 0; u < v; u++) {
                if (Math.min(v - u, nodes - v + u) <= k || random.nextDouble() < chance) {
                    visitor.accept(u, v);
                }
            }
        }
    }

    /** The first terminal reaches the others after any k − 1 nodes fail, for k up to 3. */
    private static void assertSurvives(List<int[]> links, int[] terminals, int nodes, int k, IntPredicate forwards) {
        for (int first = -1; first < (k > 1 ? nodes : 0); first++) {
            for (int second = -1; second < (k > 2 ? first : 0); second++) {
                List<Integer> failed = List.of(first, second);
                int[] alive = Arrays.stream(terminals)
                        .filter(node -> !failed.contains(node))
                        .toArray();
                List<Integer> reached = new ArrayList<>(List.of(alive[0]));
                for (int at = 0; at < reached.size(); at++) {
                    if (at == 0 || forwards.test(reached.get(at))) {
                        neighbours(links, reached.get(at))
                                .filter(next -> !failed.contains(next) && !reached.contains(next))
                                .forEach(reached::add);
                    }
                }
                assertThat(Arrays.stream(alive).allMatch(reached::contains))
                        .as("without %s", failed)
                        .isTrue();
            }
        }
    }

    private static IntStream neighbours(List<int[]> links, int node) {
        return links.stream()
                .filter(link -> link[0] == node || link[1] == node)
                .mapToInt(link -> link[0] + link[1] - node);
    }

    private static int nodeOf(LazyLp<int[]> lp, int column) {
        int[] amounts = lp.solution(other -> other == column ? COLUMN_MARK : 0);
        return IntStream.range(0, amounts.length)
                .filter(node -> amounts[node] == COLUMN_MARK)
                .findFirst()
                .orElseThrow();
    }

    private final class Known<S> implements SearchWatcher<S> {
        private final double cost;
        private final BiFunction<LazyLp<S>, Integer, Integer> valueOf;
        private final Predicate<S> isIt;
        private final Set<LazyLp<S>> elsewhere = new HashSet<>();

        Known(double cost, BiFunction<LazyLp<S>, Integer, Integer> valueOf, Predicate<S> isIt) {
            this.cost = cost;
            this.valueOf = valueOf;
            this.isIt = isIt;
        }

        @Override
        public void narrowed(LazyLp<S> wider, LazyLp<S> core, double target) {
            if (cost <= target) {
                checked(wider);
                checked(core);
                cores++;
            }
        }

        @Override
        public void detached(LazyLp<S> lp, LazyLp<S> part, double target) {
            if (cost <= target && isWithinBounds(lp)) {
                checked(part);
                partsWithIt++;
            } else {
                elsewhere.add(part);
                partsWithoutIt++;
            }
        }

        @Override
        public void fixing(LazyLp<S> lp, int column, int value, double target) {
            if (cost <= target && isWithinBounds(lp)) {
                assertThat(valueOf.apply(lp, column)).as("a fixed column").isEqualTo(value);
                fixings++;
            }
        }

        @Override
        public void closing(LazyLp<S> lp, double target) {
            if (cost <= target) {
                assertThat(isWithinBounds(lp))
                        .as("a closed node holds the known solution")
                        .isFalse();
                closings++;
            }
        }

        @Override
        public void branching(LazyLp<S> lp) {
            branchings++;
        }

        private boolean isWithinBounds(LazyLp<S> lp) {
            if (elsewhere.contains(lp)) {
                return false;
            }
            int[] point = checked(lp);
            return IntStream.range(0, point.length)
                    .allMatch(column -> lp.program().lower(column) <= point[column]
                            && point[column] <= lp.program().upper(column));
        }

        /** Returns the solution in the columns of an LP, after holding every row of that and of its pool against it. */
        private int[] checked(LazyLp<S> lp) {
            int[] point = IntStream.range(0, lp.columnCount())
                    .map(column -> valueOf.apply(lp, column))
                    .toArray();
            assertThat(isIt.test(lp.solution(column -> point[column])))
                    .as("the core holds the known solution")
                    .isTrue();
            double[] values = Arrays.stream(point).asDoubleStream().toArray();
            List<Row> all = new ArrayList<>(lp.program().pool().rows());
            IntStream.range(0, lp.program().rowCount())
                    .mapToObj(lp.program()::row)
                    .forEach(all::add);
            assertThat(all.stream().allMatch(row -> row.slack(values) >= 0))
                    .as("every row holds")
                    .isTrue();
            rows += all.size();
            return point;
        }
    }
}
