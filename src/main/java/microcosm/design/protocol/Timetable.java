package microcosm.design.protocol;

import static microcosm.support.Numbers.exact;
import static microcosm.support.Numbers.rounded;

import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import microcosm.support.KeyException;
import microcosm.support.Phrases;
import microcosm.support.Require;

/**
 * The times at which a bench step is done. For one that lasts, they are the start and the end of each spell in turn.
 *
 * @param days ascending, and within the experiment; 1.5 is noon on day 1
 * @param wording for a methods paragraph, such as "every 7 days from day 4"
 */
public record Timetable(List<Double> days, String wording) {
    private static final int MOST_TIMES = 1_000_000;
    private static final double MINUTE = 1.0 / Moment.MINUTES_A_DAY;

    public Timetable {
        days = ascends(days)
                ? List.copyOf(days)
                : days.stream().distinct().sorted().toList();
    }

    private static boolean ascends(List<Double> days) {
        double last = Double.NEGATIVE_INFINITY;
        for (double day : days) {
            if (!(day > last)) {
                return false;
            }
            last = day;
        }
        return true;
    }

    /**
     * Returns a time without its rounding error, so that steps which are meant to coincide do: 3 × 0.1 is 0.3, and
     * 0.333333 is 08:00.
     */
    public static double snap(double day) {
        double minutes = Math.rint(day * Moment.MINUTES_A_DAY);
        boolean whole = Math.abs(day * Moment.MINUTES_A_DAY - minutes) < 1e-3;
        return 0.0 + (whole ? minutes / Moment.MINUTES_A_DAY : Math.rint(day * 1e9) / 1e9);
    }

    /** Returns the times from {@code first} to {@code last}, so many days apart. */
    public static Timetable every(double interval, double first, double last) {
        boolean allowed = snap(interval) >= MINUTE && interval <= Protocol.MOST_DAYS;
        Require.that(allowed, "every_days", interval, "from 0.0007 (a minute) to " + Protocol.MOST_DAYS);
        return every("every_days", interval, first, last, interval == 1 ? "day" : exact(interval) + " days");
    }

    /** Returns the times from {@code first} to {@code last}, so many hours apart. */
    public static Timetable hourly(double hours, double first, double last) {
        boolean allowed = snap(hours / 24) >= MINUTE && hours <= Protocol.MOST_DAYS;
        Require.that(allowed, "every_hours", hours, "from 0.017 (a minute) to " + Protocol.MOST_DAYS);
        return every("every_hours", hours / 24, first, last, hours == 1 ? "hour" : exact(hours) + " hours");
    }

    private static Timetable every(String key, double interval, double first, double last, String words) {
        if ((last - first) / interval > MOST_TIMES) {
            throw new KeyException(key, "would have the step done over a million times, which is the limit");
        }
        double gap = Math.abs(snap(interval) - interval) < 1e-9 ? interval : snap(interval);
        List<Double> days = new ArrayList<>();
        for (double day = snap(first); day <= last; day = snap(first + days.size() * gap)) {
            days.add(day);
        }
        return new Timetable(days, "every " + words + span(days));
    }

    /** Returns the starts of the days from {@code first} to {@code last} that fall on these weekdays. */
    public static Timetable weekly(Collection<DayOfWeek> weekdays, DayOfWeek dayZero, double first, double last) {
        List<Double> days = IntStream.rangeClosed((int) Math.ceil(first), (int) last)
                .filter(day -> weekdays.contains(dayZero.plus(day)))
                .mapToObj(day -> (double) day)
                .toList();
        String names = weekdays.stream()
                .distinct()
                .sorted()
                .map(day -> Phrases.weekday(day).substring(0, 3))
                .collect(Collectors.joining(", "));
        return new Timetable(
                days, "every " + (names.equals("Mon, Tue, Wed, Thu, Fri") ? "weekday" : names) + span(days));
    }

    /** Returns just these times. */
    public static Timetable on(List<Double> days) {
        String listed = days.stream().distinct().sorted().map(Timetable::words).collect(Collectors.joining(", "));
        return new Timetable(days, (days.size() == 1 ? "on day " : "on days ") + listed);
    }

    /** Returns one spell, or none if it would end before it has begun. */
    public static Timetable spell(double first, double last) {
        List<Double> ends = first < last ? List.of(first, last) : List.of();
        return new Timetable(ends, span(ends).strip());
    }

    /** Returns a spell of so many hours from each of these times, cut off at the last day. */
    public Timetable lasting(double hours, double lastDay) {
        Require.between("hours", hours, 0, 24.0 * Protocol.MOST_DAYS);
        Deque<Double> ends = new ArrayDeque<>();
        for (double start : days) {
            double end = Math.min(lastDay, snap(start + hours / 24));
            if (!ends.isEmpty() && ends.getLast() > start) {
                throw new KeyException(
                        "hours",
                        "is " + exact(hours) + ", so one spell is not over when the next begins, on day "
                                + words(start));
            }
            if (!ends.isEmpty() && ends.getLast() == start) {
                ends.removeLast();
                ends.add(end);
            } else if (start < end) {
                ends.addAll(List.of(start, end));
            }
        }
        return new Timetable(List.copyOf(ends), "for " + exact(hours) + (hours == 1 ? " hour " : " hours ") + wording);
    }

    /** Returns whether one of its spells goes on just after this time. */
    public boolean covers(double day) {
        return place(Math.nextUp(day)) % 2 == 1;
    }

    /** Returns its times from the start of this day until just before the next. */
    public List<Double> during(int day) {
        return days.subList(place(day), place(day + 1));
    }

    /** Returns its last time before this one and its first from then on, as far as it has them. */
    List<Double> around(double day) {
        return days.subList(Math.max(0, place(day) - 1), Math.min(days.size(), place(day) + 1));
    }

    /** Returns the first time that it has in common with another. */
    Optional<Double> meets(Timetable other) {
        return days.stream()
                .filter(day -> Collections.binarySearch(other.days, day) >= 0)
                .findFirst();
    }

    /** Returns a time at which both are in a spell. */
    Optional<Double> overlaps(Timetable other) {
        return Stream.concat(days.stream(), other.days.stream())
                .filter(day -> covers(day) && other.covers(day))
                .findFirst();
    }

    private int place(double day) {
        int found = Collections.binarySearch(days, day);
        return found < 0 ? ~found : found;
    }

    private static String span(List<Double> days) {
        return days.isEmpty() ? "" : " from day " + words(days.get(0)) + " to day " + words(days.get(days.size() - 1));
    }

    static String words(double day) {
        return rounded(Math.rint(day * 1e4) / 1e4, 12);
    }
}
