package microcosm.culture.agents;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The individuals of one species in one jar, each in a slot, in no order.
 *
 * <p>Events strike cells at random, so their cost is that of the memory which they touch. A cell's row of longs holds
 * her time of birth. Her id and her mother's follow only if somebody will ask for them, and then the fields of any life
 * history, which {@link Biographer} names. Her tally of generation, natal jar and meals is apart from the row, and for
 * most cells takes two bytes, so that the cache can hold those of all mothers.
 *
 * <p>Normally the cells fill the first {@link #size} slots. For {@link Turnover} the population can be spread over a
 * few slots more. A death then only marks its slot vacant, and a birth takes the slot that has been vacant longest, so
 * that nothing is moved.
 */
final class Population {
    static final int BORN = 0;

    static final int ID = 1;
    static final int PARENT = 2;
    static final int NAMELESS_WIDTH = 1;
    static final int PLAIN_WIDTH = 3;

    /** A tally holds, from its lowest bit, the generation, the natal jar and the meals. */
    private static final int JAR_SHIFT = 26;

    private static final int MEAL_SHIFT = 36;
    private static final short IN_FULL = -1;

    private static final int MOST_LONGS = Integer.MAX_VALUE - 16;

    final int width;
    long[] rows = {};

    /** The generation of a cell that was born here and has not eaten. Any other has {@link #IN_FULL}. */
    short[] generations = {};

    /** The tallies of those others. It is empty until there is one. */
    private long[] tallies = {};

    int size;

    /** While it is spread, the slots in use, vacant ones included; otherwise 0. */
    int spreadOver;

    /** The tally of a founder in this jar. */
    private final long founder;

    /** A bit for each slot, in an array whose length is a power of two. */
    long[] vacant = {};

    /** The vacant slots, as a queue in a ring whose length is a power of two. */
    int[] vacancies = {};

    int head;
    int tail;

    Population(int width, int jar) {
        founder = (long) jar << JAR_SHIFT;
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
            generations = Arrays.copyOf(generations, rows.length / width);
            tallies = tallies.length == 0 ? tallies : Arrays.copyOf(tallies, generations.length);
            vacant = Arrays.copyOf(vacant, 2 * Integer.highestOneBit(rows.length / width / Long.SIZE + 1));

            return true;
        } catch (OutOfMemoryError e) {
            return false;
        }
    }

    /** Spreads a packed population over more slots. It may then lose as many cells as it has gained slots. */
    void spread(int slots) {
        // Turnover queues a batch of deaths before its daughters take their slots.
        int mostVacant = 2 * (slots - size) + Turnover.BATCH;
        if (vacancies.length <= mostVacant) {
            vacancies = new int[2 * Integer.highestOneBit(mostVacant)];
        }
        spreadOver = slots;
        head = 0;
        tail = 0;
        for (int slot = size; slot < slots; slot++) {
            vacate(slot);
        }
    }

    /** Moves the cells back into the first slots. */
    void pack() {
        int last = spreadOver;
        for (int i = head; i != tail; i++) {
            if (vacancy(i) < size) {
                last = occupiedBelow(last);
                move(last, vacancy(i));
            }
        }
        for (; head != tail; head++) {
            vacant[vacancy(head) >> 6] = 0;
        }
        spreadOver = 0;
    }

    /** Returns the slot of the cell with this index below {@link #size}: where {@link #pack} would take her from. */
    int slot(int index) {
        if (!isVacant(index)) {
            return index;
        }
        int last = spreadOver;
        for (int i = head; ; i++) {
            if (vacancy(i) < size) {
                last = occupiedBelow(last);
                if (vacancy(i) == index) {
                    return last;
                }
            }
        }
    }

    /** Returns the slot of a random cell, of which there must be one. */
    int pick(UniformRandomProvider random) {
        while (true) {
            int slot = random.nextInt(slots());
            if (!isVacant(slot)) {
                return slot;
            }
        }
    }

    /** Returns the number of slots that can hold a cell. */
    int slots() {
        return Math.max(size, spreadOver);
    }

    boolean isVacant(int slot) {
        return (vacant[slot >> 6] & (1L << slot)) != 0;
    }

    /** Makes each vacant slot look like a founder of this moment, so that sums need not skip it. */
    void blankVacancies(double day) {
        for (int i = head; i != tail; i++) {
            generations[vacancy(i)] = 0;
            setNumber(vacancy(i), BORN, day);
        }
    }

    /** Adds a cell, for which there must be room, and returns her slot. */
    int append(long id, long parent, double bornDay, long generation) {
        int slot = size++;
        if (spreadOver > 0) {
            slot = vacancy(head++);
            flip(slot);
        }
        int at = start(slot);
        if (named()) {
            rows[at + ID] = id;
            rows[at + PARENT] = parent;
        }
        rows[at + BORN] = Double.doubleToRawLongBits(bornDay);
        setGeneration(slot, generation);
        return slot;
    }

    void remove(int slot) {
        size--;
        if (spreadOver > 0) {
            vacate(slot);
        } else {
            move(size, slot);
        }
    }

    boolean named() {
        return width > NAMELESS_WIDTH;
    }

    long id(int slot) {
        if (!named()) {
            throw new IllegalStateException("this culture was made without ids");
        }
        return word(slot, ID);
    }

    int generation(int slot) {
        return (int) (tally(slot) & ((1L << JAR_SHIFT) - 1));
    }

    int natalJar(int slot) {
        return (int) ((tally(slot) & ((1L << MEAL_SHIFT) - 1)) >>> JAR_SHIFT);
    }

    int meals(int slot) {
        return (int) (tally(slot) >>> MEAL_SHIFT);
    }

    /** Counts a meal, up to the 134 million that the tally holds. */
    void addMeal(int slot) {
        long tally = tally(slot);
        setTally(slot, Math.max(tally, tally + (1L << MEAL_SHIFT)));
    }

    /** Makes the cell in this slot one that was born here, and has not eaten. */
    void setGeneration(int slot, long generation) {
        setTally(slot, founder + generation);
    }

    private long tally(int slot) {
        return generations[slot] == IN_FULL ? tallies[slot] : founder + generations[slot];
    }

    private void setTally(int slot, long tally) {
        long generation = tally - founder;
        if (generation >= 0 && generation <= Short.MAX_VALUE) {
            generations[slot] = (short) generation;
            return;
        }
        if (tallies.length == 0) {
            tallies = new long[generations.length];
        }
        generations[slot] = IN_FULL;
        tallies[slot] = tally;
    }

    /** Returns an array in which so many cells can travel. */
    long[] carrier(int cells) {
        return new long[Math.multiplyExact(cells, width + 1)];
    }

    /** Copies the cell in a slot to a place in a {@link #carrier}. */
    void copy(int slot, long[] carrier, int place) {
        copyRow(rows, start(slot), carrier, place * (width + 1));
        carrier[place * (width + 1) + width] = tally(slot);
    }

    /** Adds the cells of a carrier to a packed population that has room for them. */
    void unload(long[] carrier) {
        for (int at = 0; at < carrier.length; at += width + 1) {
            copyRow(carrier, at, rows, start(size));
            setTally(size++, carrier[at + width]);
        }
    }

    /** Returns where a slot begins in {@link #rows}. */
    int start(int slot) {
        return slot * width;
    }

    long word(int slot, int field) {
        return rows[start(slot) + field];
    }

    double number(int slot, int field) {
        return Double.longBitsToDouble(word(slot, field));
    }

    void setNumber(int slot, int field, double value) {
        rows[start(slot) + field] = Double.doubleToRawLongBits(value);
    }

    private void vacate(int slot) {
        vacancies[tail++ & (vacancies.length - 1)] = slot;
        flip(slot);
    }

    private void flip(int slot) {
        vacant[slot >> 6] ^= 1L << slot;
    }

    /** Returns the slot at this place in the queue. */
    private int vacancy(int place) {
        return vacancies[place & (vacancies.length - 1)];
    }

    private int occupiedBelow(int slot) {
        int below = slot - 1;
        while (isVacant(below)) {
            below--;
        }
        return below;
    }

    private void move(int from, int to) {
        copyRow(rows, start(from), rows, start(to));
        generations[to] = generations[from];
        if (generations[to] == IN_FULL) {
            tallies[to] = tallies[from];
        }
    }

    /** Most rows are one long, for which a call or a loop would keep reads from overlapping. */
    private void copyRow(long[] from, int at, long[] to, int into) {
        to[into] = from[at];
        if (width > 1) {
            System.arraycopy(from, at, to, into, width);
        }
    }
}
