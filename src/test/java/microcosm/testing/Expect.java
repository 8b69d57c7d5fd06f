package microcosm.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Statistical assertions. Each allows four standard errors, so it is a false alarm for 1 seed in 16,000. */
public final class Expect {
    private Expect() {}

    /** Returns the outcomes of trials numbered from 0. */
    public static double[] trials(int count, IntToDoubleFunction trial) {
        return IntStream.range(0, count).mapToDouble(trial).toArray();
    }

    /** Asserts that a sample's mean is this, to within its standard error and rounding. */
    public static void mean(double[] sample, double expected) {
        mean(sample, expected, 1e-8 * Math.abs(expected));
    }

    /** As {@link #mean(double[], double)}, where the expected value has a standard error of its own. */
    public static void mean(double[] sample, double expected, double itsError) {
        assertThat(StatUtils.mean(sample)).isCloseTo(expected, within(4 * Math.hypot(error(sample), itsError)));
    }

    /** Asserts that a sample's variance is this. The standard error comes from the sample's own fourth moment. */
    public static void variance(double[] sample, double expected) {
        double mean = StatUtils.mean(sample);
        mean(trials(sample.length, i -> (sample[i] - mean) * (sample[i] - mean)), expected);
    }

    /** Returns the standard error of a sample's mean. */
    public static double error(double[] sample) {
        return Math.sqrt(StatUtils.variance(sample) / sample.length);
    }
}
