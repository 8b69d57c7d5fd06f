package microcosm.study.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** The logs of one job folder: one for each start of each shard, and a single one once all tasks are done. */
record TaskLogs(Path folder, String fingerprint) {
    private static final String COMPLETE = "all.log";
    private static final Pattern PART = Pattern.compile("shard-\\d+-of-(\\d{1,4})\\.\\d+\\.log");

    private record Head(Entry entry, int log) {}

    List<Path> files() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".log"))
                    .sorted()
                    .toList();
        }
    }

    /** Marks the tasks that are done, and collects the versions of the program that did them. */
    void scan(BitSet done, Set<String> versions) throws IOException {
        for (Path file : files()) {
            try (LogReader in = LogReader.open(file, fingerprint)) {
                for (Optional<Entry> entry = in.next(); entry.isPresent(); entry = in.next()) {
                    done.set(entry.get().task());
                    versions.add(entry.get().version());
                }
            }
        }
    }

    /** Returns the most shards that the job has been split into. */
    int shards() throws IOException {
        return files().stream()
                .map(file -> PART.matcher(file.getFileName().toString()))
                .filter(Matcher::matches)
                .mapToInt(name -> Math.min(Shard.MOST, Integer.parseInt(name.group(1))))
                .max()
                .orElse(1);
    }

    /** Starts a log for a shard, whose lock the caller holds. */
    LogWriter create(Shard shard) throws IOException {
        Files.createDirectories(folder);
        for (int start = 1; ; start++) {
            Path file = folder.resolve("shard-" + shard.index() + "-of-" + shard.count() + "." + start + ".log");
            if (!Files.exists(file)) {
                return new LogWriter(file, fingerprint);
            }
        }
    }

    /** Replaces this folder's logs with one that holds every task in order, taken from any of the sources. */
    Results gather(List<TaskLogs> sources, int tasks) throws IOException {
        Path fresh = Files.createDirectories(folder).resolve("all.new");
        Files.deleteIfExists(fresh);
        Set<String> versions = new TreeSet<>();
        List<LogReader> readers = new ArrayList<>();
        try {
            for (TaskLogs source : sources) {
                for (Path file : source.files()) {
                    readers.add(LogReader.open(file, source.fingerprint));
                }
            }
            try (LogWriter out = new LogWriter(fresh, fingerprint)) {
                interleave(readers, tasks, out, versions);
            }
            IOUtils.close(readers.toArray(Closeable[]::new));
            Files.move(fresh, folder.resolve(COMPLETE), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            IOUtils.close(readers.toArray(Closeable[]::new));
            Files.deleteIfExists(fresh);
        }
        for (Path file : files()) {
            if (!file.endsWith(COMPLETE)) {
                Files.delete(file);
            }
        }
        return new Results(folder.resolve(COMPLETE), fingerprint, versions);
    }

    private void interleave(List<LogReader> readers, int tasks, LogWriter out, Set<String> versions)
            throws IOException {
        PriorityQueue<Head> heads = new PriorityQueue<>(
                Comparator.<Head>comparingInt(head -> head.entry.task()).thenComparingInt(Head::log));
        for (int log = 0; log < readers.size(); log++) {
            advance(readers, log, heads);
        }
        for (int wanted = 0; wanted < tasks; ) {
            Head head = heads.poll();
            if (head == null || head.entry.task() > wanted) {
                throw new IOException("the logs in " + folder + " changed while they were read, or are out of order");
            }
            if (head.entry.task() == wanted) {
                out.write(head.entry);
                versions.add(head.entry.version());
                wanted++;
            }
            advance(readers, head.log, heads);
        }
    }

    private static void advance(List<LogReader> readers, int log, PriorityQueue<Head> heads) throws IOException {
        readers.get(log).next().ifPresent(entry -> heads.add(new Head(entry, log)));
    }
}
