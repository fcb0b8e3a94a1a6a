package dev.steinet.internal.free.bound;

import dev.steinet.internal.free.bound.shell.ShellProgram;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.Problem;
import dev.steinet.model.ShellCertificate;
import dev.steinet.run.Cancellation;
import dev.steinet.run.ProgressListener;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.testing.Planted;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Problems and runs for the tests of the bounds. */
public final class BoundFixtures {
    private BoundFixtures() {}

    /** Returns a run that stops at the given look at its clock, which is the same moment on any machine. */
    public static Run stoppingAfter(long looks) {
        Budget budget = new Budget(Duration.ofNanos(looks), new Cancellation(), new AtomicLong()::getAndIncrement);
        return new Run(budget, new Workers(1), 1, ProgressListener.NONE);
    }

    /** Returns a Euclidean problem with range 1 in which all sensors need k paths. */
    public static Problem uniform(int k, double[]... sensors) {
        return new Problem(
                Planted.devices("s", List.of(sensors)),
                LpSpace.euclidean(sensors[0].length),
                1,
                Requirements.uniform(sensors.length, k));
    }

    /** Returns such a problem on random points of a square. */
    public static Problem square(long seed, int sensors, double side, int k) {
        Random random = Planted.generator(seed);
        return uniform(
                k,
                Stream.generate(() -> random.doubles(2, 0, side).toArray())
                        .limit(sensors)
                        .toArray(double[][]::new));
    }

    public static double[] at(double... coordinates) {
        return coordinates;
    }

    /** Returns the best shells found until they meet a feasible placement, stall, or the run stops. */
    public static ShellCertificate shells(Relaxation problem, List<double[]> placement, Run run) {
        ShellProgram program = new ShellProgram(problem, false, run);
        program.consider(placement);
        ShellCertificate best = new ShellCertificate(0, List.of());
        while (best.relays() < placement.size() && !program.isFinished()) {
            best = program.round().orElse(best);
        }
        return best;
    }
}
