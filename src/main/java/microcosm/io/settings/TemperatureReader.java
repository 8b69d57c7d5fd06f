package microcosm.io.settings;

import java.util.Collections;
import java.util.List;
import microcosm.design.Temperature;

/** Reads a protocol's {@code [temperature]}. */
final class TemperatureReader {
    private TemperatureReader() {}

    static Temperature read(Section table) {
        table.allow("levels_c", "days_at_level", "spectral_exponent", "correlation", "most_warm_days");
        List<Double> levels = numbers(table.get("levels_c"));
        return new Temperature(
                levels,
                table.find("days_at_level")
                        .map(TemperatureReader::numbers)
                        .orElse(Collections.nCopies(levels.size(), 1.0)),
                table.number("spectral_exponent", 0),
                table.number("correlation", 1),
                table.optional("most_warm_days", TemperatureReader::limit));
    }

    private static Temperature.WarmLimit limit(Section table) {
        table.allow("days", "in_any");
        return new Temperature.WarmLimit(
                table.get("days").integer(), table.get("in_any").integer());
    }

    private static List<Double> numbers(Value list) {
        return list.list().stream().map(Value::number).toList();
    }
}
