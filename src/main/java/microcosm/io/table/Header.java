package microcosm.io.table;

import java.util.List;
import java.util.stream.IntStream;
import microcosm.design.InputException;

/** Finds the header below any title rows: it is the first row that has a word over each column in use. */
final class Header {
    private static final int SAMPLE_ROWS = 200;

    private Header() {}

    static int find(Rows rows) {
        if (rows.size() == 0) {
            throw new InputException(rows.file + " is empty");
        }
        int sample = Math.min(rows.size(), SAMPLE_ROWS);
        int[] used = IntStream.range(
                        0, IntStream.range(0, sample).map(rows::width).max().orElse(0))
                .filter(column -> 2
                                * IntStream.range(0, sample)
                                        .filter(row -> !rows.cell(row, column).isEmpty())
                                        .count()
                        >= sample)
                .toArray();
        int header = IntStream.range(0, sample)
                .filter(row -> covers(rows, row, used) && !isComment(rows, row))
                .findFirst()
                .orElse(0);
        // A header that leaves some column unnamed is passed over for the first row of data.
        if (header > 0
                && !isWords(rows, header)
                && isWords(rows, header - 1)
                && rows.filled(header - 1).size() > Math.max(1, used.length / 2)) {
            return header - 1;
        }
        List<String> names = rows.filled(header);
        if (!rows.cell(header, 0).isEmpty() && names.stream().allMatch(NumberText::isNumber)) {
            throw new InputException(rows.where(header) + ": found only numbers (" + names.get(0)
                    + ", ...) where the column names should be. Add a header row");
        }
        return header;
    }

    /** The first column may be unnamed, as R leaves its row names. */
    private static boolean covers(Rows rows, int row, int[] used) {
        return rows.filled(row).size() >= Math.min(2, used.length)
                && IntStream.of(used)
                        .skip(1)
                        .noneMatch(column -> rows.cell(row, column).isEmpty());
    }

    private static boolean isComment(Rows rows, int row) {
        return rows.cell(row, 0).startsWith("#") && row + 1 < rows.size() && isWords(rows, row + 1);
    }

    private static boolean isWords(Rows rows, int row) {
        return rows.filled(row).stream().noneMatch(NumberText::isNumber);
    }
}
