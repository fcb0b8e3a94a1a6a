package dev.steinet.internal.support;

import dev.steinet.run.Progress;
import dev.steinet.run.ProgressListener;
import java.util.function.BooleanSupplier;

/** What a step may use: its time, the run's threads and seed, and the listener. Thread-safe. */
public record Run(Budget budget, Workers workers, long seed, ProgressListener listener, Pace pace) {
    /** A run that nothing holds back. */
    public Run(Budget budget, Workers workers, long seed, ProgressListener listener) {
        this(budget, workers, seed, listener, Pace.NONE);
    }

    /** Returns a silent run on the calling thread, without a time limit. It holds nothing that needs closing. */
    public static Run unlimited(long seed) {
        return new Run(Budget.unlimited(), new Workers(1), seed, ProgressListener.NONE);
    }

    public Run withSeed(long other) {
        return new Run(budget, workers, other, listener, pace);
    }

    /** Returns a run that also stops once its work is no longer wanted. */
    public Run until(BooleanSupplier unwanted) {
        return new Run(budget.until(unwanted), workers, seed, listener, pace);
    }

    public Run with(Budget other) {
        return new Run(other, workers, seed, listener, pace);
    }

    /** Counts work, as {@link Pace#spend} does. Call it outside the tasks of {@link Workers}, whose order varies. */
    public void spend(long work) {
        pace.spend(work);
    }

    /** Returns a silent run on the calling thread with the same deadline, for a subproblem. */
    public Run nested(long nestedSeed) {
        return new Run(budget, new Workers(1), nestedSeed, ProgressListener.NONE);
    }

    /** As the other {@code nested}, for a subproblem whose work the caller adds up. */
    public Run nested(long nestedSeed, Pace tally) {
        return new Run(budget, new Workers(1), nestedSeed, ProgressListener.NONE, tally);
    }

    public boolean shouldStop() {
        return budget.isSpent();
    }

    public void report(Progress.Quantity quantity, String step, double best, double bound) {
        synchronized (workers) {
            listener.onProgress(new Progress(budget.elapsed(), quantity, step, best, bound));
        }
    }
}
