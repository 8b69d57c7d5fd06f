package microcosm.support;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The grammar that messages and reports share. */
public final class Phrases {
    private Phrases() {}

    /** Returns "1 jar" or "2 jars". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns "a", "a and b" or "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Returns the first few items, and how many more there are. */
    public static String some(List<?> items, int most, String separator) {
        return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(separator))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** Returns "Monday", without the locale data that Java would take long to load. */
    public static String weekday(DayOfWeek day) {
        return day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Returns an estimate of time, such as "about 3 min". */
    public static String duration(double seconds) {
        if (seconds < 1.5) {
            return "a second or less";
        }
        if (seconds < 120) {
            return "about " + Numbers.rounded(Math.rint(seconds), 2) + " s";
        }
        if (seconds < 7200) {
            return "about " + Numbers.rounded(seconds / 60, 2) + " min";
        }
        return seconds < 2 * 86_400
                ? "about " + Numbers.rounded(seconds / 3600, 2) + " hours"
                : "about " + Numbers.rounded(seconds / 86_400, 2) + " days";
    }
}
