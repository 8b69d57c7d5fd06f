package microcosm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import microcosm.testing.Cli;
import microcosm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TheoryCommandTest {
    @TempDir
    Path folder;

    private static Outcome theory(String line, Object... more) {
        return Cli.run(Stream.concat(Stream.of(("theory " + line).split(" ")), Stream.of(more))
                .toArray());
    }

    private static double[] column(String csv, String name) {
        return Cli.rows(csv).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    private static Map<String, String> quantities(Outcome outcome) {
        return Cli.rows(outcome.succeeded()).stream()
                .collect(Collectors.toMap(row -> row.get("quantity"), row -> row.get("value")));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(
                folder.resolve("model.toml"), text.replace(';', '\n').replace('`', '"'));
    }

    /** Sprott (2003) gives 0.9056, 0 and −14.5723. */
    @Test
    void findsLorenzsSpectrumFromItsEquations() {
        Outcome outcome = theory("lyapunov experiments/equations/lorenz.toml");
        assertThat(column(outcome.succeeded(), "exponent"))
                .containsExactly(new double[] {0.906, 0, -14.572}, offset(0.01));
        assertThat(Cli.rows(outcome.out()))
                .extracting(row -> row.get("sign"))
                .containsExactly("positive", "cannot be told from zero", "negative");
    }

    /** A logistic species returns to capacity at its growth rate: division − death, at the temperature asked for. */
    @Test
    void takesACommunityFile() throws IOException {
        Path community = file("[species.a];division = { rate = 1.5, q10 = 2 };death = 0.5;crowding = 0.001");
        assertThat(column(theory("lyapunov --time 200", community).succeeded(), "exponent")[0])
                .isCloseTo(-1, offset(1e-4));
        String varied = "lyapunov --time 200 --set temperature_c=30 --vary community.species.a.death.rate=0,1";
        assertThat(column(theory(varied, community).succeeded(), "exponent"))
                .containsExactly(new double[] {-3, -2}, offset(1e-3));
        assertThat(theory("lyapunov --set community.species.b.death=1", community)
                        .refused())
                .contains("no species b");
        assertThat(theory("lyapunov --set community.species.a.deaht=1", community)
                        .refused())
                .contains("Did you mean death");
    }

    @Test
    void aMapMarksDivergenceAndIgnoresThreads() throws IOException {
        Path model = file("time = 2000;[parameters];a = 0;b = 1;[equations];x = `a * x + b`;[start];x = 1");
        String map = "lyapunov --vary a=-1..1:2 --vary b=1,2 --threads ";
        Outcome outcome = theory(map + 1, model, "--out", folder.resolve("out"));
        assertThat(Cli.rows(outcome.succeeded()))
                .extracting(row -> row.get("a") + " " + row.get("sign"))
                .containsExactly("-1 negative", "-1 negative", "1 orbit diverges", "1 orbit diverges");
        assertThat(theory(map + 3, model).out()).isEqualTo(outcome.out());
        assertThat(folder.resolve("out/lyapunov.csv")).hasContent(outcome.out());
        assertThat(folder.resolve("out/figures/lyapunov.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2", "1", "log(x - 2)", "-1 / x"})
    void aDivergingOrbitGivesNoNumber(String rate) throws IOException {
        Outcome outcome = theory("lyapunov", file("[equations];x = `" + rate + "`;[start];x = 1"));
        assertThat(outcome.refused()).contains("diverges");
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void msfKeepsTheOrderAskedForAndNamesTheType() {
        Outcome outcome = theory("msf food-chain --disperse 0,0,1 --at 1,0,0.05 --time 1e5");
        assertThat(column(outcome.succeeded(), "exponent"))
                .containsExactly(new double[] {0.0028, 0.0052, -0.0039}, offset(0.0015));
        assertThat(outcome.err()).contains("Type iii");
    }

    @Test
    void aRingNeedsTheThresholdOverLambdaTwo() {
        Map<String, String> found = quantities(theory("network ring:6 --model food-chain --disperse 0,1,0 --time 1e5"));
        assertThat(Double.parseDouble(found.get("lambda_2"))).isCloseTo(1, offset(1e-12));
        assertThat(Double.parseDouble(found.get("lambda_n"))).isCloseTo(4, offset(1e-12));
        assertThat(Double.parseDouble(found.get("coupling_min"))).isCloseTo(0.0188, offset(0.002));
        assertThat(found).containsEntry("predicted", "synchronises").containsEntry("simulated", "synchronises");
    }

    @Test
    void aDisconnectedNetworkGetsNoVerdict() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to\n1,2\n3,4\n");
        assertThat(quantities(theory("network --model food-chain", links)))
                .containsEntry("lambda_2", "0")
                .containsEntry("status", "disconnected")
                .doesNotContainKeys("coupling_min", "predicted");
    }

    @Test
    void anExponentNearZeroGetsNoVerdict() {
        assertThat(quantities(theory("network chain:2 --model rossler --set mu=2.5 --coupling 0 --time 500")))
                .containsEntry("predicted", "the exponent cannot be told from zero")
                .containsEntry("simulated", "not simulated");
    }

    /** x' = −k x + t from 1 has the solution (1 + 1/k²) exp(−k t) + t/k − 1/k². */
    @Test
    void simulatesUnlikePatches() throws IOException {
        Path model = file("[parameters];k = 1;[equations];x = `t - k * x`;[start];x = 1");
        String csv = theory(
                        "simulate --network chain:2 --coupling 0 --spread 0 --patch 2:k=2 --time 2 --samples 1", model)
                .succeeded();
        assertThat(column(csv, "x"))
                .containsExactly(new double[] {1, 1, 2 * Math.exp(-2) + 1, 1.25 * Math.exp(-4) + 0.75}, offset(1e-4));
    }

    @Test
    void moranSplitsTheCorrelation() {
        Map<String, String> found = quantities(theory("moran --b 0.5 --dispersal 0.1 --r 0.3"));
        assertThat(Stream.of("cov", "corr", "corr_d", "cov_i")
                        .mapToDouble(key -> Double.parseDouble(found.get(key)))
                        .toArray())
                .containsExactly(new double[] {0.6, 0.529411765, 0.272727273, -0.085714286}, offset(1e-9));
    }

    @Test
    void listsTheModels() {
        assertThat(theory("models").succeeded())
                .contains("food-chain,K,1.07", "npz,d,0.142", "forced-predator-prey,a0,", "rossler,mu,5.7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lyapunov foodchain | Did you mean food-chain",
                "lyapunov npz --set dd=1 | no parameter dd",
                "lyapunov npz --set d=0,1 | expected a number",
                "lyapunov npz --set d=-1 | must be 0 or more",
                "lyapunov npz --time 0 | above 0",
                "lyapunov npz --time 1e30 | limit",
                "lyapunov npz --vary d=2..1 | from low to high",
                "lyapunov npz --vary d=1...2 | expected a number",
                "lyapunov food-chain --set delta=0.1 | factor is 0",
                "msf npz --disperse 1,0 | each of N, P, Z",
                "msf npz --at -1 | negative",
                "network ring:1 | 2 to 1000",
                "network lattice:99999x99999 | 2 to 1000",
                "network rings:4 | Did you mean ring",
                "network ring | shape and size",
                "simulate npz --network chain:2 | needs --coupling",
                "simulate npz --network chain:2 --coupling 0,5 | ambiguous",
                "simulate npz --network chain:3 --coupling 1,2 | 3 patches",
                "simulate npz --patch 2:d=1 | from 1 to 1",
                "moran --b 1 --dispersal 0 --r 0 | diverge",
                "moran --b 0.5 | needs --dispersal"
            })
    void explainsABadCommand(String line, String message) {
        assertThat(theory(line).refused()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[equations];x = `-y`;[start];x = 1 | line 2: equations.x: unknown name y",
                "[equations];x = `-x` | start.x is missing",
                "[equation];x = `-x` | Did you mean equations",
                "[parameters];x = 1;[equations];x = `-x`;[start];x = 1 | also in [equations]",
                "[definitions];a = `b`;b = `a`;[equations];x = `a`;[start];x = 1 | a uses b uses a",
                "[driver];w = `x`;[equations];x = `w`;[start];x = 1;w = 1 | cannot depend on the species x",
                "format = 2 | reads format 1"
            })
    void explainsABadFile(String text, String message) throws IOException {
        assertThat(theory("lyapunov", file(text)).refused()).contains("model.toml", message);
    }

    /** A limit cycle's largest exponent is exactly 0, and this predator cannot persist once m is above 0.45. */
    @Test
    void aCycleHasNoThresholdAndAnExtinctionIsNamed() throws IOException {
        Path model = file("format = 1;time = 2000;[parameters];m = 0.2;[equations];N = `N*(1-N/3) - N*P/(1+N)`;"
                + "P = `0.6*N*P/(1+N) - m*P`;[start];N = 1;P = 0.5");
        Outcome cycle = theory("network ring:6 --disperse P --model", model);
        assertThat(quantities(cycle)).containsEntry("coupling_min", "0");
        assertThat(cycle.err())
                .contains("No threshold", "N stays put; P disperses")
                .doesNotContain("dies out");
        assertThat(theory("network ring:6 --disperse 0,1 --model", model).out()).isEqualTo(cycle.out());
        assertThat(theory("network ring:6 --set m=0.9 --model", model).err())
                .contains("P dies out")
                .doesNotContain("N dies");
        assertThat(theory("msf --disperse Q", model).refused()).contains("no species Q");
    }
}
