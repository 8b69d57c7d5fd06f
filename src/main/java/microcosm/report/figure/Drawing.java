package microcosm.report.figure;

import java.util.Optional;

/** Finds out, once and before anything else touches Java's graphics, whether this machine can draw. */
final class Drawing {
    static final Optional<String> PROBLEM = probe();

    private Drawing() {}

    private static Optional<String> probe() {
        // Left to itself, Java connects to whatever DISPLAY names, and fails if that is stale.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            if (Type.BODY.width("microcosm") > 0) {
                return Optional.empty();
            }
            return problem("no font has any letters");
        } catch (RuntimeException | LinkageError | InternalError failure) {
            Throwable root = failure;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            return problem(String.valueOf(root.getMessage()));
        }
    }

    private static Optional<String> problem(String detail) {
        return Optional.of("Figures were not drawn, because Java found no fonts that it can use (" + detail
                + "). Install fontconfig and a font (on Debian or Ubuntu: apt install fontconfig fonts-liberation "
                + "libharfbuzz0b), and run again. All tables are complete.");
    }
}
