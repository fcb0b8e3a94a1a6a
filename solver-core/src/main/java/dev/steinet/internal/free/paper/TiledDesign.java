package dev.steinet.internal.free.paper;

import dev.steinet.internal.edges.design.Design;
import dev.steinet.internal.edges.design.ExchangeSearch;
import dev.steinet.internal.edges.design.Greedy;
import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.geometry.Shortlist;
import dev.steinet.internal.geometry.Tiling;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Link;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A design on K_V that is feasible by construction, for any requirements. The terminals of each tile get k paths among
 * themselves, and the two halves of each part are joined by k edges that share no end. Fewer than k failures then leave
 * every tile connected, and one edge of every join. Tiles are designed side by side, each in memory of its own size.
 */
public final class TiledDesign {
    private static final int MOST_IN_A_TILE = 4096;
    private static final int TILES_PER_BATCH = 32;
    private static final int STEPS_TO_THE_SEAM = 2;
    private static final int EXTRA_NEIGHBOURS = 5;
    private static final long PATIENCE_PER_SENSOR = 100;
    private static final long NANOS_PER_SENSOR_AND_PATH = 25_000;
    private static final int SENSORS_PER_BOUND_TASK = 64;

    private final Problem problem;
    private final double[][] sensors;
    private final double[][] embedded;
    private final int k;
    private final Tiling tiling;
    // In the numbers of each tile's own graph.
    private final List<List<Edge>> edgesOfTile;
    private final List<Edge> joins = new ArrayList<>();

    /** Designs each tile greedily while the run allows, and the others along a tour, which takes next to no time. */
    public TiledDesign(Problem problem, Run run) {
        this(problem, run.switches().shrunk(MOST_IN_A_TILE), run);
    }

    /** Half a tile must be more than k. */
    TiledDesign(Problem problem, int mostInATile, Run run) {
        this.problem = problem;
        sensors = problem.sensorCoordinates();
        k = problem.requirements().max();
        embedded = Arrays.stream(sensors).map(problem.space()::embed).toArray(double[][]::new);
        tiling = new Tiling(embedded, problem.requirements().terminals(), mostInATile);
        edgesOfTile = new ArrayList<>(Collections.nCopies(tiling.count(), List.of()));
        run.workers().forEach(tiling.count(), (worker, tile) -> edgesOfTile.set(tile, design(tile, run.nested(tile))));
        for (int width = 1; width < tiling.count(); width *= 2) {
            for (int first = 0; first < tiling.count(); first += 2 * width) {
                join(tiling.members(first, first + width), tiling.members(first + width, first + 2 * width));
            }
        }
    }

    /** Returns the edges in the sensors' numbers, ordered by their ends. */
    public List<Edge> edges() {
        List<Edge> edges = new ArrayList<>(joins);
        for (int tile = 0; tile < tiling.count(); tile++) {
            int[] members = tiling.members(tile);
            for (Edge edge : edgesOfTile.get(tile)) {
                edges.add(between(members[edge.u()], members[edge.v()], edge.copy(), edge.cost()));
            }
        }
        edges.sort(Comparator.comparingLong(edge -> (long) edge.u() << Integer.SIZE | edge.v()));
        return edges;
    }

    /** Exchanges edges within each tile, briefly, while the run allows. */
    public void polish(Run run) {
        for (int first = 0; first < tiling.count() && k > 1; first += TILES_PER_BATCH) {
            int start = first;
            int count = Math.min(TILES_PER_BATCH, tiling.count() - first);
            run.workers().forEach(count, (worker, at) -> polish(start + at, run.nested(run.seed() + start + at)));
            run.spend(NANOS_PER_SENSOR_AND_PATH * k * tiling.members(first, first + count).length);
        }
    }

    /**
     * Returns a bound on the cost of every design: each terminal pays half of as many edges as it needs paths, and no
     * more than one edge to a neighbour is as cheap as its first. A run that stops leaves terminals out.
     */
    public double bound(Run run) {
        PointIndex index = new PointIndex(problem.space(), sensors);
        int[] terminals = tiling.members(0, tiling.count());
        double[] paid = new double[(terminals.length + SENSORS_PER_BOUND_TASK - 1) / SENSORS_PER_BOUND_TASK];
        run.workers().forEach(paid.length, (worker, task) -> {
            if (task == 0 || !run.shouldStop()) {
                int end = Math.min(terminals.length, (task + 1) * SENSORS_PER_BOUND_TASK);
                for (int at = task * SENSORS_PER_BOUND_TASK; at < end; at++) {
                    paid[task] += cheapestEdgesAt(terminals[at], index);
                }
            }
        });
        return Math.ceil(Arrays.stream(paid).sum() / 2);
    }

