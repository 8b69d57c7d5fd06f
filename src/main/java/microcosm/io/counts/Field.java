package microcosm.io.counts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import microcosm.design.InputException;
import microcosm.io.table.Column;
import microcosm.io.table.Table;

/** A column of the counts or of the treatments, seen from the rows of counts that are in use. */
final class Field {
    static final String FILL_DOWN =
            "Fill it in on every row; if cells are merged, unmerge them and fill the column down";

    private final Column column;
    private final int[] rows;

    /** For each row in use, {@code rows} has the row of the column's own table. */
    Field(Column column, int[] rows) {
        this.column = column;
        this.rows = rows;
    }

    Column column() {
        return column;
    }

    String name() {
        return column.name();
    }

    /** Returns the name as guesses see it: {@code Sample vol (ml)} is {@code sample_vol_ml}. */
    String key() {
        return Table.key(name().replaceAll("[^\\p{L}\\p{N}]+", " "));
    }

    int code(int row) {
        return column.labels().codes()[rows[row]];
    }

    /** Returns the label, which must be there. */
    String label(int row) {
        if (code(row) < 0) {
            throw refusal(row, "but each count needs its " + name() + ". " + FILL_DOWN);
        }
        return column.labels().of(rows[row]);
    }

    String text(int row) {
        return column.text(rows[row]);
    }

    double number(int row) {
        return column.number(rows[row]);
    }

    boolean isMissing(int row) {
        return column.isMissing(rows[row]);
    }

    boolean isDeclaredMissing(int row) {
        return column.isDeclaredMissing(rows[row]);
    }

    boolean isNumber(int row) {
        return column.isNumber(rows[row]);
    }

    double[] dates() {
        double[] all = column.dates();
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }

    InputException refusal(int row, String why) {
        return column.refusal(rows[row], why);
    }

    /** Tells whether the column has this many different cells at most, without keeping them if it has more. */
    boolean hasAtMost(int levels) {
        return Arrays.stream(rows)
                        .mapToObj(column::text)
                        .distinct()
                        .limit(levels + 1L)
                        .count()
                <= levels;
    }

    static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }

    /**
     * Rows sorted into groups, numbered in the order met.
     *
     * @param of the group of each row
     */
    record Groups(int[] of, int count) {
        static Groups by(List<Field> fields, int rows) {
            Groups groups = new Groups(new int[rows], 1);
            for (Field field : fields) {
                groups = groups.split(field::code);
            }
            return groups;
        }

        Groups split(IntUnaryOperator code) {
            Map<Long, Integer> seen = new HashMap<>();
            int[] finer = new int[of.length];
            // The odd multiplier keeps pairs apart and spreads them over the hash table.
            Arrays.setAll(
                    finer,
                    row -> seen.computeIfAbsent(
                            of[row] * 0x1_9e37_79b1L + code.applyAsInt(row), unused -> seen.size()));
            return new Groups(finer, seen.size());
        }

        /** Tells whether the field is the same throughout each group. */
        boolean fix(Field field) {
            return split(field::code).count == count;
        }

        /** Returns the rows of each group, in order. */
        int[][] members() {
            int[] sizes = new int[count];
            Arrays.stream(of).forEach(group -> sizes[group]++);
            int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
            for (int row = of.length - 1; row >= 0; row--) {
                members[of[row]][--sizes[of[row]]] = row;
            }
            return members;
        }
    }
}
