package microcosm.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** What some tests need from outside the project. They skip without it, or fail under {@code -Dmicrocosm.strict}. */
public final class Outside {
    private Outside() {}

    /** Skips the test, or in strict mode fails it, unless the thing is present. */
    public static void require(boolean present, String what) {
        if (Boolean.getBoolean("microcosm.strict")) {
            assertTrue(present, "this test needs " + what);
        }
        assumeTrue(present, "this test needs " + what);
    }

    /** Returns a file below the reference folder that {@code -Dmicrocosm.shared} names. */
    public static Path shared(String relative) {
        String folder = System.getProperty("microcosm.shared", "");
        require(!folder.isEmpty(), "-Dmicrocosm.shared=FOLDER");
        return Path.of(folder, relative);
    }

    /** Requires a program on the PATH. */
    public static void requireProgram(String name) {
        require(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                name);
    }

    /** Runs a program to its end, within five minutes. */
    public static Outcome run(Path directory, String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("microcosm", ".out");
        Path err = Files.createTempFile("microcosm", ".err");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "timed out: " + String.join(" ", command));
            return new Outcome(process.exitValue(), text(out), text(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
