package microcosm.io.counts;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the few dates that a slip of the year or month has put far from all the others. */
final class FarDates {
    private static final double LEAST_GAP_DAYS = 60;
    private static final double LEAST_GAP_INTERVALS = 10;
    private static final double MOST_SHARE = 0.2;

    private FarDates() {}

    /** Refuses the first such date. {@code dates} has whole days since 1970 for each row, or NaN. */
    static void requireNone(Field field, double[] dates) {
        double[] all = Arrays.stream(dates).filter(Double::isFinite).sorted().toArray();
        double[] days = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] > all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
        if (days.length < 4) {
            return;
        }
        double[] intervals = IntStream.range(1, days.length)
                .mapToDouble(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
        double gap = Math.max(LEAST_GAP_DAYS, LEAST_GAP_INTERVALS * intervals[(intervals.length - 1) / 2]);
        int low = Arrays.binarySearch(days, all[all.length / 2]);
        int high = low;
        while (low > 0 && days[low] - days[low - 1] <= gap) {
            low--;
        }
        while (high + 1 < days.length && days[high + 1] - days[high] <= gap) {
            high++;
        }
        double first = days[low];
        double last = days[high];
        int[] far = IntStream.range(0, dates.length)
                .filter(row -> dates[row] < first || dates[row] > last)
                .toArray();
        if (far.length > 0 && far.length <= Math.max(1, MOST_SHARE * all.length)) {
            throw field.refusal(
                    far[0],
                    "which lies far outside the other dates, " + LocalDate.ofEpochDay((long) first) + " to "
                            + LocalDate.ofEpochDay((long) last)
                            + (far.length > 1 ? " (" + far.length + " rows do)" : "")
                            + ". Check its year and month. If it is meant, give --keep-far-dates");
        }
    }
}
