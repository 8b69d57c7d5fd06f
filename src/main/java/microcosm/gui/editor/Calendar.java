package microcosm.gui.editor;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import microcosm.design.protocol.Timetable;
import microcosm.gui.design.Editing;
import microcosm.gui.kit.Ui;
import microcosm.gui.views.Look;
import microcosm.io.settings.Key;
import microcosm.io.settings.Node;
import microcosm.io.settings.Routine;
import microcosm.io.settings.Typing;
import microcosm.support.Phrases;

/** The routine, with a row for each step and a column for each day. Weekends are shaded. */
@SuppressWarnings("serial") // never serialised
final class Calendar extends Picker {
    private static final int ROW = 24;
    private static final int HEAD = 24;
    private static final int NAMES = 180;
    private static final int MOST_DAYS_SHADED = 250;

    private final Map<List<String>, String> rows;
    private final List<List<String>> paths;

    Calendar(Editing editing, Map<List<String>, String> rows, List<String> selected, Consumer<List<String>> select) {
        super(editing, "calendar", List.copyOf(rows.keySet()), selected, select);
        this.rows = rows;
        paths = List.copyOf(rows.keySet());
        setPreferredSize(new Dimension(100, HEAD + ROW * rows.size() + 6));
        getAccessibleContext().setAccessibleName("Calendar");
    }

    /** Returns a point in the row of a key. */
    Point whereIs(List<String> path) {
        return new Point(NAMES / 2, HEAD + ROW * paths.indexOf(path) + ROW / 2);
    }

    @Override
    Optional<List<String>> thingAt(Point point) {
        int row = Math.floorDiv(point.y - HEAD, ROW);
        return row >= 0 && row < paths.size() ? Optional.of(paths.get(row)) : Optional.empty();
    }

    @Override
    void draw(Graphics2D graphics) {
        var span = Routine.span(editing.tree());
        int days = span.map(Map.Entry::getKey).orElse(1);
        double dayWidth = (getWidth() - NAMES - 16.0) / (days + 1);
        DoubleUnaryOperator x = day -> NAMES + (day + 0.5) * dayWidth;
        graphics.setColor(new Color(0xCFE6EE));
        graphics.fill(new Rectangle2D.Double(1, HEAD + ROW * paths.indexOf(selected), getWidth() - 2, ROW));
        span.ifPresent(known -> drawDays(graphics, days, known.getValue(), x));
        List<Routine> steps = Routine.of(editing.tree());
        for (List<String> path : paths) {
            double y = whereIs(path).y;
            boolean wrong = editing.verdict().faultIn(path).isPresent();
            Look.font(graphics, path.equals(selected) ? Font.BOLD : Font.PLAIN, 12.5f, wrong ? Ui.FAULT : Look.INK);
            Look.write(graphics, String.valueOf(rows.get(path)), 12, y + 4.5, NAMES - 18);
            Optional<Routine> step =
                    steps.stream().filter(one -> one.path().equals(path)).findFirst();
            if (step.isPresent()) {
                drawStep(graphics, step.get(), x, y, Math.max(3, Math.min(10, dayWidth - 1.5)));
            } else {
                Look.font(graphics, Font.PLAIN, 12, Look.QUIET);
                Look.write(graphics, summary(path), NAMES, y + 4.5, getWidth() - NAMES - 12);
            }
        }
    }

    private void drawDays(Graphics2D graphics, int days, DayOfWeek first, DoubleUnaryOperator x) {
        int stride = days <= 21 ? 1 : 7 * (int) Math.ceil(days / 98.0);
        Look.small(graphics);
        Look.write(graphics, "Day (0 is a " + Phrases.weekday(first) + ")", 12, 17, NAMES - 18);
        for (int day = 0; day <= days; day += stride) {
            Look.centre(graphics, Integer.toString(day), x.applyAsDouble(day), 17, 50);
        }
        graphics.setColor(new Color(0x10000000, true));
        int below = HEAD + ROW * RoutineSheet.SETTINGS.size();
        for (int day = 0; day <= days && days <= MOST_DAYS_SHADED; day++) {
            if (first.plus(day).getValue() > 5) {
                double left = x.applyAsDouble(day - 0.5);
                graphics.fill(new Rectangle2D.Double(
                        left, below, x.applyAsDouble(day + 0.5) - left, getHeight() - below - 6));
            }
        }
    }

    private void drawStep(Graphics2D graphics, Routine step, DoubleUnaryOperator x, double y, double size) {
        List<Double> times = step.when().map(Timetable::days).orElse(List.of());
        if (times.isEmpty()) {
            Look.font(graphics, Font.PLAIN, 12, Ui.CAUTION);
            Look.write(graphics, step.when().isEmpty() ? "Say when" : "Never within these days", NAMES, y + 4.5, 200);
        }
        int species =
                step.path().size() > 2 ? editing.species().indexOf(step.path().get(2)) : -1;
        graphics.setColor(species >= 0 ? Look.species(species) : Ui.ACCENT);
        double drawn = -1;
        for (int i = 0; i < times.size(); i += step.lasts() ? 2 : 1) {
            double at = x.applyAsDouble(times.get(i));
            if (step.lasts()) {
                graphics.fill(new RoundRectangle2D.Double(
                        at, y - 4, Math.max(2, x.applyAsDouble(times.get(i + 1)) - at), 8, 4, 4));
            } else if (at - drawn >= 1) {
                graphics.fill(new Ellipse2D.Double(at - size / 2, y - size / 2, size, size));
                drawn = at;
            }
        }
    }

    private String summary(List<String> path) {
        Map<String, Node> keys = editing.entries(path);
        Function<String, String> shown =
                key -> keys.containsKey(key) ? Typing.show(Key.Type.NUMBERS, keys.get(key)) : "?";
        return switch (path.get(1)) {
            case "jars" -> shown.apply("count") + " × " + shown.apply("volume_ml") + " ml in each unit";
            case "medium" -> keys.isEmpty() ? "sterile" : "with " + String.join(", ", keys.keySet());
            default ->
                (keys.containsKey("levels_c")
                                ? shown.apply("levels_c") + " °C"
                                : RoutineSheet.Climate.of(keys).title().toLowerCase(Locale.ROOT))
                        + editing.verdict()
                                .factorOf(path)
                                .map(factor -> ", changed by the factor " + factor)
                                .orElse("");
        };
    }
}
