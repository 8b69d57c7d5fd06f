package microcosm.culture;

import java.util.Arrays;

/**
 * The individuals of one species in one jar, in no order.
 *
 * <p>A cell is four longs side by side in one array (32 bytes), so that an event at a random cell touches one cache
 * line, not one for each column. Species with a life history have further fields, which {@link Biographer} names.
 */
final class Population {
    static final int ID = 0;
    static final int PARENT = 1;
    static final int BORN = 2;

    /** The generation in the low half, and meals in the high half. */
    static final int TALLY = 3;

    static final int PLAIN_WIDTH = 4;
    static final long GENERATION_MASK = 0xFFFF_FFFFL;
    static final long ONE_MEAL = 1L << 32;

    private static final int MOST_LONGS = Integer.MAX_VALUE - 16;

    final int width;
    long[] rows = {};
    int size;

    Population(int width) {
        this.width = width;
    }

    /** Makes room for this many cells, and returns whether memory allowed it. */
    boolean reserve(long cells) {
        if (cells * width <= rows.length) {
            return true;
        }
        if (cells * width > MOST_LONGS) {
            return false;
        }
        try {
            rows = Arrays.copyOf(rows, (int) Math.min(MOST_LONGS, (cells + cells / 2) * width));
            return true;
        } catch (OutOfMemoryError e) {
            return false;
        }
    }

    /** Adds a cell, for which there must be room, and returns her index. */
    int append(long id, long parent, double bornDay, long generation) {
        int at = size * width;
        rows[at + ID] = id;
        rows[at + PARENT] = parent;
        rows[at + BORN] = Double.doubleToRawLongBits(bornDay);
        rows[at + TALLY] = generation;
        return size++;
    }

    /** Removes a cell by moving the last one into her place. */
    void remove(int cell) {
        int to = cell * width;
        int from = --size * width;
        for (int field = 0; field < width; field++) {
            rows[to + field] = rows[from + field];
        }
    }

    long word(int cell, int field) {
        return rows[cell * width + field];
    }

    double number(int cell, int field) {
        return Double.longBitsToDouble(word(cell, field));
    }

    void setNumber(int cell, int field, double value) {
        rows[cell * width + field] = Double.doubleToRawLongBits(value);
    }
}
