package microcosm.report.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import microcosm.design.InputException;
import org.apache.commons.io.file.PathUtils;

/**
 * Writes the folder of {@code sheets}. Unlike a result folder it is never replaced, by this command or any other,
 * because its count sheet may hold weeks of counting and its key may be the only record of which jar is which.
 */
public final class SheetsFolder {
    private SheetsFolder() {}

    /** Writes the papers, unless the folder already holds one of them with other contents. */
    public static void write(BenchPlan plan, String runToml, Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file. The sheets need a folder; choose another with --out");
        }
        Path fresh = Files.createTempDirectory("microcosm-sheets");
        try {
            Files.writeString(fresh.resolve("run.toml"), runToml);
            SheetTables.write(plan, fresh);
            new SheetPages(plan).write(fresh);
            List<Path> files;
            try (Stream<Path> listed = Files.list(fresh)) {
                files = listed.map(fresh::relativize).sorted().toList();
            }
            for (Path file : files) {
                Path present = folder.resolve(file);
                if (Files.exists(present) && Files.mismatch(present, fresh.resolve(file)) >= 0) {
                    throw new InputException(present + " exists, and has been filled in or belongs to another design. "
                            + "Sheets are never overwritten; choose another folder with --out");
                }
            }
            Files.createDirectories(folder);
            for (Path file : files) {
                if (!Files.exists(folder.resolve(file))) {
                    Files.copy(fresh.resolve(file), folder.resolve(file));
                }
            }
        } finally {
            PathUtils.deleteDirectory(fresh);
        }
    }
}
