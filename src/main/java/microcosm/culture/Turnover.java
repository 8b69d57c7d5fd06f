package microcosm.culture;

import static microcosm.culture.Population.BORN;
import static microcosm.culture.Population.GENERATION_MASK;
import static microcosm.culture.Population.ID;
import static microcosm.culture.Population.PARENT;
import static microcosm.culture.Population.PLAIN_WIDTH;
import static microcosm.culture.Population.TALLY;

import microcosm.design.Kinetics;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The divisions and deaths of the busiest plain species in a jar: nine in ten of all events, and so the hot loop.
 *
 * <p>Every slot, vacant or not, gets candidates at the rate that a cell would have at the top of the species' window.
 * One random long gives both the slot and the kind. Only about 2/√n of the candidates fall on a vacant slot or need the
 * exact count to be settled, and the rest are handled without a branch.
 *
 * <p>Events are decided first, from one bit a slot, and daughters are written afterwards. The reads of their mothers,
 * which miss the cache, then overlap.
 */
final class Turnover {
    /** No species is busy and plain. */
    static final int NOBODY = -1;

    private static final int BATCH = 256;
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    private final Colony colony;
    private final XoRoShiRo128PlusPlus random;
    private final ZigguratSampler.Exponential exponential;

    /** Random numbers for the coming candidates: the kind and the slot, and the wait until the next. */
    private final long[] bits = new long[BATCH];

    private final double[] waits = new double[BATCH];

    /** Divisions that are decided but not yet written. */
    private final int[] mothers = new int[BATCH];

    private final int[] daughters = new int[BATCH];
    private final double[] birthDays = new double[BATCH];

    private int used = BATCH;
    private int species = NOBODY;
    private double meanWait;
    private long divisionBelow;
    private long surelyDeathBelow;
    private double deathBelowWhenEmpty;
    private double deathBelowPerCell;
    private double nextDay = Double.POSITIVE_INFINITY;
    private double lastDay;

    Turnover(Colony colony, XoRoShiRo128PlusPlus random) {
        this.colony = colony;
        this.random = random;
        exponential = ZigguratSampler.Exponential.of(random);
    }

    /** Picks the busiest plain species and draws its first candidate, for freshly centred windows. */
    void arm(Kinetics rates, double day) {
        species = NOBODY;
        double busiest = 0;
        for (int s = 0; s < colony.species.length; s++) {
            double rate = colony.most[s] * perCell(rates, s);
            if (rate > busiest && colony.species[s].plain()) {
                species = s;
                busiest = rate;
            }
        }
        if (species == NOBODY) {
            nextDay = Double.POSITIVE_INFINITY;
            return;
        }
        int slots = (int) colony.most[species] + 1;
        colony.species[species].cells.spread(slots);
        meanWait = 1 / (slots * perCell(rates, species));
        nextDay = day + meanWait * exponential.sample();
        double scale = 0x1p32 / perCell(rates, species);
        divisionBelow = Math.round(scale * rates.division(species));
        deathBelowWhenEmpty = scale * (rates.division(species) + rates.death(species, 0));
        deathBelowPerCell = scale * rates.crowding(species);
        surelyDeathBelow = Math.max(divisionBelow, (long) deathBelow(colony.fewest[species]));
    }

    private double perCell(Kinetics rates, int s) {
        return rates.division(s) + rates.death(s, colony.most[s]);
    }

    private double deathBelow(double cells) {
        return deathBelowWhenEmpty + deathBelowPerCell * cells;
    }

    int species() {
        return species;
    }

    /** Returns the day of the event that made {@link #runUntil} return false. */
    double lastDay() {
        return lastDay;
    }

    /** Runs the candidates before this day. Stops early, and returns false, if the count leaves its window. */
    boolean runUntil(double stopDay) {
        boolean inside = true;
        while (inside && nextDay < stopDay) {
            if (used == BATCH) {
                refill();
            }
            Population population = colony.species[species].cells;
            writeDaughters(population.rows, decide(population, stopDay));
            inside = colony.recount(species);
        }
        return inside;
    }

    private void refill() {
        for (int i = 0; i < BATCH; i++) {
            bits[i] = random.nextLong();
            waits[i] = exponential.sample();
        }
        used = 0;
    }

    /** Settles candidates until the batch, the time or the window ends, and returns the number of divisions. */
    private int decide(Population population, double stopDay) {
        long[] vacant = population.vacant;
        int[] vacancies = population.vacancies;
        int ring = vacancies.length - 1;
        int slots = population.spreadOver;
        int size = population.size;
        // So many candidates cannot take the count more than one cell out of its window.
        int room = (int) Math.min(size - colony.fewest[species], colony.most[species] - size);
        int end = Math.min(BATCH, used + room + 1);
        int head = population.head;
        int tail = population.tail;
        int births = 0;
        double day = nextDay;
        int i = used;
        for (; i < end && day < stopDay; day += meanWait * waits[i++]) {
            long kind = bits[i] >>> 32;
            int slot = uniformSlot(bits[i], slots);
            if ((vacant[slot >> 6] & (1L << slot)) != 0
                    || (kind >= surelyDeathBelow && kind >= deathBelow(slots - (tail - head - births)))) {
                continue;
            }
            // All ones for a division, zero for a death. Both outcomes are written, and only one is kept.
            int divides = (int) ((kind - divisionBelow) >> 63);
            int free = vacancies[(head + births) & ring];
            int changed = slot ^ ((slot ^ free) & divides);
            vacant[changed >> 6] ^= 1L << changed;
            vacancies[tail & ring] = slot;
            tail += 1 + divides;
            mothers[births] = slot;
            daughters[births] = free;
            birthDays[births] = day;
            births -= divides;
        }
        int deaths = tail - population.tail;
        // Only the last candidate can have left the window: upwards by a division, or downwards by a death.
        if (births + deaths > room) {
            lastDay = birthDays[births > deaths ? births - 1 : births];
        }
        used = i;
        nextDay = day;
        population.head = head + births;
        population.tail = tail;
        population.size = size + births - deaths;
        colony.events += births + deaths;
        return births;
    }

    private void writeDaughters(long[] rows, int births) {
        long firstId = colony.nextId;
        for (int i = 0; i < births; i++) {
            int mother = mothers[i] * PLAIN_WIDTH;
            int daughter = daughters[i] * PLAIN_WIDTH;
            long generation = (rows[mother + TALLY] & GENERATION_MASK) + 1;
            long parent = rows[mother + ID];
            rows[daughter + TALLY] = generation;
            rows[daughter + ID] = firstId + i;
            rows[daughter + PARENT] = parent;
            rows[daughter + BORN] = Double.doubleToRawLongBits(birthDays[i]);
        }
        colony.nextId = firstId + births;
    }

    /** Maps the low half of the bits to a slot without bias (Lemire 2019, ACM TOMACS 29: 3). */
    private int uniformSlot(long word, int slots) {
        long product = (word & LOW_HALF) * slots;
        if ((product & LOW_HALF) < slots && (product & LOW_HALF) < (1L << 32) % slots) {
            return random.nextInt(slots);
        }
        return (int) (product >>> 32);
    }
}
