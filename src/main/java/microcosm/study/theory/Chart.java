package microcosm.study.theory;

import java.util.List;

/** What a figure shows, as numbers. The report decides how it looks. */
public record Chart(String name, String caption, int columns, List<Plot> plots) {
    /** Returns a chart with its plots in rows of up to three. */
    public static Chart of(String name, String caption, List<Plot> plots) {
        return new Chart(name, caption, plots.size() == 4 ? 2 : 3, plots);
    }

    /** Returns a chart with its plots in rows of up to three. */
    public static Chart of(String name, String caption, Plot... plots) {
        return of(name, caption, List.of(plots));
    }

    /** Returns the chart with this many plots in a row. */
    public Chart inColumns(int count) {
        return new Chart(name, caption, count, plots);
    }
}
