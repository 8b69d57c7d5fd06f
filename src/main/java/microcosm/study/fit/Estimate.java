package microcosm.study.fit;

import java.util.Locale;

/** The estimate of one key, and its 95% interval, which is cut off at the range searched. */
public record Estimate(FreeKey key, double value, double low, double high, Status status) {
    /** How far the estimate can be trusted. */
    public enum Status {
        IDENTIFIED,
        /** The best value may lie outside the range. */
        AT_LIMIT,
        /** Much of the range fits about as well. */
        NOT_IDENTIFIED;

        /** Returns its name in tables. */
        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }
}
