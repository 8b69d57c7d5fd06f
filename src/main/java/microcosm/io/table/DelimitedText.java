package microcosm.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import microcosm.design.InputException;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Splits text at whichever of tab, semicolon, comma, bar or space gives the most regular rows. */
final class DelimitedText {
    private static final int SAMPLE_CHARS = 1 << 18;
    private static final int SAMPLE_LINES = 200;
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[\r\n]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private DelimitedText() {}

    static void read(@Nullable Charset given, Rows rows) throws IOException {
        Charset charset = given == null ? TextFiles.charset(rows.file) : given;
        if (given == null && charset.equals(TextFiles.WINDOWS)) {
            rows.notes.add(rows.file + " is not UTF-8, and was read as Western European (windows-1252). "
                    + "If names look wrong, give --encoding.");
        }
        char[] buffer = new char[SAMPLE_CHARS];
        String sample;
        try (Reader reader = TextFiles.open(rows.file, charset)) {
            sample = new String(buffer, 0, IOUtils.read(reader, buffer));
        }
        Matcher hint = EXCEL_HINT.matcher(sample);
        boolean hinted = hint.lookingAt();
        rows.delimiter = hinted ? hint.group(1).charAt(0) : delimiter(sample);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(rows.delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = 1;
        try (CSVParser parser = format.parse(TextFiles.open(rows.file, charset))) {
            for (CSVRecord record : parser) {
                List<String> cells = record.toList();
                if (rows.delimiter == ' ') {
                    cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
                }
                if (line > 1 || !hinted) {
                    rows.add(line, cells);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new InputException(
                        rows.file + ", line " + line + ": a cell opens with a quotation mark but does not end with "
                                + "one. Close it, and write a quotation mark inside such a cell twice",
                        e);
            }
            throw e.getCause();
        }
    }

    private static char delimiter(String sample) {
        List<String> lines = QUOTED.matcher(sample)
                .replaceAll("x")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLE_LINES)
                .toList();
        char best = ',';
        int bestScore = 0;
        for (char candidate : new char[] {'\t', ';', ',', '|'}) {
            int score = regularity(lines, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        int spaces = regularity(
                lines.stream().map(line -> line.strip().replaceAll(" +", " ")).toList(), ' ');
        return bestScore <= lines.size() && spaces > lines.size() ? ' ' : best;
    }

    /** Scores a point for each line that holds the mark, and another for each that holds the commonest number. */
    private static int regularity(List<String> lines, char mark) {
        Map<Long, Integer> linesByCount = new HashMap<>();
        lines.forEach(
                line -> linesByCount.merge(line.chars().filter(c -> c == mark).count(), 1, Integer::sum));
        linesByCount.remove(0L);
        return linesByCount.values().stream().mapToInt(n -> n).sum()
                + linesByCount.values().stream().mapToInt(n -> n).max().orElse(0);
    }
}
