package dev.steinet.benchmarks.internal;

import dev.steinet.benchmarks.internal.generate.Field;
import dev.steinet.benchmarks.internal.generate.RandomRequirements;
import dev.steinet.benchmarks.internal.generate.RandomSites;
import dev.steinet.benchmarks.model.Layout;
import dev.steinet.ground.Area;
import dev.steinet.ground.Terrain;
import dev.steinet.internal.free.paper.SndpSolver;
import dev.steinet.internal.free.paper.reduction.LocalOrder;
import dev.steinet.internal.plan.pipeline.Pipeline;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Switches;
import dev.steinet.model.BoundMode;
import dev.steinet.model.Deployment;
import dev.steinet.model.DeploymentResult;
import dev.steinet.model.Device;
import dev.steinet.model.LinkTable;
import dev.steinet.model.Method;
import dev.steinet.model.Problem;
import dev.steinet.model.Settings;
import dev.steinet.model.Site;
import dev.steinet.model.SndpResult;
import dev.steinet.run.Cancellation;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Multigraph;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures what steps and heuristics gain, by leaving out one at a time on generated families. It is no test; CONTRIBUTING.md
 * says how to run it. Time is that of the processor, so a busy machine changes little.
 */
final class Ablation {
    private static final Duration LIMIT = Duration.ofMillis(Long.getLong("millis", 3000));
    private static final int SEEDS = Integer.getInteger("seeds", 4);
    private static final Settings PROOF = Settings.defaults().withGap(0);
    private static final Settings PLANS = PROOF.withBound(BoundMode.PAPER);
    private static final AtomicLong CLOCK = new AtomicLong();

    private record Answer(double cost, double bound) {}

    /** Solves one instance of a family, which the run's seed picks. */
    private interface Case {
        Answer solve(Run run);
    }

    private static final Map<String, List<Case>> FAMILIES = Map.ofEntries(
            Map.entry(
                    "trees",
                    List.of(
                            free(12, 0.2, 1, PROOF),
                            free(60, 0.5, 1, PROOF),
                            free(100, 0.4, 1, PROOF),
                            free(200, 0.6, 1, PROOF))),
            Map.entry("few", few(PROOF)),
            Map.entry("few-to-a-stall", few(Settings.defaults())),
            Map.entry("fields", List.of(free(40, 0.6, 2, PROOF), free(40, 0.8, 3, PROOF), free(150, 0.8, 2, PROOF))),
            Map.entry(
                    "plans",
                    List.of(
                            free(30, 0.05, 1, PLANS),
                            free(30, 0.12, 3, PLANS),
                            free(100, 0.4, 4, PLANS),
                            free(400, 0.3, 1, PLANS),
                            free(400, 0.4, 2, PLANS))),
            Map.entry(
                    "designs",
                    List.of(
                            design(Kind.UNIFORM, 300, 2),
                            design(Kind.UNIFORM, 200, 3),
                            design(Kind.ROOTED_UNIFORM, 150, 3))),
            Map.entry(
                    "subsets",
                    List.of(
                            design(Kind.SUBSET_UNIFORM, 800, 1),
                            design(Kind.SUBSET_UNIFORM, 250, 2),
                            design(Kind.ROOTED_SUBSET_UNIFORM, 150, 3),
                            design(Kind.GENERAL, 120, 2))),
            Map.entry("graphs", List.of(grid(3000, 12, 1), grid(1500, 30, 1), grid(1000, 200, 1), grid(400, 20, 2))),
            Map.entry(
                    "sites",
                    List.of(
                            sites(40, 1500, 1, 9),
                            sites(40, 6000, 2, 1),
                            sites(100, 2500, 3, 9),
                            sites(300, 5000, 2, 1))),
            Map.entry("covers", List.of(cover(150, 0.06, 1), cover(300, 0.05, 2))),
            Map.entry(
                    "ground",
                    List.of(
                            ground(2, false, false),
                            ground(1, true, false),
                            ground(2, true, false),
                            ground(2, false, true))));

