package microcosm.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import microcosm.design.InputException;

/**
 * The rows of a file that are not blank, as trimmed text. Cells are packed into one string a block, so a million rows
 * take little more memory than their file.
 */
final class Rows {
    static final int MOST_MEGABYTES = 1024;
    static final int MOST_COLUMNS = 20_000;
    private static final int BLOCK_CELLS = 1 << 15;

    final Path file;
    final Set<String> notes = new LinkedHashSet<>();

    /** What separates the cells, or 0 in a workbook. */
    char delimiter;

    private final List<String> blocks = new ArrayList<>();
    private final List<int[]> blockEnds = new ArrayList<>();
    private final StringBuilder open = new StringBuilder();
    private int[] openEnds = new int[BLOCK_CELLS];
    private int cells;
    private int size;
    private int[] firstCell = new int[64];
    private int[] lines = new int[64];

    private Rows(Path file) {
        this.file = file;
    }

    static Rows read(Path file, Dialect dialect) {
        TextFiles.requireFile(file, MOST_MEGABYTES);
        Rows rows = new Rows(file);
        try {
            byte[] head = Arrays.copyOf(TextFiles.head(file), 4);
            if (Arrays.equals(head, new byte[] {'P', 'K', 3, 4})) {
                Workbooks.read(dialect.sheet(), rows);
            } else if (Arrays.equals(head, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0})) {
                throw new InputException(
                        file + " is an old (.xls) or password-protected workbook. Save it as .xlsx or CSV");
            } else {
                DelimitedText.read(dialect.encoding(), rows);
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
        rows.closeBlock();
        return rows;
    }

    void add(int line, List<String> row) {
        if (row.size() > MOST_COLUMNS) {
            throw new InputException(file + ", line " + line + ": more than " + MOST_COLUMNS + " columns");
        }
        if (row.stream().allMatch(cell -> trim(cell).isEmpty())) {
            return;
        }
        for (String cell : row) {
            openEnds[cells++ % BLOCK_CELLS] = open.append(trim(cell)).length();
            if (cells % BLOCK_CELLS == 0) {
                closeBlock();
            }
        }
        if (size + 2 > lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
            firstCell = Arrays.copyOf(firstCell, lines.length);
        }
        lines[size++] = line;
        firstCell[size] = cells;
    }

    private void closeBlock() {
        blocks.add(open.toString());
        blockEnds.add(openEnds);
        open.setLength(0);
        openEnds = new int[BLOCK_CELLS];
    }

    int size() {
        return size;
    }

    int width(int row) {
        return firstCell[row + 1] - firstCell[row];
    }

    /** Returns the cell, which is empty beyond the end of its row. */
    String cell(int row, int column) {
        if (column >= width(row)) {
            return "";
        }
        int cell = firstCell[row] + column;
        int[] ends = blockEnds.get(cell / BLOCK_CELLS);
        int at = cell % BLOCK_CELLS;
        return blocks.get(cell / BLOCK_CELLS).substring(at == 0 ? 0 : ends[at - 1], ends[at]);
    }

    List<String> cells(int row) {
        List<String> all = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            all.add(cell(row, column));
        }
        return all;
    }

    List<String> filled(int row) {
        return cells(row).stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Returns "line 7", or "row 7" in a workbook, as the user's program numbers it. */
    String line(int row) {
        return (delimiter == 0 ? "row " : "line ") + lines[row];
    }

    String where(int row) {
        return file + ", " + line(row);
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** Counts as blank the no-break and zero-width spaces, a BOM left by joining files, and DOS's end mark. */
    private static boolean isBlank(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
