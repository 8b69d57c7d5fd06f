package microcosm.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import microcosm.io.table.Dialect;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a table is written, for every command that reads one. */
class TableOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet of an xlsx file.")
    @Nullable
    String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page, such as windows-1250.")
    @Nullable
    Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark, where 1,234 is unclear.")
    Dialect.@Nullable Decimal decimal;

    @Option(names = "--dates", paramLabel = "dmy|mdy|ymd", description = "The order of day, month and year.")
    Dialect.@Nullable DateOrder dates;

    @Option(names = "--missing", paramLabel = "TEXT", description = "Read this text as no value. May be repeated.")
    List<String> missing = new ArrayList<>();

    @Option(names = "--match-case", description = "Keep labels apart that differ only in letter case.")
    boolean matchCase;

    Dialect dialect() {
        return new Dialect(sheet, encoding, decimal, dates, missing, matchCase);
    }
}
