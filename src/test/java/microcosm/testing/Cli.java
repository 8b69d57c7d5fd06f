package microcosm.testing;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import microcosm.cli.Main;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Drives the command line as a user does, and reads its tables without the product's reader. */
public final class Cli {
    private Cli() {}

    /** Runs {@code microcosm} in this JVM. */
    public static Outcome run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Returns the command that runs {@code microcosm} in a JVM of its own. */
    public static String[] command(List<String> javaOptions, Object... args) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(javaOptions);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Arrays.stream(args).map(Object::toString).forEach(words::add);
        return words.toArray(String[]::new);
    }

    /** Returns the rows of a CSV file, each by column name. */
    public static List<Map<String, String>> rows(Path file) throws IOException {
        return rows(Files.readString(file));
    }

    /** Returns the rows of CSV text, each by column name. */
    public static List<Map<String, String>> rows(String csv) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = format.parse(new StringReader(csv))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
