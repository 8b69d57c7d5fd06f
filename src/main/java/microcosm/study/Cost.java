package microcosm.study;

import microcosm.culture.Overgrowth;
import microcosm.design.Layer;
import microcosm.design.Treatment;
import microcosm.design.Unit;
import microcosm.design.protocol.Protocol;
import microcosm.design.protocol.Tubes;
import microcosm.lab.Bench;
import microcosm.lab.Jar;

/**
 * What a unit of one treatment is expected to cost, from a pilot run of its mean-field twin.
 *
 * @param events divisions, deaths, meals and arrivals, in all its jars
 * @param meals how many of those are meals
 * @param cellDays the days that they all live, for which they are sampled, pipetted and kept in order
 * @param peakCells the most in any one jar; if that passes the cap, the figures are those up to then
 */
public record Cost(Treatment treatment, double events, double meals, double cellDays, double peakCells) {
    // Rough times on one core of a recent desktop. They order the work and scale the progress bar; no result uses them.
    private static final double SECONDS_PER_EVENT = 1.4e-8;
    private static final double MORE_SECONDS_PER_MEAL = 6e-8;
    private static final double SECONDS_PER_CELL_DAY = 6e-9;
    private static final double SECONDS_PER_COUNTS_JAR_DAY = 7e-6;
    private static final double SECONDS_PER_COUPLED_JAR_DAY = 4e-5;
    private static final double SECONDS_PER_ODE_JAR_DAY = 3e-5;
    private static final double SECONDS_PER_THEORY_STEP = 2e-7;

    /** Runs the pilot for this unit. */
    static Cost of(Unit unit) {
        Protocol protocol = unit.treatment().protocol();
        Bench bench = Bench.sketch(unit);
        double[] cells = new double[unit.treatment().community().species().size()];
        double events = 0;
        double meals = 0;
        double cellDays = 0;
        double peak = 0;
        double step = Math.min(1, protocol.days() / 32.0);
        // Individuals stop at the cap, so the pilot does too.
        for (double day = 0; day < protocol.days() && peak <= protocol.jars().maxCells(); day += step) {
            try {
                bench.advanceTo(day);
            } catch (Overgrowth e) {
                return new Cost(unit.treatment(), events, meals, cellDays, Double.POSITIVE_INFINITY);
            }
            for (Jar jar : bench.jars()) {
                double individuals = 0;
                for (int s = 0; s < cells.length; s++) {
                    cells[s] = jar.culture().cells(s);
                    individuals += unit.treatment().community().continuous(s) ? 0 : cells[s];
                }
                peak = Math.max(peak, individuals);
                if (peak <= protocol.jars().maxCells()) {
                    double eaten = jar.rates().meals(cells) * step;
                    events += jar.rates().turnover(cells) * step + eaten;
                    meals += eaten;
                    cellDays += individuals * step;
                }
            }
        }
        return new Cost(unit.treatment(), events, meals, cellDays, peak);
    }

    /** Returns the time for one unit on one core. */
    public double seconds(Layer layer) {
        double jarDays = (double) treatment.protocol().days()
                * treatment.protocol().jars().count();
        // Continuous species and open tubes cut a day into many pieces.
        boolean coupled = treatment.community().hasContinuous()
                || !treatment.protocol().all(Tubes.class).isEmpty();
        double pieces = coupled ? jarDays * SECONDS_PER_COUPLED_JAR_DAY : 0;
        return switch (layer) {
            case AGENTS ->
                events * SECONDS_PER_EVENT
                        + meals * MORE_SECONDS_PER_MEAL
                        + cellDays * SECONDS_PER_CELL_DAY
                        + jarDays * 1e-6
                        + pieces;
            case COUNTS -> jarDays * SECONDS_PER_COUNTS_JAR_DAY + pieces;
            case ODE -> jarDays * SECONDS_PER_ODE_JAR_DAY;
            case THEORY -> treatment.theory().steps() * SECONDS_PER_THEORY_STEP;
        };
    }
}
