package microcosm.theory.equations;

import java.util.Map;
import microcosm.theory.dynamics.Flow;

/** The base of the compiled equations. It is public only because their class has a loader of its own. */
public abstract class Kernel implements Flow {
    /** The value of each term that is fixed by the parameters, or is handed from one method to the next. */
    protected double[] kept = {};

    private Map<String, Double> driver = Map.of();

    /** For the generated subclass. */
    protected Kernel() {}

    /** Returns another instance of the same class. */
    protected abstract Kernel blank();

    Kernel with(double[] fixed, Map<String, Double> driverStart) {
        Kernel kernel = blank();
        kernel.kept = fixed;
        kernel.driver = driverStart;
        return kernel;
    }

    @Override
    public Map<String, Double> driver() {
        return driver;
    }
}
