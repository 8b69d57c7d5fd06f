package microcosm.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import microcosm.design.InputException;

/** Runs independent tasks on a number of threads. Neither results nor failures depend on that number. */
public record Workers(int threads) {
    private static final int MOST_THREADS = 1024;

    public Workers {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads is " + threads + ", but must be from 1 to " + MOST_THREADS);
        }
    }

    /** Returns workers on every core. */
    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Applies a function to each item, starting them in order. Rethrows the failure of the earliest item to fail. */
    public <T, R> List<R> map(List<T> items, Function<T, R> task) {
        if (threads == 1 || items.size() < 2) {
            return items.stream().map(task).toList();
        }
        return onPool(pool -> {
            List<Future<R>> pending = items.stream()
                    .map(item -> pool.submit(() -> task.apply(item)))
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> result : pending) {
                results.add(result.get());
            }
            return results;
        });
    }

    /** Hands tasks to a pool and waits for them; it may also fail with an {@code X} of its own. */
    @FunctionalInterface
    public interface Foreman<R, X extends Exception> {
        R direct(ExecutorService pool) throws X, ExecutionException, InterruptedException;
    }

    /** Lends out a pool of these threads. A task's failure is rethrown as it was, and stops the other tasks. */
    public <R, X extends Exception> R onPool(Foreman<R, X> foreman) throws X {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "microcosm-worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            return foreman.direct(pool);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            pool.shutdownNow();
        }
    }
}
