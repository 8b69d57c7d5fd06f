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

/** {@code microcosm theory network}. */
@Command(name = "network", description = "A network's spectrum and, with a model, the dispersal that synchronises it.")
final class TheoryNetworkCommand implements Callable<Integer> {
    @Parameters(paramLabel = "G", description = TheoryCommand.NETWORK)
    String shape;

    @Option(names = "--model", paramLabel = "MODEL", description = TheoryCommand.MODEL)
    @Nullable
    String name;

    @Option(names = "--disperse", paramLabel = "H1,H2,..", description = TheoryCommand.DISPERSE)
    @Nullable
    String disperse;

    @Option(names = "--coupling", paramLabel = "D", description = TheoryCommand.COUPLING + " It is judged and simulated.")
    @Nullable
    String coupling;

    @Mixin
    TheoryOptions options;

    @Override
    public Integer call() throws IOException {
        Network network = Networks.open(shape);
        if (name == null) {
            if (disperse != null || coupling != null || !options.sets.isEmpty()) {
                throw new InputException("--disperse, --coupling and --set describe a model; name it with --model");
            }
            return options.deliver(false, progress -> new NetworkStudy(network).answer(shape));
        }
        Model model = options.measured(name, List.of());
        double[] profile = TheoryValues.profile(disperse, model);
        Optional<Coupling> given = Optional.ofNullable(coupling).map(text -> TheoryValues.coupling(text, network));
        return options.deliver(
                TheoryOptions.slow(model, 2),
                progress -> new NetworkStudy(network)
                        .judge(new Lyapunov(model, options.streams(), progress), profile, given)
                        .answer(shape));
    }
}
