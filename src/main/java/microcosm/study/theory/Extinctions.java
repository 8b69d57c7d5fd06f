package microcosm.study.theory;

import java.util.List;
import java.util.stream.IntStream;
import microcosm.theory.dynamics.Divergence;
import microcosm.theory.dynamics.Model;
import microcosm.theory.dynamics.Orbit;
import microcosm.theory.dynamics.Steps;

/** Finds the species that die out on the orbit along which exponents are measured. */
final class Extinctions {
    private static final int STRETCHES = 4;
    private static final double SHARE_OF_PEAK = 1e-6;
    private static final double NOTHING = 1e-100;

    private Extinctions() {}

    /** Returns a sentence for each species that ends below a millionth of its peak and is still falling. */
    static List<String> remarks(Model model) {
        double step = Steps.accurate(model);
        double[] start = model.startingState();
        int species = model.species().size();
        Orbit orbit = new Orbit(model.flow(), 0, start, step);
        double[][] peaks = new double[STRETCHES][species];
        try {
            orbit.skip(model.horizon().warmUp());
            for (double[] peak : peaks) {
                for (long left = (long) Math.ceil(model.horizon().time() / STRETCHES / step); left > 0; left--) {
                    orbit.advance();
                    for (int i = 0; i < species; i++) {
                        peak[i] = Math.max(peak[i], Math.abs(orbit.state()[i]));
                    }
                }
                orbit.requireBounded();
            }
        } catch (Divergence reportedWithTheExponents) {
            return List.of();
        }
        return IntStream.range(0, species)
                .filter(i -> {
                    double last = peaks[STRETCHES - 1][i];
                    return last < NOTHING
                            || (last < SHARE_OF_PEAK * Math.max(Math.abs(start[i]), peaks[0][i])
                                    && last < peaks[STRETCHES - 2][i] / 2);
                })
                .mapToObj(i -> model.species().get(i)
                        + " dies out on this orbit, so the result describes what is left without it.")
                .toList();
    }
}
