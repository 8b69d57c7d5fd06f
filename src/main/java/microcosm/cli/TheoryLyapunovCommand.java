package microcosm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import microcosm.design.InputException;
import microcosm.design.Network;
import microcosm.design.Numbers;
import microcosm.design.Spelling;
import microcosm.design.Streams;
import microcosm.io.ResultFolder;
import microcosm.io.equations.Networks;
import microcosm.report.theory.AnswerPage;
import microcosm.report.theory.ClaimsPage;
import microcosm.study.reproduce.Claim;
import microcosm.study.reproduce.Findings;
import microcosm.study.reproduce.Paper;
import microcosm.study.reproduce.Reproduction;
import microcosm.study.theory.Answer;
import microcosm.study.theory.Exponents;
import microcosm.study.theory.MoranStudy;
import microcosm.study.theory.NetworkStudy;
import microcosm.study.theory.Simulations;
import microcosm.study.theory.Varied;
import microcosm.theory.dynamics.Lyapunov;
import microcosm.theory.dynamics.Model;
import microcosm.theory.models.BuiltIn;
import microcosm.theory.models.LinearPatches;
import microcosm.theory.networks.Coupling;
import microcosm.theory.networks.Metacommunity;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code microcosm theory lyapunov}. */
@Command(name = "lyapunov", description = "The Lyapunov exponents (conditional ones for a driven model), or a map of them.")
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
                progress -> Exponents.spectrum(new Lyapunov(model, options.streams(), progress), axes, options.threads.workers()));
    }
}
