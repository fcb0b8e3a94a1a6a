package dev.steinet.internal.plan.loop;

import dev.steinet.internal.support.Budget;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** Divides the time of a run among named phases, so that they add up to the whole. Not thread-safe. */
public final class Phases {
    private final Budget budget;
    private final Map<String, Duration> times = new LinkedHashMap<>();
    private Duration booked = Duration.ZERO;

    public Phases(Budget budget) {
        this.budget = budget;
    }

    /** Books the time since the last call to a phase, and returns it. */
    public Duration end(String phase) {
        Duration before = booked;
        end(Map.of(phase, 1L));
        return booked.minus(before);
    }

    public Map<String, Duration> times() {
        return times;
    }

    /** Books the time since the last call to phases that ran side by side, in proportion to their shares. */
    void end(Map<String, Long> shares) {
        Duration now = budget.elapsed();
        double perShare = now.minus(booked).toNanos()
                / shares.values().stream().mapToDouble(Long::doubleValue).sum();
        shares.forEach(
                (phase, share) -> times.merge(phase, Duration.ofNanos((long) (share * perShare)), Duration::plus));
        booked = now;
    }
}
