package microcosm.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import microcosm.study.job.Job;
import microcosm.study.job.JobPlan;
import microcosm.study.job.Results;

/**
 * One sort of long job. A command builds a {@link JobPlan} and hands it to {@link JobOptions#start}; {@code resume},
 * {@code merge} and Slurm then need only what is here, found through {@link JobKinds}.
 *
 * @param name the command, and the plan's kind
 * @param builder validates a plan and makes its job; it runs again in every shard, so it should be quick
 */
record JobKind<J extends Job>(String name, Function<JobPlan, J> builder, Finisher<J> finisher) {
    /** The last step of a job. */
    @FunctionalInterface
    interface Finisher<J> {
        /** Writes tables and figures into an empty folder, and a summary to {@code out}; the same bytes every time. */
        void finish(J job, Results results, Path folder, PrintWriter out) throws IOException;
    }
}
