package microcosm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Short commands through the launcher, once it has its archive, in turns with their baselines. */
final class StartUp {
    private static final String RELEASED = System.getProperty("microcosm.released", "");
    private static final int TURNS = 11;

    private StartUp() {}

    static void all() throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("microcosm-bench");
        try {
            List<String> launcher = launcher(scratch);
            List<String> jar = List.of("java", "-jar", "target/microcosm.jar");
            for (List<String> start : List.of(launcher, jar)) {
                String how = start.equals(jar) ? "java -jar: " : "launcher: ";
                againstReleased(how, start, "--version");
                againstReleased(how, start, "check", "vasseur-fox-2009");
                Object[] run = {"run", "vasseur-fox-logistic", "--layers", "counts", "--out", scratch.resolve("out")};
                Stopwatch.inJars(
                        how + "run --layers counts, CPU",
                        Stopwatch.inTurns(TURNS, () -> time(start, run).cpu(), Baselines.jar()),
                        8);
            }
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    /** Returns the words that start the launcher, once it has made an archive in this folder. */
    static List<String> launcher(Path scratch) throws InterruptedException {
        Path cache = scratch.resolve("cache");
        List<String> launcher = List.of("env", "MICROCOSM_CACHE=" + cache, "./microcosm");
        time(launcher, "--version");
        awaitArchive(cache);
        return launcher;
    }

    private static void againstReleased(String how, List<String> start, Object... words) {
        Stopwatch.Pair wall = Stopwatch.inTurns(
                TURNS,
                () -> time(start, words).wall(),
                () -> RELEASED.isEmpty()
                        ? Double.NaN
                        : time(List.of("java", "-jar", RELEASED), words).wall());
        Stopwatch.compare(how + words[0] + ", wall", wall.ours(), "the released jar", wall.baseline(), "s", 3);
    }

    static Commands.Times time(List<String> start, Object... words) {
        return Commands.time(Stream.concat(start.stream(), Stream.of(words).map(String::valueOf))
                .toList());
    }

    private static void awaitArchive(Path cache) throws InterruptedException {
        for (int waited = 0; waited < 300; waited++) {
            String[] names = cache.toFile().list();
            if (names != null && Stream.of(names).anyMatch(name -> name.endsWith(".made"))) {
                return;
            }
            Thread.sleep(1000);
        }
        throw new IllegalStateException("the launcher made no archive");
    }
}
