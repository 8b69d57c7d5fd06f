package microcosm.report.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.ui.RectangleEdge;
import org.jfree.ui.TextAnchor;

/** A JFreeChart axis with the ticks of a {@link Scale}; its own depend on the locale, and fail on a log of zero. */
@SuppressWarnings("serial") // never serialised
final class TickedAxis extends NumberAxis {
    private static final double SLANT = Math.toRadians(40);
    private static final double WIDEST_LABEL = 190;
    private static final double TICK_ROOM = 9;

    private final List<NumberTick> ticks = new ArrayList<>();
    private final double depth;

    TickedAxis(Scale scale, double length, boolean horizontal) {
        setRange(scale.from(), scale.to());
        setInverted(scale.isCategorical() && !horizontal);
        setAxisLineVisible(false);
        setTickLabelFont(Type.SMALL.font());
        setTickLabelPaint(Pen.INK);
        setTickMarkPaint(Pen.INK);
        setTickMarkStroke(new BasicStroke(0.8f));
        setTickMarkOutsideLength(3.5f);
        List<Scale.Tick> chosen = scale.ticks(wanted(length, horizontal));
        double spacing = length / Math.max(1, chosen.size());
        double widest = chosen.stream()
                .mapToDouble(tick -> Math.min(WIDEST_LABEL, Type.SMALL.width(tick.label())))
                .max()
                .orElse(0);
        boolean slanted = horizontal && scale.isCategorical() && widest + 4 > spacing;
        TextAnchor anchor =
                slanted ? TextAnchor.TOP_RIGHT : horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        int stride = (int) Math.ceil((slanted ? 17 : horizontal ? widest + 4 : 12) / spacing);
        double closest = (horizontal ? 0.6 * widest + 6 : 11) / length * (scale.to() - scale.from());
        for (int i = 0; i < chosen.size(); i += stride) {
            if (i > 0 && chosen.get(i).position() - scale.zero() < closest) {
                continue;
            }
            String label = Type.SMALL.fitted(chosen.get(i).label(), WIDEST_LABEL);
            ticks.add(new NumberTick(chosen.get(i).position(), label, anchor, anchor, slanted ? -SLANT : 0));
        }
        depth = TICK_ROOM + (horizontal ? 11 + (slanted ? widest * Math.sin(SLANT) : 0) : widest);
    }

    static int wanted(double length, boolean horizontal) {
        return (int) Math.max(3, Math.min(8, length / (horizontal ? 55 : 40)));
    }

    /** Returns the room that ticks and their labels take beside the panel. */
    double depth() {
        return depth;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return ticks;
    }
}
