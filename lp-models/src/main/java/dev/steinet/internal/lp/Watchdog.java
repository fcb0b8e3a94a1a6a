package dev.steinet.internal.lp;

import dev.steinet.internal.support.Budget;
import java.util.function.Supplier;

/** Ends a native call when its budget is spent. */
final class Watchdog {
    private static final long POLL_MILLIS = 20;

    private final Budget budget;
    private final Runnable abort;
    private boolean finished;

    private Watchdog(Budget budget, Runnable abort) {
        this.budget = budget;
        this.abort = abort;
    }

    /** Makes the call on this thread. Another runs {@code abort}, maybe many times, but never after this returns. */
    static <T> T guard(Supplier<T> call, Budget budget, Runnable abort) {
        Watchdog watchdog = new Watchdog(budget, abort);
        Thread thread = new Thread(watchdog::watch, "steinet-watchdog");
        thread.setDaemon(true);
        thread.start();
        try {
            return call.get();
        } finally {
            watchdog.finish();
        }
    }

    private synchronized void watch() {
        try {
            while (!finished) {
                wait(POLL_MILLIS);
                if (!finished && budget.isSpent()) {
                    abort.run();
                }
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void finish() {
        finished = true;
        notifyAll();
    }
}
