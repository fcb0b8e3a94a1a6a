package dev.steinet.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads of one run. Tasks may start tasks of their own, and no more than {@link #count} work at once. */
public final class Workers implements AutoCloseable {
    /** One of many independent tasks; {@code worker} picks scratch space that no other running task uses. */
    @FunctionalInterface
    public interface Task {
        void run(int worker, int index);
    }

    private final int count;
    private final ExecutorService pool = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "steinet-worker");
        thread.setDaemon(true);
        return thread;
    });

    // One for each thread that could work and does not.
    private final Semaphore idle;

    public Workers(int count) {
        this.count = count;
        idle = new Semaphore(count - 1);
    }

    public int count() {
        return count;
    }

    /** Runs tasks 0 to {@code tasks - 1} and waits for all. Store outcomes by index to keep results deterministic. */
    public void forEach(int tasks, Task task) {
        share(tasks, task, false);
    }

    /** As {@link #forEach}, for long tasks: a thread that is done early is lent to the tasks that the others start. */
    public void forEachLong(int tasks, Task task) {
        share(tasks, task, true);
    }

    private void share(int tasks, Task task, boolean lend) {
        AtomicInteger next = new AtomicInteger();
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            drain(0, next, tasks, (worker, index) -> {
                while (helpers.size() + 1 < Math.min(count, tasks) && next.get() < tasks && idle.tryAcquire()) {
                    int helper = helpers.size() + 1;
                    helpers.add(CompletableFuture.runAsync(() -> help(helper, next, tasks, task), pool));
                }
                task.run(worker, index);
            });
        } finally {
            int lent = lend ? 1 : 0;
            idle.release(lent);
            try {
                await(helpers);
            } finally {
                idle.acquireUninterruptibly(lent);
            }
        }
    }

    private void help(int worker, AtomicInteger next, int tasks, Task task) {
        try {
            drain(worker, next, tasks, task);
        } finally {
            idle.release();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private static void drain(int worker, AtomicInteger next, int tasks, Task task) {
        try {
            for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                task.run(worker, index);
            }
        } finally {
            // After a failure, the other workers take no further task.
            next.set(tasks);
        }
    }

    private static void await(List<CompletableFuture<Void>> helpers) {
        try {
            CompletableFuture.allOf(helpers.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
