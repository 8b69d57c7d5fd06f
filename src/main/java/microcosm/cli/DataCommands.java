package microcosm.cli;

import java.util.List;

/** The commands that serve real data. */
final class DataCommands {
    static final List<Class<?>> ALL = List.of(SheetsCommand.class, AnalyzeCommand.class, AnovaCommand.class);

    private DataCommands() {}
}
