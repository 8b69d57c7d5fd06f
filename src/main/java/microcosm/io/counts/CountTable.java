package microcosm.io.counts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import microcosm.design.InputException;
import microcosm.io.counts.Measurements.Shape;
import microcosm.io.table.Dialect;
import microcosm.io.table.Table;
import org.jspecify.annotations.Nullable;

/** A table of counts with a role settled for each column, by the user's flags or else by a guess. */
public final class CountTable {
    private static final String JAR =
            "(jar|bottle|flask|microcosm|patch|site|well|tube|plot|population|region|culture)";

    final Source source;
    final Layout layout;
    final List<Field> jar;
    final Measurements counts;
    final Densities densities;
    final Grouping grouping;
    private boolean startAssumed;

    /**
     * The columns that have a role.
     *
     * @param flag the flag that would say so
     * @param guessed whether the user left it out
     */
    public record Role(String flag, List<String> columns, boolean guessed) {}

    /**
     * Settles the roles. Call {@link #read} for the counts.
     *
     * @param designFactors the factors of the experiment that was counted, which are the guess if all are columns
     */
    public CountTable(Table table, Layout layout, Dialect dialect, Optional<List<String>> designFactors) {
        this.layout = layout;
        source = new Source(table, layout, dialect);
        Optional<List<Field>> factors = Grouping.stated(source, layout, designFactors);
        List<Field> taken = Grouping.reserved(source, layout);
        factors.ifPresent(taken::addAll);
        jar = jar(source, layout, taken);
        taken.addAll(jar);
        Densities possible = Densities.of(source, layout.volumes(), taken, true);
        taken.addAll(possible.fields());
        counts = Measurements.of(source, layout, taken, !jar.isEmpty());
        boolean areDensities =
                counts.values().stream().allMatch(field -> field.key().matches(Measurements.DENSITY));
        densities = areDensities ? Densities.of(source, layout.volumes(), taken, false) : possible;
        List<Field> others = Stream.of(jar, counts.fields(), possible.fields())
                .flatMap(List::stream)
                .toList();
        grouping = Grouping.of(source, layout, factors, jar, counts, others);
        for (Field field : counts.fields()) {
            if (Stream.of(jar, grouping.unit(), grouping.factors()).anyMatch(role -> role.contains(field))
                    || (counts.days().contains(field) && counts.values().contains(field))) {
                throw new InputException("the column " + field.name() + " was given two roles; check the flags");
            }
        }
        List<String> unused = unused();
        List<Field> spare = source.fields.stream()
                .filter(field -> unused.contains(field.name()))
                .toList();
        if (!areDensities) {
            VolumeNames.requireNoneIn(spare, layout.volumes(), densities);
        }
        if (factors.isEmpty()) {
            spare.forEach(field -> Grouping.requireNotMerged(source, field));
        }
    }

    private static List<Field> jar(Source source, Layout layout, List<Field> taken) {
        if (layout.jar() != null || layout.sites() != null) {
            return layout.jar() == null ? List.of() : source.fields(layout.jar());
        }
        List<Field> named = new ArrayList<>(layout.species() == null ? List.of() : source.fields(layout.species()));
        named.addAll(source.fields(layout.unit() == null ? List.of() : layout.unit()));
        named.addAll(taken);
        return source.named(named, "jar", JAR, JAR + "_?(no|nr|num|number|id|name|label)", "label").stream()
                .toList();
    }

    /** Returns the role of each column in use. */
    public List<Role> roles() {
        List<Role> roles = new ArrayList<>();
        boolean sites = counts.shape() == Shape.COLUMN_PER_SITE;
        roles.add(role("--unit", grouping.unit(), layout.unit()));
        roles.add(sites ? role("--sites", counts.values(), layout.sites()) : role("--jar", jar, layout.jar()));
        roles.add(role("--day", counts.days(), layout.day()));
        counts.speciesNames().ifPresent(names -> roles.add(role("--species", List.of(names), layout.species())));
        if (counts.shape() == Shape.COLUMN_PER_SPECIES) {
            roles.add(role("--species", counts.values(), layout.species()));
        } else if (!sites) {
            roles.add(role("--count", counts.values(), layout.count()));
        }
        roles.add(role("--factors", grouping.factors(), layout.factors()));
        Layout.Volumes volumes = layout.volumes();
        densities.sample().ifPresent(field -> roles.add(role("--volume", List.of(field), volumes.sample())));
        densities.dilution().ifPresent(field -> roles.add(role("--dilution", List.of(field), volumes.dilution())));
        densities.subsample().ifPresent(field -> roles.add(role("--subsample", List.of(field), volumes.subsample())));
        return roles;
    }

    private static Role role(String flag, List<Field> fields, @Nullable Object given) {
        return new Role(flag, Field.names(fields), given == null);
    }

    /** Returns the columns that have no role. */
    public List<String> unused() {
        List<String> names = new ArrayList<>(Field.names(source.fields));
        roles().forEach(role -> names.removeAll(role.columns()));
        grouping.replicate().ifPresent(field -> names.remove(field.name()));
        return names;
    }

    /** Returns the densities. Time is linear in the rows, but for sorting each series by day. */
    public Counts read() {
        return new Assembly(this).counts();
    }

    /** Returns what was assumed in reading. It is complete after {@link #read}. */
    public List<String> notes() {
        return source.notes();
    }

    /** Tells, after {@link #read}, whether the earliest date was taken for day 0. */
    public boolean startAssumed() {
        return startAssumed;
    }

    /** Returns the days of the rows, for each column of days. Dates count from the start, or from the earliest. */
    List<double[]> days() {
        List<double[]> days = new ArrayList<>();
        List<double[]> dated = new ArrayList<>();
        for (Field field : counts.days()) {
            boolean isDate = field.column().looksLikeDates()
                    || (!field.column().looksNumeric() && field.key().contains("date"));
            double[] values = isDate ? field.dates() : new double[source.size()];
            Arrays.setAll(values, row -> isDate ? Math.floor(values[row]) : field.number(row));
            days.add(values);
            if (isDate || (field.key().matches("date|datum") && isSerial(values))) {
                dated.add(isDate ? values : fromSerial(values));
                if (!layout.keepFarDates()) {
                    FarDates.requireNone(field, values);
                }
            }
        }
        double earliest = dated.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        if (!Double.isNaN(earliest)) {
            startAssumed = layout.start() == null;
            long start = Optional.ofNullable(layout.start()).orElse((long) earliest);
            dated.forEach(values -> Arrays.setAll(values, row -> values[row] - start));
            source.note("Days count from " + LocalDate.ofEpochDay(start) + ", which is day 0"
                    + (layout.start() == null ? " because it is the earliest date. --start sets another." : "."));
        } else if (layout.start() != null) {
            throw new InputException("--start applies to dates, and "
                    + counts.days().get(0).name() + " holds day numbers. Name a column of dates with --day");
        }
        return days;
    }

    /** Tells a spreadsheet's date numbers, for the years 1954 to 2119. */
    private static boolean isSerial(double[] values) {
        return Arrays.stream(values).noneMatch(value -> value < 20_000 || value > 80_000);
    }

    private static double[] fromSerial(double[] values) {
        long origin = LocalDate.of(1899, 12, 30).toEpochDay();
        Arrays.setAll(values, row -> Math.floor(values[row]) + (double) origin);
        return values;
    }
}
