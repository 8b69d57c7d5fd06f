package microcosm.design;

/**
 * One replicate set of jars.
 *
 * @param replicate counting from 1
 * @param streams the root of everything random about it
 */
public record Unit(Treatment treatment, int replicate, Streams streams) {
    /** Returns its levels and replicate, as in {@code yes-no-yes-3}. */
    public String name() {
        return treatment.levels().isEmpty() ? "" + replicate : String.join("-", treatment.levels()) + "-" + replicate;
    }
}