    private double cheapestEdgesAt(int sensor, PointIndex index) {
        int needed = problem.requirements().at(sensor);
        double sum = 0;
        double parallel = Double.POSITIVE_INFINITY;
        int[] nearest = index.nearest(sensors[sensor], needed, Double.POSITIVE_INFINITY, other -> other != sensor);
        boolean simple = problem.requirements().kind() == Requirements.Kind.UNIFORM && sensors.length > k;
        for (int other : nearest) {
            double cost = problem.hops(distance(sensor, other)) - 1;
            sum += Math.min(cost, parallel);
            parallel = simple ? parallel : Math.min(parallel, cost + 1);
        }
        return sum;
    }

    private List<Edge> design(int tile, Run run) {
        double[][] points = pointsOf(tile);
        RelayGraph graph = new RelayGraph(problem, points);
        if (points.length <= k || !run.shouldStop()) {
            Instance instance = new Instance(graph, Requirements.uniform(points.length, k));
            Optional<List<Edge>> found = ClosedForm.of(instance)
                    .map(edges -> withFreeEdges(instance, edges))
                    .or(() -> Greedy.build(instance, run::shouldStop)
                            .map(design -> design.prune(run).edges()));
            if (found.isPresent()) {
                return found.get();
            }
        }
        return Circulant.along(
                Tiling.tour(Arrays.stream(points).map(problem.space()::embed).toArray(double[][]::new)), k, graph);
    }

    private static List<Edge> withFreeEdges(Instance instance, List<Edge> edges) {
        return Stream.concat(instance.freeEdges().stream(), edges.stream())
                .distinct()
                .toList();
    }

    private void polish(int tile, Run run) {
        List<Edge> edges = edgesOfTile.get(tile);
        if (Incumbent.costOf(edges) > 0 && !run.shouldStop()) {
            double[][] points = pointsOf(tile);
            Instance instance = new Instance(new RelayGraph(problem, points), Requirements.uniform(points.length, k));
            ExchangeSearch search =
                    new ExchangeSearch(Design.of(instance, edges), instance.shortEdges(EXTRA_NEIGHBOURS), run.seed());
            edgesOfTile.set(
                    tile,
                    search.improve(PATIENCE_PER_SENSOR * points.length, 0, run).edges());
        }
    }

    /** Walks to where two halves come close, and pairs their sensors there, the nearest first. */
    private void join(int[] lower, int[] upper) {
        int here = lower[lower.length - 1];
        int there = upper[0];
        for (int step = 0; step < STEPS_TO_THE_SEAM; step++) {
            there = nearest(upper, here, 1)[0];
            here = nearest(lower, there, 1)[0];
        }
        int[] across = nearest(upper, here, 2 * k);
        List<Link> pairs = new ArrayList<>();
        for (int u : nearest(lower, there, 2 * k)) {
            Arrays.stream(across).forEach(v -> pairs.add(new Link(u, v, distance(u, v))));
        }
        pairs.sort(Comparator.comparingDouble(Link::length));
        Set<Integer> taken = new HashSet<>();
        for (Link pair : pairs) {
            if (taken.size() < 2 * k && !taken.contains(pair.u()) && !taken.contains(pair.v())) {
                taken.addAll(List.of(pair.u(), pair.v()));
                joins.add(between(pair.u(), pair.v(), 0, problem.hops(pair.length()) - 1));
            }
        }
    }

    /** Measures in the flat space around the problem's, since a geodesic takes a hundred times as long. */
    private int[] nearest(int[] among, int sensor, int count) {
        Shortlist shortlist = new Shortlist(count, Double.POSITIVE_INFINITY);
        LpSpace flat = problem.space().ambient();
        for (int other : among) {
            shortlist.offer(other, flat.distance(embedded[sensor], embedded[other]));
        }
        return shortlist.toArray();
    }

    private double[][] pointsOf(int tile) {
        return Arrays.stream(tiling.members(tile))
                .mapToObj(sensor -> sensors[sensor].clone())
                .toArray(double[][]::new);
    }

    private double distance(int u, int v) {
        return problem.space().distance(sensors[u], sensors[v]);
    }

    private static Edge between(int u, int v, int copy, double cost) {
        return new Edge(Math.min(u, v), Math.max(u, v), copy, cost);
    }
}
