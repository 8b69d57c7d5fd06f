package microcosm.design;

/** A fault in what the user gave. Its message is shown as it is, and the program exits with status 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
