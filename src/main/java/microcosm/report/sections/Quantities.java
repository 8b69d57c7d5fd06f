package microcosm.report.sections;

import microcosm.io.counts.Counts;

/**
 * What the axes of a time series measure.
 *
 * @param time in the singular and in lower case
 */
public record Quantities(String time, String density) {
    /** Those of every simulated layer. */
    public static final Quantities SIMULATED = new Quantities("day", "Cells per ml");

    /** Claims no unit that the table does not state. */
    public static Quantities of(Counts counts) {
        return new Quantities(counts.timeUnit(), counts.perMl() ? SIMULATED.density : "Abundance");
    }

    String timeLabel() {
        return Character.toUpperCase(time.charAt(0)) + time.substring(1);
    }
}
