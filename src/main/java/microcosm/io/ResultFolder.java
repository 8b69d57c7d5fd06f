package microcosm.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import microcosm.design.InputException;
import org.apache.commons.io.file.PathUtils;

/**
 * A folder of results that is replaced whole, and only once the new results are complete.
 *
 * <p>A hidden manifest lists what the program wrote. A folder that holds anything else is refused, so a user's own file
 * is never deleted.
 */
public final class ResultFolder {
    private static final String MANIFEST = ".microcosm-files";

    /** What file managers and R leave behind merely by visiting a folder. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini", ".Rhistory");

    private final Path target;

    /** Writes results into an empty folder. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Path folder) throws IOException;
    }

    private ResultFolder(Path target) {
        this.target = target;
    }

    /** Checks that results may go to this path. Call it before the long work, so that a refusal costs nothing. */
    public static ResultFolder claim(Path path) throws IOException {
        Path target =
                Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
        if (target.equals(Path.of("").toRealPath())) {
            throw new InputException(
                    "results cannot replace the current folder. Give --out a folder inside it, such as --out results");
        }
        ResultFolder folder = new ResultFolder(target);
        folder.requireOurs();
        Path above = target.getParent();
        while (above != null && !Files.exists(above)) {
            above = above.getParent();
        }
        if (above == null || !Files.isDirectory(above) || !Files.isWritable(above)) {
            throw new InputException("cannot create " + path + ": " + above + " is not a folder that you can write to");
        }
        return folder;
    }

    /** Writes the contents beside the folder, then swaps them in. After a failure the old results stand. */
    public void replace(Contents contents) throws IOException {
        String hidden = "." + target.getFileName() + "." + UUID.randomUUID();
        Path fresh = Files.createDirectories(target.resolveSibling(hidden + ".new"));
        Path old = target.resolveSibling(hidden + ".old");
        try {
            contents.writeTo(fresh);
            Files.write(fresh.resolve(MANIFEST), files(fresh));
            requireOurs();
            if (Files.exists(target)) {
                Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            if (Files.exists(old) && !Files.exists(target)) {
                Files.move(old, target);
            }
            for (Path leftover : List.of(fresh, old)) {
                if (Files.exists(leftover)) {
                    PathUtils.deleteDirectory(leftover);
                }
            }
        }
    }

    private void requireOurs() throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isDirectory(target)) {
            throw new InputException(target + " is a file. Results need a folder; choose another with --out");
        }
        Path manifest = target.resolve(MANIFEST);
        Set<String> ours = Files.exists(manifest) ? Set.copyOf(Files.readAllLines(manifest)) : Set.of();
        try (Stream<String> present = walk(target)) {
            present.filter(file -> !ours.contains(file)).findFirst().ifPresent(file -> {
                throw new InputException(target + " holds " + file + ", which microcosm did not write, so the folder "
                        + "will not be replaced. Move that file, or choose another folder with --out");
            });
        }
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<String> files = walk(folder)) {
            return files.sorted().toList();
        }
    }

    @SuppressWarnings("StreamResourceLeak") // both callers close it
    private static Stream<String> walk(Path folder) throws IOException {
        return Files.walk(folder)
                .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                .filter(path -> !LITTER.contains(path.getFileName().toString()))
                .map(path -> folder.relativize(path).toString().replace('\\', '/'))
                .filter(name -> !name.equals(MANIFEST));
    }
}
