package dev.steinet.internal.flow;

import dev.steinet.internal.support.Run;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the cuts that a network's capacities violate, on the run's threads and with the same result on any number. */
public final class Separator {
    private static final int FANS_PER_TASK = 32;
    // Below this, waking a thread costs more than the flows.
    private static final int FEWEST_PARALLEL_FANS = 400;

    private final SplitNetwork network;
    private final List<Fan> fans;
    private final Run run;
    private final @Nullable MaxFlow[] flowOfWorker;

    public Separator(SplitNetwork network, List<Fan> fans, Run run) {
        this.network = network;
        this.fans = fans;
        this.run = fans.size() < FEWEST_PARALLEL_FANS ? run.nested(run.seed()) : run;
        flowOfWorker = new MaxFlow[this.run.workers().count()];
    }

    /** Returns a cut for each fan that is not met, without repeats; nothing if the run stopped before all were tried. */
    public Optional<List<Cut>> violatedCuts() {
        @Nullable Cut[] found = new Cut[fans.size()];
        int tasks = (fans.size() + FANS_PER_TASK - 1) / FANS_PER_TASK;
        run.workers().forEach(tasks, (worker, task) -> {
            if (!run.shouldStop()) {
                separate(flowOf(worker), task * FANS_PER_TASK, found);
            }
        });
        if (run.shouldStop()) {
            return Optional.empty();
        }
        Set<Cut> distinct = new LinkedHashSet<>(Arrays.asList(found));
        distinct.remove(null);
        return Optional.of(List.copyOf(distinct));
    }

    /** Returns the states that all flows so far have visited. */
    public long steps() {
        return Arrays.stream(flowOfWorker)
                .mapToLong(flow -> flow == null ? 0 : flow.steps())
                .sum();
    }

    private void separate(MaxFlow flow, int first, @Nullable Cut[] found) {
        for (int index = first; index < Math.min(first + FANS_PER_TASK, fans.size()); index++) {
            Fan fan = fans.get(index);
            if (!flow.meets(fan)) {
                found[index] = new Cut(flow.nearestCut(), fan.paths());
            }
        }
    }

    private MaxFlow flowOf(int worker) {
        MaxFlow flow = flowOfWorker[worker];
        if (flow == null) {
            flow = new MaxFlow(network);
            flowOfWorker[worker] = flow;
        }
        return flow;
    }
}
