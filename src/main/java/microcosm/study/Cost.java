package microcosm.study;

import java.util.Arrays;
import java.util.Optional;
import microcosm.culture.Overgrowth;
import microcosm.design.Layer;
import microcosm.design.Protocol;
import microcosm.design.Treatment;
import microcosm.design.Unit;
import microcosm.lab.Bench;
import microcosm.lab.Jar;

/**
 * What a unit of one treatment is expected to cost, from a pilot run of its mean-field twin.
 *
 * @param events divisions, deaths, meals and arrivals, in all its jars
 * @param peakCells the most in any one jar
 * @param overgrowth why the pilot stopped early, if it did; the figures are then those up to that day
 */
public record Cost(Treatment treatment, double events, double peakCells, Optional<String> overgrowth) {
    // Rough times on one core of a recent desktop. They order the work and scale the progress bar; no result uses them.
    private static final double SECONDS_PER_EVENT = 1e-8;
    private static final double SECONDS_PER_COUNTS_JAR_DAY = 7e-6;
    private static final double SECONDS_PER_ODE_JAR_DAY = 3e-5;
    private static final double SECONDS_PER_THEORY_STEP = 2e-7;

    /** Runs the pilot for this unit. */
    static Cost of(Unit unit) {
        Protocol protocol = unit.treatment().protocol();
        Bench bench = Bench.of(unit, Layer.ODE);
        double[] cells = new double[unit.treatment().community().species().size()];
        double events = 0;
        double peak = 0;
        for (int day = 0; day < protocol.days(); day++) {
            try {
                bench.advanceTo(day + 0.5);
            } catch (Overgrowth e) {
                return new Cost(unit.treatment(), events, peak, Optional.ofNullable(e.getMessage()));
            }
            for (Jar jar : bench.jars()) {
                Arrays.setAll(cells, jar.culture()::cells);
                double total = Arrays.stream(cells).sum();
                peak = Math.max(peak, total);
                // Individuals would have stopped at the cap.
                events += total > protocol.jars().maxCells() ? 0 : jar.rates().slope(cells, new double[cells.length]);
            }
        }
        return new Cost(unit.treatment(), events, peak, Optional.empty());
    }

    /** Returns the time for one unit on one core. */
    public double seconds(Layer layer) {
        double jarDays = (double) treatment.protocol().days()
                * treatment.protocol().jars().count();
        return switch (layer) {
            case AGENTS -> events * SECONDS_PER_EVENT + jarDays * 1e-6;
            case COUNTS -> jarDays * SECONDS_PER_COUNTS_JAR_DAY;
            case ODE -> jarDays * SECONDS_PER_ODE_JAR_DAY;
            case THEORY -> treatment.theory().steps() * SECONDS_PER_THEORY_STEP;
        };
    }
}
