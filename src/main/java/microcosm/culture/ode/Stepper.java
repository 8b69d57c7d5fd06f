package microcosm.culture.ode;

import java.util.Optional;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.FastMath;

/**
 * Hipparchus's Dormand–Prince 8(5,3), with its coefficients, error estimate and choice of steps, but without the dense
 * output and events that take most of its time on a few equations.
 */
final class Stepper extends DormandPrince853Integrator {
    private static final double LONGEST_STEP = 1;

    /** After the slope at the start. The three further stages in the tables serve only the dense output. */
    private static final int STAGES = 12;

    private final double[][] a = getA();
    private final double[] c = getC();
    private final double firstStep;

    /** The rates of change at a time and state. It may not keep or change the state. */
    interface Slope {
        double[] at(double time, double[] state);
    }

    Stepper(double absoluteError, double relativeError, double firstStep) {
        super(0, LONGEST_STEP, absoluteError, relativeError);
        this.firstStep = firstStep;
    }

    /**
     * Returns the state after this span, or nothing if it cannot be reached in so many evaluations.
     *
     * @param controlled how many of the variables, from the first, have a say in the size of the steps
     */
    Optional<double[]> solve(Slope slope, double[] start, int controlled, double span, int mostEvaluations) {
        sanityChecks(new ODEState(0, new double[controlled]), span);
        double[][] slopes = new double[STAGES + 1][];
        double[] state = start.clone();
        double[] trial = new double[state.length];
        double time = 0;
        double wanted = firstStep;
        slopes[0] = slope.at(0, state);
        for (int evaluations = 1; evaluations <= mostEvaluations; evaluations += STAGES) {
            double step = time + wanted >= span ? span - time : wanted;
            for (int stage = 1; stage < slopes.length; stage++) {
                advance(state, step, a[stage - 1], slopes, trial);
                slopes[stage] = slope.at(time + c[stage - 1] * step, trial);
            }
            // The last stage is taken at the end of the step, so the trial is now the new state.
            double error = estimateError(slopes, state, trial, step);
            if (Double.isNaN(error)) {
                break;
            }
            if (error < 1) {
                time += step;
                System.arraycopy(trial, 0, state, 0, state.length);
                slopes[0] = slopes[slopes.length - 1];
                if (Math.abs(span - time) <= Math.ulp(span)) {
                    return Optional.of(state);
                }
            }
            double factor = getSafety() * FastMath.pow(error, -1.0 / getOrder());
            wanted = Math.min(LONGEST_STEP, step * Math.min(getMaxGrowth(), Math.max(getMinReduction(), factor)));
        }
        return Optional.empty();
    }

    private static void advance(double[] state, double step, double[] weights, double[][] slopes, double[] result) {
        for (int i = 0; i < state.length; i++) {
            double sum = 0;
            for (int stage = 0; stage < weights.length; stage++) {
                sum += weights[stage] * slopes[stage][i];
            }
            result[i] = state[i] + step * sum;
        }
    }
}
