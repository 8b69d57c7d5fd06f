package microcosm.io.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import microcosm.io.table.Dialect.DateOrder;

/**
 * Dates in the usual spellings. One order of day, month and year must fit a whole column; if two fit and disagree, the
 * user has to choose. A time zone is ignored: a day is the day on the lab's clock.
 */
final class Dates {
    private static final Pattern TIME = Pattern.compile("(?i)[T\\h,]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?"
            + "\\h*(?:([ap])\\.?m\\.?)?\\h*(?:Z|UTC|GMT)?(?:[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b");
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern COMPACT = Pattern.compile("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)$");
    private static final Map<String, Integer> MONTHS = months();

    private Dates() {}

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3, "mär", 3));
        Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
                .map(Locale::forLanguageTag)
                .forEach(locale -> {
                    for (Month month : Month.values()) {
                        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                            String name = month.getDisplayName(style, locale);
                            months.putIfAbsent(Table.fold(name).replace(".", ""), month.getValue());
                        }
                    }
                });
        return Map.copyOf(months);
    }

    static boolean isDate(String text) {
        return Arrays.stream(DateOrder.values()).anyMatch(order -> !Double.isNaN(parse(text, order, true)));
    }

    static double[] read(Column column) {
        DateOrder given = column.table.dialect.dates();
        List<DateOrder> orders = new ArrayList<>(given == null ? List.of(DateOrder.values()) : List.of(given));
        Map<DateOrder, Map<String, Double>> parsed = new EnumMap<>(DateOrder.class);
        column.present().forEach(row -> {
            orders.removeIf(order -> Double.isNaN(day(parsed, column.text(row), order, given != null)));
            if (orders.isEmpty()) {
                throw column.refusal(
                        row,
                        isDate(column.text(row))
                                ? "whose order of day and month is not that of "
                                        + (given == null ? "the dates above it" : "--dates")
                                : "which is not a date. Write it as year-month-day, such as 2024-03-25");
            }
        });
        double[] days = new double[column.table.size()];
        Arrays.fill(days, Double.NaN);
        column.present().forEach(row -> {
            days[row] = day(parsed, column.text(row), orders.get(0), given != null);
            if (orders.stream().anyMatch(order -> day(parsed, column.text(row), order, given != null) != days[row])) {
                List<String> flags = orders.stream()
                        .map(order -> "--dates " + Table.fold(order.name()))
                        .toList();
                throw column.refusal(
                        row,
                        "and no date in the column shows whether the day or the month comes first. Say which with "
                                + String.join(" or ", flags));
            }
        });
        return days;
    }

    private static double day(Map<DateOrder, Map<String, Double>> known, String text, DateOrder order, boolean told) {
        Map<String, Double> days = known.computeIfAbsent(order, unused -> new HashMap<>());
        if (days.size() > 10_000) {
            days.clear();
        }
        return days.computeIfAbsent(text, unused -> parse(text, order, told));
    }

    /** Returns NaN unless the text is a date in this order. One that shows its own order fits every order. */
    private static double parse(String text, DateOrder order, boolean told) {
        if (text.length() > 60) {
            return Double.NaN;
        }
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        String date = Table.fold(timed ? text.substring(0, time.start()) : text);
        date = ORDINAL.matcher(WEEKDAY.matcher(date).replaceFirst("")).replaceAll("");
        date = COMPACT.matcher(date).replaceFirst("$1-$2-$3");
        List<String> parts =
                TOKEN.matcher(date).results().map(MatchResult::group).toList();
        if (parts.size() != 3) {
            return Double.NaN;
        }
        DateOrder actual = shownOrder(parts, order);
        // Unless the user says so, a short year does not come first except between dashes, and dots mean day first.
        boolean unusual = (actual == DateOrder.YMD && parts.get(0).length() < 4 && !date.contains("-"))
                || (actual == DateOrder.MDY && date.matches("\\d+\\. ?\\d+\\..*"));
        if (unusual && !told) {
            return Double.NaN;
        }
        double day =
                switch (actual) {
                    case DMY -> epochDay(parts.get(2), parts.get(1), parts.get(0));
                    case MDY -> epochDay(parts.get(2), parts.get(0), parts.get(1));
                    case YMD -> epochDay(parts.get(0), parts.get(1), parts.get(2));
                };
        return timed ? day + fraction(time) : day;
    }

    private static DateOrder shownOrder(List<String> parts, DateOrder otherwise) {
        if (MONTHS.containsKey(parts.get(0))) {
            return DateOrder.MDY;
        }
        if (parts.get(0).length() == 4) {
            return DateOrder.YMD;
        }
        return MONTHS.containsKey(parts.get(1)) ? DateOrder.DMY : otherwise;
    }

    private static double epochDay(String yearText, String monthText, String dayText) {
        int month = monthText.matches("\\d{1,2}") ? Integer.parseInt(monthText) : MONTHS.getOrDefault(monthText, 0);
        if (!yearText.matches("\\d\\d|\\d{4}") || !dayText.matches("\\d{1,2}") || month < 1 || month > 12) {
            return Double.NaN;
        }
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < 69 ? 2000 : 1900;
        }
        int day = Integer.parseInt(dayText);
        return YearMonth.of(year, month).isValidDay(day)
                ? (double) LocalDate.of(year, month, day).toEpochDay()
                : Double.NaN;
    }

    private static double fraction(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(time.group(2));
        if (hour > 24 || minute > 59) {
            return Double.NaN;
        }
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        double second = time.group(3) == null ? 0 : Double.parseDouble(time.group(3));
        return (hour * 3600 + minute * 60 + second) / 86_400;
    }
}
