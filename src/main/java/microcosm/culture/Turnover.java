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
 * <p>Candidates arrive at the rate for the top of the species' window. One random long gives both the kind and the
 * cell. Rates at the bottom of the window settle the kind without looking at the count, so the only branch that a
 * processor cannot predict is taken for about 2/√n of the candidates.
 */
final class Turnover {
    /** No species is busy and plain. */
    static final int NOBODY = -1;

    private static final long LOW_HALF = 0xFFFF_FFFFL;

    private final Colony colony;
    private int species = NOBODY;
    private double division;
    private double death;
    private double crowding;
    private double bound;
    private long surelyDivision;
    private long surelyEither;
    private double nextDay = Double.POSITIVE_INFINITY;
    private double lastDay;

    Turnover(Colony colony) {
        this.colony = colony;
    }

    /** Picks the busiest plain species and draws its first candidate, for freshly centred windows. */
    void arm(Kinetics rates, double day) {
        species = NOBODY;
        bound = 0;
        for (int s = 0; s < colony.species.length; s++) {
            double most = colony.most[s];
            double rate = most * (rates.division(s) + rates.death(s, most));
            if (rate > bound && colony.species[s].plain()) {
                species = s;
                bound = rate;
            }
        }
        nextDay = colony.nextAfter(day, bound);
        if (species != NOBODY) {
            double fewest = colony.fewest[species];
            division = rates.division(species);
            death = rates.death(species, 0);
            crowding = rates.crowding(species);
            surelyDivision = (long) (fewest * division / bound * 0x1p32);
            surelyEither = surelyDivision + (long) (fewest * rates.death(species, fewest) / bound * 0x1p32);
        }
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
        return nextDay >= stopDay || loop(stopDay);
    }

    private boolean loop(double stopDay) {
        Population population = colony.species[species].cells;
        XoRoShiRo128PlusPlus random = colony.random;
        ZigguratSampler.Exponential exponential = colony.exponential;
        long[] rows = population.rows;
        int size = population.size;
        int fewest = (int) colony.fewest[species];
        int most = (int) colony.most[species];
        long firstId = colony.nextId;
        long nextId = firstId;
        double meanWait = 1 / bound;
        double day = nextDay;
        do {
            long bits = random.nextLong();
            long kind = bits >>> 32;
            // All ones for a division, zero for a death.
            long divides = (kind - surelyDivision) >> 63;
            if (kind >= surelyEither && (divides = settle(kind, size)) > 0) {
                day += meanWait * exponential.sample();
                continue;
            }
            int cell = uniformCell(bits, size);
            int last = size - 1;
            // A division copies the mother to the end and rewrites her; a death copies the last cell over the victim.
            int from = (last ^ ((last ^ cell) & (int) divides)) * PLAIN_WIDTH;
            int to = (cell ^ ((cell ^ size) & (int) divides)) * PLAIN_WIDTH;
            long tally = rows[from + TALLY];
            long id = rows[from + ID];
            long parent = rows[from + PARENT];
            long born = rows[from + BORN];
            rows[to + TALLY] = (tally & (GENERATION_MASK | ~divides)) - divides;
            rows[to + ID] = id ^ ((id ^ nextId) & divides);
            rows[to + PARENT] = parent ^ ((parent ^ id) & divides);
            rows[to + BORN] = born ^ ((born ^ Double.doubleToRawLongBits(day)) & divides);
            nextId -= divides;
            size = last - 2 * (int) divides;
            if (size < fewest || size > most) {
                lastDay = day;
                break;
            }
            day += meanWait * exponential.sample();
        } while (day < stopDay);
        nextDay = day;
        colony.nextId = nextId;
        colony.events += 2 * (nextId - firstId) + population.size - size;
        population.size = size;
        return colony.recount(species);
    }

    /** Decides a candidate that the bottom of the window leaves open: -1 is a division, 0 a death and 1 nothing. */
    private long settle(long kind, int size) {
        double unit = bound * 0x1p-32;
        double beyond = (kind - surelyEither + 0.5) * unit;
        if (beyond < size * division - surelyDivision * unit) {
            return -1;
        }
        return beyond < size * (division + death + crowding * size) - surelyEither * unit ? 0 : 1;
    }

    /** Maps the low half of the bits to a cell without bias (Lemire 2019, ACM TOMACS 29: 3). */
    private int uniformCell(long bits, int size) {
        long product = (bits & LOW_HALF) * size;
        if ((product & LOW_HALF) < size && (product & LOW_HALF) < (1L << 32) % size) {
            return colony.random.nextInt(size);
        }
        return (int) (product >>> 32);
    }
}
