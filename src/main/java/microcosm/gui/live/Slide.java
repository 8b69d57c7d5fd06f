package microcosm.gui.live;

import java.util.List;

/**
 * What the microscope shows of a jar.
 *
 * @param followed the id of the protist being followed, or -1
 */
public record Slide(List<Swimmer> protists, long followed) {
    static final long NOBODY = -1;
    static final Slide EMPTY = new Slide(List.of(), NOBODY);

    public long shown(int species) {
        return protists.stream().filter(protist -> protist.species() == species).count();
    }
}
