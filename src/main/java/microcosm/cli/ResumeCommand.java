package microcosm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import microcosm.study.job.JobFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code microcosm resume}. */
@Command(name = "resume", description = "Go on with a long job, from the settings stored in its folder.")
final class ResumeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder that the job was given with --out.")
    Path folder;

    @Mixin
    JobLauncher launcher;

    @Override
    public Integer call() throws IOException {
        return launcher.launch(JobFolder.plan(folder), folder, spec);
    }
}
