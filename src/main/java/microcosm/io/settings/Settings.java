package microcosm.io.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import microcosm.design.Experiment;
import microcosm.design.Factor;
import microcosm.design.InputException;
import microcosm.design.Layer;
import microcosm.design.Treatment;
import microcosm.support.KeyException;
import microcosm.support.Version;
import org.jspecify.annotations.Nullable;

/**
 * An experiment as written: one immutable tree of keys that holds its protocol and community too. Overrides change the
 * tree; {@link #experiment} validates it.
 *
 * @param name the file's name without its ending, which names the result folder
 */
public record Settings(String name, Node.Table tree) {
    /** The table that names real counts for {@code run}. It is no part of the design, so the tree leaves it out. */
    public static final String OBSERVED = "observed";

    /** A command asks the same settings for their design several times. */
    private static volatile @Nullable Reading lastReading;

    private record Reading(Settings settings, Experiment experiment) {}

    /** Opens an experiment file, or a bundled experiment by bare name. */
    public static Settings open(String pathOrName) {
        return load(Bundled.fileOrExperiment(pathOrName));
    }

    /** Reads an experiment file and the files that it links to. */
    public static Settings load(Path file) {
        return of(Bundled.stem(file), TomlParser.read(file), file.resolveSibling(""));
    }

    /** Takes a parsed experiment, whose paths are relative to {@code folder}. */
    public static Settings of(String name, Node.Table parsed, Path folder) {
        Map<String, Node> design = new LinkedHashMap<>(parsed.entries());
        design.remove(OBSERVED);
        Node.Table root = new Node.Table(design, parsed.origin(), parsed.byOverride());
        return new Settings(name, (Node.Table) LinkedFiles.inline(List.of(), root, folder));
    }

    /** Returns these settings with overrides applied in order. Factor levels apply later, on top of them. */
    public Settings with(List<Assignment> overrides) {
        Node.Table changed = tree;
        for (Assignment override : overrides) {
            changed = override.applyTo(changed);
        }
        return new Settings(name, changed);
    }

    /** Returns these settings with overrides written as for {@code --set}. */
    public Settings with(String... keyEqualsValue) {
        List<Assignment> overrides = new ArrayList<>();
        for (String text : keyEqualsValue) {
            overrides.add(Assignment.parse("--set", text));
        }
        return with(overrides);
    }

    /** Validates the settings and returns the design. */
    @SuppressWarnings("ReferenceEquality") // comparing two trees would take as long as reading one
    public Experiment experiment() {
        Reading last = lastReading;
        if (last == null || last.settings != this) {
            last = new Reading(this, ExperimentReader.read(tree, name, (key, value) -> {}));
            lastReading = last;
        }
        return last.experiment;
    }

    /** Returns the treatments with the wanted levels, which is quicker than the whole design where they are few. */
    public List<Treatment> treatments(Predicate<List<String>> wanted) {
        return ExperimentReader.some(tree, wanted);
    }

    /** Returns the value of a dotted key, before any factor level. */
    public Optional<Node> find(String key) {
        return spelledOut().find(TomlParser.key(key, key));
    }

    /** Returns the tree with each entry of the community's matrices under its own key. */
    public Node.Table spelledOut() {
        return new Section(tree)
                .find("community")
                .map(community -> tree.with(
                        "community", Matrices.spelledOut(community.section()).table()))
                .orElse(tree);
    }

    /** Returns what the experiment is meant to find out, if it says. */
    public Optional<String> question() {
        return new Section(tree).find("question").map(Value::text).filter(text -> !text.isBlank());
    }

    /** Returns the program version that wrote these settings, if they come from a run.toml. */
    public Optional<String> writtenBy() {
        return new Section(tree).find("program_version").map(Value::text);
    }

    /** Returns these settings with every default that they rely on written out. */
    public Settings resolved() {
        Map<List<String>, Object> defaults = new LinkedHashMap<>();
        Experiment experiment = ExperimentReader.read(tree, name, defaults::putIfAbsent);
        // A default that is written for one link would win over what a level sets for all.
        experiment.factors().stream()
                .flatMap(factor -> overrides(factor).values().stream())
                .flatMap(List::stream)
                .flatMap(override -> override.leaves().stream())
                .map(Assignment::path)
                .distinct()
                .forEach(set -> defaults.keySet().removeIf(path -> Matrices.setsForAll(set, path)));
        Node.Table full = tree;
        for (Map.Entry<List<String>, Object> entry : defaults.entrySet()) {
            List<String> path = entry.getKey();
            boolean hasPlace = tree.find(path.subList(0, path.size() - 1)).orElse(null) instanceof Node.Table
                    || path.get(0).equals("analysis")
                    || (path.get(0).equals("theory") && experiment.layers().contains(Layer.THEORY));
            if (hasPlace && tree.find(path).isEmpty()) {
                full = new Assignment(path, new Node.Scalar(entry.getValue(), "the default")).applyTo(full);
            }
        }
        return new Settings(name, full);
    }

    /** Returns run.toml: these settings, resolved, as one file that repeats the run. */
    public String toToml() {
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("format", new Node.Scalar((long) Section.FORMAT, ""));
        entries.put("program_version", new Node.Scalar(Version.NUMBER, ""));
        resolved().tree.entries().forEach(entries::putIfAbsent);
        return "# Every setting of this run. To repeat it: microcosm run run.toml --out FOLDER\n"
                + TomlWriter.document(new Node.Table(entries, "", false));
    }

    /** Returns the factor whose every level sets this override's key again, so that the override changes nothing. */
    public Optional<String> factorOverruling(Assignment override) {
        return experiment().factors().stream()
                .filter(factor -> overrides(factor).values().stream()
                        .allMatch(level -> level.stream()
                                .flatMap(one -> one.leaves().stream())
                                .anyMatch(leaf -> covers(leaf.path(), override.path()))))
                .map(Factor::name)
                .findFirst();
    }

    private static boolean covers(List<String> outer, List<String> inner) {
        return outer.size() <= inner.size() && inner.subList(0, outer.size()).equals(outer);
    }

    /** Returns what each level of a factor sets. Which species a set leaves out is not among that. */
    public Map<String, List<Assignment>> overrides(Factor factor) {
        return factor.isDerived()
                ? factor.levels().stream().collect(Collectors.toMap(level -> level, level -> List.of()))
                : new Levels(new Section(tree), factor.name()).overrides();
    }

    /** Returns what the levels of each treatment set, in order. */
    public Function<Treatment, List<Assignment>> overrides(List<Factor> factors) {
        List<Map<String, List<Assignment>>> all =
                factors.stream().map(this::overrides).toList();
        return treatment -> IntStream.range(0, all.size())
                .boxed()
                .flatMap(i -> all.get(i).getOrDefault(treatment.levels().get(i), List.of()).stream())
                .toList();
    }

    /** Does work on a treatment. If it refuses a key, as when a jar runs dry, the message says where that was set. */
    public <T> T explaining(Treatment treatment, Supplier<T> work) {
        try {
            return work.get();
        } catch (KeyException e) {
            Settings varied = with(overrides(experiment().factors()).apply(treatment));
            throw new InputException(Keys.origin(varied.tree, e.key()), e.withoutOrigin(), e);
        }
    }
}
