package microcosm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import microcosm.study.theory.Exponents;
import microcosm.study.theory.Varied;
import microcosm.theory.dynamics.Lyapunov;
import microcosm.theory.dynamics.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code microcosm theory msf}. */
@Command(name = "msf", description = "The master stability function, with its type and zero crossings, or a map of it.")
final class TheoryMsfCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = TheoryCommand.MODEL)
    String name;

    @Option(names = "--disperse", paramLabel = "H1,H2,..", description = TheoryCommand.DISPERSE)
    @Nullable
    String disperse;

    @Option(
            names = "--at",
            paramLabel = "VALUES",
            description = "The values of epsilon: a list, or LOW..HIGH[:COUNT] (default: four decades).")
    @Nullable
    String at;

    @Option(names = "--vary", paramLabel = "NAME=VALUES", description = TheoryCommand.VARY)
    List<String> varied = new ArrayList<>();

    @Mixin
    TheoryOptions options;

    @Override
    public Integer call() throws IOException {
        List<Varied> axes = TheoryValues.varied(varied, 1);
        Model model = options.measured(name, axes);
        double[] profile = options.profile(disperse, model);
        double[] epsilons = at == null ? Exponents.usualEpsilons(model) : TheoryValues.rates("--at", at);
        return options.deliver(
                !axes.isEmpty() || TheoryOptions.slow(model, 2),
                progress -> Exponents.masterStability(
                        new Lyapunov(model, options.streams(), progress),
                        profile,
                        epsilons,
                        axes,
                        options.threads.workers()));
    }
}
