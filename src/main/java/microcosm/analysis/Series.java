package microcosm.analysis;

import java.util.Arrays;

/**
 * The samples of one species in one jar.
 *
 * @param days ascending, without repeats
 * @param density on each of those days; missing samples are left out, never NaN
 * @param seen whether the species was found on each of those days
 * @param given whether the jar was given the species, so that its absence is a loss
 */
public record Series(String jar, double[] days, double[] density, boolean[] seen, boolean given) {
    /** Returns the samples after this day. */
    public Series after(double day) {
        int first = 0;
        while (first < days.length && days[first] <= day) {
            first++;
        }
        return new Series(
                jar,
                Arrays.copyOfRange(days, first, days.length),
                Arrays.copyOfRange(density, first, days.length),
                Arrays.copyOfRange(seen, first, days.length),
                given);
    }

    /** Returns whether there are samples, and none in this many days before the last one shows the species. */
    public boolean unseenInLast(double spanDays) {
        for (int i = days.length - 1; i >= 0 && days[i] > days[days.length - 1] - spanDays; i--) {
            if (seen[i]) {
                return false;
            }
        }
        return days.length > 0;
    }
}