    private Ablation() {}

    /** Takes a family, and then what to leave out in turn. */
    public static void main(String[] arguments) {
        Thread ticker = new Thread(() -> {
            while (true) {
                CLOCK.set(ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos());
                LockSupport.parkNanos(10_000_000);
            }
        });
        ticker.setDaemon(true);
        ticker.start();
        List<Case> family = FAMILIES.get(arguments[0]);

        System.out.printf(
                "%-8s %-16s %9s %9s %7s %8s%n", arguments[0], "without", "cost", "bound", "proved", "seconds");
        // The first row pays for the compiler, and the last shows how much the second is chance.
        measure(family, "(warming up)");
        measure(family, "nothing");
        Stream.of(arguments).skip(1).forEach(off -> measure(family, off));
        measure(family, "nothing");
    }

    /** Prints geometric means, but the number of proofs and the sum of the times. */
    private static void measure(List<Case> family, String off) {
        long start = CLOCK.get();
        List<Answer> answers = family.stream()
                .flatMap(each -> IntStream.rangeClosed(1, SEEDS).mapToObj(seed -> each.solve(run(seed, off))))
                .toList();
        System.out.printf(
                "%-8s %-16s %9.3f %9.3f %4d/%d %8.1f%n",
                "",
                off,
                mean(answers, Answer::cost),
                mean(answers, Answer::bound),
                answers.stream()
                        .filter(answer -> answer.bound() >= answer.cost())
                        .count(),
                answers.size(),
                (CLOCK.get() - start) / 1e9);
    }

    private static double mean(List<Answer> answers, ToDoubleFunction<Answer> figure) {
        return Math.exp(answers.stream()
                .mapToDouble(figure)
                .map(value -> Math.log(Math.max(1, value)))
                .average()
                .orElseThrow());
    }

    private static Run run(long seed, String off) {
        return Run.unlimited(seed)
                .with(new Budget(LIMIT, new Cancellation(), CLOCK::get))
                .with(new Switches(Set.of(off.split(",", -1)), 1));
    }

    private static Case free(int sensors, double range, int k, Settings settings) {
        return run -> plan(builder(sensors, range, k, run), settings, run);
    }

    private static List<Case> few(Settings settings) {
        return List.of(
                free(4, 0.2, 3, settings),
                free(6, 0.3, 2, settings),
                free(8, 0.45, 3, settings),
                free(6, new LpSpace(2, 1), 2, settings),
                free(6, LpSpace.euclidean(3), 1, settings),
                free(5, LpSpace.euclidean(3), 2, settings));
    }

    private static Case free(int sensors, LpSpace space, int k, Settings settings) {
        return run -> plan(builder(sensors, space, 0.45, k, run), settings, run);
    }

    private static Case design(Kind kind, int sensors, int k) {
        return run -> {
            Problem problem = builder(sensors, 0.3, k, run)
                    .requirements(RandomRequirements.draw(kind, sensors, k, run.seed()))
                    .build()
                    .asProblem()
                    .orElseThrow();
            LocalOrder order = new LocalOrder(problem);
            return design(order.graph(), order.requirements(), run);
        };
    }

    /** A grid with random costs, as on a chip. */
    private static Case grid(int nodes, int terminals, int k) {
        return run -> {
            Random random = new Random(run.seed());
            int side = (int) Math.sqrt(nodes);
            ExplicitMultigraph.Builder graph = ExplicitMultigraph.builder(nodes);
            for (int node = 1; node < nodes; node++) {
                if (node % side > 0) {
                    graph.add(node - 1, node, 5 + random.nextInt(6));
                }
                if (node >= side) {
                    graph.add(node - side, node, 5 + random.nextInt(6));
                }
            }
            return design(
                    graph.build(),
                    Requirements.subset(
                            nodes, random.ints(terminals, 0, nodes).distinct().toArray(), k),
                    run);
        };
    }

