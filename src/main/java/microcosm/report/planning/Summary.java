package microcosm.report.planning;

import java.util.List;
import microcosm.report.page.Table;

/**
 * A table for both the terminal and the report.
 *
 * @param labelColumns how many of the first columns hold words
 */
public record Summary(String caption, int labelColumns, List<String> header, List<List<String>> rows) {
    Table table() {
        Table table = new Table(caption, header);
        rows.forEach(table::row);
        return table;
    }
}
