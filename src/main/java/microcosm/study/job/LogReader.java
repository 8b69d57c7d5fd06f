package microcosm.study.job;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import microcosm.design.InputException;

/** Reads the sound lines of one log. */
final class LogReader implements Closeable {
    private static final Pattern HEADER = Pattern.compile(Pattern.quote(LogWriter.HEADER) + "([0-9a-f]{64})");

    private final BufferedReader in;

    private LogReader(BufferedReader in) {
        this.in = in;
    }

    /** Opens a log, and refuses one that belongs to other settings. One with a spoilt header counts as empty. */
    static LogReader open(Path file, String fingerprint) throws IOException {
        // Unlike Files.newBufferedReader, this reads on past a character that was cut in half.
        BufferedReader in =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8));
        Matcher header = HEADER.matcher(Objects.requireNonNullElse(in.readLine(), ""));
        if (header.matches() && header.group(1).equals(fingerprint)) {
            return new LogReader(in);
        }
        in.close();
        if (header.matches()) {
            throw new InputException(file + " holds results for other settings than those in its job.toml. Either it"
                    + " was copied from another job (remove it), or job.toml was edited (undo that)");
        }
        return new LogReader(new BufferedReader(Reader.nullReader()));
    }

    Optional<Entry> next() throws IOException {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            Optional<Entry> entry = Entry.parse(line);
            if (entry.isPresent()) {
                return entry;
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
