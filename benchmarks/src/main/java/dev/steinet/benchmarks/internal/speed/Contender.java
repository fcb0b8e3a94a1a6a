package dev.steinet.benchmarks.internal.speed;

import dev.steinet.Steinet;
import dev.steinet.benchmarks.internal.Stopwatch;
import dev.steinet.benchmarks.model.Backend;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.Method;
import dev.steinet.model.Problem;
import dev.steinet.model.Settings;
import dev.steinet.model.SndpResult;
import dev.steinet.run.Cancellation;
import dev.steinet.run.ProgressListener;
import java.time.Duration;
import java.util.OptionalDouble;

/** A way to prove the SNDP optimum on K_V. */
public enum Contender {
    STEINET,
    CUT_LOOP,
    FLOW_MIP;

    private static final int WARM_UP_FIELDS = 24;
    private static final int WARM_UP_SENSORS = 60;

    /** Times one solve after a warm-up, so that neither JIT nor native loading counts. The baselines run little Java. */
    public Timing time(Problem problem, Backend backend, Duration limit) {
        for (int seed = 0; seed < (this == STEINET ? WARM_UP_FIELDS : 2); seed++) {
            Problem field = Fields.uniform(WARM_UP_SENSORS, 2 + seed % 2, seed);
            STEINET.prove(field, backend, limit);
        }
        Stopwatch watch = new Stopwatch();
        OptionalDouble optimum = prove(problem, backend, limit);
        return new Timing(optimum, watch.seconds());
    }

    OptionalDouble prove(Problem problem, Backend backend, Duration limit) {
        RelayGraph graph = new RelayGraph(problem);
        Settings settings = Settings.defaults().withMethod(Method.EXACT).withTimeLimit(limit);
        if (this == STEINET) {
            SndpResult result = Steinet.design(graph, problem.requirements(), settings);
            return result.status() == SndpResult.Status.OPTIMAL
                    ? OptionalDouble.of(result.cost())
                    : OptionalDouble.empty();
        }
        try (Workers workers = new Workers(settings.threads())) {
            Run run =
                    new Run(new Budget(limit, new Cancellation(), System::nanoTime), workers, 1, ProgressListener.NONE);
            Instance instance = new Instance(graph, problem.requirements());
            return this == CUT_LOOP
                    ? CutLoopBaseline.solve(instance, backend, run)
                    : FlowBaseline.solve(instance, backend, run);
        }
    }
}
