package microcosm.report.figure;

/** The span of the finite values that an axis or a colour bar must show. */
final class Extent {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double minPositive = Double.POSITIVE_INFINITY;
    private boolean flush;

    void add(double... values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                min = Math.min(min, value);
                max = Math.max(max, value);
                minPositive = value > 0 ? Math.min(minPositive, value) : minPositive;
            }
        }
    }

    /** Asks for no margin round the values. */
    void makeFlush() {
        flush = true;
    }

    boolean isFlush() {
        return flush;
    }

    boolean isEmpty() {
        return min > max;
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    double minPositive() {
        return minPositive;
    }
}
