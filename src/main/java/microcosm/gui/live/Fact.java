package microcosm.gui.live;

/** A line of an inspector. One without a value is a heading. */
public record Fact(String name, String value) {
    static Fact heading(String name) {
        return new Fact(name, "");
    }
}
