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
        double[] profile = TheoryValues.profile(disperse, model);
        double[] epsilons = at == null ? Exponents.usualEpsilons(model) : TheoryValues.rates("--at", at);
        return options.deliver(
                !axes.isEmpty() || TheoryOptions.slow(model, 2),
                progress -> Exponents.masterStability(
                        new Lyapunov(model, options.streams(), progress), profile, epsilons, axes, options.threads.workers()));
    }
}
