package microcosm.analysis;

import java.util.List;
import microcosm.design.AnalysisRules;
import org.hipparchus.stat.StatUtils;

/**
 * What the side analyses need to know about a unit, beside its synchrony.
 *
 * @param disperses whether its jars exchange cells
 * @param preyCvs the coefficient of variation of the prey in each jar, over the samples kept
 * @param nadirGapDays between the first and the last jar to leave the prey's first nadir; NaN unless all do
 */
public record UnitTraits(
        UnitLabel unit, boolean disperses, boolean hasPredator, double[] preyCvs, double nadirGapDays) {
    /** Measures a unit's samples. */
    public static UnitTraits of(
            SampledUnit unit, boolean disperses, String prey, String predator, AnalysisRules rules) {
        List<Series> jars = unit.bySpecies().getOrDefault(prey, List.of());
        double[] cvs = jars.stream()
                .map(jar -> Synchrony.kept(jar, rules).density())
                .mapToDouble(density -> Math.sqrt(StatUtils.variance(density)) / StatUtils.mean(density))
                .toArray();
        var exits = jars.stream().mapToDouble(UnitTraits::nadirExitDay).summaryStatistics();
        double gap = jars.size() < 2 ? Double.NaN : exits.getMax() - exits.getMin();
        return new UnitTraits(unit.label(), disperses, unit.bySpecies().containsKey(predator), cvs, gap);
    }

    /**
     * Returns the day of the first sample that shows the species again after its first run of two or more empty ones,
     * or
     * NaN if there is none. Empty samples before it was ever seen are no nadir.
     */
    public static double nadirExitDay(Series jar) {
        boolean established = false;
        int empty = 0;
        for (int i = 0; i < jar.days().length; i++) {
            if (jar.seen()[i] && established && empty >= 2) {
                return jar.days()[i];
            }
            established |= jar.seen()[i];
            empty = jar.seen()[i] ? 0 : empty + 1;
        }
        return Double.NaN;
    }
}
