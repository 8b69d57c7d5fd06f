package microcosm.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;

/**
 * Makes the archive from which Java maps the program's classes, parsed and verified, instead of reading the jar.
 *
 * <p>A launcher names the file in the property {@code microcosm.archive}, and hands it to Java if it is there. Beside
 * it lie a file that is locked while it is made, and a stamp of when the last attempt ended. The archive appears whole
 * or not at all, and nothing here may fail a command: without an archive it only starts more slowly.
 */
public final class ClassArchive {
    private static final String SUFFIX = ".jsa";
    private static final String STAMP = ".made";
    private static final String LOCK = ".lock";
    private static final String WORK = ".work";
    private static final long MILLIS_BETWEEN_ATTEMPTS = 24 * 3_600_000L;

    /** One for each jar and Java in use. Each takes about 40 MB. */
    private static final int MOST_KEPT = 4;

    /** What the archive is trained on. It holds the classes that these load. */
    private static final List<String> REHEARSAL = List.of(
            "--help",
            "check vasseur-fox-2009",
            "run vasseur-fox-2009 --layers theory --replicates 1 --out run",
            "run vasseur-fox-2009 --layers counts --out run",
            "analyze run/counts/samples.csv --resamples 99 --out analysis");

    private ClassArchive() {}

    /** Has the archive made in the background, if the launcher wants one and Java is not using it. */
    static void renewIfUnused() {
        String name = System.getProperty("microcosm.archive", "");
        if (name.isEmpty()) {
            return;
        }
        File archive = new File(name);
        long attempt = new File(name + STAMP).lastModified();
        boolean intact = archive.isFile() && archive.lastModified() <= attempt;
        if (intact && System.getProperty("java.vm.info", "").contains("sharing")) {
            return;
        }
        // This Java, or the user's options for it, may allow no archive at all.
        boolean triedLately = System.currentTimeMillis() - attempt < MILLIS_BETWEEN_ATTEMPTS;
        if (triedLately && (intact || !archive.exists())) {
            return;
        }
        try {
            Path file = archive.toPath().toAbsolutePath();
            Path folder = Files.createDirectories(file.resolveSibling(""));
            try (FileChannel lock = lockFile(file)) {
                if (lock.tryLock() == null) {
                    return;
                }
            }
            java(folder, ClassArchive.class.getName(), file.toString());
        } catch (IOException | RuntimeException readOnlyOrFull) {
            // The command runs all the same.
        }
    }

    /** With a file, makes the archive there. With nothing, rehearses in the current folder. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0) {
            Main.spareNeedlessLookups();
            QuickStart.begin("check", "vasseur-fox-2009");
            PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
            for (String command : REHEARSAL) {
                if (Main.execute(nowhere, nowhere, command.split(" ", -1)) != 0) {
                    System.exit(1);
                }
            }
            System.exit(0);
        }
        Path archive = Path.of(args[0]).toAbsolutePath();
        Files.createDirectories(archive.resolveSibling(""));
        try (FileChannel lock = lockFile(archive)) {
            if (lock.tryLock() != null) {
                make(archive);
                dropOldArchives(archive.resolveSibling(""));
            }
        }
    }

    private static void make(Path archive) throws IOException, InterruptedException {
        Path work = beside(archive, WORK);
        delete(work);
        Files.createDirectory(work);
        int status = java(
                        work, "-XX:DumpLoadedClassList=classes", "-Dmicrocosm.quick=true", ClassArchive.class.getName())
                .waitFor();
        if (status == 0) {
            status = java(work, "-Xshare:dump", "-XX:SharedClassListFile=classes", "-XX:SharedArchiveFile=new")
                    .waitFor();
        }
        Files.deleteIfExists(beside(archive, STAMP));
        delete(archive);
        Path made = work.resolve("new");
        if (status == 0 && made.toFile().setWritable(true)) {
            try (FileChannel written = FileChannel.open(made, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
        }
        // Ctrl-C and the closing of a terminal are no reason not to try again.
        if (!List.of(129, 130, 143).contains(status)) {
            Files.writeString(beside(archive, STAMP), "exit status " + status + "\n");
        }
        delete(work);
    }

    /** Starts this Java on this jar, silent, and at low priority where there is a way to say so. */
    private static Process java(Path folder, String... words) throws IOException {
        List<String> command = new ArrayList<>();
        if (new File("/usr/bin/nice").canExecute()) {
            command.add("/usr/bin/nice");
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Xmx512m", "-cp"));
        command.add(new File(System.getProperty("java.class.path")).getAbsolutePath());
        command.addAll(List.of(words));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        return process;
    }

    private static void dropOldArchives(Path folder) throws IOException {
        List<Path> old;
        try (Stream<Path> files = Files.list(folder)) {
            old = files.filter(file -> file.getFileName().toString().matches("classes-.*\\" + SUFFIX + "\\" + LOCK))
                    .map(lock ->
                            Path.of(lock.toString().substring(0, lock.toString().length() - LOCK.length())))
                    .sorted(Comparator.comparingLong(archive -> -Math.max(
                            archive.toFile().lastModified(),
                            beside(archive, LOCK).toFile().lastModified())))
                    .skip(MOST_KEPT)
                    .toList();
        }
        for (Path archive : old) {
            for (String suffix : List.of(STAMP, "", WORK, LOCK)) {
                delete(beside(archive, suffix));
            }
        }
    }

    private static FileChannel lockFile(Path archive) throws IOException {
        return FileChannel.open(beside(archive, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static Path beside(Path archive, String suffix) {
        return archive.resolveSibling(archive.getFileName() + suffix);
    }

    private static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            PathUtils.delete(path, StandardDeleteOption.OVERRIDE_READ_ONLY);
        }
    }
}
