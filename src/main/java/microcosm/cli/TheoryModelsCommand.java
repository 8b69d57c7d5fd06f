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

/** {@code microcosm theory models}. */
@Command(name = "models", description = "List the built-in models, or one model, with parameters and starting values.")
final class TheoryModelsCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "MODEL", description = TheoryCommand.MODEL)
    @Nullable
    String name;

    @Mixin
    TheoryOptions options;

    @Override
    public Integer call() throws IOException {
        if (name == null && !options.sets.isEmpty()) {
            throw new InputException("--set needs a model, as in: theory models food-chain --set K=1");
        }
        List<List<Object>> rows = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Model model : name == null ? BuiltIn.MODELS : List.of(options.open(name, List.of()))) {
            model.parameters().forEach((key, value) -> rows.add(List.of(model.name(), key, value)));
            model.start().forEach((key, value) -> rows.add(List.of(model.name(), "start." + key, value)));
            remarks.add(model.name() + ": " + model.description() + ". Species: " + String.join(", ", model.species()));
        }
        Answer.Sheet sheet = new Answer.Sheet("models", List.of("model", "parameter", "value"), rows);
        return options.deliver(false, progress -> new Answer("Models", List.of(sheet), remarks, List.of()));
    }
}
