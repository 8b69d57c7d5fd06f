package microcosm.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import microcosm.testing.Outside;

/** The C and R programs in the reference folder's {@code bench/}. Without that folder every figure is NaN. */
final class Baselines {
    private static final String FOLDER = System.getProperty("microcosm.shared", "");

    private Baselines() {}

    /** Returns the CPU time of one event of logistic_ssa.c. */
    static double nanosPerEvent() {
        if (FOLDER.isEmpty()) {
            return Double.NaN;
        }
        String program = compile("logistic_ssa");
        return Stopwatch.median(() -> figure(run(program), "ns_per_event"));
    }

    /** Returns what runs logistic_ssa.c once, and gives its CPU seconds. */
    static DoubleSupplier jar() {
        if (FOLDER.isEmpty()) {
            return () -> Double.NaN;
        }
        String program = compile("logistic_ssa");
        return () -> {
            String output = run(program);
            return figure(output, "ns_per_event") * figure(output, "events") / 1e9;
        };
    }

    /** Returns the CPU time of one run of two_patch.c, over the draws of the paper's Monte Carlo. */
    static double twoPatchMillis() {
        if (FOLDER.isEmpty()) {
            return Double.NaN;
        }
        String program = compile("two_patch");
        return Stopwatch.median(() -> figure(run(program, "monte-carlo", "50", "1"), "ms_per_run"));
    }

    static double twoPatchInRMillis() {
        return FOLDER.isEmpty() ? Double.NaN : figure(run("Rscript", source("two_patch.R")), "ms_per_run");
    }

    /** Returns the log-likelihood, and the time of a particle's day, in runs of filter.c with 16 leaps a day. */
    static List<double[]> filter(Path counts, int particles, int runs) {
        if (FOLDER.isEmpty()) {
            return List.of(new double[] {Double.NaN, Double.NaN});
        }
        String program = compile("filter");
        return IntStream.rangeClosed(1, runs)
                .mapToObj(seed -> Arrays.stream(run(program, counts.toString(), "" + particles, "16", "" + seed)
                                .strip()
                                .split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static String compile(String name) {
        try {
            Path program = Files.createTempFile(name, "");
            program.toFile().deleteOnExit();
            run("cc", "-O2", source(name + ".c"), "-o", program.toString(), "-lm");
            return program.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String source(String file) {
        return Path.of(FOLDER, "bench", file).toString();
    }

    static String run(String... command) {
        try {
            return Outside.run(Path.of("").toAbsolutePath(), command).succeeded();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static double figure(String output, String name) {
        Matcher found = Pattern.compile(name + " ([0-9.]+)").matcher(output);
        if (!found.find()) {
            throw new IllegalStateException("no " + name + " in " + output);
        }
        return Double.parseDouble(found.group(1));
    }
}
