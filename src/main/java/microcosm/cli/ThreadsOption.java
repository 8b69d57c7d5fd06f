package microcosm.cli;

import microcosm.study.Workers;
import picocli.CommandLine.Option;

/** The {@code --threads} flag. */
final class ThreadsOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Cores to use (default: all). Results do not depend on it.")
    int threads = Workers.allCores().threads();

    Workers workers() {
        return new Workers(threads);
    }
}
