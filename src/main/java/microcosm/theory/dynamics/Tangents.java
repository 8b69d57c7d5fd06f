package microcosm.theory.dynamics;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Small displacements carried along an orbit, each under J − diag(shift) with a shift of its own.
 *
 * <p>A step applies the orbit's propagator and then the decay due to the shift. That is Strang splitting, regrouped: it
 * is of second order, is stable for any shift, and lets all shifts share one propagator. The decay is the (1, 1) Padé
 * form of the exponential, because with it a fast-dispersing species tracks the others at exactly the right level.
 */
final class Tangents {
    private final int n;
    private final boolean orthogonal;
    private final double[] vectors;
    private final double[] damping;
    private final double[] scratch;

    /** With {@code orthogonal} the vectors are kept at right angles, and so measure the whole spectrum. */
    Tangents(int n, List<double[]> shifts, boolean orthogonal, double step, UniformRandomProvider random) {
        this.n = n;
        this.orthogonal = orthogonal;
        vectors = new double[n * shifts.size()];
        damping = new double[vectors.length];
        scratch = new double[n];
        for (int at = 0; at < vectors.length; at++) {
            // Independent vectors all start alike, so that a result does not depend on its place in the list.
            vectors[at] = orthogonal || at < n ? random.nextDouble(-1, 1) : vectors[at - n];
            double half = shifts.get(at / n)[at % n] * step / 2;
            damping[at] = Math.max(0, (1 - half) / (1 + half));
        }
    }

    void carry(double[] propagator) {
        Matrices.carry(n, propagator, vectors, damping, scratch);
    }

    /** Restores unit length, and adds the logarithm of each vector's growth to its total. */
    void renormalise(double[] growth) {
        for (int at = 0; at < vectors.length; at += n) {
            for (int earlier = 0; orthogonal && earlier < at; earlier += n) {
                double overlap = dot(at, earlier);
                for (int i = 0; i < n; i++) {
                    vectors[at + i] -= overlap * vectors[earlier + i];
                }
            }
            double length = Math.sqrt(dot(at, at));
            growth[at / n] += Math.log(length);
            double inverse = 1 / length;
            for (int i = 0; i < n; i++) {
                vectors[at + i] *= inverse;
            }
        }
    }

    private double dot(int a, int b) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += vectors[a + i] * vectors[b + i];
        }
        return sum;
    }
}
