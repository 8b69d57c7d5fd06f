package microcosm.theory.networks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/**
 * The record of a simulation. Its summaries use the second half, when the start has been forgotten.
 *
 * @param variables the names of the species and then of the driver's variables
 * @param species how many of the variables are species
 * @param values by patch, variable and sample
 */
public record Trajectory(List<String> variables, int species, double[] times, double[][][] values) {
    private static final double LOCKED = 1e-6;

    /** Returns one variable of one patch. */
    public double[] series(int patch, int variable) {
        return values[patch][variable];
    }

    /** Returns a variable in the second patch less the same in the first. */
    public double[] difference(int variable) {
        return IntStream.range(0, times.length)
                .mapToDouble(t -> values[1][variable][t] - values[0][variable][t])
                .toArray();
    }

    /** Returns, at each sample, the greatest Euclidean distance of any patch from the first. */
    public double[] distances() {
        double[] distances = new double[times.length];
        for (double[][] patch : values) {
            for (int t = 0; t < times.length; t++) {
                double squares = 0;
                for (int i = 0; i < species; i++) {
                    double gap = patch[i][t] - values[0][i][t];
                    squares += gap * gap;
                }
                distances[t] = Math.max(distances[t], Math.sqrt(squares));
            }
        }
        return distances;
    }

    /** Returns the mean distance from synchrony, the zeta of Hillary and Bees. */
    public double meanDistance() {
        return Arrays.stream(late(distances())).average().orElseThrow();
    }

    /**
     * Returns whether, all through the last tenth, the patches differ by less than a millionth of the largest value.
     */
    public boolean synchronised() {
        double scale = Arrays.stream(values[0], 0, species)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Arrays.stream(distances(), times.length * 9 / 10, times.length).allMatch(gap -> gap <= LOCKED * scale);
    }

    /** Returns the correlation of a variable between two patches, or NaN if it is constant in either. */
    public double correlation(int variable, int a, int b) {
        double[] first = late(series(a, variable));
        return first.length < 2 ? Double.NaN : new PearsonsCorrelation().correlation(first, late(series(b, variable)));
    }

    /**
     * Returns how steady the phase difference of two patches is, from 0 (drifting) to 1 (locked): the length of the
     * mean of exp(i × difference). The phase gains 2π from each maximum of the variable to the next.
     */
    public double phaseCoherence(int variable, int a, int b) {
        double[] first = phases(late(series(a, variable)));
        double[] second = phases(late(series(b, variable)));
        List<Complex> turns = IntStream.range(0, first.length)
                .mapToDouble(t -> first[t] - second[t])
                .filter(Double::isFinite)
                .mapToObj(gap -> new Complex(Math.cos(gap), Math.sin(gap)))
                .toList();
        return turns.stream().reduce(Complex.ZERO, Complex::add).norm() / turns.size();
    }

    private static double[] phases(double[] series) {
        double[] phases = new double[series.length];
        Arrays.fill(phases, Double.NaN);
        int previous = -1;
        for (int t = 1; t < series.length - 1; t++) {
            if (series[t] > series[t - 1] && series[t] >= series[t + 1]) {
                for (int between = previous; previous >= 0 && between < t; between++) {
                    phases[between] = 2 * Math.PI * (between - previous) / (t - previous);
                }
                previous = t;
            }
        }
        return phases;
    }

    private static double[] late(double[] series) {
        return Arrays.copyOfRange(series, series.length / 2, series.length);
    }
}
