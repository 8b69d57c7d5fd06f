package microcosm.culture;

import microcosm.design.Community;
import microcosm.design.Layer;
import microcosm.design.Streams;
import microcosm.design.Unit;

/** Makes the culture that stands behind each layer. */
public final class Cultures {
    private Cultures() {}

    /** Returns an empty culture for one jar of a unit, counting from 0. */
    public static Culture of(Layer layer, Unit unit, int jar) {
        Community community = unit.treatment().community();
        Streams streams = unit.streams().child(layer.key()).child(jar);
        return switch (layer) {
            case AGENTS ->
                new AgentCulture(
                        community, jar, unit.treatment().protocol().jars().maxCells(), streams);
            case ODE -> new OdeCulture(community);
            case THEORY -> throw new IllegalArgumentException("the theory layer has no jars");
        };
    }
}
