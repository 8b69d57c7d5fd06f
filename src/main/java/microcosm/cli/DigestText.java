package microcosm.cli;

import java.io.PrintWriter;
import microcosm.report.planning.Digest;
import microcosm.report.planning.Summary;

/** Prints the gist of a power analysis or a sweep. */
final class DigestText {
    private DigestText() {}

    static void print(String title, Digest digest, PrintWriter out) {
        out.println(title);
        for (Summary summary : digest.tables()) {
            out.println();
            out.println(summary.caption());
            TextTable table = new TextTable(summary.labelColumns(), summary.header());
            summary.rows().forEach(table::row);
            table.print(out);
        }
        if (!digest.sentences().isEmpty()) {
            out.println();
            digest.sentences().forEach(out::println);
        }
    }
}
