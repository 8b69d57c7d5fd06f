package microcosm.cli;

import java.io.File;
import java.util.List;
import microcosm.design.Experiment;
import microcosm.design.Layer;
import microcosm.design.Treatment;
import microcosm.design.protocol.Protocol;
import microcosm.io.settings.Bundled;
import microcosm.io.settings.TomlParser;

/**
 * The program's side of the launchers' two-step start. Java's optimising compiler costs a short command more than the
 * command's own work, but halves the time of a long one, and cannot be switched on later. So a launcher starts the
 * commands that are often short without it. One that finds its work long leaves with {@link #START_AGAIN} before it has
 * written or said anything, and the launcher starts it again with both compilers.
 */
final class QuickStart {
    /** The exit status that the launchers know. Users never see it. */
    static final int START_AGAIN = 75;

    /** The days of one species in one jar at which the two ways take about as long: eight times the main design. */
    private static final double MOST_SPECIES_DAYS = 1e5;

    private static final double THEORY_STEPS_PER_SPECIES_DAY = 100;
    private static final long MOST_TABLE_BYTES = 2_000_000;

    /** A workbook takes about as long to read as text of this many times its size. */
    private static final int WORKBOOK_PACKING = 4;

    private static final List<String> OPEN_EXPERIMENTS = List.of("run", "check", "sheets");

    private static volatile boolean mayLeave;

    private QuickStart() {}

    /** Takes note of how the launcher started this process, and leaves if an argument names a large file or folder. */
    static void begin(String... args) {
        if (!Boolean.getBoolean("microcosm.quick")) {
            return;
        }
        Thread beside = new Thread(() -> workBeside(args), "microcosm-start");
        beside.setDaemon(true);
        // The command will meet the same failure, and report it properly.
        beside.setUncaughtExceptionHandler((thread, failure) -> {});
        beside.start();
        long bytes = 0;
        for (int i = 0; i < args.length; i++) {
            String word = args[i];
            if (word.startsWith("--out=") || (i > 0 && args[i - 1].equals("--out"))) {
                continue;
            }
            File file = new File(word.substring(word.startsWith("--") ? word.indexOf('=') + 1 : 0));
            if (file.exists() && !file.isFile() && !file.isDirectory()) {
                return; // a pipe can be read only once
            }
            File[] parts = file.listFiles();
            for (File part : parts == null ? new File[] {file} : parts) {
                bytes += part.length() * (part.getName().endsWith(".xlsx") ? WORKBOOK_PACKING : 1);
            }
        }
        mayLeave = true;
        leaveIf(bytes > MOST_TABLE_BYTES);
    }

    /** What another core does while the flags are being read. */
    @SuppressWarnings("FutureReturnValueIgnored") // nothing follows an exit
    private static void workBeside(String... args) {
        // The launcher waits for this process, and is the one that a user or a script knows and may kill.
        ProcessHandle.current().parent().ifPresent(launcher -> launcher.onExit().thenRun(() -> System.exit(1)));
        if (args.length > 1 && OPEN_EXPERIMENTS.contains(args[0])) {
            // This only loads what opening an experiment will need.
            if (!new File(args[1]).isFile()) {
                Bundled.names();
            }
            TomlParser.parse("[a.b]\nc = { d = [1, 0.5], \"e.f\" = \"g\", h = true } # i\n", "");
        }
    }

    /** Leaves if running this experiment is long work. Following every cell nearly always is. */
    static void beforeRunning(Experiment experiment) {
        leaveIf(experiment.layers().contains(Layer.AGENTS)
                || speciesDays(experiment)
                                * experiment.replicates()
                                * experiment.layers().size()
                        > MOST_SPECIES_DAYS);
    }

    /** Leaves if even the pilots, of one unit for each treatment, are long work. */
    static void beforePlanning(Experiment experiment) {
        leaveIf(speciesDays(experiment) > MOST_SPECIES_DAYS);
    }

    private static double speciesDays(Experiment experiment) {
        double sum = 0;
        for (Treatment treatment : experiment.treatments()) {
            Protocol protocol = treatment.protocol();
            sum += (double) protocol.days()
                    * protocol.jars().count()
                    * treatment.community().species().size();
            if (experiment.layers().contains(Layer.THEORY)) {
                sum += treatment.theory().steps() / THEORY_STEPS_PER_SPECIES_DAY;
            }
        }
        return sum;
    }

    private static void leaveIf(boolean isLong) {
        if (isLong && mayLeave) {
            System.exit(START_AGAIN);
        }
    }
}
