package microcosm.theory.equations;

import microcosm.design.InputException;

/**
 * Arithmetic as the user wrote it.
 *
 * @param where the file, line and key, for messages
 */
public record Formula(String text, String where) {
    InputException fault(String problem) {
        return new InputException(where + ": " + problem);
    }
}
