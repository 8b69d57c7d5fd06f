package microcosm.bench;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import microcosm.testing.Cli;
import org.apache.commons.io.file.PathUtils;

/** Commands as a user runs them, each in a new JVM, so that start-up, compilation and writing all count. */
final class Commands {
    private static final String DESIGN = "vasseur-fox-logistic";
    private static final int MONTE_CARLO_RUNS = 80_000;

    private Commands() {}

    record Times(double wall, double cpu) {}

    static void all() throws IOException {
        Stopwatch.limit(
                "the main run in 256 MB of heap, wall time", time("-Xmx256m", "run", "vasseur-fox-2009").wall, "s", 60);
        Stopwatch.compare(
                "power, 1,000 repeats",
                time("-Xmx1g", "power", DESIGN, "--runs", "1000").cpu,
                "250 x logistic",
                250 * Stopwatch.median(Baselines.jar()),
                "s",
                1);
        Stopwatch.compare(
                "the paper's Monte Carlo",
                time("-Xmx1g", "sweep", DESIGN, "--monte-carlo").cpu,
                "two_patch.c",
                MONTE_CARLO_RUNS * Baselines.twoPatchMillis() / 1e3,
                "s",
                4);
    }

    /**
     * The jar of logistic_ssa.c, sampled on weekdays as in the paper. The difference of two runs leaves out start-up.
     */
    static void oneMoreJar() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("microcosm-bench");
        try {
            Path file = Files.writeString(folder.resolve("jar.toml"), """
        layers = ["agents"]
        [protocol]
        days = 64
        jars = { count = 1, volume_ml = 80 }
        inoculate.x.cells = %d
        sample = { from_day = 3, on = ["Mon", "Tue", "Wed", "Thu", "Fri"], volume_ml = 0.2, replace = true }
        [community]
        species.x = { division = %s, death = %s, crowding = %s }
        """.formatted(
                            PreyJar.CELLS, PreyJar.DIVISION, PreyJar.DEATH, 80 * PreyJar.CROWDING));
            List<String> launcher = StartUp.launcher(folder);
            IntToDoubleFunction cpu = replicates -> StartUp.time(
                            launcher,
                            "run",
                            file,
                            "--threads",
                            "1",
                            "--replicates",
                            replicates,
                            "--out",
                            folder.resolve("out" + replicates))
                    .cpu();
            Stopwatch.inJars(
                    "agents, one more jar by whole commands",
                    Stopwatch.inTurns(5, () -> (cpu.applyAsDouble(34) - cpu.applyAsDouble(2)) / 32, Baselines.jar()),
                    1);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** The windows' benchmark ends its JVM, so it gets one of its own. */
    static void gui() {
        if (GraphicsEnvironment.isHeadless()) {
            System.out.println("gui: not measured, as there is no display");
            return;
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        System.out.print(
                Baselines.run(java, "-cp", System.getProperty("java.class.path"), GuiResponsiveness.class.getName()));
    }

    private static Times time(String heap, String command, String design, String... flags) throws IOException {
        Path out = Files.createTempDirectory("microcosm-bench");
        try {
            List<String> words = new ArrayList<>(
                    List.of(Cli.command(List.of(heap), command, design, "--out", out.resolve("results"))));
            words.addAll(List.of(flags));
            return time(words);
        } finally {
            PathUtils.deleteDirectory(out);
        }
    }

    /** Times a program and all that it waits for. */
    static Times time(List<String> command) {
        List<String> words = new ArrayList<>(
                List.of("bash", "-c", "LC_ALL=C TIMEFORMAT='%R %U %S'; { time \"$@\" &>/dev/null; } 2>&1", "-"));
        words.addAll(command);
        String[] seconds = Baselines.run(words.toArray(String[]::new)).strip().split(" ");
        return new Times(
                Double.parseDouble(seconds[0]), Double.parseDouble(seconds[1]) + Double.parseDouble(seconds[2]));
    }
}
