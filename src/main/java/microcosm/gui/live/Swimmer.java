package microcosm.gui.live;

/** A cell under the microscope, and what it has done since the scene before. */
public record Swimmer(long id, int species, boolean divided, boolean ate) {}
