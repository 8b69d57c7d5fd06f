package microcosm.report.figure;

import java.util.List;

/**
 * A panel's axis. It spans the data unless told otherwise.
 *
 * @param low the fixed lower limit, or NaN to follow the data; {@code high} likewise
 * @param included a value that the axis reaches whatever the data, or NaN
 * @param sharesRange whether all equal axes of a figure have one range
 */
public record Axis(
        String label, Kind kind, List<String> names, double low, double high, double included, boolean sharesRange) {

    /** How values are placed. */
    public enum Kind {
        LINEAR,
        LOG,
        CATEGORICAL
    }

    public static Axis linear(String label) {
        return of(label, Kind.LINEAR, List.of());
    }

    /** Zeros and negative values are drawn at the foot of a log axis, which is then marked "0". */
    public static Axis log(String label) {
        return of(label, Kind.LOG, List.of());
    }

    /** The names stand at the values 0, 1, 2 and so on: from the left, or from the top. */
    public static Axis categorical(String label, List<String> names) {
        return of(label, Kind.CATEGORICAL, List.copyOf(names));
    }

    private static Axis of(String label, Kind kind, List<String> names) {
        return new Axis(label, kind, names, Double.NaN, Double.NaN, Double.NaN, false);
    }

    /** Fixes the limits; either may be NaN to follow the data. Marks outside them are cut off. */
    public Axis range(double from, double to) {
        return new Axis(label, kind, names, from, to, included, sharesRange);
    }

    /** Makes the axis reach this value. */
    public Axis including(double value) {
        return new Axis(label, kind, names, low, high, value, sharesRange);
    }

    /** Gives one range to all the panels of a figure that use this axis. */
    public Axis shared() {
        return new Axis(label, kind, names, low, high, included, true);
    }
}
