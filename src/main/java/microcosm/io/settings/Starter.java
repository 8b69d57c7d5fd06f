package microcosm.io.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import microcosm.design.InputException;

/** Copies a bundled experiment, with the files that it links to, out to where a user can edit it. */
public final class Starter {
    private Starter() {}

    /** Copies the files, keeping their layout, and returns them with the experiment first. Overwrites nothing. */
    public static List<Path> copy(String name, Path folder) throws IOException {
        Set<Path> sources = new LinkedHashSet<>();
        collect(Bundled.experiment(name), sources);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file; give a folder");
        }
        for (Path source : sources) {
            Path target = target(source, folder);
            // Another bundled experiment may have brought the same protocol or community.
            if (Files.exists(target) && Files.mismatch(source, target) >= 0) {
                throw new InputException(target + " already exists, so nothing was copied. Choose another folder");
            }
        }
        for (Path source : sources) {
            Path target = target(source, folder);
            Files.createDirectories(target.resolveSibling(""));
            Files.write(target, Files.readAllBytes(source));
        }
        return sources.stream().map(source -> target(source, folder)).toList();
    }

    private static Path target(Path source, Path folder) {
        return folder.resolve(Bundled.root().relativize(source).toString());
    }

    private static void collect(Path file, Set<Path> files) {
        if (files.add(file) && file.toString().endsWith(".toml")) {
            collectLinks(TomlParser.read(file), file, files);
        }
    }

    private static void collectLinks(Node node, Path file, Set<Path> files) {
        if (node instanceof Node.Table table) {
            table.entries().values().forEach(inner -> collectLinks(inner, file, files));
        } else if (node instanceof Node.Scalar scalar
                && scalar.value() instanceof String text
                && text.matches(".*\\.(toml|csv)")) {
            collect(file.resolveSibling(text).normalize(), files);
        }
    }
}
