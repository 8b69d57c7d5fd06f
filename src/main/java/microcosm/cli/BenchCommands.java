package microcosm.cli;

import java.util.List;

/** The commands that run a virtual experiment. */
final class BenchCommands {
    static final List<Class<?>> ALL =
            List.of(RunCommand.class, GuiCommand.class, CheckCommand.class, InitCommand.class);

    private BenchCommands() {}
}
