package microcosm.gui.views;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** An outline for each species, two units long and heading along x. */
final class CellShapes {
    private static final List<Shape> OUTLINES = List.of(
            pear(),
            bristly(9, 0.72, 0.7),
            new RoundRectangle2D.Double(-1, -0.32, 2, 0.64, 0.64, 0.64),
            bristly(4, 0.45, 1),
            new Ellipse2D.Double(-0.75, -0.75, 1.5, 1.5),
            bristly(3, 0.5, 1));

    private CellShapes() {}

    static void paint(Graphics2D graphics, int species, double x, double y, double radius, double heading) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(heading);
        place.scale(radius, radius);
        graphics.setColor(Look.species(species));
        graphics.fill(place.createTransformedShape(OUTLINES.get(species % OUTLINES.size())));
        if (radius > 7) {
            graphics.setColor(Look.mix(Look.species(species), Color.BLACK, 0.45));
            graphics.fill(place.createTransformedShape(new Ellipse2D.Double(-0.35, -0.18, 0.5, 0.36)));
        }
    }

    static void ring(
            Graphics2D graphics, Color colour, double x, double y, double radius, double width, boolean dotted) {
        graphics.setColor(colour);
        float[] dashes = dotted ? new float[] {2.5f, 2} : null;
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    private static Shape pear() {
        Path2D path = new Path2D.Double();
        path.moveTo(1, 0);
        path.curveTo(0.8, 0.45, -1, 0.95, -1, 0);
        path.curveTo(-1, -0.95, 0.8, -0.45, 1, 0);
        return path;
    }

    private static Shape bristly(int bristles, double body, double breadth) {
        Path2D path = new Path2D.Double();
        path.moveTo(1, 0);
        for (int i = 0; i < bristles; i++) {
            for (double step : new double[] {0.25, 0.75, 1}) {
                double angle = 2 * Math.PI * (i + step) / bristles;
                double radius = step == 1 ? 1 : body;
                path.lineTo(radius * Math.cos(angle), breadth * radius * Math.sin(angle));
            }
        }
        return path;
    }
}
