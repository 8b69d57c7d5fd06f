package microcosm.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One plot of a {@link Figure}. Marks are drawn in the order added, and copy their arrays. A NaN is left out, and
 * breaks a line or ribbon.
 */
public final class Panel {
    final String title;
    final Axis x;
    final Axis y;
    final List<Mark> marks = new ArrayList<>();
    String emptyText = "no data";

    Panel(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public Panel line(Series series, double[] xs, double[] ys) {
        return add(new Marks.Line(series, shifted(series, xs), matching(xs, ys)));
    }

    public Panel points(Series series, double[] xs, double[] ys) {
        return add(new Marks.Points(series, shifted(series, xs), matching(xs, ys)));
    }

    public Panel errorBars(Series series, double[] xs, double[] low, double[] high) {
        return add(new Marks.Spread(series, shifted(series, xs), matching(xs, low), matching(xs, high), false));
    }

    public Panel ribbon(Series series, double[] xs, double[] low, double[] high) {
        return add(new Marks.Spread(series, shifted(series, xs), matching(xs, low), matching(xs, high), true));
    }

    /** Shades intervals of x over the panel's whole height. */
    public Panel shade(Series series, double[] from, double[] to) {
        return shade(series, from, to, 0, 1);
    }

    /** Shades intervals of x between two shares of the height, from 0 at the foot. A narrow strip is drawn solid. */
    public Panel shade(Series series, double[] from, double[] to, double bottom, double top) {
        return add(new Marks.Shade(series, from.clone(), matching(from, to), bottom, top));
    }

    /** Draws a plain reference line across the panel. */
    public Panel horizontal(double value) {
        return horizontal(Series.grey("").thin(), value);
    }

    public Panel horizontal(Series series, double value) {
        return add(new Marks.Rule(series, value, false));
    }

    /** Draws a reference line up the panel. */
    public Panel vertical(Series series, double value) {
        return add(new Marks.Rule(series, value, true));
    }

    /** Draws bars from zero, as wide as suits a categorical axis. */
    public Panel bars(Series series, double[] xs, double[] heights) {
        return bars(series, xs, heights, series.slot());
    }

    /** Draws bars from zero with a width in units of x, as for a histogram. */
    public Panel bars(Series series, double[] xs, double[] heights, double width) {
        return add(new Marks.Bars(series, shifted(series, xs), matching(xs, heights), width));
    }

    /** Draws the median, the quartiles, whiskers within 1.5 times their distance, and the values beyond. */
    public Panel box(Series series, double at, double[] values) {
        return add(new Marks.Box(
                series,
                at + series.shift(),
                Arrays.stream(values).filter(Double::isFinite).toArray()));
    }

    /** Colours the cell centred on {@code xs[i]}, {@code ys[j]} by {@code values[i][j]}, or grey for NaN. */
    public Panel heatMap(ColourScale colours, double[] xs, double[] ys, double[][] values) {
        requireLength(xs.length, values.length);
        double[][] copy =
                Arrays.stream(values).map(column -> matching(ys, column)).toArray(double[][]::new);
        return add(new HeatMap(
                colours, xs.clone(), ys.clone(), copy, x.kind() == Axis.Kind.LOG, y.kind() == Axis.Kind.LOG));
    }

    /** Writes a few words just above a point. */
    public Panel label(double atX, double atY, String text) {
        return add(new Marks.Label(Series.grey(""), atX, atY, text));
    }

    /** Sets what the panel says in place of "no data" when it has nothing to show. */
    public Panel whenEmpty(String text) {
        emptyText = text;
        return this;
    }

    boolean isEmpty() {
        Extent xs = new Extent();
        Extent ys = new Extent();
        marks.stream().filter(mark -> !(mark instanceof Marks.Rule)).forEach(mark -> mark.extend(xs, ys));
        return xs.isEmpty() || ys.isEmpty();
    }

    List<HeatMap> heatMaps() {
        return marks.stream()
                .filter(HeatMap.class::isInstance)
                .map(HeatMap.class::cast)
                .toList();
    }

    private Panel add(Mark mark) {
        marks.add(mark);
        return this;
    }

    private static double[] shifted(Series series, double[] xs) {
        return Arrays.stream(xs).map(at -> at + series.shift()).toArray();
    }

    private static double[] matching(double[] xs, double[] values) {
        requireLength(xs.length, values.length);
        return values.clone();
    }

    private static void requireLength(int positions, int values) {
        if (positions != values) {
            throw new IllegalArgumentException(values + " values for " + positions + " positions");
        }
    }
}
