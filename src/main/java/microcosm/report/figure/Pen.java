package microcosm.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.Set;

/** Draws in the look of a {@link Series}. Lengths are CSS pixels. */
record Pen(Graphics2D graphics) {
    static final double BAND_OPACITY = 0.2;
    static final Color INK = new Color(0x222222);

    /** Outlines as x, y pairs, of about equal area: triangle, square, diamond, triangle pointing down. */
    private static final double[][] POLYGONS = {
        {0, -1.35, 1.25, 0.85, -1.25, 0.85},
        {-0.88, -0.88, 0.88, -0.88, 0.88, 0.88, -0.88, 0.88},
        {0, -1.3, 1.2, 0, 0, 1.3, -1.2, 0},
        {0, 1.35, 1.25, -0.85, -1.25, -0.85}
    };

    static void segment(Path2D path, double x0, double y0, double x1, double y1) {
        if (!Double.isNaN(x0 + y0 + x1 + y1)) {
            path.moveTo(x0, y0);
            path.lineTo(x1, y1);
        }
    }

    static void box(Path2D path, double x0, double y0, double x1, double y1) {
        if (!Double.isNaN(x0 + y0 + x1 + y1)) {
            segment(path, x0, y0, x1, y0);
            path.lineTo(x1, y1);
            path.lineTo(x0, y1);
            path.closePath();
        }
    }

    void stroke(Series series, Shape shape) {
        float width = (float) (1.7 * series.weight());
        float[] dashes =
                switch (series.dash()) {
                    case SOLID -> null;
                    case DASHED -> new float[] {6, 3};
                    case DOTTED -> new float[] {1.8f, 2.4f};
                    case DASH_DOT -> new float[] {8, 2.5f, 1.8f, 2.5f};
                };
        graphics.setColor(colour(series, 1));
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0));
        graphics.draw(shape);
    }

    void fill(Series series, double opacity, Shape shape) {
        graphics.setColor(colour(series, opacity));
        graphics.fill(shape);
    }

    /** Fills with hard edges, so that no seam shows between neighbours. */
    void tile(int rgb, Shape shape) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.setColor(new Color(rgb));
        graphics.fill(shape);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** Draws a point at each place, but only one to a pixel. */
    void symbols(Series series, double[] xs, double[] ys) {
        double radius = 3.6 * series.weight();
        int symbol = series.symbol() % (POLYGONS.length + 1);
        Path2D path = new Path2D.Double();
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < xs.length; i++) {
            if (Double.isNaN(xs[i] + ys[i]) || !taken.add((Math.round(xs[i]) << 32) + Math.round(ys[i]))) {
                continue;
            }
            if (symbol == 0) {
                // A round-ended dash of no length is a disc, in a fifth of the SVG that four curves take.
                segment(path, xs[i], ys[i], xs[i] + 0.01, ys[i]);
            } else {
                double[] outline = POLYGONS[symbol - 1];
                path.moveTo(xs[i] + radius * outline[0], ys[i] + radius * outline[1]);
                for (int corner = 2; corner < outline.length; corner += 2) {
                    path.lineTo(xs[i] + radius * outline[corner], ys[i] + radius * outline[corner + 1]);
                }
                path.closePath();
            }
        }
        if (symbol == 0) {
            graphics.setColor(colour(series, 1));
            graphics.setStroke(new BasicStroke((float) (2 * radius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(path);
        } else {
            fill(series, 1, path);
        }
    }

    /** Writes on the baseline {@code y}, with a share {@code anchor} of the text's width to the left of {@code x}. */
    void text(Type type, String text, double x, double y, double anchor) {
        graphics.setColor(INK);
        graphics.setFont(type.font());
        graphics.drawString(Type.printable(text), (float) (x - anchor * type.width(text)), (float) y);
    }

    /** Writes upwards, centred on {@code y}. */
    void uprightText(Type type, String text, double x, double y) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.translate(x, y);
        turned.transform(AffineTransform.getQuadrantRotateInstance(-1));
        new Pen(turned).text(type, text, 0, 0, 0.5);
        turned.dispose();
    }

    private static Color colour(Series series, double opacity) {
        return new Color(((int) Math.round(255 * opacity * series.opacity()) << 24) | series.rgb(), true);
    }
}
