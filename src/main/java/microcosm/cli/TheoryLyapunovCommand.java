package microcosm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import microcosm.study.theory.Exponents;
import microcosm.study.theory.Varied;
import microcosm.theory.dynamics.Lyapunov;
import microcosm.theory.dynamics.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code microcosm theory lyapunov}. */
@Command(
        name = "lyapunov",
        description = "The Lyapunov exponents (conditional ones for a driven model), or a map of them.")
final class TheoryLyapunovCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = TheoryCommand.MODEL)
    String name;

    @Option(names = "--vary", paramLabel = "NAME=VALUES", description = TheoryCommand.VARY + " Up to two.")
    List<String> varied = new ArrayList<>();

    @Mixin
    TheoryOptions options;

    @Override
    public Integer call() throws IOException {
        List<Varied> axes = TheoryValues.varied(varied, 2);
        Model model = options.measured(name, axes);
        return options.deliver(
                !axes.isEmpty() || TheoryOptions.slow(model, 1),
                progress -> Exponents.spectrum(
                        new Lyapunov(model, options.streams(), progress), axes, options.threads.workers()));
    }
}
