package microcosm.study.job;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import microcosm.study.Workers;

/** Runs tasks on threads and delivers them in order, with only a few batches in memory at any time. */
final class TaskRunner {
    private static final int BATCHES_PER_THREAD = 4;

    private TaskRunner() {}

    /** Takes a finished batch. */
    interface Sink {
        void accept(List<Entry> entries) throws IOException;
    }

    static void run(Job job, PrimitiveIterator.OfInt tasks, int count, Workers workers, Sink sink) throws IOException {
        int size = Math.max(1, Math.min(job.batch(), (count - 1) / workers.threads() + 1));
        Deque<Future<List<Entry>>> pending = new ArrayDeque<>();
        workers.onPool(pool -> {
            while (tasks.hasNext() || !pending.isEmpty()) {
                if (tasks.hasNext() && pending.size() < BATCHES_PER_THREAD * workers.threads()) {
                    List<Integer> batch = new ArrayList<>();
                    while (batch.size() < size && tasks.hasNext()) {
                        batch.add(tasks.nextInt());
                    }
                    pending.add(pool.submit(() -> entries(job, batch)));
                } else {
                    sink.accept(pending.remove().get());
                }
            }
            return count;
        });
    }

    private static List<Entry> entries(Job job, List<Integer> batch) {
        List<List<Row>> rows = job.run(batch);
        return IntStream.range(0, batch.size())
                .mapToObj(i -> Entry.of(batch.get(i), rows.get(i)))
                .toList();
    }
}
