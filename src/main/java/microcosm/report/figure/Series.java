package microcosm.report.figure;

/**
 * How a group of marks looks, and its name in the legend. Marks with an empty label stay out of the legend.
 *
 * @param rgb the colour as 0xRRGGBB
 * @param symbol which point shape to use, from 0
 * @param weight line widths and point sizes, relative to the usual
 * @param shift added to every x, to set series side by side on a categorical axis
 * @param slot the width of bars and boxes, in units of x
 */
public record Series(
        String label, int rgb, int symbol, Dash dash, double weight, double opacity, double shift, double slot) {

    /** Okabe and Ito's colours for colour-blind readers, with the pale yellow last. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0xF0E442
    };

    private static final double GROUP_WIDTH = 0.7;

    /** Line patterns. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT
    }

    /** Returns the {@code index}-th look, from 0. Neighbours differ in colour, point shape and dash. */
    public static Series of(String label, int index) {
        Dash[] dashes = Dash.values();
        Dash dash = dashes[(index + index / COLOURS.length) % dashes.length];
        return new Series(label, colour(index), index, dash, 1, 1, 0, GROUP_WIDTH);
    }

    /** Returns a dark grey look, for references and backgrounds. */
    public static Series grey(String label) {
        return new Series(label, 0x555555, 0, Dash.SOLID, 1, 1, 0, GROUP_WIDTH);
    }

    /** Returns the colour of the {@code index}-th look as 0xRRGGBB. */
    public static int colour(int index) {
        return COLOURS[index % COLOURS.length];
    }

    public Series solid() {
        return with(Dash.SOLID);
    }

    public Series dashed() {
        return with(Dash.DASHED);
    }

    public Series with(Dash pattern) {
        return new Series(label, rgb, symbol, pattern, weight, opacity, shift, slot);
    }

    public Series labelled(String text) {
        return new Series(text, rgb, symbol, dash, weight, opacity, shift, slot);
    }

    /** Draws finer lines and smaller points. */
    public Series thin() {
        return new Series(label, rgb, symbol, dash, 0.6, opacity, shift, slot);
    }

    /** Lets what lies behind show through. */
    public Series faint() {
        return new Series(label, rgb, symbol, dash, weight, 0.4, shift, slot);
    }

    /** Stands this series in place {@code index} of {@code count} within each category. */
    public Series dodged(int index, int count) {
        double width = GROUP_WIDTH / count;
        return new Series(label, rgb, symbol, dash, weight, opacity, (index - (count - 1) / 2.0) * width, width);
    }
}
