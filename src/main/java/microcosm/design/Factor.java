package microcosm.design;

import java.util.List;

/** A factor of the design and its levels, in the order of the file. */
public record Factor(String name, List<String> levels) {
    public Factor {
        levels = List.copyOf(levels);
    }
}
