package microcosm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/java.md promised in version 0.1.0. Both samples were checked against that jar, and are never edited. */
class ReleasedApiTest {
    private static final Path STORED = Path.of("src/test/resources/stored/api-0.1.0");

    /** A compiled program finds a member by its whole signature, so the types that it passes through count too. */
    @Test
    void everyMemberKeepsItsSignature() throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(STORED.resolve("members.txt"));
        List<String> present = new ArrayList<>();
        for (String line : released) {
            if (line.startsWith("microcosm.")) {
                Class<?> type = Class.forName(line);
                assertThat(type).isPublic();
                present.add(line);
                Stream.of(type.getConstructors())
                        .map(Constructor::toGenericString)
                        .forEach(present::add);
                Stream.of(type.getMethods()).map(Method::toGenericString).forEach(present::add);
                Stream.of(type.getFields()).map(Field::toGenericString).forEach(present::add);
            }
        }
        assertThat(released)
                .isNotEmpty()
                .filteredOn(line -> !present.contains(line))
                .isEmpty();
    }

    @Test
    void aUsersProgramCompilesAndPrintsWhatItDid(@TempDir Path classes)
            throws IOException, ReflectiveOperationException {
        // The design that it ran, with the community of that version, is bundled under another name.
        Path program = Files.writeString(
                classes.resolve("Program.java"),
                Files.readString(STORED.resolve("Program.java")).replace("vasseur-fox-2009", "vasseur-fox-logistic"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        classes.toString(),
                        program.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        StringWriter printed = new StringWriter();
        try (var loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Program").getMethod("print", PrintWriter.class).invoke(null, new PrintWriter(printed));
        }
        assertThat(withoutDrawnCounts(printed.toString()))
                .isEqualToNormalizingNewlines(withoutDrawnCounts(Files.readString(STORED.resolve("printed.txt"))));
    }

    /** The counts layer draws other numbers than that version did, so only the form of its results must stay. */
    private static String withoutDrawnCounts(String printed) {
        int theory = printed.indexOf("theory");
        return printed.substring(0, theory).replaceAll("-?\\d+\\.\\d{6}", "#") + printed.substring(theory);
    }
}
