package microcosm.io.settings;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import microcosm.design.Treatment;

/** Checks names such as {@code yes-no-yes-3} against the units of a design. */
record UnitNames(List<Treatment> treatments, int replicates) {
    private static final Pattern REPLICATE = Pattern.compile("[1-9]\\d{0,8}");

    /** Reads a name. Without factors it is a bare replicate, which needs no quotes. */
    static String name(Value value) {
        return value.isText() ? value.text().strip() : Long.toString(value.whole());
    }

    /** Returns the replicate in a name, if the name has these levels. */
    static OptionalInt replicate(String name, List<String> levels) {
        String prefix = prefix(levels);
        String rest = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
        return REPLICATE.matcher(rest).matches() ? OptionalInt.of(Integer.parseInt(rest)) : OptionalInt.empty();
    }

    private static String prefix(List<String> levels) {
        return levels.isEmpty() ? "" : String.join("-", levels) + "-";
    }

    String existing(Value value) {
        String name = name(value);
        if (treatments.stream()
                .noneMatch(one -> replicate(name, one.levels()).orElse(Integer.MAX_VALUE) <= replicates)) {
            throw value.fault("names no unit of this design: \"" + name + "\". A unit's name is its levels and its "
                    + "replicate, from " + prefix(treatments.get(0).levels()) + "1 to "
                    + prefix(treatments.get(treatments.size() - 1).levels()) + replicates);
        }
        return name;
    }
}
