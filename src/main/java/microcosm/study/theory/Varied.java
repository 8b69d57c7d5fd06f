package microcosm.study.theory;

import microcosm.theory.dynamics.Grids;

/** A parameter and the values that a map gives it, in rising order. */
public record Varied(String name, double[] values) {
    /** Returns evenly spaced values. */
    public static Varied over(String name, double low, double high, int count) {
        return new Varied(name, Grids.linear(low, high, count));
    }
}
