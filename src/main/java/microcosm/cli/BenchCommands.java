package microcosm.cli;

import java.util.List;

/** The commands that run a virtual experiment. */
final class BenchCommands {
    static final List<Class<?>> ALL = List.of();

    private BenchCommands() {}
}
