package microcosm.gui.live;

/** The true state of a jar, with the cells of each species of its community. */
public record Reading(double temperatureC, double volumeMl, double[] cells) {
    public double perMl(int species) {
        return cells[species] / volumeMl;
    }
}
