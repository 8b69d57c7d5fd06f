package microcosm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import microcosm.design.InputException;
import microcosm.study.theory.Answer;
import microcosm.theory.dynamics.Model;
import microcosm.theory.models.BuiltIn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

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
