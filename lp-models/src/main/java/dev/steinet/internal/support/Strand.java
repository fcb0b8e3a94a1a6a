package dev.steinet.internal.support;

import dev.steinet.run.ProgressListener;
import java.util.List;
import java.util.function.Consumer;

/** Straight-line work that runs in slices, so that two pieces keep two threads busy and still meet at fixed points. */
public final class Strand implements AutoCloseable {
    private final Coroutine coroutine;
    private long credit;
    private long work;
    private volatile boolean calledOff;

    /** The body gets a silent run, and must end when that says stop. */
    public Strand(String name, Run whole, Consumer<Run> body) {
        Run own = whole.until(() -> calledOff).pacedBy(this::spend).heardBy(ProgressListener.NONE);
        coroutine = new Coroutine("steinet-" + name, () -> body.accept(own));
    }

    /** Gives each strand this much more work, side by side if there are threads for it, and counts what they did. */
    public static void advance(List<Strand> strands, long slice, Run run) {
        run.workers()
                .forEachLong(strands.size(), (worker, at) -> strands.get(at).advance(slice));
        for (Strand strand : strands) {
            long done = strand.work;
            strand.work = 0;
            run.spend(done);
        }
    }

    public boolean hasEnded() {
        return coroutine.hasEnded();
    }

    /** Lets the body end, and free what it holds. */
    @Override
    public void close() {
        calledOff = true;
        if (coroutine.isStarted() && !coroutine.hasEnded()) {
            coroutine.resume();
        }
    }

    private void advance(long slice) {
        credit += slice;
        if (credit > 0 && !coroutine.hasEnded()) {
            coroutine.resume();
        }
    }

    private void spend(long more) {
        work += more;
        credit -= more;
        if (credit <= 0 && !calledOff) {
            coroutine.pause();
        }
    }
}
