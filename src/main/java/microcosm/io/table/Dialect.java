package microcosm.io.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a table where the file itself cannot. A null is worked out from the file, or refused if it is
 * ambiguous.
 *
 * @param sheet the worksheet of an xlsx file
 * @param missing more spellings of a missing value, such as {@code TNTC}
 * @param matchCase whether labels that differ only in letter case are different
 */
public record Dialect(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Decimal decimal,
        @Nullable DateOrder dates,
        List<String> missing,
        boolean matchCase) {
    /** Says nothing, so that everything is worked out. */
    public static final Dialect DETECT = new Dialect(null, null, null, null, List.of(), false);

    /** The decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** The order of day, month and year. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    /** Returns the same, for a second file, whose worksheets are its own. */
    public Dialect anySheet() {
        return new Dialect(null, encoding, decimal, dates, missing, matchCase);
    }

    /** Returns the same, with labels kept apart by letter case. */
    public Dialect matchingCase() {
        return new Dialect(sheet, encoding, decimal, dates, missing, true);
    }
}
