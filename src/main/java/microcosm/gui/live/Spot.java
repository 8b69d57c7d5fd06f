package microcosm.gui.live;

/** A jar of a run: the index of its unit among those chosen, and its own within the unit. Both count from 0. */
public record Spot(int unit, int jar) {}
