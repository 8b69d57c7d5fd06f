package microcosm.report.figure;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Places a figure's panels in a grid of equal plotting areas, and labels an axis once where neighbours repeat it. */
final class Layout {
    private static final double EDGE = 6;
    private static final double GAP = 14;
    private static final double NARROWEST_PLOT = 70;

    final int width;
    final int height;
    private final int columns;
    private final List<Plot> plots;
    private final List<Rectangle2D> areas = new ArrayList<>();
    private final Legend legend;

    Layout(Figure figure) {
        plots = fit(figure.panels);
        columns = Math.max(1, Math.min(figure.columns, plots.size()));
        double[] left = new double[columns];
        double[] right = new double[columns];
        for (int i = 0; i < plots.size(); i++) {
            double ticks = new TickedAxis(plots.get(i).y(), figure.panelHeight, false).depth();
            double label = yLabel(i, figure.panelHeight).size() * Type.LINE_HEIGHT;
            double bar = hasColourBar(i) ? plots.get(i).colourBarDepth(figure.panelHeight) : 0;
            left[i % columns] = Math.max(left[i % columns], Math.ceil(ticks + label + 2));
            right[i % columns] = Math.max(right[i % columns], Math.ceil(bar + GAP));
        }
        double margins =
                2 * EDGE + Arrays.stream(left).sum() + Arrays.stream(right).sum();
        double plotWidth = Math.max(NARROWEST_PLOT, Math.floor((figure.width - margins) / columns));
        width = (int) Math.max(figure.width, margins + columns * plotWidth);
        legend = new Legend(figure.panels, width);
        double y = EDGE + legend.height();
        for (int first = 0; first < plots.size(); first += columns) {
            int end = Math.min(plots.size(), first + columns);
            int titleLines = 0;
            double below = 0;
            for (int i = first; i < end; i++) {
                titleLines = Math.max(titleLines, title(i, plotWidth).size());
                double ticks = new TickedAxis(plots.get(i).x(), plotWidth, true).depth();
                below = Math.max(below, ticks + xLabel(i, plotWidth).size() * Type.LINE_HEIGHT);
            }
            y += titleLines * Type.LINE_HEIGHT + 6;
            double x = EDGE;
            for (int i = first; i < end; i++) {
                areas.add(new Rectangle2D.Double(x + left[i - first], y, plotWidth, figure.panelHeight));
                x += left[i - first] + plotWidth + right[i - first];
            }
            y += figure.panelHeight + Math.ceil(below) + EDGE;
        }
        height = (int) Math.ceil(y + EDGE);
    }

    private static List<Plot> fit(List<Panel> panels) {
        Map<Axis, Extent> sharedX = new HashMap<>();
        Map<Axis, Extent> sharedY = new HashMap<>();
        Map<ColourScale, Extent> values = new HashMap<>();
        List<Extent> xs = panels.stream().map(panel -> extent(panel.x, sharedX)).toList();
        List<Extent> ys = panels.stream().map(panel -> extent(panel.y, sharedY)).toList();
        for (int i = 0; i < panels.size(); i++) {
            for (Mark mark : panels.get(i).marks) {
                mark.extend(xs.get(i), ys.get(i));
            }
            for (HeatMap map : panels.get(i).heatMaps()) {
                Arrays.stream(map.values()).forEach(values.computeIfAbsent(map.colours(), unused -> new Extent())::add);
            }
        }
        Map<ColourScale, ColourScale> colours = new HashMap<>();
        values.forEach((scale, extent) -> colours.put(scale, scale.fitted(extent)));
        List<Plot> plots = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            plots.add(new Plot(panel, Scale.fit(panel.x, xs.get(i)), Scale.fit(panel.y, ys.get(i)), colours));
        }
        return plots;
    }

    private static Extent extent(Axis axis, Map<Axis, Extent> shared) {
        return axis.sharesRange() ? shared.computeIfAbsent(axis, unused -> new Extent()) : new Extent();
    }

    void draw(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Pen pen = new Pen(graphics);
        pen.tile(0xFFFFFF, new Rectangle2D.Double(0, 0, width, height));
        legend.draw(pen, EDGE);
        for (int i = 0; i < plots.size(); i++) {
            plots.get(i).draw(graphics, areas.get(i));
            if (hasColourBar(i)) {
                plots.get(i).drawColourBar(graphics, areas.get(i));
            }
            drawWords(pen, i);
        }
    }

    private void drawWords(Pen pen, int i) {
        Rectangle2D area = areas.get(i);
        List<String> title = title(i, area.getWidth());
        double y = area.getMinY() - 6 - title.size() * Type.LINE_HEIGHT;
        for (String line : title) {
            y += Type.LINE_HEIGHT;
            pen.text(Type.TITLE, line, area.getMinX(), y, 0);
        }
        y = area.getMaxY() + new TickedAxis(plots.get(i).x(), area.getWidth(), true).depth();
        for (String line : xLabel(i, area.getWidth())) {
            y += Type.LINE_HEIGHT;
            pen.text(Type.BODY, line, area.getCenterX(), y - 1, 0.5);
        }
        double ticks = 0;
        for (int other = i % columns; other < plots.size(); other += columns) {
            ticks = Math.max(ticks, new TickedAxis(plots.get(other).y(), area.getHeight(), false).depth());
        }
        List<String> label = yLabel(i, area.getHeight());
        double x = area.getMinX() - ticks - 5 - label.size() * Type.LINE_HEIGHT;
        for (String line : label) {
            x += Type.LINE_HEIGHT;
            pen.uprightText(Type.BODY, line, x, area.getCenterY());
        }
    }

    private List<String> title(int i, double room) {
        return Type.TITLE.wrapped(plots.get(i).panel().title, room + GAP);
    }

    private List<String> xLabel(int i, double room) {
        String label = plots.get(i).x().axis().label();
        boolean repeated = i + columns < plots.size()
                && plots.get(i + columns).x().axis().label().equals(label);
        return Type.BODY.wrapped(repeated ? "" : label, room + GAP);
    }

    private List<String> yLabel(int i, double room) {
        String label = plots.get(i).y().axis().label();
        boolean repeated =
                i % columns > 0 && plots.get(i - 1).y().axis().label().equals(label);
        return Type.BODY.wrapped(repeated ? "" : label, room + GAP);
    }

    private boolean hasColourBar(int i) {
        if (plots.get(i).panel().heatMaps().isEmpty()) {
            return false;
        }
        boolean lastInRow = (i + 1) % columns == 0 || i + 1 == plots.size();
        return lastInRow
                || plots.get(i + 1).panel().heatMaps().isEmpty()
                || !plots.get(i + 1).barColours().equals(plots.get(i).barColours());
    }
}
