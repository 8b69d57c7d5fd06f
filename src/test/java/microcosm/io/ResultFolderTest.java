package microcosm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import microcosm.design.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path parent;

    private Path out;

    @BeforeEach
    void writeResults() throws IOException {
        out = parent.resolve("out");
        ResultFolder.claim(out, notice -> {}).replace(folder -> Files.writeString(folder.resolve("old.csv"), "old"));
    }

    @Test
    void newResultsReplaceTheOldWhole() throws IOException {
        ResultFolder.claim(out, notice -> {}).replace(folder -> Files.writeString(folder.resolve("new.csv"), "new"));
        assertThat(out.resolve("old.csv")).doesNotExist();
        assertThat(out.resolve("new.csv")).hasContent("new");
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void aFailedWriteLeavesTheOldResults() {
        assertThatThrownBy(() -> ResultFolder.claim(out, notice -> {}).replace(folder -> {
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(IOException.class);
        assertThat(out.resolve("old.csv")).hasContent("old");
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void aFolderOfSomeoneElsesIsRefused() {
        assertThatThrownBy(() -> ResultFolder.claim(parent, notice -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did not write");
    }

    @Test
    void addedAndEditedFilesAreKeptBesideTheFolder() throws IOException {
        List<String> notices = new ArrayList<>();
        for (String kept : List.of("out-kept-1", "out-kept-2")) {
            Files.writeString(out.resolve("old.csv"), "odd");
            Files.writeString(Files.createDirectory(out.resolve("mine")).resolve("plot.R"), kept);
            ResultFolder.claim(out, notices::add)
                    .replace(folder -> Files.writeString(folder.resolve("old.csv"), "old"));
            assertThat(parent.resolve(kept + "/old.csv")).hasContent("odd");
            assertThat(parent.resolve(kept + "/mine/plot.R")).hasContent(kept);
            assertThat(out.resolve("mine")).doesNotExist();
            assertThat(out.resolve("old.csv")).hasContent("old");
            assertThat(notices).last().asString().contains(kept, "old.csv", "plot.R");
        }
    }

    @Test
    void aJobInsideTheFolderIsNotMoved() throws IOException {
        Files.writeString(Files.createDirectories(out.resolve("power/job")).resolve("job.toml"), "");
        assertThatThrownBy(() -> ResultFolder.claim(out, notice -> {})).hasMessageContaining("job.toml");
    }
}
