package microcosm.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A way of simulating an experiment. */
public enum Layer {
    /** Every protist is an individual. */
    AGENTS,
    /** Whole numbers of cells without individuals: the same random process, much faster. */
    COUNTS,
    /** The mean-field equations of the same jars. */
    ODE,
    /** The two-patch model of Vasseur &amp; Fox, which has no jars. */
    THEORY;

    /** Returns the name used in files, flags and folders. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasJars() {
        return this != THEORY;
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(Layer::key).toList();
    }
}
