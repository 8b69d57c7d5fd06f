package microcosm.theory.dynamics;

/** A state that moves along a flow by the classical fourth-order Runge–Kutta method, at a fixed step. */
public final class Orbit {
    private static final double LARGEST_VALUE = 1e100;

    private final Flow flow;
    private final int species;
    private final double step;
    private final double[] state;
    private final double[] trial;
    private final double[] k1;
    private final double[] k2;
    private final double[] k3;
    private final double[] k4;
    private final double[][] stages;
    private final double[] scratch;
    private long steps;

    /** Starts an orbit. {@code species} is the size of the Jacobian, or 0 if no propagator will be asked for. */
    public Orbit(Flow flow, int species, double[] start, double step) {
        this.flow = flow;
        this.species = species;
        this.step = step;
        state = start.clone();
        trial = new double[start.length];
        k1 = trial.clone();
        k2 = trial.clone();
        k3 = trial.clone();
        k4 = trial.clone();
        stages = new double[4][species * species];
        scratch = new double[species];
    }

    /** Returns the present state itself, not a copy. */
    public double[] state() {
        return state;
    }

    /** Returns the time since the start. */
    public double time() {
        return steps * step;
    }

    /** Takes one step. */
    public void advance() {
        flow.rates(state, k1);
        flow.rates(ahead(step / 2, k1), k2);
        flow.rates(ahead(step / 2, k2), k3);
        flow.rates(ahead(step, k3), k4);
        finishStep();
    }

    /** Takes one step, and writes the matrix that carries a small displacement of the species over that step. */
    public void advance(double[] propagator) {
        flow.linearise(state, k1, stages[0]);
        flow.linearise(ahead(step / 2, k1), k2, stages[1]);
        flow.linearise(ahead(step / 2, k2), k3, stages[2]);
        flow.linearise(ahead(step, k3), k4, stages[3]);
        finishStep();
        Matrices.rungeKutta(species, stages, step, propagator, scratch);
    }

    /** Moves on by the whole number of steps nearest to this span. */
    public void skip(double span) {
        for (long left = Math.round(span / step); left > 0; left--) {
            advance();
            if (left % 64 == 1) {
                requireBounded();
            }
        }
    }

    /** Throws {@link Divergence} if the state has run away or become undefined. */
    public void requireBounded() {
        for (double value : state) {
            if (Double.isNaN(value) || Math.abs(value) > LARGEST_VALUE) {
                throw Divergence.near(time());
            }
        }
    }

    private double[] ahead(double span, double[] slope) {
        // The commonest size is written out: starting a loop costs more than three turns of it.
        if (state.length == 3) {
            trial[0] = state[0] + span * slope[0];
            trial[1] = state[1] + span * slope[1];
            trial[2] = state[2] + span * slope[2];
            return trial;
        }
        for (int i = 0; i < state.length; i++) {
            trial[i] = state[i] + span * slope[i];
        }
        return trial;
    }

    private void finishStep() {
        double sixth = step / 6;
        for (int i = 0; i < state.length; i++) {
            state[i] += sixth * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
        }
        steps++;
    }
}
