package dev.steinet.internal.free.bound;

import dev.steinet.internal.support.Pace;
import dev.steinet.internal.support.Run;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Passes over the tiles of a large problem, each more thorough than the last, a batch at a time. */
public final class TilePasses {
    /** Works on the tiles from {@code first} to just before {@code end}, hands in what they give, and counts its work. */
    public interface Batch {
        void prove(int pass, int first, int end, Pace tally);
    }

    private TilePasses() {}

    /**
     * Works until the last pass is done or the run stops.
     *
     * @param sizes for each pass, the tiles in a batch; no other step runs during one
     * @param surcharge how many times its work a later pass pays on top. It closes less of the gap than the search for fewer
     *     relays does, and so leaves that most of the time.
     */
    public static void run(int tiles, List<Integer> sizes, int surcharge, Run run, Batch batch) {
        AtomicLong work = new AtomicLong();
        for (int pass = 0; pass < sizes.size(); pass++) {
            for (int first = 0; first < tiles && !run.shouldStop(); first += sizes.get(pass)) {
                // Paid in advance, by the last batch, so that the other steps have their turns first.
                run.spend(work.getAndSet(0) * (pass == 0 ? 0 : surcharge));
                batch.prove(pass, first, Math.min(tiles, first + sizes.get(pass)), work::addAndGet);
                run.spend(work.get());
            }
        }
    }
}
