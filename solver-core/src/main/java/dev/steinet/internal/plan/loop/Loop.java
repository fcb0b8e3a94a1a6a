package dev.steinet.internal.plan.loop;

import dev.steinet.internal.support.Run;
import dev.steinet.model.Argument;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.Settings;
import dev.steinet.run.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs steps in rounds until the gap is small enough, all have ended, or the time is up. Each round gives every step that
 * is ready a slice of counted work, side by side on as many threads as there are, and merges their finds in a fixed order.
 * Steps that have lately closed the gap get the longer slices. No choice depends on the clock or on the number of threads.
 */
public final class Loop<P extends Placement> {
    private static final Logger LOG = LoggerFactory.getLogger(Loop.class);
    // In units of work, which are about nanoseconds. Slices grow with the run, so that a short one still mixes well.
    private static final long SHORTEST_SLICE = 20_000_000;
    private static final long LONGEST_SLICE = 400_000_000;
    private static final int SLICES_PER_RUN = 30;
    private static final double WORK_ON_TRUST = 3e9;
    private static final double LEAST_FAVOUR = 0.2;

    /** A step, and what the loop remembers of it. */
    private final class Entry {
        final Turn<P> turn;
        long workAtLastGain;
        long sliceNanos;
        long nanos;
        // Set as its last finds are merged.
        boolean finished;

        Entry(Turn<P> turn) {
            this.turn = turn;
        }

        double favour() {
            return Math.max(LEAST_FAVOUR, (WORK_ON_TRUST + workAtLastGain) / (WORK_ON_TRUST + turn.work()));
        }
    }

    private final Settings settings;
    private final Run run;
    private final Phases phases;
    private final List<Entry> entries = new ArrayList<>();
    private Standing<P> standing;

    /** Takes those of the steps that hold for the deployment. */
    public Loop(List<Step<P>> steps, Deployment deployment, Settings settings, Phases phases, Run run) {
        this.settings = settings;
        this.phases = phases;
        this.run = run;
        standing = new Standing<>(Optional.empty(), CostBound.of(0, Argument.TRIVIAL), Optional.empty(), Set.of());
        steps.stream()
                .filter(step -> step.holdsFor(deployment, settings) && run.uses(step.name()))
                .forEach(step -> entries.add(new Entry(new Turn<>(step, deployment, settings, standing, run))));
        standing = standing.withUnfinished(unfinished());
    }

    /**
     * Returns the last standing. Until there is a placement with its first bounds, the time limit ends nothing.
     *
     * @param onFirstPlacement runs once, between two rounds and before the placement is reported
     */
    public Standing<P> run(Consumer<Standing<P>> onFirstPlacement) {
        return run(onFirstPlacement, (now, work) -> {});
    }

    /** As the other {@code run}, and tells an observer of the standing and all work so far after each later round. */
    public Standing<P> run(Consumer<Standing<P>> onFirstPlacement, ObjLongConsumer<Standing<P>> observer) {
        try {
            for (List<Entry> due = dueFirst(); !due.isEmpty(); due = dueFirst()) {
                round(due, false);
            }
            if (standing.placement().isPresent()) {
                onFirstPlacement.accept(standing);
                report("first plan");
                while (!ready().isEmpty() && !run.shouldStop()) {
                    round(ready(), true);
                    observer.accept(standing, work());
                }
            }
        } finally {
            callOff(0);
        }
        return standing;
    }

    /** Every step gets to free what it holds, even if one of them throws. */
    private void callOff(int first) {
        if (first < entries.size()) {
            Entry entry = entries.get(first);
            try {
                entry.turn.callOff(standing);
                standing = entry.turn.addFindsTo(standing);
                phases.end(entry.turn.step().phase());
                LOG.debug(
                        "{}: work {} ms in {} ms",
                        entry.turn.step().name(),
                        entry.turn.work() / 1_000_000,
                        entry.nanos / 1_000_000);
            } finally {
                callOff(first + 1);
            }
        }
    }

    private List<Entry> ready() {
        boolean goodEnough = standing.isWithin(settings.gap().orElse(0));
        return entries.stream()
                .filter(entry -> entry.turn.isReady(standing))
                .filter(entry -> !goodEnough || entry.turn.step().outlastsTheGap(settings))
                .toList();
    }

    private List<Entry> dueFirst() {
        return ready().stream()
                .filter(entry ->
                        standing.placement().isEmpty() || entry.turn.step().role() == Step.Role.FIRST_BOUND)
                .toList();
    }

    private void round(List<Entry> ready, boolean reported) {
        List<Entry> lanes = chosen(ready);
        Standing<P> before = standing;
        run.workers().forEachLong(lanes.size(), (worker, lane) -> {
            Duration start = run.budget().elapsed();
            lanes.get(lane).turn.resume(before);
            lanes.get(lane).sliceNanos = 1 + run.budget().elapsed().minus(start).toNanos();
        });
        Map<String, Long> shares = new LinkedHashMap<>();
        for (Entry entry : lanes) {
            entry.nanos += entry.sliceNanos;
            shares.merge(entry.turn.step().phase(), entry.sliceNanos, Long::sum);
            merge(entry);
            if (reported) {
                report(entry.turn.step().name());
            }
        }
        phases.end(shares);
    }

    /** Grants credit by favour until two steps have some, so that one that overdrew leaves no thread idle. The richest go first. */
    private List<Entry> chosen(List<Entry> ready) {

        long slice = Math.max(SHORTEST_SLICE, Math.min(LONGEST_SLICE, work() / SLICES_PER_RUN));
        double most = ready.stream().mapToDouble(Entry::favour).max().orElse(1);
        while (ready.stream().filter(entry -> entry.turn.credit() > slice / 8).count() < Math.min(2, ready.size())
                && ready.stream().allMatch(entry -> entry.turn.credit() < 2 * slice)) {
            ready.forEach(entry -> entry.turn.grant((long) (slice * entry.favour() / most)));
        }
        return ready.stream()
                .filter(entry -> entry.turn.credit() > 0)
                .sorted(Comparator.comparingLong(entry -> -entry.turn.credit()))
                .toList();
    }

    private long work() {
        return entries.stream().mapToLong(entry -> entry.turn.work()).sum();
    }

    private void merge(Entry entry) {
        Standing<P> before = standing;
        standing = entry.turn.addFindsTo(standing);
        if (standing.cost() < before.cost()
                || standing.bound().cost() > before.bound().cost()
                || standing.certified() > before.certified()) {
            entry.workAtLastGain = entry.turn.work();
        }
        if (entry.turn.hasEnded()) {
            entry.finished = true;
            standing = standing.withUnfinished(unfinished());
        }
    }

    private Set<Step.Product> unfinished() {
        return entries.stream()
                .filter(entry -> !entry.finished)
                .flatMap(entry -> entry.turn.step().makes().stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    private void report(String step) {
        run.report(
                Progress.Quantity.RELAYS,
                step,
                standing.cost(),
                standing.bound().cost());
    }
}
