package dev.steinet.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.run.Cancellation;
import dev.steinet.run.StopReason;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private final AtomicLong now = new AtomicLong(-50);
    private final Cancellation cancellation = new Cancellation();
    private final Budget budget = new Budget(Duration.ofNanos(1000), cancellation, now::get);

    @Test
    void timeHeldBackEndsTheWorkEarlyAndMarksTheRun() {
        budget.holdBack(Duration.ofNanos(100));
        now.addAndGet(899);
        assertThat(budget.isSpent()).isFalse();
        assertThat(budget.stopReason()).isEqualTo(StopReason.CONVERGED);

        now.addAndGet(1);
        assertThat(budget.isSpent()).isTrue();
        budget.holdBack(Duration.ZERO);
        assertThat(budget.isSpent()).isFalse();
        assertThat(budget.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    }

    @Test
    void workThatIsCalledOffDoesNotCutTheRunShort() {
        assertThat(budget.until(() -> true).isSpent()).isTrue();
        assertThat(budget.stopReason()).isEqualTo(StopReason.CONVERGED);
    }

    @Test
    void cancellingReachesEveryPart() {
        Budget part = budget.until(() -> false);
        cancellation.cancel();
        assertThat(part.isSpent()).isTrue();
        assertThat(budget.stopReason()).isEqualTo(StopReason.CANCELLED);
    }
}
