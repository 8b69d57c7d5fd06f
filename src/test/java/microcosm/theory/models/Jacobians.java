package microcosm.theory.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import microcosm.theory.dynamics.Flow;
import microcosm.theory.dynamics.Model;

/** The check that every flow must pass. */
public final class Jacobians {
    private Jacobians() {}

    /** Asserts that the Jacobian matches central differences, and that both methods give the same rates. */
    public static void assertMatchesDifferences(Model model, double[] state) {
        Flow flow = model.flow();
        int n = model.start().size();
        double[] jacobian = new double[n * n];
        double[] rates = new double[state.length];
        flow.linearise(state, rates, jacobian);
        assertThat(rates).containsExactly(rates(flow, state, 0, 0), offset(1e-12));
        for (int column = 0; column < n; column++) {
            double nudge = 1e-6 * Math.abs(state[column]);
            double[] above = rates(flow, state, column, nudge);
            double[] below = rates(flow, state, column, -nudge);
            for (int row = 0; row < n; row++) {
                double expected = (above[row] - below[row]) / (2 * nudge);
                assertThat(jacobian[row * n + column])
                        .as("%s, row %d, column %d", model.name(), row, column)
                        .isCloseTo(expected, offset(1e-6 * (1 + Math.abs(expected))));
            }
        }
    }

    private static double[] rates(Flow flow, double[] state, int variable, double nudge) {
        double[] moved = state.clone();
        moved[variable] += nudge;
        double[] rates = new double[state.length];
        flow.rates(moved, rates);
        return rates;
    }
}
