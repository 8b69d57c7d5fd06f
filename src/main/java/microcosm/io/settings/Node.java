package microcosm.io.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An immutable TOML value that remembers where it was written. */
public sealed interface Node {
    /** Returns the file and line, or the flag, that gave this value. */
    String origin();

    /** A String, Long, Double or Boolean. */
    record Scalar(Object value, String origin) implements Node {}

    /** An array. */
    record Array(List<Node> items, String origin) implements Node {}

    /**
     * A table, in the order of its file.
     *
     * @param byOverride whether it exists only because an override named a key inside it
     */
    record Table(Map<String, Node> entries, String origin, boolean byOverride) implements Node {
        public Table {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        /** Returns the value at this path of keys. */
        public Optional<Node> find(List<String> path) {
            if (path.isEmpty()) {
                return Optional.of(this);
            }
            Node child = entries.get(path.get(0));
            if (path.size() == 1) {
                return Optional.ofNullable(child);
            }
            return child instanceof Table table ? table.find(path.subList(1, path.size())) : Optional.empty();
        }

        Table with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Table(changed, origin, byOverride);
        }

        Table without(List<String> keys) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            keys.forEach(changed::remove);
            return new Table(changed, origin, byOverride);
        }
    }
}
