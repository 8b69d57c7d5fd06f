package microcosm.culture.ode;

import java.util.Arrays;
import microcosm.culture.Overgrowth;

/**
 * Where a jar's mean field goes at steady rates, and what becomes of a small change at the start. The numbers have
 * about five right digits.
 *
 * @param reached the cells at the end
 * @param matrix the further cells of each species (row) at the end, for one more of each (column) at the start
 */
public record Propagator(double[] reached, double[][] matrix) {
    /** Trial steps that are too long can overshoot wildly. These bounds keep them finite, so that they are rejected. */
    private static final double MOST_CELLS = 1e33;

    private static final double MOST_GROWTH = 1e220;

    /** Writes the rates of change in a state, and their Jacobian row by row. */
    @FunctionalInterface
    public interface Equations {
        void linearise(double[] cells, double[] rates, double[] jacobian);
    }

    /** Follows these cells from one day to another. */
    public static Propagator of(Equations equations, double[] start, double fromDay, double toDay) {
        // After the cells comes a copy of the diagonal, so that it too has a say in the steps, and then the matrix.
        int n = start.length;
        double[] state = Arrays.copyOf(start, (2 + n) * n);
        for (int s = 0; s < n; s++) {
            state[n + s] = 1;
            state[(2 + s) * n + s] = 1;
        }
        double[] cells = new double[n];
        double[] jacobian = new double[n * n];
        double[] end = MeanField.Accuracy.ROUGH
                .stepper()
                .solve(
                        (day, now) -> slope(equations, now, cells, jacobian),
                        state,
                        2 * n,
                        toDay - fromDay,
                        MeanField.MOST_EVALUATIONS)
                .orElseThrow(() -> Overgrowth.tooFast(fromDay));
        double[][] matrix = new double[n][];
        Arrays.setAll(matrix, row -> Arrays.copyOfRange(end, (2 + row) * n, (3 + row) * n));
        return new Propagator(Arrays.copyOf(end, n), matrix);
    }

    private static double[] slope(Equations equations, double[] state, double[] cells, double[] jacobian) {
        int n = cells.length;
        double[] change = new double[state.length];
        for (int s = 0; s < n; s++) {
            cells[s] = within(state[s], MOST_CELLS);
        }
        equations.linearise(cells, change, jacobian);
        for (int via = 0; via < n; via++) {
            for (int column = 0; column < n; column++) {
                double growth = within(state[(2 + via) * n + column], MOST_GROWTH);
                for (int row = 0; row < n; row++) {
                    change[(2 + row) * n + column] += jacobian[row * n + via] * growth;
                }
            }
        }
        for (int s = 0; s < n; s++) {
            change[n + s] = change[(2 + s) * n + s];
        }
        return change;
    }

    private static double within(double value, double bound) {
        return value > bound ? bound : value < -bound ? -bound : value;
    }
}
