package microcosm.cli;

import java.util.List;

/** The commands that plan an experiment over many runs. */
final class PlanningCommands {
    static final List<Class<?>> ALL =
            List.of(PowerCommand.class, SweepCommand.class, FitCommand.class, ResumeCommand.class, MergeCommand.class);

    private PlanningCommands() {}
}
