package microcosm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import microcosm.study.job.JobFolder;
import microcosm.study.job.JobPlan;
import microcosm.study.job.Shard;
import microcosm.study.sweep.SweepJob;
import microcosm.testing.Cli;
import microcosm.testing.Outcome;
import microcosm.testing.Outside;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever befalls a job, its folder ends with the same bytes as that of one that ran through. */
class LongJobTest {
    private static final List<String> SWEEP =
            List.of("sweep vasseur-fox-logistic --monte-carlo --draws 300 --set theory.steps=128".split(" "));
    private static final List<String> POWER =
            List.of("power vasseur-fox-logistic --replicates 2,3 --runs 60 --vary protocol.days=40,64".split(" "));
    private static final List<String> QUICK_START =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");

    @TempDir
    static Path shared;

    private static Map<String, String> ranThrough = Map.of();

    @TempDir
    Path temp;

    @BeforeAll
    static void runThrough() throws IOException {
        Cli.run(words(SWEEP, shared, "--threads", 1)).succeeded();
        ranThrough = contents(shared);
        assertThat(ranThrough).containsKeys("sweep.csv", "report.html", "job/tasks/all.log");
    }

    private static Object[] words(List<String> job, Path out, Object... more) {
        return Stream.of(job.stream(), Stream.of("--out", out), Stream.of(more))
                .flatMap(words -> words)
                .toArray();
    }

    /** Returns a checksum of every file but Slurm's scripts and logs. */
    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sums.put(
                        folder.relativize(file).toString(),
                        Files.size(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        sums.keySet().removeIf(name -> name.startsWith("job/slurm/"));
        return sums;
    }

    private static Path resource(String name) throws Exception {
        return Path.of(
                Objects.requireNonNull(LongJobTest.class.getResource(name)).toURI());
    }

    private static long storedBytes(Path out) throws IOException {
        try {
            return PathUtils.sizeOfDirectory(out);
        } catch (NoSuchFileException | UncheckedIOException notYetOrJustMoved) {
            return 0;
        }
    }

    /** Starts the job, and sends SIGKILL a random time after it has stored something new. Returns whether that hit. */
    private static boolean kill(List<String> job, Path out, Random random, int mostMillis) throws Exception {
        long before = storedBytes(out);
        Process process = new ProcessBuilder(
                        Cli.command(QUICK_START, words(job, out, "--threads", 1 + random.nextInt(2))))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (process.isAlive() && storedBytes(out) <= before + 4000) {
                Thread.sleep(10);
            }
            Thread.sleep(random.nextInt(mostMillis));
        } finally {
            process.destroyForcibly();
        }
        int status = process.waitFor();
        assertThat(status).isIn(0, 128 + 9);
        return status != 0;
    }

