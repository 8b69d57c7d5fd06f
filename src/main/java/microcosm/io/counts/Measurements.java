package microcosm.io.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import microcosm.design.InputException;

/**
 * Where a table keeps its counts, and their days.
 *
 * @param days one column for all values, or one for each
 * @param speciesNames the column that names the species of each row, if there is one
 * @param values the columns of counts or densities
 */
record Measurements(List<Field> days, Optional<Field> speciesNames, List<Field> values, Shape shape) {
    /** What the columns of values stand for. */
    enum Shape {
        ONE_COLUMN,
        COLUMN_PER_SPECIES,
        COLUMN_PER_SITE
    }

    static final String DENSITY = ".*(density|densities|per_?[mµμu]?l|cells_ml|ind_ml|conc).*";
    private static final String COUNT =
            "(.*_)?(counts?|counted|abundance|pop|individuals|cells|biomass)(_.*)?|" + DENSITY;
    private static final String NOT_A_COUNT = "(ln|log|log10|sqrt)(_.*)?|(.*_)?(total|sum|mean|average|sd|se|ph|id|no"
            + "|number|temp|temperature|vol|volume"
            + "|volumen|aliquot|dil|diln|dilution|[μu]l_(counted|sampled)"
            + "|time|date|day|week|month|year|hour|row|replicate)(_.*)?|x";
    private static final Pattern SITE = Pattern.compile("(jar|bottle|flask|site|patch|plot|well|tube).*|[a-z]?_?\\d*");
    private static final Pattern ORGANISM = Pattern.compile(
            ".*(prey|pred|host|parasit|species).*|(tet|eup|param|didin|colp|bleph|chil|daph|sp_?\\d).*");

    /** Takes the user's word where there is one, and guesses the rest among the columns that have no other role. */
    static Measurements of(Source source, Layout layout, List<Field> taken, boolean hasJars) {
        if (layout.sites() != null && (layout.count() != null || hasJars)) {
            throw new InputException(
                    "--sites names a column of counts for each jar, so --jar and --count do not apply");
        }
        List<Field> named = layout.species() == null ? List.of() : source.fields(layout.species());
        Optional<Field> names = speciesNames(source, layout, named, taken);
        List<Field> used = new ArrayList<>(taken);
        names.ifPresent(used::add);
        List<Field> days = layout.day() == null ? guessDays(source, used) : source.fields(layout.day());
        used.addAll(days);
        if (layout.sites() != null) {
            if (names.isEmpty() && !named.isEmpty()) {
                throw new InputException("beside --sites, --species must be one column that holds species names");
            }
            return of(source, layout, days, names, source.fields(layout.sites()), Shape.COLUMN_PER_SITE);
        }
        if (layout.count() != null) {
            return of(source, layout, days, names, List.of(source.field(layout.count())), Shape.ONE_COLUMN);
        }
        if (names.isEmpty() && !named.isEmpty()) {
            return of(source, layout, days, names, named, Shape.COLUMN_PER_SPECIES);
        }
        Optional<Field> single = source.named(
                used,
                "density_per_ml",
                "density(_.?l)?|cells_(per_)?ml",
                "counts?|abundance|cells|individuals|n|value");
        if (single.isPresent()) {
            return of(source, layout, days, names, List.of(single.get()), Shape.ONE_COLUMN);
        }
        List<Field> values = guessValues(source, used);
        return of(source, layout, days, names, values, guessShape(source, values, names.isPresent(), hasJars));
    }

    private static Measurements of(
            Source source, Layout layout, List<Field> days, Optional<Field> names, List<Field> values, Shape shape) {
        if (days.isEmpty() || values.isEmpty()) {
            throw new InputException("a count table needs a column of days and a column of counts");
        }
        List<Field> paired = days;
        if (layout.day() == null && days.size() > 1) {
            paired = values.stream().map(value -> partner(source, days, value)).toList();
        }
        if (paired.size() > 1 && paired.size() != values.size()) {
            throw new InputException("--day names " + days.size() + " columns for " + values.size() + " of counts ("
                    + String.join(", ", Field.names(values)) + "); give one, or one for each");
        }
        return new Measurements(paired, names, values, shape);
    }

