package microcosm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import microcosm.testing.Cli;
import microcosm.testing.Outcome;

/** Files for the tests of {@code fit}, in one folder. */
record FitFiles(Path folder) {
    /** One jar of one species, which grows to 500 cells per ml. */
    static final String LOGISTIC = """
            replicates = 4
            layers = ["counts"]
            [community.species.x]
            division = 1.2
            death = 0.2
            crowding = 0.002
            [protocol]
            days = 14
            jars = { count = 1, volume_ml = 1000 }
            inoculate.x = { cells = 5000 }
            sample = { every_days = 1, volume_ml = 0.2 }
            """;

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Fits into the folder {@code out}. The flags are split at spaces. */
    Outcome fit(Object experiment, String kind, Path evidence, String out, String flags) {
        List<Object> args = new ArrayList<>(List.of("fit", experiment, kind, evidence, "--out", folder.resolve(out)));
        if (!flags.isEmpty()) {
            args.addAll(List.of(flags.strip().split("\\s+", -1)));
        }
        return Cli.run(args.toArray());
    }

    /** Returns the rows of a table of results. */
    List<Map<String, String>> rows(String out, String table) throws IOException {
        return Cli.rows(folder.resolve(out).resolve(table + ".csv"));
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column)));
    }
}
