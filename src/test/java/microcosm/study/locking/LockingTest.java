package microcosm.study.locking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import microcosm.design.Experiment;
import microcosm.design.Layer;
import microcosm.io.settings.Settings;
import microcosm.io.settings.TomlParser;
import microcosm.lab.Bench;
import microcosm.support.Numbers;
import microcosm.testing.Cli;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LockingTest {
    /** Its own biology, so that recalibrating the bundled community changes nothing here. */
    private static final String CYCLING = """
            replicates = 1
            [community]
            species.prey = { division = { rate = 1.5, q10 = 2 }, crowding = 0.003 }
            species.hunter = { death = 0.4, dispersal = 0.2 }
            feeding.hunter.prey = { attack = 0.5, max_intake = 50, efficiency = 0.02 }
            [protocol]
            days = 40
            jars = { count = 2, volume_ml = 80 }
            temperature = { levels_c = [20, 26], days_at_level = [25, 15], correlation = 1 }
            inoculate.prey = { day = 0, volume_ml = 1, density_per_ml = 5000 }
            inoculate.hunter = { day = 3, cells = 20 }
            sample = { every_days = 1, volume_ml = 0.2 }
            transfer = { from_day = 3, every_days = 2, volume_ml = 4 }
            refresh = { from_day = 5, every_days = 7, remove_ml = 7, add_ml = 10 }
            """;

    private static final String STEADY = """
            [community]
            species.cell = { division = 0.1, death = 0.1 }
            [protocol]
            days = 20
            jars = { count = 4, volume_ml = 50, network = "ring" }
            inoculate.cell = { day = 0, cells = 1000 }
            transfer = { from_day = 0, every_days = 2, volume_ml = 5 }
            """;

    private static Experiment experiment(String toml, String... overrides) {
        return Settings.of("test", TomlParser.parse(toml, "test"), Path.of(""))
                .with(overrides)
                .experiment();
    }

    private static Locking predict(String toml, String... overrides) {
        return Locking.predict(experiment(toml, overrides), 10).get(0);
    }

    /** A ring of four has eigenvalues 2 and 4, and its slower mode keeps 1 − 2 × 5/50 at each of ten transfers. */
    @Test
    void transfersAloneGiveTheClosedForm() {
        Locking locking = predict(STEADY);
        assertThat(locking.planned().value()).isCloseTo(10 * Math.log(0.8) / 20, offset(1e-9));
        assertThat(locking.alone().value()).isCloseTo(0, offset(1e-9));
    }

    /** The slower mode of the ring decays at 2 × 0.3 a day, for a quarter of the time. */
    @Test
    void tubesAloneGiveTheClosedForm() {
        Locking locking = predict(
                STEADY,
                "protocol.transfer.on_days=[]",
                "community.species.cell.dispersal=0.3",
                "protocol.tubes={every_days=1, hours=6}");
        assertThat(locking.planned().value()).isCloseTo(-0.15, offset(1e-9));
        assertThat(locking.thresholdMl().value()).isNaN();
    }

    /** The bench itself, with two jars whose cells differ slightly, gives the map from first difference to last. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "protocol.transfer.volume_ml=0",
                "protocol.transfer.volume_ml=9",
                "protocol.transfer.species=['hunter']",
                "protocol.transfer.extra={on_days=[5.5, 6, 20.25], volume_ml=3e6, species=['prey']}",
                "protocol.disturb={every_days=6.5, from_day=4, survival={prey=0.5}}",
                "protocol.flow={from_day=6, dilution_per_day=0.05, medium.prey=100}",
                "protocol.refresh.medium.prey=300",
                "protocol.temperature.points=[[0, 18], [30.5, 26]]",
                "protocol.tubes={every_days=1, from_day=4, hours=9}"
            })
    void matchesTwoJarsOnTheBench(String override) {
        String[] overrides = {
            override,
            "protocol.jars.volume_ml=8e7",
            "protocol.inoculate.prey.density_per_ml=5e9",
            "protocol.inoculate.hunter.cells=2e7",
            "protocol.refresh.remove_ml=7e6",
            "protocol.refresh.add_ml=1e7",
            "protocol.refresh.until_day=39", // the jars below stop just short of the last day's steps
            "protocol.transfer.from_day=4",
            "protocol.transfer.volume_ml=" + (override.endsWith("=0") ? 0 : 9e6)
        };
        double[][] map = new double[2][2];
        for (int nudged = 0; nudged < 2; nudged++) {
            Bench bench = Bench.of(experiment(CYCLING, overrides).units().get(0), Layer.ODE);
            bench.advanceTo(3);
            double before = gap(bench, nudged);
            bench.jars().get(1).culture().add(nudged, (long)
                    (1e-4 * bench.jars().get(1).culture().cells(nudged)));
            double size = gap(bench, nudged) - before;
            bench.advanceTo(40 - 1e-9);
            map[0][nudged] = gap(bench, 0) / size;
            map[1][nudged] = gap(bench, 1) / size;
        }
        double expected = Math.log(new SingularValueDecomposition(MatrixUtils.createRealMatrix(map)).getNorm()) / 37;
        assertThat(predict(CYCLING, overrides).planned().value()).isCloseTo(expected, offset(1e-3));
    }

    /**
     * Grazed bacteria can turn stiff in the middle of a day. The figures are from the classical Runge–Kutta method at
     * 2,048 steps a day.
     */
    @Test
    void followsFoodThatIsGrazedDownWithinHours() {
        List<Locking> all = Locking.predict(Settings.open("vasseur-fox-2009").experiment(), 60);
        assertThat(all.get(3).treatment().levels()).containsExactly("no", "yes", "yes");
        assertThat(all.get(3).planned().value()).isCloseTo(0.003002, offset(2e-5));
        assertThat(all.get(5).planned().value()).isCloseTo(-0.12955, offset(2e-5));
    }

    private static double gap(Bench bench, int species) {
        return Math.log(bench.jars().get(1).culture().cells(species)
                / bench.jars().get(0).culture().cells(species));
    }

    @Test
    void theThresholdSeparatesGrowthFromDecay() {
        double threshold = predict(CYCLING).thresholdMl().value();
        assertThat(predict(CYCLING, "protocol.transfer.volume_ml=" + 0.9 * threshold)
                        .verdict())
                .isEqualTo("differences grow");
        assertThat(predict(CYCLING, "protocol.transfer.volume_ml=" + 1.1 * threshold)
                        .verdict())
                .isEqualTo("differences shrink");
    }

    @Test
    void saysWhyThereIsNoPrediction() {
        assertThat(predict(CYCLING, "protocol.jars.count=1").verdict()).contains("only one jar");
        assertThat(predict(CYCLING, "protocol.transfer.on_days=[1]").verdict()).contains("no transfer");
        assertThat(predict(STEADY, "protocol.inoculate.cell.cells=0").verdict()).contains("nothing lives");
        assertThat(predict(STEADY, "protocol.disturb={on_days=[1], survival=0.5, jars=[2]}")
                        .verdict())
                .contains("disturb.jars");
        assertThat(Locking.predict(experiment(CYCLING), 1e-6).get(0).verdict()).contains("too large");
    }

    @Test
    void theRunReportShowsThePredictionBesideTheJars(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cycling.toml"), "layers = ['counts']\n" + CYCLING);
        Cli.run("run", file, "--out", folder.resolve("out")).succeeded();
        Locking locking = Locking.predict(Settings.load(file).experiment(), 10).get(0);
        assertThat(folder.resolve("out/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "Mean z reached",
                        locking.verdict(),
                        Numbers.fixed(Math.abs(locking.planned().value()), 3));
    }

    @Test
    void theCommandGivesARowForEachTreatment() {
        List<Map<String, String>> rows =
                Cli.rows(Cli.run("theory", "locking", "vasseur-fox-logistic").succeeded());
        assertThat(rows).hasSize(8).allMatch(row -> Double.isFinite(Double.parseDouble(row.get("exponent"))));
        assertThat(rows.get(0))
                .containsEntry("transfer_ml", "0")
                .containsEntry("exponent", rows.get(0).get("exponent_alone"));
    }
}
