package microcosm.report.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One entry for each label among a figure's marks, in centred rows. */
final class Legend {
    private static final double KEY_WIDTH = 26;
    private static final double GAP = 18;
    private static final double ROW_HEIGHT = 19;

    private final Map<String, Map<Mark.Key, Series>> entries = new LinkedHashMap<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final double width;

    Legend(List<Panel> panels, double width) {
        this.width = width;
        panels.stream()
                .flatMap(panel -> panel.marks.stream())
                .filter(mark ->
                        mark.key() != Mark.Key.NONE && !mark.series().label().isEmpty())
                .forEach(mark -> entries.computeIfAbsent(mark.series().label(), unused -> new EnumMap<>(Mark.Key.class))
                        .putIfAbsent(mark.key(), mark.series()));
        double used = Double.POSITIVE_INFINITY;
        for (String label : entries.keySet()) {
            if (used + room(label) > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(label);
            used += room(label);
        }
    }

    double height() {
        return rows.isEmpty() ? 0 : rows.size() * ROW_HEIGHT + 6;
    }

    void draw(Pen pen, double top) {
        double y = top + ROW_HEIGHT / 2 + 2;
        for (List<String> row : rows) {
            double x = (width + GAP - row.stream().mapToDouble(this::room).sum()) / 2;
            for (String label : row) {
                for (var key : entries.getOrDefault(label, Map.of()).entrySet()) {
                    drawKey(pen, key.getKey(), key.getValue(), x, y);
                }
                pen.text(Type.BODY, shown(label), x + KEY_WIDTH + 6, y + 4.5, 0);
                x += room(label);
            }
            y += ROW_HEIGHT;
        }
    }

    private static void drawKey(Pen pen, Mark.Key key, Series series, double x, double y) {
        switch (key) {
            case BAND -> pen.fill(series, Pen.BAND_OPACITY, new Rectangle2D.Double(x, y - 6, KEY_WIDTH, 12));
            case BLOCK -> pen.fill(series, 1, new Rectangle2D.Double(x + 10, y - 5, KEY_WIDTH - 10, 10));
            case LINE -> pen.stroke(series, new Line2D.Double(x, y, x + KEY_WIDTH, y));
            case POINT -> pen.symbols(series, new double[] {x + KEY_WIDTH / 2}, new double[] {y});
            case NONE -> {}
        }
    }

    private String shown(String label) {
        return Type.BODY.fitted(label, width - KEY_WIDTH - 2 * GAP);
    }

    private double room(String label) {
        return KEY_WIDTH + 6 + Type.BODY.width(shown(label)) + GAP;
    }
}
