package microcosm.study.fit;

/**
 * A key to estimate, and the range in which to look. Searches work on its <em>place</em> in that range, from 0 to 1:
 * on a log scale if the range is above 0, and otherwise on a linear one.
 *
 * @param whole whether the key takes whole numbers only
 * @param start its value in the experiment; NaN if it has none
 */
public record FreeKey(String key, double low, double high, boolean whole, double start) {
    public boolean logarithmic() {
        return low > 0;
    }

    /** Returns the value at a place, which is first brought into the range. */
    public double value(double place) {
        double value = logarithmic() ? low * StrictMath.pow(high / low, place) : low + (high - low) * place;
        return Math.max(low, Math.min(high, whole ? Math.rint(value) : value));
    }

    /** Returns the place of a value. */
    public double place(double value) {
        return logarithmic() ? StrictMath.log(value / low) / StrictMath.log(high / low) : (value - low) / (high - low);
    }

    /** Returns the key without the part that all keys of its kind share, for figures and sentences. */
    public String shortName() {
        return key.replaceFirst("^(community\\.(species|feeding)|community|protocol)\\.", "")
                .replaceFirst("\\.rate$", "");
    }
}
