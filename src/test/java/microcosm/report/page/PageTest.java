package microcosm.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import microcosm.report.figure.Gallery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @TempDir
    Path folder;

    private static Page page(String words) {
        return new Page(words, words)
                .heading(words)
                .subheading(words)
                .paragraph(words)
                .note(words)
                .list(List.of(words))
                .code(words)
                .table(new Table(words, words, "F").row(words, "20.3").strongIf(true))
                .heading("Figures")
                .figure(Gallery.of("../" + words, words))
                .figure(Gallery.of("../" + words, words));
    }

    /** Writes a page in a Java of its own, and prints what the user would be told. */
    public static void main(String[] args) throws IOException {
        System.out.println(page("Prey").write(Path.of(args[0])).orElse("drawn"));
    }

    @Test
    void textStaysTextAndFiguresShareNeitherFilesNorIds() throws IOException {
        assertThat(page("<i>A&B\"").write(folder)).isEmpty();

        String html = Files.readString(folder.resolve("report.html"));
        assertThat(html).doesNotContain("<i>").contains("<h1>&lt;i&gt;A&amp;B&quot;</h1>");
        assertThat(Pattern.compile(" id=\"[^\"]*\"").matcher(html).results().map(id -> id.group()))
                .hasSizeGreaterThan(4)
                .doesNotHaveDuplicates();
        assertThat(folder.resolve("figures").toFile().list())
                .containsExactlyInAnyOrder("i-a-b.svg", "i-a-b.png", "i-a-b_2.svg", "i-a-b_2.png");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutFontsTheTablesRemainAndTheUserIsToldWhy() throws IOException, InterruptedException {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                PageTest.class.getName(),
                folder.toString());
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Process process = java.redirectErrorStream(true).start();

        assertThat(process.getInputStream()).asString(UTF_8).startsWith("Figures were not drawn");
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("20.3", "Install fontconfig");
    }
}
