package microcosm.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apache.commons.io.FileUtils;

/** The hidden list of what the program wrote in a result folder: each file's checksum, size and name. */
final class Manifest {
    private static final String NAME = ".microcosm-files";
    private static final String HEADER = "# format 1: CRC-32C, bytes, file";

    private Manifest() {}

    static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(NAME));
    }

    static void write(Path folder) throws IOException {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        for (Path file : files(folder)) {
            lines.add(line(folder, file));
        }
        Files.writeString(folder.resolve(NAME), String.join("\n", lines) + "\n");
    }

    /** Returns the files that the manifest does not vouch for, relative to the folder. */
    static List<Path> addedOrEdited(Path folder) throws IOException {
        Set<String> ours = new String(Files.readAllBytes(folder.resolve(NAME)), StandardCharsets.UTF_8)
                .lines()
                .collect(Collectors.toSet());
        List<Path> theirs = new ArrayList<>();
        for (Path file : files(folder)) {
            if (!Files.isRegularFile(folder.resolve(file), LinkOption.NOFOLLOW_LINKS)
                    || !Files.isReadable(folder.resolve(file))
                    || !ours.contains(line(folder, file))) {
                theirs.add(file);
            }
        }
        return theirs;
    }

    /** Returns every file but the manifest and litter, relative to the folder. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(
                            path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && !ResultFolder.isLitter(path))
                    .map(folder::relativize)
                    .filter(file -> !file.toString().equals(NAME))
                    .sorted()
                    .toList();
        }
    }

    private static String line(Path folder, Path file) throws IOException {
        Path whole = folder.resolve(file);
        int checksum = (int) FileUtils.checksum(whole.toFile(), new CRC32C()).getValue();
        return HexFormat.of().toHexDigits(checksum) + " " + Files.size(whole) + " "
                + file.toString().replace('\\', '/');
    }
}
