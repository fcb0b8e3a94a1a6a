package dev.steinet.internal.plan.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steinet.internal.plan.loop.Placement.Written;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.Argument;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Settings;
import dev.steinet.run.Cancellation;
import dev.steinet.run.EngineException;
import dev.steinet.run.ProgressListener;
import dev.steinet.run.StopReason;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The loop with made-up steps, on a clock that only their work advances. */
class LoopTest {
    private static final long SECOND = 1_000_000_000;
    private static final Deployment ANY = Deployment.builder(
                    List.of(new Device("a", Position.of(0))), LpSpace.euclidean(1))
            .range(1)
            .build();

    private final AtomicLong clock = new AtomicLong();
    private final Budget budget = new Budget(Duration.ofSeconds(100), new Cancellation(), clock::get);
    private final Scripted first = new Scripted("first", Step.Role.CONSTRUCT, turn -> turn.offer(new Priced(1000)));

    private static class Scripted extends Step<Priced> {
        private final Consumer<Turn<Priced>> body;

        Scripted(String name, Role role, Consumer<Turn<Priced>> body) {
            super(name, role);
            this.body = body;
        }

        @Override
        protected boolean isWanted(Deployment deployment, Settings settings) {
            return !name().equals("elsewhere");
        }

        @Override
        protected void run(Turn<Priced> turn) {
            body.accept(turn);
        }
    }

    private record Priced(double cost) implements Placement {
        @Override
        public Written writeOut(Run run) {
            return writeOutUntidied();
        }

        @Override
        public Written writeOutUntidied() {
            return new Written(List.of(), List.of());
        }
    }

    @Test
    void favoursTheStepThatClosesTheGapAndUsesAllTheTime() {
        AtomicLong idleWork = new AtomicLong();
        Standing<Priced> end = run(
                Settings.defaults().withGap(0),
                first,
                endless("idle", turn -> idleWork.addAndGet(SECOND / 10)),
                climber());

        assertThat(budget.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(clock.get()).isGreaterThanOrEqualTo(100 * SECOND);
        assertThat(idleWork.get()).isBetween(10 * SECOND, 25 * SECOND);
        assertThat(end.bound().cost()).isGreaterThan(750);
    }

    @Test
    void endsAtTheGapAskedFor() {
        Standing<Priced> end = run(
                Settings.defaults().withGap(0.9),
                first,
                climber(),
                new Scripted("elsewhere", Step.Role.IMPROVE, turn -> turn.offer(new Priced(1))));

        assertThat(budget.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(end.cost()).isEqualTo(1000);
        assertThat(end.bound().cost()).isBetween(100.0, 110.0);
    }

    @Test
    void aStepCanWaitForAnother() {
        Scripted patient = new Scripted("patient", Step.Role.IMPROVE, turn -> {
            if (turn.await(now -> now.bound().cost() >= 50)) {
                turn.offer(new Priced(turn.standing().bound().cost() + 20));
            }
        });
        assertThat(run(Settings.defaults(), first, patient, climber()).cost()).isBetween(70.0, 80.0);
    }

    @Test
    void aFailureEndsEveryStepAndReachesTheCaller() {
        AtomicBoolean cleanedUp = new AtomicBoolean();
        Scripted tidy = new Scripted("tidy", Step.Role.BOUND, turn -> cleanedUp.set(!turn.await(now -> false)));
        Scripted faulty = new Scripted("faulty", Step.Role.BOUND, turn -> {
            turn.pass();
            throw new EngineException("broken");
        });
        assertThatThrownBy(() -> run(Settings.defaults(), first, tidy, faulty)).hasMessage("broken");
        assertThat(cleanedUp).isTrue();
    }

    private Scripted climber() {
        return endless(
                "climber",
                turn -> turn.raise(CostBound.of(turn.standing().bound().cost() + 1, Argument.SHELLS)));
    }

    private Scripted endless(String name, Consumer<Turn<Priced>> eachTenth) {
        return new Scripted(name, Step.Role.BOUND, turn -> {
            while (!turn.run().shouldStop()) {
                eachTenth.accept(turn);
                clock.addAndGet(SECOND / 10);
                turn.run().spend(SECOND / 10);
            }
        });
    }

    private Standing<Priced> run(Settings settings, Scripted... steps) {
        try (Workers workers = new Workers(1)) {
            return new Loop<Priced>(
                            List.of(steps),
                            ANY,
                            settings,
                            new Phases(budget),
                            new Run(budget, workers, 1, ProgressListener.NONE))
                    .run(any -> {});
        }
    }
}
