package microcosm.study.fit;

import org.hipparchus.special.Gamma;

/**
 * Counts whose variance is mean + mean²/size, which are Poisson when the size is large. A count need not be whole, as
 * it may have been worked back from a density.
 */
record NegativeBinomial(double size) {
    static final double LEAST_SIZE = 0.05;
    static final double MOST_SIZE = 1e5;

    /** Added to every mean, so that one cell seen where the model has none is a bad miss, and not an infinite one. */
    private static final double STRAY_CELLS = 1e-3;

    double logLikelihood(double count, double expected) {
        double mean = expected + STRAY_CELLS;
        return Gamma.logGamma(count + size)
                - Gamma.logGamma(size)
                - Gamma.logGamma(count + 1)
                - size * StrictMath.log1p(mean / size)
                - count * StrictMath.log1p(size / mean);
    }

    /** Returns the signed root of the deviance. At one size, least squares of these is maximum likelihood. */
    double residual(double count, double expected) {
        double mean = expected + STRAY_CELLS;
        double half = (count > 0 ? count * StrictMath.log(count / mean) : 0)
                - (count + size) * StrictMath.log1p((count - mean) / (mean + size));
        return Math.signum(count - mean) * Math.sqrt(Math.max(0, 2 * half));
    }

    double variance(double expected) {
        double mean = expected + STRAY_CELLS;
        return mean + mean * mean / size;
    }

    /** Returns roughly the quantile at this normal score: Wilson and Hilferty's, for a gamma of the same moments. */
    double quantile(double expected, double score) {
        double mean = expected + STRAY_CELLS;
        double ninth = variance(expected) / (9 * mean * mean);
        double root = Math.max(0, 1 - ninth + score * Math.sqrt(ninth));
        return mean * root * root * root;
    }
}
