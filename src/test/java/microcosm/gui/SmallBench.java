package microcosm.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import microcosm.io.settings.Settings;
import microcosm.io.settings.TomlParser;
import microcosm.testing.Cli;

/** A quick experiment with every kind of bench step, which owes nothing to the bundled files. */
public final class SmallBench {
    public static final int DAYS = 8;

    private static final String TOML = """
            layers = ["agents", "ode"]
            replicates = 2
            [factors.hunted]
            no = { "protocol.inoculate.hunter.cells" = 0 }
            yes = {}
            [protocol]
            days = 8
            jars = { count = 2, volume_ml = 10 }
            temperature = { levels_c = [20, 30], days_at_level = [4, 4], correlation = 0 }
            inoculate.prey = { day = 0, volume_ml = 1, density_per_ml = 500 }
            inoculate.hunter = { day = 1, cells = 10 }
            sample = { from_day = 0, every_days = 1, volume_ml = 0.5 }
            transfer = { from_day = 2, every_days = 2, volume_ml = 1 }
            refresh = { from_day = 3, every_days = 3, remove_ml = 1, add_ml = 2 }
            [community]
            species.prey = { division = { rate = 1, q10 = 2 }, death = 0.1, crowding = 0.005, crowding_noise_sd = 0.3 }
            species.hunter = { death = 0.2 }
            feeding.hunter.prey = { attack = 0.1, max_intake = 5, efficiency = 0.1 }
            """;

    private SmallBench() {}

    /** Returns the experiment with these overrides. Its units are no-1, no-2, yes-1 and yes-2. */
    public static Settings settings(String... overrides) {
        return Settings.of("small", TomlParser.parse(TOML, "small.toml"), Path.of(""))
                .with(overrides);
    }

    /** Asserts that {@code run}, given an exported run.toml, writes every file of the export again. */
    public static void assertRunRepeats(Path exported) throws IOException {
        Path headless = exported.resolveSibling(exported.getFileName() + "-headless");
        Cli.run("run", exported.resolve("run.toml"), "--out", headless).succeeded();
        assertThat(files(exported)).contains(Path.of("agents", "samples.csv")).isEqualTo(files(headless));
        for (Path file : files(exported)) {
            assertThat(exported.resolve(file)).hasSameBinaryContentAs(headless.resolve(file));
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }
}
