package microcosm.culture.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;

class StepperTest {
    /** Lotka and Volterra's equations, with a season. Hipparchus's own loop is the reference. */
    @Property(seed = "1", tries = 60)
    void itTakesTheStepsOfHipparchus(
            @ForAll @DoubleRange(min = 0.1, max = 30) double rate,
            @ForAll @DoubleRange(min = 0.01, max = 5) double span) {
        Stepper.Slope slope =
                (time, y) -> new double[] {rate * y[0] * (1 - y[1]), y[1] * (y[0] - 1 + Math.sin(time) / 3)};
        double[] start = {2, 0.5};
        var reference = new DormandPrince853Integrator(0, 1, 1e-200, 1e-6);
        reference.setInitialStepSize(Math.min(span, 0.1));
        OrdinaryDifferentialEquation equations = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public double[] computeDerivatives(double time, double[] y) {
                return slope.at(time, y);
            }
        };

        // Other steps would differ by about the error allowed, which is a million times this.
        assertThat(new Stepper(1e-200, 1e-6, 0.1)
                        .solve(slope, start, 2, span, 100_000)
                        .orElseThrow())
                .containsExactly(
                        reference
                                .integrate(equations, new ODEState(0, start), span)
                                .getPrimaryState(),
                        within(1e-12));
    }

    @Test
    void aSolutionThatBlowsUpIsNotReached() {
        assertThat(new Stepper(1e-200, 1e-10, 0.1)
                        .solve((time, y) -> new double[] {y[0] * y[0]}, new double[] {1}, 1, 2, 5000))
                .isEmpty();
    }
}