    private static Optional<Field> speciesNames(Source source, Layout layout, List<Field> named, List<Field> taken) {
        if (layout.species() == null) {
            return source.named(taken, "species(_name)?|taxon|taxa|organism|spp?");
        }
        if (named.size() > 1 && layout.count() != null) {
            throw new InputException("beside --count, --species must be one column that holds species names");
        }
        boolean holdsNames = named.size() == 1
                && (layout.count() != null
                        || named.get(0).key().equals("species")
                        || !(named.get(0).column().looksNumeric()
                                || named.get(0).column().isEmpty()));
        return holdsNames ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static List<Field> guessDays(Source source, List<Field> taken) {
        Optional<Field> plain = source.named(taken, "days?|(time|t)_(d|days?)|day_(no|number)|tag|jour|d[ií]a")
                .filter(field -> !field.column().isEmpty());
        List<Field> dated = source.fields.stream()
                .filter(field -> !taken.contains(field) && field.key().matches(".+_(time|day|date)|(time|day)_.+"))
                .toList();
        Optional<Field> one = plain.or(() -> source.named(taken, "date|datum|fecha|date_?time|timestamp"))
                .or(() -> source.named(taken, "time|t|weeks?|hours?|generation|years?"));
        if (one.isPresent() || !dated.isEmpty()) {
            return one.map(List::of).orElse(dated);
        }
        return List.of(source.fields.stream()
                .filter(field -> !taken.contains(field) && field.column().looksLikeDates())
                .findFirst()
                .orElseThrow(() -> cannotTell(source, "the day or date", "--day")));
    }

    /** Finds the time column whose name shares a word with this column's, as prey_time does with prey_pop. */
    private static Field partner(Source source, List<Field> days, Field value) {
        List<String> words = List.of(value.key().split("_", -1));
        List<Field> found = days.stream()
                .filter(day -> words.contains(day.key().replaceAll("_?(time|day|date)_?", "")))
                .toList();
        if (found.size() != 1) {
            throw cannotTell(source, "the day of " + value.name(), "--day");
        }
        return found.get(0);
    }

    private static List<Field> guessValues(Source source, List<Field> taken) {
        List<Field> numeric = source.fields.stream()
                .filter(field -> source.table.columns().contains(field.column()))
                .filter(field -> !taken.contains(field) && field.column().looksNumeric())
                .filter(field -> !field.key().matches(NOT_A_COUNT))
                .toList();
        List<Field> marked =
                numeric.stream().filter(field -> field.key().matches(COUNT)).toList();
        List<Field> values = marked.isEmpty()
                ? numeric.stream()
                        .filter(field -> source.size() < 8
                                || !field.hasAtMost(3)
                                || (matches(ORGANISM, field) && !field.hasAtMost(2)))
                        .toList()
                : marked;
        if (values.isEmpty()) {
            throw cannotTell(source, "the counts", "--count, --species or --sites");
        }
        return values;
    }

    private static Shape guessShape(Source source, List<Field> values, boolean hasNames, boolean hasJars) {
        if (values.size() == 1) {
            return hasNames ? Shape.ONE_COLUMN : Shape.COLUMN_PER_SPECIES;
        }
        if (hasJars && hasNames) {
            throw cannotTell(source, "the counts", "--count");
        }
        boolean sites = values.stream().allMatch(field -> matches(SITE, field))
                || (values.size() > 2 && values.stream().noneMatch(field -> matches(ORGANISM, field)));
        return !hasJars && (hasNames || sites) ? Shape.COLUMN_PER_SITE : Shape.COLUMN_PER_SPECIES;
    }

    private static boolean matches(Pattern pattern, Field field) {
        return pattern.matcher(field.key()).matches();
    }

    private static InputException cannotTell(Source source, String what, String flags) {
        return new InputException("cannot tell which column of " + source.table.file() + " holds " + what
                + ". Name it with " + flags + ". The columns are: " + String.join(", ", source.table.names()));
    }

    /** Returns the column of days that goes with a column of values. */
    int dayIndex(int value) {
        return days.size() == 1 ? 0 : value;
    }

    List<Field> fields() {
        List<Field> all = new ArrayList<>(days);
        speciesNames.ifPresent(all::add);
        all.addAll(values);
        return all;
    }

    /** Returns the species of a value. A column per site of an unnamed species is given the name {@code count}. */
    String species(int value, int row) {
        return speciesNames
                .map(names -> names.label(row))
                .orElse(
                        shape == Shape.COLUMN_PER_SITE
                                ? "count"
                                : values.get(value).name());
    }
}
