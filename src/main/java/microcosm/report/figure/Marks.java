package microcosm.report.figure;

import java.awt.geom.Path2D;
import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** The marks that a {@link Panel} offers, but for the heat map. Each is drawn as one path, which keeps SVG small. */
final class Marks {
    private Marks() {}

    record Line(Series series, double[] x, double[] y) implements Mark {
        @Override
        public Key key() {
            return Key.LINE;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            xs.add(x);
            ys.add(y);
        }

        @Override
        public void draw(Canvas canvas) {
            canvas.pen().stroke(series, canvas.polyline(x, y));
        }
    }

    record Points(Series series, double[] x, double[] y) implements Mark {
        @Override
        public Key key() {
            return Key.POINT;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            xs.add(x);
            ys.add(y);
        }

        @Override
        public void draw(Canvas canvas) {
            canvas.pen()
                    .symbols(
                            series,
                            Arrays.stream(x).map(canvas::x).toArray(),
                            Arrays.stream(y).map(canvas::y).toArray());
        }
    }

    /** A ribbon if filled, and otherwise error bars. */
    record Spread(Series series, double[] x, double[] low, double[] high, boolean filled) implements Mark {
        @Override
        public Key key() {
            return filled ? Key.BAND : Key.NONE;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            xs.add(x);
            ys.add(low);
            ys.add(high);
        }

        @Override
        public void draw(Canvas canvas) {
            Path2D path = new Path2D.Double();
            int start = 0;
            for (int i = 0; i <= x.length; i++) {
                if (i == x.length || Double.isNaN(x[i]) || Double.isNaN(low[i]) || Double.isNaN(high[i])) {
                    if (filled && i > start) {
                        outline(canvas, path, start, i);
                    }
                    start = i + 1;
                } else if (!filled) {
                    double at = canvas.x(x[i]);
                    Pen.segment(path, at, canvas.y(low[i]), at, canvas.y(high[i]));
                    Pen.segment(path, at - 3, canvas.y(low[i]), at + 3, canvas.y(low[i]));
                    Pen.segment(path, at - 3, canvas.y(high[i]), at + 3, canvas.y(high[i]));
                }
            }
            if (filled) {
                canvas.pen().fill(series, Pen.BAND_OPACITY, path);
            } else {
                canvas.pen().stroke(series.solid().thin(), path);
            }
        }

        private void outline(Canvas canvas, Path2D path, int start, int end) {
            path.moveTo(canvas.x(x[start]), canvas.y(low[start]));
            for (int i = start; i < end; i++) {
                path.lineTo(canvas.x(x[i]), canvas.y(high[i]));
            }
            for (int i = end - 1; i > start; i--) {
                path.lineTo(canvas.x(x[i]), canvas.y(low[i]));
            }
            path.closePath();
        }
    }

    /** Intervals of x, between two shares of the panel's height. */
    record Shade(Series series, double[] from, double[] to, double bottom, double top) implements Mark {
        @Override
        public Key key() {
            return top - bottom < 0.2 ? Key.BLOCK : Key.BAND;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            xs.add(from);
            xs.add(to);
        }

        @Override
        public void draw(Canvas canvas) {
            Path2D path = new Path2D.Double();
            for (int i = 0; i < from.length; i++) {
                Pen.box(path, canvas.x(from[i]), canvas.up(bottom), canvas.x(to[i]), canvas.up(top));
            }
            canvas.pen().fill(series, key() == Key.BLOCK ? 1 : Pen.BAND_OPACITY, path);
        }
    }

    record Rule(Series series, double value, boolean vertical) implements Mark {
        @Override
        public Key key() {
            return Key.LINE;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            (vertical ? xs : ys).add(value);
        }

        @Override
        public void draw(Canvas canvas) {
            Path2D path = new Path2D.Double();
            if (vertical) {
                Pen.segment(path, canvas.x(value), canvas.up(0), canvas.x(value), canvas.up(1));
            } else {
                Pen.segment(path, canvas.across(0), canvas.y(value), canvas.across(1), canvas.y(value));
            }
            canvas.pen().stroke(series, path);
        }
    }

    record Bars(Series series, double[] x, double[] y, double width) implements Mark {
        @Override
        public Key key() {
            return Key.BLOCK;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            Arrays.stream(x).forEach(at -> xs.add(at - width / 2, at + width / 2));
            ys.add(y);
            ys.add(0);
        }

        @Override
        public void draw(Canvas canvas) {
            Path2D path = new Path2D.Double();
            double half = 0.47 * width;
            for (int i = 0; i < x.length; i++) {
                Pen.box(path, canvas.x(x[i] - half), canvas.y(0), canvas.x(x[i] + half), canvas.y(y[i]));
            }
            canvas.pen().fill(series, 1, path);
        }
    }

    /** Tukey's box plot of finite values, with the quartiles of R's {@code quantile}. */
    record Box(Series series, double x, double[] values) implements Mark {
        @Override
        public Key key() {
            return Key.BAND;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            xs.add(x - series.slot() / 2, x + series.slot() / 2);
            ys.add(values);
        }

        @Override
        public void draw(Canvas canvas) {
            if (values.length == 0) {
                return;
            }
            Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            double lower = percentile.evaluate(values, 25);
            double upper = percentile.evaluate(values, 75);
            double median = canvas.y(percentile.evaluate(values, 50));
            double reach = 1.5 * (upper - lower);
            var inside = Arrays.stream(values)
                    .filter(value -> value >= lower - reach && value <= upper + reach)
                    .summaryStatistics();
            double left = canvas.x(x - 0.4 * series.slot());
            double right = canvas.x(x + 0.4 * series.slot());
            Path2D path = new Path2D.Double();
            Pen.box(path, left, canvas.y(lower), right, canvas.y(upper));
            canvas.pen().fill(series, Pen.BAND_OPACITY, path);
            Pen.segment(path, canvas.x(x), canvas.y(lower), canvas.x(x), canvas.y(inside.getMin()));
            Pen.segment(path, canvas.x(x), canvas.y(upper), canvas.x(x), canvas.y(inside.getMax()));
            canvas.pen().stroke(series.solid().thin(), path);
            path.reset();
            Pen.segment(path, left, median, right, median);
            canvas.pen().stroke(series.solid(), path);
            double[] outliers = Arrays.stream(values)
                    .filter(value -> value < inside.getMin() || value > inside.getMax())
                    .toArray();
            new Points(series.thin(), Arrays.stream(outliers).map(unused -> x).toArray(), outliers).draw(canvas);
        }
    }

    record Label(Series series, double x, double y, String text) implements Mark {
        @Override
        public Key key() {
            return Key.NONE;
        }

        @Override
        public void extend(Extent xs, Extent ys) {
            xs.add(x);
            ys.add(y);
        }

        @Override
        public void draw(Canvas canvas) {
            if (!Double.isNaN(x) && !Double.isNaN(y)) {
                canvas.label(text, canvas.x(x), canvas.y(y));
            }
        }
    }
}
