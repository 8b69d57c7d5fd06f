package microcosm.study.vary;

import java.util.List;
import java.util.stream.Collectors;
import microcosm.io.settings.Assignment;
import microcosm.io.settings.Node;
import microcosm.io.settings.Settings;

/**
 * One value of a varied key.
 *
 * @param label a number in its shortest form, and anything else as it was typed
 */
public record Choice(String label, Assignment override) {
    /** Returns the value, or NaN if it is not a number. */
    public double number() {
        return override.value() instanceof Node.Scalar scalar && scalar.value() instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }

    public static List<String> labels(List<Choice> choices) {
        return choices.stream().map(Choice::label).toList();
    }

    /** Returns settings with these choices made. */
    public static Settings apply(List<Choice> choices, Settings settings) {
        return settings.with(choices.stream().map(Choice::override).toList());
    }

    /** Returns a phrase such as {@code protocol.days=40, protocol.sample.volume_ml=1}. */
    public static String describe(List<Choice> choices) {
        return choices.stream()
                .map(choice -> choice.override.key() + "=" + choice.label)
                .collect(Collectors.joining(", "));
    }
}
