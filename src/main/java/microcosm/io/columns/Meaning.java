package microcosm.io.columns;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import microcosm.support.Resources;

/** What a word in a column's name, or in a label, may stand for. The words are in {@code words.txt}. */
public enum Meaning {
    DAY,
    HOUR,
    MINUTE,
    SECOND,
    WEEK,
    MONTH,
    YEAR,
    GENERATION,
    TIME,
    MORNING,
    EVENING,
    /** A numbered sampling, such as a census. */
    OCCASION,
    DATE,
    VESSEL,
    /** What may be a jar, or may hold several. */
    PLACE,
    /** Parts of the names of field sites. */
    GEOGRAPHY,
    LABEL,
    UNIT,
    REPLICATE,
    BLOCK,
    /** One of several counts of a sample. */
    REPEAT,
    /** Where a jar stood. */
    SETTING,
    REMARK,
    SPECIES,
    COUNT,
    DENSITY,
    BIOMASS,
    MEAN,
    SPREAD,
    TOTAL,
    TRANSFORMED,
    /** What is measured beside the counts. */
    OTHER,
    TEMPERATURE,
    TREATMENT,
    LEVEL,
    VOLUME,
    MILLILITRE,
    SAMPLE,
    COUNTED,
    DILUTION,
    FOLD,
    START,
    ELAPSED,
    FILLER,
    ORGANISM;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern GENUS = Pattern.compile(".{3,}(monas|coccus|phrya|phrys|tricha|stoma|stomum|desmus"
            + "|idium|bacter|myces|spora|nema|ella|astrum|opsis)");
    private static final List<String> PLURALS = List.of("s", "es", "n", "en", "e");
    private static final int SHORTEST_STEM = 3;

    /** Read on first use: many commands name a meaning, and look up no word. */
    private static final class Words {
        static final Map<String, Set<Meaning>> ALL = load();
    }

    private static Map<String, Set<Meaning>> load() {
        Map<String, Set<Meaning>> words = new HashMap<>();
        Meaning meaning = FILLER;
        for (String line : Resources.text("words.txt").lines().toList()) {
            if (line.startsWith("[")) {
                meaning = valueOf(line.substring(1, line.indexOf(']')));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                for (String word : plain(line).split(" ", -1)) {
                    words.computeIfAbsent(word, unused -> EnumSet.noneOf(Meaning.class))
                            .add(meaning);
                }
            }
        }
        for (String word : List.copyOf(words.keySet())) {
            for (int end = SHORTEST_STEM;
                    end < word.length() && Set.of(ORGANISM).equals(words.get(word));
                    end++) {
                words.putIfAbsent(word.substring(0, end), Set.of(ORGANISM));
            }
        }
        words.put("pred", Set.of(ORGANISM, TREATMENT));
        return words;
    }

    /** Returns text in lower case and without accents. */
    static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
    }

    /** Returns what a {@link #plain} word may mean. */
    static Set<Meaning> of(String word) {
        Set<Meaning> listed = listed(word);
        return listed.isEmpty() && GENUS.matcher(word).matches() ? Set.of(ORGANISM) : listed;
    }

    private static Set<Meaning> listed(String word) {
        Set<Meaning> found = Words.ALL.getOrDefault(word, Set.of());
        for (String ending : PLURALS) {
            int stem = word.length() - ending.length();
            if (found.isEmpty()
                    && stem >= (ending.equals("s") ? SHORTEST_STEM : SHORTEST_STEM + 1)
                    && word.endsWith(ending)) {
                found = Words.ALL.getOrDefault(word.substring(0, stem), Set.of());
            }
        }
        return found;
    }

    /** Returns where an unknown word, such as jarid or Zellzahl, falls into two known ones; or 0. */
    static int joint(String word) {
        for (int at = SHORTEST_STEM; at < word.length() - 1 && of(word).isEmpty(); at++) {
            Set<Meaning> head = listed(word.substring(0, at));
            Set<Meaning> tail = listed(word.substring(at));
            boolean abbreviation = (head.contains(ORGANISM) && !tail.contains(COUNT) && !tail.contains(DENSITY))
                    || tail.contains(ORGANISM);
            if (!head.isEmpty()
                    && !tail.isEmpty()
                    && !abbreviation
                    && (word.length() - at > 2 || tail.contains(LABEL))) {
                return at;
            }
        }
        return 0;
    }
}
