package microcosm.cli;

import static microcosm.cli.FitFiles.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import microcosm.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fit must assume the temperatures that the jars had. */
class FitTemperaturesTest {
    private static final String EXPERIMENT = """
            layers = ["ode"]
            replicates = 2
            seed = 1
            [community]
            reference_c = 20
            species.x = { division = { rate = 0.2, q10 = 2 } }
            [protocol]
            days = 4
            jars = { count = 1, volume_ml = 10 }
            inoculate.x = { cells = 1000 }
            sample = { every_days = 1, volume_ml = 0 }
            [protocol.temperature]
            """;
    private static final String Q10 =
            "--searches 1 --set community.species.x.division.q10=3 --free community.species.x.division.q10=1..4";

    private final FitFiles files;

    FitTemperaturesTest(@TempDir Path folder) {
        files = new FitFiles(folder);
    }

    private Path countsOfSeedSeven(Path experiment) {
        Cli.run("run", experiment, "--seed", 7, "--out", files.folder().resolve("r7"))
                .succeeded();
        return files.folder().resolve("r7/ode/samples.csv");
    }

    private double q10() throws IOException {
        return number(files.rows("fit", "estimates").get(0), "estimate");
    }

    @Test
    void countsFromAnotherSeedAreRefusedUntilTheFitTakesIt() throws IOException {
        Path experiment = files.file("e.toml", EXPERIMENT + "levels_c = [20, 30]");
        Path table = countsOfSeedSeven(experiment);
        assertThat(files.fit(experiment, "--data", table, "fit", Q10).refused())
                .contains(files.folder().resolve("r7/run.toml").toString(), "temperature schedules", "--seed 7");
        files.fit(experiment, "--data", table, "fit", Q10 + " --seed 7").succeeded();
        assertThat(q10()).isCloseTo(2, within(1e-3));
    }

    @Test
    void recordedTemperaturesNeedNoSeed() throws IOException {
        Path experiment = files.file("e.toml", EXPERIMENT + "table = [30, 20, 20, 30]");
        assertThat(files.fit(experiment, "--data", countsOfSeedSeven(experiment), "fit", Q10)
                        .succeeded())
                .doesNotContain("seed gives");
        assertThat(q10()).isCloseTo(2, within(1e-3));
    }

    /** The counts are 1000 exp(0.4), exp(0.6), exp(0.8) and exp(1.2). */
    @Test
    void recordedTemperaturesNeedNoNumberedReplicates() throws IOException {
        Path experiment = files.file("e.toml", EXPERIMENT + "table = [30, 20, 20, 30]");
        Path table = files.file("t.csv", "replicate,day,x\nA,1,1492\nA,2,1822\nA,3,2226\nA,4,3320\n");
        files.fit(experiment, "--data", table, "fit", Q10).succeeded();
        assertThat(q10()).isCloseTo(2, within(2e-3));
    }
}
