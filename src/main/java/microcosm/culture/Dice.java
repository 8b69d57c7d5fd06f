package microcosm.culture;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Exact Poisson and binomial variates whose parameters change with every draw. Commons RNG's samplers are built for one
 * set of parameters, refuse a mean of 0, and stop at 65,535 trials.
 *
 * <p>Small means are inverted, mostly from a table. Large ones use transformed rejection: PTRS of Hörmann (1993,
 * Insurance: Math. Econ. 12: 39) and BTRS of Hörmann (1993, J. Stat. Comput. Simul. 46: 101). Counts are doubles, exact
 * up to 9e15.
 */
public final class Dice {
    private static final double SMALL_MEAN = 10;
    private static final double HALF_LOG_TWO_PI = 0.5 * StrictMath.log(2 * Math.PI);
    private static final double[] STIRLING_ERRORS = new double[16];

    /** What rounding and the correction for skew add to a variance. */
    private static final double EXCESS = 1.0 / 12 + 1.0 / 18;

    /**
     * The variates of small means, for each 1/32 of a mean and 1/128 of a uniform mark; −1 where that is too coarse to
     * tell.
     */
    private static final int MEANS = 32;

    private static final int MARKS = 128;
    private static final byte[] SMALL_POISSON = smallPoisson();

    static {
        for (int k = 1; k < STIRLING_ERRORS.length; k++) {
            STIRLING_ERRORS[k] = StrictMath.log((double) CombinatoricsUtils.factorial(k))
                    - (k + 0.5) * StrictMath.log(k)
                    + k
                    - HALF_LOG_TWO_PI;
        }
    }

    private final XoRoShiRo128PlusPlus random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;

    private final boolean coarse;

    public Dice(XoRoShiRo128PlusPlus random) {
        this(random, false);
    }

    /**
     * Returns dice for a filter, whose {@link #nearlyPoisson} rises with the mean for the same random numbers. It is
     * inverted below a mean of 10, and normal from there up.
     */
    public static Dice coarse(XoRoShiRo128PlusPlus random) {
        return new Dice(random, true);
    }

    private Dice(XoRoShiRo128PlusPlus random, boolean coarse) {
        this.coarse = coarse;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        exponential = ZigguratSampler.Exponential.of(random);
    }

    public double uniform() {
        return random.nextDouble();
    }

    /** Returns a waiting time whose mean is 1. */
    public double exponential() {
        return exponential.sample();
    }

    public double poisson(double mean) {
        if (mean >= SMALL_MEAN) {
            return largePoisson(mean);
        }
        if (mean <= 0) {
            return 0;
        }
        double mark = random.nextDouble();
        int row = (int) (mean * MEANS);
        int known = SMALL_POISSON[row * MARKS + (int) (mark * MARKS)];
        return known >= 0 ? known : invertPoisson(mean, mark);
    }

    private double invertPoisson(double mean, double mark) {
        double mass = Math.exp(-mean);
        double left = mark;
        int k = 0;
        while (left >= mass && mass > 0) {
            left -= mass;
            mass *= mean / ++k;
        }
        return mass > 0 ? k : poisson(mean);
    }

    /**
     * A variate rises with its mean and its mark, so it is known throughout a cell of the table if it is the same at
     * two corners.
     */
    private static byte[] smallPoisson() {
        byte[] table = new byte[(int) (SMALL_MEAN * MEANS * MARKS)];
        Arrays.fill(table, (byte) -1);
        for (int row = 0; row < SMALL_MEAN * MEANS; row++) {
            double least = row / (double) MEANS;
            double most = (row + 1.0) / MEANS;
            double[] mass = {StrictMath.exp(-least), StrictMath.exp(-most)};
            double below = 0;
            double upTo = mass[1];
            for (byte k = 0; below < 1 - 1.0 / MARKS; k++) {
                int from = (int) Math.ceil(below * MARKS);
                Arrays.fill(table, row * MARKS + from, row * MARKS + Math.max(from, (int) (upTo * MARKS)), k);
                below += mass[0];
                mass[0] *= least / (k + 1);
                mass[1] *= most / (k + 1);
                upTo += mass[1];
            }
        }
        return table;
    }

    /**
     * Returns a Poisson variate or, from a mean of 64 up, a normal one that is corrected for skew. It has the right
     * mean, variance and skew.
     */
    public double nearlyPoisson(double mean) {
        if (mean < (coarse ? SMALL_MEAN : PoissonTables.MOST_MEAN)) {
            return coarse || mean <= 0 ? poisson(mean) : PoissonTables.draw(mean, random);
        }
        double z = normal.sample();
        double events = Math.rint(mean + Math.sqrt(mean - EXCESS) * z + (z * z - 1) * (1.0 / 6));
        return events > 0 ? events : 0;
    }

    private double largePoisson(double mean) {
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            if (edge >= 0.07 && v * (b - 2) <= 0.9277 * (b - 2) - 3.6224) {
                return k;
            }
            if (k >= 0 && (edge >= 0.013 || v <= edge)) {
                double hat = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
                if (Math.log(hat) <= logPoisson(k, mean)) {
                    return k;
                }
            }
        }
    }

    public double binomial(double trials, double chance) {
        if (chance > 0.5) {
            return trials - binomial(trials, 1 - chance);
        }
        if (trials * chance >= SMALL_MEAN) {
            return largeBinomial(trials, chance);
        }
        if (trials * chance <= 0) {
            return 0;
        }
        double mark = random.nextDouble();
        if (mark < 1 - trials * chance) {
            return 0;
        }
        double odds = chance / (1 - chance);
        double mass = Math.exp(trials * Math.log1p(-chance));
        int k = 0;
        while (mark >= mass && mass > 0) {
            mark -= mass;
            mass *= odds * (trials - k) / (k + 1);
            k++;
        }
        return mass > 0 ? k : binomial(trials, chance);
    }

    private double largeBinomial(double trials, double chance) {
        double mean = trials * chance;
        double spread = Math.sqrt(mean * (1 - chance));
        double b = 1.15 + 2.53 * spread;
        double a = -0.0873 + 0.0248 * b + 0.01 * chance;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + mean + 0.5);
            if (k < 0 || k > trials) {
                continue;
            }
            if (edge >= 0.07 && v <= 0.92 - 4.2 / b) {
                return k;
            }
            double mode = Math.floor((trials + 1) * chance);
            double hat = v * (2.83 + 5.1 / b) * spread / (a / (edge * edge) + b);
            // Up to a constant, a binomial is the product of the Poisson laws of its successes and failures.
            double logRatio = logPoisson(k, mean)
                    - logPoisson(mode, mean)
                    + logPoisson(trials - k, trials - mean)
                    - logPoisson(trials - mode, trials - mean);
            if (Math.log(hat) <= logRatio) {
                return k;
            }
        }
    }

    /** Returns the log of a Poisson probability in Loader's saddle-point form, which keeps its digits at any mean. */
    private static double logPoisson(double k, double mean) {
        if (k == 0) {
            return -mean;
        }
        double excess = k - mean;
        double stirling = k < STIRLING_ERRORS.length ? STIRLING_ERRORS[(int) k] : stirlingError(1 / k);
        double logRatio = mean < 1e6 ? Math.log(k / mean) : Math.log1p(excess / mean);
        return excess - k * logRatio - 0.5 * Math.log(k) - HALF_LOG_TWO_PI - stirling;
    }

    private static double stirlingError(double inverse) {
        double square = inverse * inverse;
        return inverse * (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260)));
    }
}
