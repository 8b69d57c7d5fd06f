package microcosm.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** How a command ended, and what it printed. */
public record Outcome(int status, String out, String err) {
    /** Asserts success, and returns standard output. */
    public String succeeded() {
        assertEquals(0, status, err);
        return out;
    }

    /** Asserts that the input was refused, and returns the message. */
    public String refused() {
        assertEquals(2, status, err);
        return err;
    }
}
