package dev.steinet.internal.flow;

import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import java.util.ArrayList;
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
    private final List<Followed> fans;
    private final Run run;
    private final @Nullable MaxFlow[] flowOfWorker;
    private List<Followed> unmet;

    /** A fan, and the paths of its last flow. */
    private record Followed(Fan fan, IntList trail) {}

    public Separator(SplitNetwork network, List<Fan> fans, Run run) {
        this.network = network;
        this.fans = fans.stream().map(fan -> new Followed(fan, new IntList())).toList();
        this.run = run;
        unmet = this.fans;
        flowOfWorker = new MaxFlow[run.workers().count()];
    }

    /** Returns a cut for each fan that is not met, without repeats; nothing if the run stopped before all were tried. */
    public Optional<List<Cut>> violatedCuts() {
        unmet = fans;
        return stillViolated();
    }

    /** As {@link #violatedCuts}, where no capacity has fallen since the last call. */
    public Optional<List<Cut>> stillViolated() {
        List<Followed> tried = unmet;
        @Nullable Cut[] found = new Cut[tried.size()];
        int tasks = (tried.size() + FANS_PER_TASK - 1) / FANS_PER_TASK;
        Workers.Task share = (worker, task) -> {
            if (!run.shouldStop()) {
                separate(flowOf(worker), tried, task * FANS_PER_TASK, found);
            }
        };
        if (tried.size() < FEWEST_PARALLEL_FANS) {
            for (int task = 0; task < tasks; task++) {
                share.run(0, task);
            }
        } else {
            run.workers().forEach(tasks, share);
        }
        if (run.shouldStop()) {
            return Optional.empty();
        }
        unmet = new ArrayList<>();
        Set<Cut> distinct = new LinkedHashSet<>();
        for (int index = 0; index < found.length; index++) {
            Cut cut = found[index];
            if (cut != null) {
                unmet.add(tried.get(index));
                distinct.add(cut);
            }
        }
        return Optional.of(List.copyOf(distinct));
    }

    /** Returns the states that all flows so far have visited. */
    public long steps() {
        return Arrays.stream(flowOfWorker)
                .mapToLong(flow -> flow == null ? 0 : flow.steps())
                .sum();
    }

    private static void separate(MaxFlow flow, List<Followed> fans, int first, @Nullable Cut[] found) {
        for (int index = first; index < Math.min(first + FANS_PER_TASK, fans.size()); index++) {
            Fan fan = fans.get(index).fan();
            if (!flow.meets(fan, fans.get(index).trail())) {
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
