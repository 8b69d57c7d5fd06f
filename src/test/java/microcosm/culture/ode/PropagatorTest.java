package microcosm.culture.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagatorTest {
    /** A species that is absent, or at equilibrium, gives the cells no error by which to choose the steps. */
    @ParameterizedTest
    @CsvSource({"1, 0.01, 1", "3, 0.2, 7", "3, 1, 2", "200, 0, 1", "200, 3, 0.25", "2, 1e-100, 30", "1, 0.5, 0.001"})
    void givesTheLogisticCurveAndItsDerivative(double rate, double start, double days) {
        Propagator found = Propagator.of(
                (cells, rates, jacobian) -> {
                    rates[0] = rate * cells[0] * (1 - cells[0]);
                    jacobian[0] = rate * (1 - 2 * cells[0]);
                },
                new double[] {start},
                5,
                5 + days);
        double grown = Math.exp(rate * days);
        double below = 1 + start * (grown - 1);
        assertThat(found.reached()[0]).isCloseTo(start * grown / below, withinPercentage(0.01));
        assertThat(found.matrix()[0][0]).isCloseTo(grown / below / below, withinPercentage(0.01));
    }

    @Test
    void rowsAreTheEndAndColumnsTheStart() {
        Propagator found = Propagator.of(
                (cells, rates, jacobian) -> {
                    rates[0] = -cells[0];
                    rates[1] = cells[0] - 3 * cells[1];
                    System.arraycopy(new double[] {-1, 0, 1, -3}, 0, jacobian, 0, 4);
                },
                new double[] {4, 0},
                0,
                2);
        assertThat(found.matrix()[1][0]).isCloseTo((Math.exp(-2) - Math.exp(-6)) / 2, withinPercentage(0.01));
        assertThat(found.matrix()[0][1]).isZero();
    }
}
