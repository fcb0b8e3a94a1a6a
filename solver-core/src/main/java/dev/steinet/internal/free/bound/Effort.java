package dev.steinet.internal.free.bound;

import dev.steinet.internal.support.Run;

/** Counts work against a limit, so that where a search stops does not depend on the clock. Serves one thread. */
public final class Effort {
    private static final long CLOCK_INTERVAL = 1 << 15;

    private static final int NANOS_PER_STEP = 6;

    private final Run run;
    private final long limit;
    private long spent;
    private long reported;
    private long nextLookAtClock;
    private boolean interrupted;

    public Effort(Run run, long limit) {
        this.run = run;
        this.limit = limit;
    }

    /** Records elementary steps, each worth a few nanoseconds. */
    public void add(long steps) {
        spent += steps;
    }

    /** Tells whether the work or the run's time is used up. Cheap enough for inner loops. */
    public boolean isExhausted() {
        if (spent > limit) {
            return true;
        }
        if (!interrupted && spent >= nextLookAtClock) {
            nextLookAtClock = spent + CLOCK_INTERVAL;
            run.spend(NANOS_PER_STEP * (spent - reported));
            reported = spent;
            interrupted = run.shouldStop();
        }
        return interrupted;
    }
}
