package microcosm.theory.dynamics;

import java.util.Map;

/**
 * Differential equations with their parameters fixed. A state lists the species first and then the variables of the
 * driver, an environment that acts on the species and is not acted on by them. An instance serves one thread.
 */
public interface Flow {
    /** Writes the rate of change of every variable. */
    void rates(double[] state, double[] rates);

    /** Writes the rates, and the derivatives of the species' rates with respect to the species, row by row. */
    void linearise(double[] state, double[] rates, double[] jacobian);

    /** Returns the driver's variables, in order, with their starting values. */
    default Map<String, Double> driver() {
        return Map.of();
    }
}
