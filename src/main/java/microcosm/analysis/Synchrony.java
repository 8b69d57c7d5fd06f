package microcosm.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import microcosm.design.AnalysisRules;
import microcosm.design.Numbers;

/**
 * How closely one species fluctuates in step across the jars of one unit: a row of synchrony.csv.
 *
 * @param n the sampling days used; with more than two jars, the fewest that any pair shares
 * @param r the correlation of differences between consecutive samples; with more than two jars, tanh of {@code z}
 * @param z Fisher's transform, averaged over the pairs of jars
 * @param excluded why the unit is left out of means and ANOVA; empty if it is used
 */
public record Synchrony(UnitLabel unit, String species, int n, double r, double z, String excluded) {
    private static final String LOST = "lost: ";

    /** Returns a row for each species of a unit. A lost unit is excluded for all of them. */
    public static List<Synchrony> of(SampledUnit unit, AnalysisRules rules) {
        String loss = loss(unit, rules);
        List<Synchrony> rows = new ArrayList<>();
        unit.bySpecies().forEach((species, jars) -> {
            Synchrony row = among(
                    unit.label(),
                    species,
                    jars.stream().map(jar -> kept(jar, rules)).toList());
            rows.add(loss.isEmpty() ? row : row.excluding(loss));
        });
        return rows;
    }

    /** Returns the row for one pair of series, whose names are for the reason of an exclusion. */
    public static Synchrony ofPair(UnitLabel unit, String species, PairedSeries pair, String first, String second) {
        double z = pair.z();
        return new Synchrony(
                unit, species, pair.samples(), pair.r(), z, Double.isNaN(z) ? pair.problem(first, second) : "");
    }

    /** Returns the samples that the rules keep. */
    public static Series kept(Series jar, AnalysisRules rules) {
        return rules.dropDays().isPresent() ? jar.after(rules.dropDays().getAsDouble()) : jar;
    }

    private static Synchrony among(UnitLabel unit, String species, List<Series> jars) {
        if (jars.size() < 2) {
            int samples = jars.isEmpty() ? 0 : jars.get(0).days().length;
            return new Synchrony(unit, species, samples, Double.NaN, Double.NaN, "one jar: synchrony needs two");
        }
        int fewest = Integer.MAX_VALUE;
        double sum = 0;
        for (int a = 0; a < jars.size(); a++) {
            for (int b = a + 1; b < jars.size(); b++) {
                Series first = jars.get(a);
                Series second = jars.get(b);
                Synchrony pair = ofPair(
                        unit, species, PairedSeries.of(first, second), "jar " + first.jar(), "jar " + second.jar());
                if (jars.size() == 2) {
                    return pair;
                }
                if (!pair.used()) {
                    return new Synchrony(unit, species, pair.n, Double.NaN, Double.NaN, pair.excluded);
                }
                fewest = Math.min(fewest, pair.n);
                sum += pair.z;
            }
        }
        double z = sum / (jars.size() * (jars.size() - 1) / 2.0);
        return new Synchrony(unit, species, fewest, StrictMath.tanh(z), z, "");
    }

    private static String loss(SampledUnit unit, AnalysisRules rules) {
        if (rules.lostIfUnseenDays().isEmpty()) {
            return "";
        }
        double span = rules.lostIfUnseenDays().getAsDouble();
        for (Map.Entry<String, List<Series>> species : unit.bySpecies().entrySet()) {
            for (Series jar : species.getValue()) {
                if (jar.given() && jar.unseenInLast(span)) {
                    return LOST + "no " + species.getKey() + " seen in jar " + jar.jar() + " in its last "
                            + Numbers.exact(span) + " days";
                }
            }
        }
        return "";
    }

    /** Returns this row, excluded for this reason. */
    public Synchrony excluding(String reason) {
        return new Synchrony(unit, species, n, r, z, reason);
    }

    public boolean used() {
        return excluded.isEmpty();
    }

    /** Returns whether it is excluded because a species vanished from a jar. */
    public boolean lost() {
        return excluded.startsWith(LOST);
    }
}
