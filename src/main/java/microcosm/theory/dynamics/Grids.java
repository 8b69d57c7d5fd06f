package microcosm.theory.dynamics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Evenly spaced values, ends included, rounded to 12 digits so that 0.3 is not written 0.30000000000000004. */
public final class Grids {
    private static final MathContext DIGITS = new MathContext(12);

    private Grids() {}

    /** Returns values with equal differences. */
    public static double[] linear(double low, double high, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> tidy((low * (count - 1 - i) + high * i) / (count - 1)))
                .toArray();
    }

    /** Returns values with equal ratios. */
    public static double[] logarithmic(double low, double high, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> tidy(low * Math.pow(high / low, i / (count - 1.0))))
                .toArray();
    }

    private static double tidy(double value) {
        return new BigDecimal(value).round(DIGITS).doubleValue();
    }
}
