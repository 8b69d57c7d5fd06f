package microcosm.analysis;

import java.util.Arrays;
import java.util.Locale;
import org.hipparchus.stat.ranking.NaturalRanking;

/** What is correlated, and how, to measure the synchrony of two jars. */
public record Measure(Correlation correlation, Scale scale) {
    /** Pearson's r of the differences between consecutive samples, as in Vasseur &amp; Fox (2009). */
    public static final Measure USUAL = new Measure(Correlation.PEARSON, Scale.DIFFERENCES);

    /** The kind of correlation. */
    public enum Correlation {
        PEARSON,
        SPEARMAN
    }

    /** The values that are correlated. */
    public enum Scale {
        LEVELS("densities"),
        LOGS("ln(1 + density)"),
        DIFFERENCES("differences between consecutive samples"),
        LOG_DIFFERENCES("differences in ln(1 + density) between consecutive samples");

        private final String words;

        Scale(String words) {
            this.words = words;
        }

        /** Returns its name in flags. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Returns the measure in words, as in "the Pearson correlation of densities". */
    public String words() {
        return "the " + (correlation == Correlation.PEARSON ? "Pearson" : "Spearman") + " correlation of "
                + scale.words;
    }

    /** Returns the values whose Pearson correlation is this measure. */
    double[] prepare(double[] densities) {
        boolean logs = scale == Scale.LOGS || scale == Scale.LOG_DIFFERENCES;
        double[] levels = logs ? Arrays.stream(densities).map(StrictMath::log1p).toArray() : densities;
        double[] values = levels;
        if (scale == Scale.DIFFERENCES || scale == Scale.LOG_DIFFERENCES) {
            values = new double[Math.max(0, levels.length - 1)];
            Arrays.setAll(values, i -> levels[i + 1] - levels[i]);
        }
        return correlation == Correlation.SPEARMAN && values.length > 0 ? new NaturalRanking().rank(values) : values;
    }
}
