package microcosm.theory.twopatch;

/** The death rates of many runs, each a base times exp(ξ), worked out in loops that the JIT vectorises. */
final class Mortality {
    /** By population and lane, like {@link Lanes#density}. */
    final double[][] base;

    final double[][] environment;

    Mortality(Lanes lanes) {
        base = new double[lanes.density.length][lanes.attack.length];
        environment = new double[lanes.density.length][lanes.attack.length];
    }

    /** Takes the death rates off the lanes' growth. This uses up {@link #environment}. */
    void applyTo(Lanes lanes) {
        for (int p = 0; p < base.length; p++) {
            exp(environment[p]);
            subtract(lanes.growth[p], base[p], environment[p]);
        }
    }

    /**
     * Replaces each x by the 64th power of a Taylor series for exp(x / 64). The relative error is below 1e-7 up to
     * |x| = 6 and below 1e-4 up to 16. No call to the library's exp can be vectorised.
     */
    static void exp(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double x = values[i] * (1.0 / 64);
            double y = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            values[i] = y * y;
        }
    }

    private static void subtract(double[] growth, double[] rate, double[] factor) {
        for (int i = 0; i < growth.length; i++) {
            growth[i] -= rate[i] * factor[i];
        }
    }
}