    private static Case sites(int sensors, int sites, int k, int prices) {
        return run -> {
            Random random = new Random(run.seed());
            Deployment.Builder field = builder(sensors, 0.7, k, run);
            return plan(
                    field.sites(RandomSites.among(field.build().sensors(), sites, run.seed()).stream()
                            .map(site -> new Site(site.device(), 1 + random.nextInt(prices)))
                            .toList()),
                    PROOF,
                    run);
        };
    }

    /** Random links among sites, with a sensor that does not forward beside each: a connected dominating set. */
    private static Case cover(int size, double density, int k) {
        return run -> {
            Random random = new Random(run.seed());
            List<Device> sensors = IntStream.range(0, size)
                    .mapToObj(at -> new Device("t" + at, Position.of(0)))
                    .toList();
            List<Site> sites = IntStream.range(0, size)
                    .mapToObj(at -> new Site(new Device("s" + at, Position.of(0)), 1))
                    .toList();
            LinkTable.Builder links = LinkTable.builder();
            for (int u = 0; u < size; u++) {
                links.add("t" + u, "s" + u);
                for (int v = 0; v < u; v++) {
                    if (v >= u - k || random.nextDouble() < density) {
                        links.add("s" + u, "s" + v).add("t" + u, "s" + v).add("t" + v, "s" + u);
                    }
                }
            }
            return plan(
                    Deployment.builder(sensors, LpSpace.euclidean(1))
                            .requirements(Requirements.uniform(size, k))
                            .sites(sites)
                            .links(links.build())
                            .sensorsForward(false),
                    PROOF,
                    run);
        };
    }

    /** Three gateways, unless there are zones or hills. */
    private static Case ground(int k, boolean zones, boolean hills) {
        return run -> {
            Random random = new Random(run.seed());
            Deployment.Builder field = builder(30, hills ? 0.6 : 0.35, k, run);
            if (zones) {
                field.keepOut(Area.fromWkt(
                        Stream.generate(() -> square(6 * random.nextDouble(), 6 * random.nextDouble()))
                                .limit(30)
                                .collect(Collectors.joining(", ", "MULTIPOLYGON (", ")"))));
            } else if (hills) {
                float[] heights = new float[200 * 200];
                for (int cell = 0; cell < heights.length; cell++) {
                    heights[cell] = (float)
                            (40 * Math.sin(cell % 200 / 2.5 + run.seed()) * Math.sin(Math.floorDiv(cell, 200) / 3.1));
                }
                field.terrain(Terrain.of(200, heights, (x, y) -> new double[] {20 * x + 40, 20 * y + 40})
                        .withMetresPerUnit(1000));
            } else {
                field.gateways(List.of("1", "2", "3"));
            }
            return plan(field, PROOF, run);
        };
    }

    private static String square(double x, double y) {
        return "((%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s, %1$s %2$s))".formatted(x, y, x + 0.5, y + 0.5);
    }

    private static Deployment.Builder builder(int sensors, double range, int k, Run run) {
        return builder(sensors, LpSpace.euclidean(2), range, k, run);
    }

    private static Deployment.Builder builder(int sensors, LpSpace space, double range, int k, Run run) {
        Layout layout = run.seed() % 4 == 0 ? Layout.CLUSTERED : Layout.UNIFORM;
        return Deployment.builder(Field.of(layout, sensors, space.dimension()).generate(run.seed()), space)
                .range(range)
                .requirements(Requirements.uniform(sensors, k));
    }

    private static Answer plan(Deployment.Builder deployment, Settings settings, Run run) {
        DeploymentResult result = Pipeline.solve(deployment.build(), settings, run);
        return result.hasPlan() ? new Answer(result.cost(), result.bound().cost()) : new Answer(1, 1);
    }

    private static Answer design(Multigraph graph, Requirements requirements, Run run) {
        SndpResult result = SndpSolver.solve(graph, requirements, Method.EXACT, false, run);
        return new Answer(result.cost(), result.lowerBound());
    }
}
