package microcosm.report.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import microcosm.report.figure.Axis;
import microcosm.report.figure.ColourScale;
import microcosm.report.figure.Figure;
import microcosm.report.figure.Panel;
import microcosm.report.figure.Series;
import microcosm.study.theory.Chart;
import microcosm.study.theory.Plot;
import microcosm.theory.dynamics.Estimate;

/** Draws the theory's charts. */
public final class Charts {
    private static final int DENSE = 400;
    private static final int FEW = 15;

    private final List<String> labels = new ArrayList<>();
    private final ColourRange range;

    /** Gives each side of zero the full depth of colour. The lowest 4% share one, lest a few pale all the rest. */
    private record ColourRange(double low, double high) {
        static ColourRange of(Chart chart) {
            double[] values = chart.plots().stream()
                    .flatMap(plot -> plot.marks().stream())
                    .flatMap(mark -> mark instanceof Plot.Surface surface
                            ? Arrays.stream(surface.values())
                            : Stream.<double[]>empty())
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            boolean bothSigns = values.length > 0 && values[0] < 0 && values[values.length - 1] > 0;
            return bothSigns
                    ? new ColourRange(
                            values[values.length / 25] < 0 ? values[values.length / 25] : values[0],
                            values[values.length - 1])
                    : new ColourRange(Double.NaN, Double.NaN);
        }
    }

    private Charts(Chart chart) {
        range = ColourRange.of(chart);
    }

    /** Returns the figure. */
    public static Figure draw(Chart chart) {
        Charts charts = new Charts(chart);
        boolean single = chart.plots().size() == 1;
        boolean stacked = chart.columns() == 1;
        Figure figure = new Figure(chart.name(), chart.caption())
                .columns(chart.columns())
                .size(single && !stacked ? 620 : 900, stacked ? 150 : single ? 340 : 220);
        for (Plot plot : chart.plots()) {
            Panel panel = figure.panel(plot.title(), axis(plot.x()), axis(plot.y()));
            plot.marks()
                    .forEach(mark -> charts.draw(panel, mark, plot.x().names().isEmpty()));
        }
        return figure;
    }

    private static Axis axis(Plot.Scale scale) {
        if (!scale.names().isEmpty()) {
            return Axis.categorical(scale.label(), scale.names());
        }
        Axis axis = scale.logarithmic() ? Axis.log(scale.label()) : Axis.linear(scale.label());
        return scale.shared() ? axis.shared() : axis;
    }

    private void draw(Panel panel, Plot.Mark mark, boolean continuous) {
        if (mark instanceof Plot.Curve curve) {
            Series series = series(curve.label());
            boolean dense = curve.x().length > DENSE;
            if (curve.joined()) {
                panel.line(dense ? series.solid().thin() : series, curve.x(), curve.y());
            } else {
                panel.points(dense ? series.thin().faint() : series, curve.x(), curve.y());
            }
        } else if (mark instanceof Plot.Measured measured) {
            draw(panel, measured, continuous);
        } else if (mark instanceof Plot.Rule rule) {
            Series series = rule.label().isEmpty()
                    ? Series.grey("").thin()
                    : Series.grey(rule.label()).dashed();
            if (rule.upright()) {
                panel.vertical(series, rule.at());
            } else {
                panel.horizontal(series, rule.at());
            }
        } else if (mark instanceof Plot.Surface surface) {
            ColourScale colours = surface.signed()
                    ? ColourScale.diverging(surface.label()).range(range.low, range.high)
                    : ColourScale.sequential(surface.label());
            panel.heatMap(colours, surface.x(), surface.y(), surface.values());
        }
    }

    private void draw(Panel panel, Plot.Measured measured, boolean continuous) {
        Series series = series(measured.label());
        double[] x = measured.x();
        double[] y = measured.y().stream().mapToDouble(Estimate::value).toArray();
        double[] low =
                measured.y().stream().mapToDouble(one -> one.value() - one.se()).toArray();
        double[] high =
                measured.y().stream().mapToDouble(one -> one.value() + one.se()).toArray();
        if (x.length > FEW && continuous) {
            panel.ribbon(series, x, low, high).line(series, x, y);
            return;
        }
        if (continuous) {
            panel.line(series.thin(), x, y);
        }
        panel.errorBars(series, x, low, high).points(series, x, y);
    }

    private Series series(String label) {
        if (label.isEmpty()) {
            return Series.of("", 0);
        }
        if (!labels.contains(label)) {
            labels.add(label);
        }
        return Series.of(label, labels.indexOf(label));
    }
}
