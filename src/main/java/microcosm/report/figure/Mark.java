package microcosm.report.figure;

/** Something drawn in a panel. Until it is drawn it is plain data, which needs neither fonts nor a display. */
interface Mark {
    /** What stands for a mark in the legend. */
    enum Key {
        BAND,
        BLOCK,
        LINE,
        POINT,
        NONE
    }

    Series series();

    Key key();

    /** Adds the values that the axes must reach. */
    void extend(Extent xs, Extent ys);

    void draw(Canvas canvas);
}
