package microcosm.design.protocol;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import microcosm.support.KeyException;
import microcosm.support.Require;

/**
 * How jars move between incubators.
 *
 * @param levelsC the incubators
 * @param daysAtLevel the days spent in each, taken as shares if they do not add up to the length of the run
 * @param spectralExponent days are ranked by a series whose power falls as 1/f to this exponent
 * @param correlation between the ranking series of two jars in a unit
 * @param recordedC each day's temperature from day 0, for all jars or for each; empty if schedules are drawn
 * @param ramp the line that all jars follow, in place of daily schedules
 */
public record Temperature(
        List<Double> levelsC,
        List<Double> daysAtLevel,
        double spectralExponent,
        double correlation,
        Optional<WarmLimit> warmLimit,
        List<List<Double>> recordedC,
        Optional<Ramp> ramp) {
    public static final double COLDEST_C = -20;
    public static final double HOTTEST_C = 100;

    /** No {@code inAny} days in a row may hold more than {@code days} in the warmest incubator. */
    public record WarmLimit(int days, int inAny) {
        public WarmLimit {
            Require.between("in_any", inAny, 1, Protocol.MOST_DAYS);
            Require.between("days", days, 0, inAny);
        }
    }

    public Temperature {
        levelsC = List.copyOf(levelsC);
        daysAtLevel = List.copyOf(daysAtLevel);
        if (levelsC.isEmpty() || levelsC.stream().distinct().count() < levelsC.size()) {
            throw new KeyException("levels_c", "must list one or more different temperatures");
        }
        levelsC.forEach(level -> Require.between("levels_c", level, COLDEST_C, HOTTEST_C));
        if (daysAtLevel.size() != levelsC.size()) {
            throw new KeyException(
                    "days_at_level", "has " + daysAtLevel.size() + " entries, but levels_c has " + levelsC.size());
        }
        daysAtLevel.forEach(share -> Require.between("days_at_level", share, 0, 1e9));
        if (daysAtLevel.stream().allMatch(share -> share == 0)) {
            throw new KeyException("days_at_level", "is 0 for every level");
        }
        Require.between("spectral_exponent", spectralExponent, -4, 4);
        Require.between("correlation", correlation, 0, 1);
    }

    /** Returns schedules that are given, not drawn. Its levels are the coolest and the warmest of them. */
    public static Temperature recorded(List<List<Double>> schedulesC) {
        var range = schedulesC.stream()
                .flatMap(List::stream)
                .mapToDouble(value -> value)
                .summaryStatistics();
        if (range.getCount() == 0) {
            throw new KeyException("table", "has no temperatures");
        }
        List<Double> ends = Stream.of(range.getMin(), range.getMax()).distinct().toList();
        ends.forEach(end -> Require.between("table", end, COLDEST_C, HOTTEST_C));
        return new Temperature(
                ends,
                Collections.nCopies(ends.size(), 1.0),
                0,
                1,
                Optional.empty(),
                schedulesC.stream().map(List::copyOf).toList(),
                Optional.empty());
    }

    /** Returns a temperature that changes gradually. Its one level is where it starts. */
    public static Temperature following(Ramp ramp) {
        return new Temperature(List.of(ramp.at(0)), List.of(1.0), 0, 1, Optional.empty(), List.of(), Optional.of(ramp));
    }

    public boolean isRecorded() {
        return !recordedC.isEmpty();
    }

    /** Returns the given schedule of a jar, counted from 0, for a run this long. */
    public double[] recordedFor(int jar, int days) {
        return recordedC.get(recordedC.size() == 1 ? 0 : jar).stream()
                .limit(days)
                .mapToDouble(value -> value)
                .toArray();
    }

    /** Returns the temperatures of a run this long, coolest first. */
    public double[] sortedDays(int days) {
        int[] spent = daysSpent(days);
        double[] sorted = new double[days];
        for (int level = 0, from = 0; level < spent.length; from += spent[level++]) {
            Arrays.fill(sorted, from, from + spent[level], levelsC.get(level));
        }
        Arrays.sort(sorted);
        return sorted;
    }

    /** Returns how many days of a run this long are in the warmest incubator; none if there is only one. */
    public int warmDays(int days) {
        return levelsC.size() == 1 ? 0 : daysSpent(days)[levelsC.indexOf(Collections.max(levelsC))];
    }

    /** Returns the whole days at each level. Shares are rounded by largest remainder. */
    private int[] daysSpent(int days) {
        double total = daysAtLevel.stream().mapToDouble(Double::doubleValue).sum();
        int[] spent = new int[levelsC.size()];
        double[] remainders = new double[spent.length];
        int left = days;
        for (int level = 0; level < spent.length; level++) {
            double exact = daysAtLevel.get(level) * days / total;
            spent[level] = (int) exact;
            remainders[level] = exact - spent[level];
            left -= spent[level];
        }
        if (left > 0) {
            IntStream.range(0, spent.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(level -> -remainders[level]))
                    .limit(left)
                    .forEach(level -> spent[level]++);
        }
        return spent;
    }

    void requireFeasible(int days) {
        for (List<Double> schedule : recordedC) {
            if (schedule.size() < days) {
                throw new KeyException(
                        "temperature.table",
                        "covers " + schedule.size() + " of the " + days + " days; it needs days 0 to " + (days - 1));
            }
        }
        warmLimit.ifPresent(limit -> {
            int room = days / limit.inAny * limit.days + Math.min(limit.days, days % limit.inAny);
            if (warmDays(days) > room) {
                throw new KeyException(
                        "temperature.most_warm_days.days",
                        "leaves room for " + room + " warm days in " + days + ", but days_at_level asks for "
                                + warmDays(days));
            }
        });
    }
}
