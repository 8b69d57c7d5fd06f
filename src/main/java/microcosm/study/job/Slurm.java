package microcosm.study.job;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import microcosm.design.InputException;

/**
 * Sends a job's shards to Slurm as one array, with a merge that waits for it. The scripts name only the job's folder,
 * so editing the experiment while they queue changes nothing.
 */
public final class Slurm {
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;.*)?$");
    private static final Pattern RECORD = Pattern.compile("shards (\\d{1,4})\njobs (\\d+) (\\d+)\n");

    private final Path job;
    private final Class<?> main;

    /** Prepares to submit the job in this folder; {@code main} is the program's entry point. */
    public Slurm(Path job, Class<?> main) {
        this.job = job;
        this.main = main;
    }

    /** Returns the folder of the scripts and their logs. */
    public Path folder() {
        return job.resolve("job").resolve("slurm");
    }

    private Optional<Matcher> lastSubmission() throws IOException {
        Path file = folder().resolve("submitted.txt");
        return Files.isRegularFile(file)
                ? Optional.of(RECORD.matcher(Files.readString(file))).filter(Matcher::matches)
                : Optional.empty();
    }

    /** Returns the number of shards of the last submission. */
    public Optional<Integer> lastShards() throws IOException {
        return lastSubmission().map(record -> Integer.valueOf(record.group(1)));
    }

    /** Refuses if Slurm is not there, or still has the last submission in its queue. */
    public void requireIdle() throws IOException {
        List<String> queued = call(List.of("squeue", "--noheader", "--all", "--me", "--format=%F"))
                .lines()
                .map(String::strip)
                .toList();
        Optional<Matcher> last = lastSubmission();
        if (last.isPresent()
                && (queued.contains(last.get().group(2))
                        || queued.contains(last.get().group(3)))) {
            throw new InputException("Slurm is still working on " + job + ". Wait until it ends, or stop it: scancel "
                    + last.get().group(2) + " " + last.get().group(3));
        }
    }

    /**
     * Submits these shards and the merge, and returns the array's id. The caller holds the folder's lock, which the
     * shards need, so they are held until {@link #release}.
     */
    public String submitHeld(List<Integer> shards, int count, int threads, List<String> options) throws IOException {
        requireIdle();
        Files.createDirectories(folder());
        String folder = quoted(job.toAbsolutePath().toString());
        Path shard = script(
                "shard.sh",
                "resume " + folder + " --shard \"$SLURM_ARRAY_TASK_ID/" + count + "\" --threads " + threads
                        + " --max-hours Infinity");
        Path merge = script("merge.sh", "merge " + folder);
        String array = sbatch(
                shard,
                options,
                "--job-name=microcosm",
                "--output=shard-%a.%A.log",
                "--hold",
                "--cpus-per-task=" + threads,
                "--array=" + ranges(shards));
        try {
            // With afterok, a failed shard would leave the merge queued for ever. This way it says what is missing.
            String after = sbatch(
                    merge,
                    options,
                    "--job-name=microcosm-merge",
                    "--output=merge.%j.log",
                    "--dependency=afterany:" + array);
            Files.writeString(
                    folder().resolve("submitted.txt"), "shards " + count + "\njobs " + array + " " + after + "\n");
        } catch (IOException | RuntimeException e) {
            call(List.of("scancel", array));
            throw e;
        }
        return array;
    }

    /** Lets a held array start. */
    public void release(String array) throws IOException {
        call(List.of("scontrol", "release", array));
    }

    private Path script(String name, String arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        // Left alone, Java sizes its heap by the node's memory, of which a task may use only a little.
        return Files.writeString(
                folder().resolve(name),
                "#!/bin/sh\nexec " + quoted(java)
                        + " ${MICROCOSM_OPTS:--Xmx1g -Xms64m -XX:+UseSerialGC} -cp " + quoted(classes) + " "
                        + main.getName() + " "
                        + arguments + "\n");
    }

    private String sbatch(Path script, List<String> options, String... own) throws IOException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--chdir=" + folder().toAbsolutePath()));
        command.addAll(List.of(own));
        command.addAll(options);
        command.add(script.toAbsolutePath().toString());
        String answer = call(command);
        Matcher id = JOB_ID.matcher(answer);
        if (!id.find()) {
            throw new InputException("sbatch gave no job id. It said: " + answer.strip());
        }
        return id.group(1);
    }

    /** Returns rising numbers in Slurm's notation, as in {@code 1-3,7}. */
    static String ranges(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < numbers.size(); last++) {
            if (last + 1 == numbers.size() || numbers.get(last + 1) != numbers.get(last) + 1) {
                ranges.add(numbers.get(first) + (last > first ? "-" + numbers.get(last) : ""));
                first = last + 1;
            }
        }
        return String.join(",", ranges);
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static String call(List<String> command) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new InputException(
                    "--slurm needs Slurm's " + command.get(0)
                            + ", which was not found. Give the command on the cluster's login node",
                    e);
        }
        process.getOutputStream().close();
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new InputException("Slurm's " + command.get(0) + " failed: " + answer.strip());
        }
        return answer;
    }
}
