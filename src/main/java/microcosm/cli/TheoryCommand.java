package microcosm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code microcosm theory}, which only groups its subcommands. */
@Command(
        name = "theory",
        description = "Lyapunov exponents, master stability functions and networks of patches.",
        subcommands = {
            TheoryModelsCommand.class,
            TheorySimulateCommand.class,
            TheoryLyapunovCommand.class,
            TheoryMsfCommand.class,
            TheoryNetworkCommand.class,
            TheoryMoranCommand.class,
            TheoryLockingCommand.class
        })
final class TheoryCommand implements Callable<Integer> {
    static final String MODEL = "A built-in model (see 'theory models'), a community file or a file of equations.";
    static final String NETWORK = "chain:4, ring:15, star:6, complete:5, lattice:3x5, or an edge-list file.";
    static final String DISPERSE =
            "Who disperses: names (P or N=0.1,P=1), or a number for each species in the model's order (default: all).";
    static final String COUPLING = "The dispersal rate: one value, or one for each patch.";
    static final String VARY =
            "A parameter to vary, as NAME=LOW..HIGH (25 values), NAME=LOW..HIGH:COUNT or NAME=1,2,3.";

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return CommandLine.ExitCode.USAGE;
    }
}