    @Test
    void aKilledJobResumes() throws Exception {
        Random random = new Random(1);
        assertThat(kill(SWEEP, temp, random, 100)).isTrue();
        kill(SWEEP, temp, random, 500);
        Outcome resumed = Cli.run(words(SWEEP, temp));
        resumed.succeeded();
        assertThat(resumed.err()).contains("Resuming");
        assertThat(contents(temp)).isEqualTo(ranThrough);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void aJobKilledAgainAndAgainResumes(boolean power) throws Exception {
        List<String> job = power ? POWER : SWEEP;
        Cli.run(words(job, temp.resolve("whole"))).succeeded();
        Random random = new Random(2);
        int hits = 0;
        for (int i = 0; i < 10; i++) {
            hits += kill(job, temp.resolve("killed"), random, 100 + 300 * i) ? 1 : 0;
        }
        assertThat(hits).isGreaterThan(2);
        Cli.run(words(job, temp.resolve("killed"))).succeeded();
        assertThat(contents(temp.resolve("killed"))).isEqualTo(contents(temp.resolve("whole")));
    }

    private static List<String> posterior() {
        Path cases = LikelihoodCommandTest.CASES.toAbsolutePath();
        return List.of(
                "fit",
                cases.resolve("logged.toml").toString(),
                "--data",
                cases.resolve("logged.csv").toString(),
                "--method=stochastic",
                "--searches=2",
                "--free=community.species.x.division.rate=0.3..3",
                "--free=community.species.x.crowding=0.05..1");
    }

    @Test
    @Tag("slow")
    void aStochasticFitKilledAgainAndAgainResumes() throws Exception {
        Cli.run(words(posterior(), temp.resolve("whole"), "--threads", 1)).succeeded();
        Random random = new Random(3);
        int hits = 0;
        for (int i = 0; i < 4; i++) {
            hits += kill(posterior(), temp.resolve("killed"), random, 100 + 100 * i) ? 1 : 0;
        }
        assertThat(hits).isGreaterThan(1);
        Cli.run(words(posterior(), temp.resolve("killed"), "--threads", 3)).succeeded();
        assertThat(contents(temp.resolve("killed"))).isEqualTo(contents(temp.resolve("whole")));
    }

    /** Runs a script in namespaces of its own, with the temporary folder and a microcosm command as its arguments. */
    private String isolated(String namespaces, String script, List<String> own, Object... words) throws Exception {
        Outside.requireProgram("unshare");
        Outside.require(
                Outside.run(temp, "unshare", namespaces, "true").status() == 0, "the right to unshare " + namespaces);
        Outcome outcome = Outside.run(
                temp,
                Stream.of(
                                Stream.of(
                                        "unshare",
                                        namespaces,
                                        "bash",
                                        resource(script).toString(),
                                        temp.toString()),
                                own.stream(),
                                Stream.of(Cli.command(QUICK_START, words)))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
        return outcome.out();
    }

    @Test
    @EnabledIfSystemProperty(named = "microcosm.strict", matches = "true", disabledReason = "starts several JVMs")
    void aJobStoppedByAFullDiskResumes() throws Exception {
        String said = isolated("-m", "/jobs/full-disk.sh", List.of(), words(SWEEP, temp.resolve("disk/out")));
        assertThat(said)
                .contains("No space left on device", "the same command resumes")
                .doesNotContain("Exception");
        assertThat(contents(temp.resolve("kept"))).isEqualTo(ranThrough);
    }

    @Test
    @EnabledIfSystemProperty(named = "microcosm.strict", matches = "true", disabledReason = "starts a cluster")
    void aSlurmArrayWithAKilledTaskIsCompletedByResubmitting() throws Exception {
        Outside.requireProgram("slurmctld");
        Path out = temp.resolve("Ann's $results 100%");
        assertThat(isolated("-nu", "/jobs/slurm.sh", List.of("killed"), words(SWEEP, out, "--slurm", "--shards", 3)))
                .containsSubsequence("Submitted 3 of 3", "still working", "shard 2/3 is missing", "Submitted 1 of 3");
        assertThat(contents(out)).isEqualTo(ranThrough);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledIfSystemProperty(named = "microcosm.strict", matches = "true", disabledReason = "starts a cluster")
    void aFitOnSlurmGivesTheBytesOfOneAtHome(boolean stochastic) throws Exception {
        Outside.requireProgram("slurmctld");
        Path model = Files.writeString(temp.resolve("logistic.toml"), FitFiles.LOGISTIC);
        Path table = Files.writeString(temp.resolve("counts.csv"), "day,x\n0,1\n2,7\n4,33\n6,71\n8,104\n10,95\n");
        List<String> fit = stochastic
                ? posterior()
                : List.of(
                        "fit",
                        model.toString(),
                        "--data",
                        table.toString(),
                        "--searches=3",
                        "--free=community.species.x.division=0.3..5");
        Cli.run(words(fit, temp.resolve("home"))).succeeded();
        Path out = temp.resolve("cluster");
        assertThat(isolated("-nu", "/jobs/slurm.sh", List.of("whole"), words(fit, out, "--slurm", "--shards", 2)))
                .containsSubsequence("Submitted 2 of 2", "still working");
        assertThat(contents(out)).containsKey("estimates.csv").isEqualTo(contents(temp.resolve("home")));
    }

    @Test
    void shardsInSeveralFoldersMerge() throws IOException {
        Path first = temp.resolve("first");
        Path second = temp.resolve("second");
        Cli.run(words(SWEEP, first, "--shard", "3/3")).succeeded();
        Cli.run(words(SWEEP, second, "--shard", "1/3", "--threads", 3)).succeeded();
        assertThat(Cli.run("merge", first, second).refused()).contains("shard 2/3 is missing");
        assertThat(first.resolve("sweep.csv")).doesNotExist();
        assertThat(Cli.run(words(SWEEP, first, "--seed", 5)).refused()).contains("seed is 2009 there and 5 here");
        Cli.run(words(SWEEP, temp.resolve("other"), "--shard", "2/100", "--seed", 5))
                .succeeded();
        assertThat(Cli.run("merge", first, second, temp.resolve("other")).refused())
                .contains("seed is 5 there");
        Cli.run("resume", first, "--shard", "2/3").succeeded();
        Cli.run("merge", first, second, "--out", temp.resolve("all")).succeeded();
        assertThat(contents(temp.resolve("all"))).isEqualTo(ranThrough);
    }

    @Test
    void twoJobsCannotWriteOneFolder() throws Exception {
        JobPlan plan = JobFolder.plan(shared);
        try (JobFolder held = JobFolder.open(temp, plan, new SweepJob(plan), new Shard(1, 2))) {
            assertThat(Cli.run("merge", temp).refused()).contains("another job is writing");
            assertThat(Outside.run(temp, Cli.command(QUICK_START, "resume", temp))
                            .refused())
                    .contains("another job is writing");
            assertThat(held.done()).isZero();
        }
    }

    /** Never regenerate the stored folder: it stands for the ones that users have. */
    @Test
    void aSweepLeftHalfDoneByTheFirstReleaseIsFinishedWithItsStoredResults() throws Exception {
        PathUtils.copyDirectory(resource("/stored/half-sweep"), temp);
        Path log = temp.resolve("job/tasks/shard-1-of-2.1.log");
        // One more task, as another version might have left it, with a result that no engine gives.
        String body = "1\t0.0.1\tmean,theory,tetrahymena,2,2,-7.25,0.5,NA,NA,no,no,no,";
        CRC32C sum = new CRC32C();
        sum.update(body.getBytes(StandardCharsets.UTF_8));
        Files.write(
                log.resolveSibling("shard-2-of-2.1.log"),
                List.of(
                        Files.readAllLines(log).get(0),
                        HexFormat.of().toHexDigits((int) sum.getValue()) + "\t" + body));
        Outcome resumed = Cli.run("resume", temp);
        resumed.succeeded();
        assertThat(resumed.err()).contains("3 of 4 tasks are already done", "microcosm 0.0.1", "keep their results");
        List<String> lines = Files.readAllLines(temp.resolve("sweep.csv"));
        assertThat(lines).containsAll(Files.readAllLines(resource("/stored/half-sweep-rows.csv")));
        assertThat(lines)
                .anyMatch(line -> line.startsWith("2,") && line.contains(",-7.25,"))
                .anyMatch(line -> line.startsWith("4,"));
        assertThat(Files.readString(temp.resolve("report.html"))).contains("microcosm 0.0.1 and ");
    }

    /** The counts layer has drawn other numbers since, so a task that was done again would not match. */
    @Test
    void aPowerAnalysisLeftHalfDoneByTheFirstReleaseIsFinishedWithItsStoredResults() throws Exception {
        PathUtils.copyDirectory(resource("/stored/half-power"), temp);
        List<String> stored = Files.readAllLines(temp.resolve("job/tasks/shard-1-of-2.1.log"));
        Outcome resumed = Cli.run("resume", temp);
        resumed.succeeded();
        assertThat(resumed.err()).contains("10 of 20 tasks are already done", "microcosm 0.1.0 keep their results");
        assertThat(Files.readAllLines(temp.resolve("job/tasks/all.log")))
                .containsAll(stored)
                .hasSize(21);
        assertThat(Files.readString(temp.resolve("runs.csv"))).contains(",0.6714181688077028");
        assertThat(Files.readString(temp.resolve("power.csv"))).contains("tetrahymena,dispersal,2,20,");
    }
}
