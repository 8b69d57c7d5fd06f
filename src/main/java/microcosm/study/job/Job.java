package microcosm.study.job;

import java.util.List;

/**
 * Work that is cut into numbered tasks. What a task gives follows from the {@link JobPlan} and its number alone: never
 * from threads, order, or the tasks that it is run with. That is all that resuming and sharding need.
 *
 * <p>Numbers and rows are stored, so a later release must give them the same meaning.
 */
public interface Job {
    /** Returns how many tasks there are. They count from 0. */
    long tasks();

    /** Returns the expected time of all tasks on one core. */
    double coreSeconds();

    /** Returns the rows of one task. Called from any thread. An exception stops the job; finished tasks are kept. */
    List<Row> run(int task);

    /** Returns the rows of each of several tasks. Override it where tasks are faster together. */
    default List<List<Row>> run(List<Integer> tasks) {
        return tasks.stream().map(task -> run(task.intValue())).toList();
    }

    /** Returns the most tasks to hand to one thread at once. */
    default int batch() {
        return 1;
    }
}
