package microcosm.report.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;

/** A panel's plotting area, on which marks turn their values into pixels. */
record Canvas(Pen pen, Rectangle2D area, Scale xScale, Scale yScale, Map<ColourScale, ColourScale> colours) {
    /** How many panels away a place may lie. Dashing a line to a place much further off takes very long. */
    private static final double FARTHEST = 50;

    double x(double value) {
        return across(share(xScale, value));
    }

    double y(double value) {
        double share = share(yScale, value);
        return up(yScale.isCategorical() ? 1 - share : share);
    }

    double across(double share) {
        return area.getMinX() + share * area.getWidth();
    }

    double up(double share) {
        return area.getMaxY() - share * area.getHeight();
    }

    ColourScale fitted(ColourScale scale) {
        return colours.getOrDefault(scale, scale);
    }

    /** Joins the points, with a break at each one that is not finite, and without steps too small to see. */
    Path2D polyline(double[] xs, double[] ys) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (int i = 0; i < xs.length; i++) {
            if (!Double.isFinite(xs[i]) || !Double.isFinite(ys[i])) {
                joined = false;
            } else if (!joined) {
                path.moveTo(x(xs[i]), y(ys[i]));
                joined = true;
            } else if (path.getCurrentPoint().distance(x(xs[i]), y(ys[i])) > 0.4) {
                path.lineTo(x(xs[i]), y(ys[i]));
            }
        }
        return path;
    }

    /** Writes above a place, moved as far as needed to stay inside the panel. */
    void label(String text, double x, double y) {
        double half = Type.SMALL.width(text) / 2 + 3;
        double centre = Math.max(area.getMinX() + half, Math.min(area.getMaxX() - half, x));
        pen.text(Type.SMALL, text, centre, y - 7 < area.getMinY() + 11 ? y + 17 : y - 7, 0.5);
    }

    private static double share(Scale scale, double value) {
        double share = (scale.position(value) - scale.from()) / (scale.to() - scale.from());
        return Math.max(-FARTHEST, Math.min(FARTHEST, share));
    }
}
