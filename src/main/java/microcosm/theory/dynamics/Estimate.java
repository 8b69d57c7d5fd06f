package microcosm.theory.dynamics;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/** A measured value and its standard error. */
public record Estimate(double value, double se) {
    /** What stands for a value that could not be measured. */
    public static final Estimate MISSING = new Estimate(Double.NaN, Double.NaN);

    /** A value has a sign when it lies more than this many standard errors from zero. */
    public static final int DECISIVE_ERRORS = 3;

    /** What can be said of the sign of an estimate. */
    public enum Sign {
        POSITIVE("positive"),
        NEGATIVE("negative"),
        UNCLEAR("cannot be told from zero"),
        DIVERGED("orbit diverges");

        private final String words;

        Sign(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** Returns the mean of independent values. */
    public static Estimate meanOf(double... values) {
        double se = values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values) / values.length);
        return new Estimate(Arrays.stream(values).average().orElse(Double.NaN), se);
    }

    /** Returns the sign, as far as the standard error lets it be known. */
    public Sign sign() {
        if (Double.isNaN(value)) {
            return Sign.DIVERGED;
        }
        if (Math.abs(value) > DECISIVE_ERRORS * se) {
            return value > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
        }
        return Sign.UNCLEAR;
    }

    /** Returns whether the value is clearly above zero. */
    public boolean positive() {
        return sign() == Sign.POSITIVE;
    }

    /** Returns whether the value is clearly below zero. */
    public boolean negative() {
        return sign() == Sign.NEGATIVE;
    }

    /** Returns the difference from an independent estimate. */
    public Estimate minus(Estimate other) {
        return new Estimate(value - other.value, Math.hypot(se, other.se));
    }

    /** Returns the estimate multiplied by a constant. */
    public Estimate times(double factor) {
        return new Estimate(value * factor, se * Math.abs(factor));
    }
}
