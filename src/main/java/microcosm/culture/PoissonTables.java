package microcosm.culture;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Poisson variates of a mean under 64 from one random word, with no logarithm and almost no branch.
 *
 * <p>The variate is the sum of three: one for the whole part of the mean, one for its 128ths, and one for what is left.
 * The first two are read from alias tables (Walker 1977, ACM TOMS 3: 253), whose probabilities are right to 1e-7. The
 * third is 0 unless seven bits of the word all are. The variate does not rise with the word, so close means give
 * unrelated variates.
 */
final class PoissonTables {
    static final int MOST_MEAN = 64;

    private static final int PART_BITS = 7;
    private static final int PARTS = 1 << PART_BITS;

    /** A table has a column for each variate. What lies beyond the last has a chance under 1e-11. */
    private static final int WHOLE_COLUMN_BITS = 7;

    private static final int PART_COLUMN_BITS = 4;

    /** The bits of a word that choose between a column and its alias. */
    private static final int COIN_BITS = 23;

    private static final int ALIAS_BITS = 7;

    /** Each entry is the coin below which its column stands, above the alias. */
    private static final int[] WHOLES = tables(MOST_MEAN, 1, WHOLE_COLUMN_BITS);

    private static final int[] FRACTIONS = tables(PARTS, 1.0 / PARTS, PART_COLUMN_BITS);

    private PoissonTables() {}

    /** Returns a variate for a mean from 0 to below {@link #MOST_MEAN}. */
    static int draw(double mean, XoRoShiRo128PlusPlus random) {
        long word = random.nextLong();
        int parts = (int) (mean * PARTS);
        int events = read(WHOLES, parts >> PART_BITS, WHOLE_COLUMN_BITS, (int) (word >>> 34))
                + read(FRACTIONS, parts & (PARTS - 1), PART_COLUMN_BITS, (int) (word >>> PART_BITS));
        return (word & (PARTS - 1)) != 0 ? events : events + rest(mean - parts / (double) PARTS, random);
    }

    private static int read(int[] tables, int row, int columnBits, int bits) {
        int column = (bits >>> COIN_BITS) & ((1 << columnBits) - 1);
        int entry = tables[((row << columnBits) + column) & (tables.length - 1)];
        int stands = ((bits & ((1 << COIN_BITS) - 1)) - (entry >>> ALIAS_BITS)) >> 31;
        return (column & stands) | (entry & ((1 << ALIAS_BITS) - 1) & ~stands);
    }

    /** Inverts the top 128th of the distribution, which holds all that is above 0. */
    private static int rest(double mean, XoRoShiRo128PlusPlus random) {
        double mark = 1 - (1 - random.nextDouble()) / PARTS;
        double mass = StrictMath.exp(-mean);
        int events = 0;
        while (mark >= mass && mass > 0) {
            mark -= mass;
            mass *= mean / ++events;
        }
        return mass > 0 ? events : 0;
    }

    private static int[] tables(int rows, double meanPerRow, int columnBits) {
        int columns = 1 << columnBits;
        int[] tables = new int[rows * columns];
        double[] heights = new double[columns];
        for (int row = 0; row < rows; row++) {
            double mean = row * meanPerRow;
            heights[0] = columns * StrictMath.exp(-mean);
            for (int k = 1; k < columns; k++) {
                heights[k] = heights[k - 1] * mean / k;
            }
            level(heights, tables, row * columns);
        }
        return tables;
    }

    /** Fills each column that is lower than 1 from one that is higher, in Vose's order. */
    private static void level(double[] heights, int[] tables, int start) {
        int[] columns = new int[heights.length];
        int lows = 0;
        int high = columns.length;
        for (int k = 0; k < columns.length; k++) {
            columns[heights[k] < 1 ? lows++ : --high] = k;
            tables[start + k] = k;
        }
        // A column that has given so much as to be low is next in the queue where it stands.
        for (int low = 0; low < high && high < columns.length; low++) {
            int taker = columns[low];
            int giver = columns[high];
            tables[start + taker] = (int) Math.round(heights[taker] * (1 << COIN_BITS)) << ALIAS_BITS | giver;
            heights[giver] -= 1 - heights[taker];
            high += heights[giver] < 1 ? 1 : 0;
        }
    }
}
