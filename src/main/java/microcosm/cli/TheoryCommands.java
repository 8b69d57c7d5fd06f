package microcosm.cli;

import java.util.List;

/** The commands that compute the theory of synchrony. */
final class TheoryCommands {
    static final List<Class<?>> ALL = List.of(TheoryCommand.class, ReproduceCommand.class);

    private TheoryCommands() {}
}
