package microcosm.culture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The individuals of one species in one jar at one moment, kept as compactly as live ones. */
public final class Roll {
    private final int species;
    private final Population copy;

    Roll(int species, Population live) {
        this.species = species;
        copy = new Population(live.width);
        copy.rows = new long[copy.start(live.size)];
        for (int cell = 0; cell < live.size; cell++) {
            System.arraycopy(live.rows, live.start(live.slot(cell)), copy.rows, copy.start(cell), live.width);
        }
        copy.size = live.size;
    }

    /** Returns them in the order of their ids. */
    public List<Protist> protists() {
        return IntStream.range(0, copy.size)
                .mapToObj(cell -> Protist.of(species, copy, cell))
                .sorted(Comparator.comparingLong(Protist::id))
                .toList();
    }
}
