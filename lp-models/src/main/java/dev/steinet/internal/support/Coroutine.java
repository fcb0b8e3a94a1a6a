package dev.steinet.internal.support;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Code that runs on a thread of its own, but only while another thread waits for it. So it can pause anywhere. */
public final class Coroutine {
    private final Semaphore resumed = new Semaphore(0);
    private final Semaphore paused = new Semaphore(0);
    private final Thread thread;
    private boolean started;
    private boolean ended;
    private @Nullable Throwable failure;

    public Coroutine(String name, Runnable body) {
        thread = new Thread(() -> runToEnd(body), name);
        thread.setDaemon(true);
    }

    public boolean isStarted() {
        return started;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Lets the body run until it pauses or ends, and throws what it throws. */
    public void resume() {
        if (started) {
            resumed.release();
        } else {
            thread.start();
            started = true;
        }
        paused.acquireUninterruptibly();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Called by the body; returns at the next {@link #resume}. */
    public void pause() {
        if (!Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("work was counted inside a parallel task");
        }
        paused.release();
        resumed.acquireUninterruptibly();
    }

    private void runToEnd(Runnable body) {
        try {
            body.run();
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            ended = true;
            paused.release();
        }
    }
}
