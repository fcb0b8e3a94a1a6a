package dev.steinet.internal.free.bound;

import dev.steinet.internal.free.paper.accounting.Rho;
import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.geometry.SpanningTree;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Argument;
import dev.steinet.model.CostBound;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Demand;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The bounds that take about as long as a spanning tree, in any dimension and on Earth. */
public final class CheapBounds {

    private static final int FARTHEST_PAIRS_TRIED = 8;
    private static final long NANOS_PER_POINT = 500;
    // Proved lower bounds on the shortest Steiner tree over the spanning tree; √3/2 is only conjectured.
    private static final double EUCLIDEAN_PLANE_RATIO = 0.824;
    private static final double RECTILINEAR_PLANE_RATIO = 2.0 / 3;
    private static final double ANY_METRIC_RATIO = 0.5;
    // Exceeds the relative error of a sum with a term for each sensor.
    private static final double SUM_ROUNDING = 1e-10;

    private final Relaxation problem;
    private final Run run;

    private CheapBounds(Relaxation problem, Run run) {
        this.problem = problem;
        this.run = run;
    }

    /** Returns each bound that applies, simplest first. If the run stops, some are weaker or missing. */
    public static List<CostBound> of(Problem problem, Run run) {
        CheapBounds cheap = new CheapBounds(Relaxation.of(problem), run);
        List<CostBound> bounds = new ArrayList<>();
        bounds.add(named(Argument.DISTANCE, cheap.distance()));
        bounds.add(named(Argument.DEGREE, cheap.degree()));
        Clusters clusters = run.shouldStop()
                ? null
                : Clusters.of(cheap.problem, cheap::countAndAskToStop).orElse(null);
        if (clusters == null) {
            return bounds;
        }
        bounds.add(named(Argument.MOATS, cheap.moats(clusters)));
        if (cheap.joinsAllSensors()) {
            bounds.add(named(Argument.SPANNING_TREE, cheap.beadedTree(clusters) / (Rho.delta(problem) + 2)));
            double relays = steinerLength(cheap.problem, clusters);
            if (problem.space() instanceof Earth && !run.shouldStop()) {
                Relaxation flat = cheap.problem.flat();
                relays = Math.max(relays, steinerLength(flat, Clusters.of(flat)));
            }
            bounds.add(named(Argument.STEINER_LENGTH, relays));
        }
        return bounds;
    }

    private boolean countAndAskToStop() {
        run.spend(NANOS_PER_POINT * SpanningTree.POINTS_PER_LOOK);
        return run.shouldStop();
    }

    private static CostBound named(Argument argument, double relays) {
        return CostBound.of((int) Math.max(0, Math.ceil(relays)), argument);
    }

    /** Each path between a pair has a device in every ring around one end that lies before the other. */
    private double distance() {
        record Pair(int u, int v, int paths, int rings) {
            long devices() {
                return (long) paths * rings;
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (Demand demand : problem.spanningDemands()) {
            int rings = problem.leastHops(problem.distance(demand.u(), demand.v())) - 1;
            pairs.add(new Pair(demand.u(), demand.v(), demand.paths(), rings));
        }
        pairs.sort(Comparator.comparingLong(Pair::devices).reversed());
        long best = 0;
        for (Pair pair : pairs.subList(0, Math.min(FARTHEST_PAIRS_TRIED, pairs.size()))) {
            if (pair.devices() > best && !run.shouldStop()) {
                best = Math.max(best, pair.devices() - sensorsInRings(pair.u(), pair.rings(), pair.paths()));
                best = Math.max(best, pair.devices() - sensorsInRings(pair.v(), pair.rings(), pair.paths()));
            }
        }
        return (double) best;
    }

    /** Counts at most {@code paths} sensors a ring; one that rounding leaves on a border counts on both sides. */
    private long sensorsInRings(int centre, int rings, int paths) {
        Map<Long, Integer> inRing = new HashMap<>();
        for (int other = 0; other < problem.sensorCount(); other++) {
            double distance = problem.distance(centre, other);
            long last = other == centre ? 0 : Math.min(rings, problem.mostHops(distance));
            for (long ring = problem.leastHops(distance); ring <= last; ring++) {
                inRing.merge(ring, 1, Integer::sum);
            }
        }
        return inRing.values().stream()
                .mapToLong(count -> Math.min(count, paths))
                .sum();
    }

    /** A sensor has a neighbour for each of its paths, and sensors over two reaches apart share none. */
    private double degree() {
        double[][] sensors = problem.sensors();
        PointIndex index = new PointIndex(problem.space(), sensors);
        int[] missing = new int[sensors.length];
        int[] nearOnesTogether = index.localOrder();
        for (int place = 0; place < sensors.length && !run.shouldStop(); place++) {
            int sensor = nearOnesTogether[place];
            int paths = problem.requirements().at(sensor);
            missing[sensor] =
                    paths - index.nearest(sensors[sensor], paths, problem.horizon(1), at -> at != sensor).length;
        }
        boolean[] blocked = new boolean[sensors.length];
        long relays = 0;
        for (int sensor : IntStream.range(0, sensors.length)
                .filter(at -> missing[at] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(at -> -missing[at]))
                .toList()) {
            if (!blocked[sensor] && !run.shouldStop()) {
                relays += missing[sensor];
                index.forEachWithin(sensors[sensor], problem.horizon(2), near -> blocked[near] = true);
            }
        }
        return (double) relays;
    }

    /** Rings around a cluster, out to half its gap, hold no sensor and meet no ring of another cluster. */
    private double moats(Clusters clusters) {
        double relays = 0;
        for (int cluster = 0; cluster < clusters.count(); cluster++) {
            int rings = problem.leastHops(clusters.gap(cluster) / 2) - problem.leastHops(clusters.span(cluster) / 2);
            relays += (double) rings * clusters.pathsOut(cluster);
        }
        return relays;
    }

    private boolean joinsAllSensors() {
        return switch (problem.requirements().kind()) {
            case UNIFORM, ROOTED_UNIFORM, ROOTED -> problem.requirements().terminals().length == problem.sensorCount();
            default -> false;
        };
    }

    private double beadedTree(Clusters clusters) {
        return Arrays.stream(clusters.treeLengths())
                .map(length -> problem.leastHops(length) - 1)
                .sum();
    }

    /** A tree of s relays on t sensors has s + t − 1 links, and is no shorter than their Steiner tree. */
    private static double steinerLength(Relaxation problem, Clusters clusters) {
        double length = 0;
        int edges = 0;
        for (double edge : clusters.treeLengths()) {
            // An edge that may or may not be a link goes on the side where it lowers the bound.
            if (problem.mostHops(edge) > 1) {
                length += Math.min(problem.leastReaches(edge), Integer.MAX_VALUE);
                edges++;
            }
        }
        return steinerRatio(problem.space()) * length * (1 - SUM_ROUNDING) - edges;
    }

    private static double steinerRatio(Space space) {
        if (!(space instanceof LpSpace flat) || flat.dimension() > 2) {
            return ANY_METRIC_RATIO;
        }
        if (flat.dimension() == 1) {
            return 1;
        }
        if (flat.p() == 2) {
            return EUCLIDEAN_PLANE_RATIO;
        }
        return flat.p() == 1 || Double.isInfinite(flat.p()) ? RECTILINEAR_PLANE_RATIO : ANY_METRIC_RATIO;
    }
}
