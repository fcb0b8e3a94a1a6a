package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.support.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Runs {@link ShellGrowth} from many shells on all threads. The outcome does not depend on their number. */
final class RowSearch {
    private static final double NEGLIGIBLE_AMOUNT = 1e-3;
    private static final long FIRST_WORK_PER_START = 20_000;
    private static final int GROWTH_OF_WORK = 4;

    private long workPerStart = FIRST_WORK_PER_START;
    private boolean cutShort;

    /** Lets shells grow larger from now on, and tells whether the last ones were cut short. Large ones are dear, and matter only late. */
    boolean reachFurther() {
        workPerStart *= cutShort ? GROWTH_OF_WORK : 1;
        return cutShort;
    }

    /** Returns, for each start, the proposals of its growth. */
    List<List<ShellShape>> propose(
            Relaxation problem,
            Crowds crowds,
            List<Spot> spots,
            double[] amounts,
            List<ShellShape> starts,
            Run run,
            long seed,
            Effort effort) {
        int[] support = IntStream.range(0, amounts.length)
                .filter(spot -> amounts[spot] > NEGLIGIBLE_AMOUNT)
                .toArray();
        Rings rings =
                new Rings(problem, IntStream.of(support).mapToObj(spots::get).toList());
        double[] held = IntStream.of(support).mapToDouble(spot -> amounts[spot]).toArray();
        ShellGrowth[] growths = new ShellGrowth[run.workers().count()];
        List<List<ShellShape>> proposals = new ArrayList<>(Collections.nCopies(starts.size(), List.of()));
        long[] work = new long[starts.size()];
        run.workers().forEach(starts.size(), (worker, start) -> {
            if (!run.shouldStop()) {
                growths[worker] = Objects.requireNonNullElseGet(
                        growths[worker], () -> new ShellGrowth(problem, rings, held, crowds));
                proposals.set(
                        start,
                        growths[worker].from(starts.get(start), workPerStart, new SplittableRandom(seed + start)));
                work[start] = growths[worker].work();
            }
        });
        effort.add(LongStream.of(work)
                .map(done -> Math.max(FIRST_WORK_PER_START, done))
                .sum());
        cutShort = LongStream.of(work).anyMatch(done -> done > workPerStart);
        return proposals;
    }
}
