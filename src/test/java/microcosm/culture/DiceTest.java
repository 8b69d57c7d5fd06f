package microcosm.culture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import microcosm.support.Streams;
import microcosm.testing.Expect;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Goodness of fit to Hipparchus's distributions; each case is a false alarm for 1 seed in 10,000. */
class DiceTest {
    private static final int DRAWS = 300_000;

    private final Dice dice = new Dice(Streams.of(4).generator());

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 2, 9.99, 10, 37.3, 5858.7, 2e6})
    void poisson(double mean) {
        assertFit(new PoissonDistribution(mean), () -> dice.poisson(mean));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.0078, 0.05, 0.999, 1, 2.004, 9.99, 17.5, 37.3, 63.999, 64, 200, 2e6})
    void nearlyPoisson(double mean) {
        assertFit(new PoissonDistribution(mean), () -> dice.nearlyPoisson(mean));
    }

    /** The means run through every row of both tables. */
    @Test
    void everyTabledMeanHasItsVariance() {
        Expect.variance(
                Expect.trials(2_000_000, i -> {
                    double mean = 1 + (i * 0.618_033_988_75) % 63;
                    return (dice.nearlyPoisson(mean) - mean) / Math.sqrt(mean);
                }),
                1);
    }

    @ParameterizedTest
    @CsvSource({"15,0.1", "20,0.5", "100,0.93", "3000,0.0025", "140000,0.0025", "140000,0.1", "50000000,0.6"})
    void binomial(int trials, double chance) {
        assertFit(new BinomialDistribution(trials, chance), () -> dice.binomial(trials, chance));
    }

    @Test
    void edgesAreExactAndHugeCountsKeepTheirVariance() {
        assertThat(new double[] {dice.poisson(0), dice.binomial(0, 0.3), dice.binomial(9, 0), dice.binomial(9, 1)})
                .containsExactly(0, 0, 0, 9);
        Expect.variance(Expect.trials(50_000, i -> dice.binomial(1e15, 0.1)), 9e13);
    }

    private static void assertFit(IntegerDistribution law, DoubleSupplier draw) {
        int[] tops = IntStream.of(1, 10, 50, 150, 300, 400, 500, 600, 700, 850, 950, 990, 999)
                .map(permille -> law.inverseCumulativeProbability(permille / 1000.0))
                .filter(top -> top < law.getSupportUpperBound())
                .distinct()
                .toArray();
        double[] expected = new double[tops.length + 1];
        for (int bin = 0; bin <= tops.length; bin++) {
            expected[bin] = (bin == tops.length ? 1 : law.cumulativeProbability(tops[bin]))
                    - (bin == 0 ? 0 : law.cumulativeProbability(tops[bin - 1]));
        }
        long[] observed = new long[expected.length];
        for (int i = 0; i < DRAWS; i++) {
            int at = Arrays.binarySearch(tops, (int) draw.getAsDouble());
            observed[at < 0 ? -at - 1 : at]++;
        }
        assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(1e-4);
    }
}
