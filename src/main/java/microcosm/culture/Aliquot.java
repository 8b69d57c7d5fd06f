package microcosm.culture;

/** Cells of one species in a pipette. */
public final class Aliquot {
    private static final long[] NOBODY = {};

    private final int species;
    private final double cells;
    private final long[] individuals;

    Aliquot(int species, double cells) {
        this(species, cells, NOBODY);
    }

    Aliquot(int species, double cells, long[] individuals) {
        this.species = species;
        this.cells = cells;
        this.individuals = individuals;
    }

    public int species() {
        return species;
    }

    public double cells() {
        return cells;
    }

    /** Returns the cells' rows, as {@link Population} lays them out. */
    long[] individuals() {
        return individuals;
    }
}
