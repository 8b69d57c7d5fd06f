package microcosm.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import microcosm.design.InputException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit status. */
final class Failures {
    private Failures() {}

    static int usage(ParameterException problem, PrintWriter err) {
        err.println("microcosm: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    static int report(Throwable failure, boolean debug, PrintWriter err) {
        err.println("microcosm: " + describe(failure));
        if (debug) {
            failure.printStackTrace(err);
        }
        return failure instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException && failure.getCause() != null) {
            return describe(failure.getCause());
        }
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof AccessDeniedException) {
            return "no permission to use " + failure.getMessage();
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder: " + failure.getMessage();
        }
        if (failure instanceof IOException) {
            return "could not read or write a file: " + failure.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more (MICROCOSM_OPTS=-Xmx8g), or use fewer --threads";
        }
        return "internal error: " + failure + ". Add --debug to see where it arose";
    }
}
