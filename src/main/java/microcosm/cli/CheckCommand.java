package microcosm.cli;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Future;
import microcosm.analysis.responses.Measures;
import microcosm.design.Experiment;
import microcosm.design.InputException;
import microcosm.design.Layer;
import microcosm.design.Response;
import microcosm.design.Treatment;
import microcosm.design.protocol.Protocol;
import microcosm.io.settings.Settings;
import microcosm.report.sections.CommunityWords;
import microcosm.report.sections.ProtocolWords;
import microcosm.report.sections.Quantities;
import microcosm.report.sections.ResponseWords;
import microcosm.study.Cost;
import microcosm.study.DesignNotes;
import microcosm.study.Run;
import microcosm.study.Workers;
import microcosm.support.Numbers;
import microcosm.support.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code microcosm check}. */
@Command(name = "check", description = "Validate an experiment; print its design, routine and expected cost.")
final class CheckCommand extends Subcommand {

    @Mixin
    ExperimentOptions.Replicated options;

    @Override
    public Integer call() {
        PrintWriter out = stdout();
        Settings settings = options.open(QuickStart::beforePlanning);
        Experiment design = settings.experiment();
        List<String> notes = new Workers(1).onPool(beside -> {
            Future<List<String>> found = beside.submit(() -> DesignNotes.of(design));
            describe(Run.plan(settings), out);
            return found.get();
        });
        notes.forEach(note -> out.println("Note: " + note));
        out.println("The files are valid.");
        return 0;
    }

    private static void describe(Run run, PrintWriter out) {
        Experiment design = run.experiment();
        List<Treatment> chosen = run.treatments();
        chosen.forEach(treatment -> requireBounded(run.cost(treatment)));
        List<Protocol> protocols =
                run.units().stream().map(unit -> unit.treatment().protocol()).toList();
        out.println(design.title());
        out.println();
        out.println(
                "  treatments " + chosen.size() + ", replicates " + design.replicates() + ", seed " + design.seed());
        out.println("  " + protocols.size() + " units, "
                + protocols.stream()
                        .mapToLong(protocol -> protocol.jars().count())
                        .sum() + " jars, "
                + protocols.stream()
                        .mapToLong(protocol -> (long) protocol.jars().count()
                                * protocol.samples().size())
                        .sum()
                + " samples to count");
        out.println();
        treatments(design, chosen).print(out);
        out.println();
        routine(design, chosen, out);
        out.println(
                design.analysis().responses().isEmpty()
                        ? "Responses (the usual ones, since there is no [responses] table)"
                        : "Responses");
        for (Response response : Measures.responses(design)) {
            out.println("  " + response.name() + ": " + new ResponseWords(response, "", Quantities.SIMULATED).noun()
                    + ", " + Measures.of(response).definition(response));
        }
        out.println();
        out.println("Expected cost, on one core");
        TextTable costs = new TextTable(3, "layer", "time", "");
        for (Layer layer : design.layers()) {
            costs.row(
                    layer.key(),
                    Phrases.duration(run.coreSeconds(layer)),
                    layer == Layer.AGENTS ? individuals(run) : "");
        }
        costs.print(out);
        out.println();
    }

    /** Says in words how a protocol was understood: that of the treatment with most to do. */
    private static void routine(Experiment design, List<Treatment> chosen, PrintWriter out) {
        if (design.layers().stream().anyMatch(Layer::hasJars)) {
            Treatment fullest = Collections.max(
                    chosen, Comparator.comparingInt(one -> ProtocolWords.of(one).size()));
            out.println("The routine"
                    + (fullest.levels().isEmpty() ? "" : " of treatment " + String.join("-", fullest.levels())));
            ProtocolWords.of(fullest).forEach(sentence -> out.println("  " + sentence));
            ProtocolWords.differences(fullest, chosen, design.factorNames())
                    .forEach(line -> out.println("  - " + line));
            CommunityWords.of(fullest.community()).forEach(sentence -> out.println("  " + sentence));
            out.println();
        }
    }

    private static void requireBounded(Cost cost) {
        Treatment treatment = cost.treatment();
        int cap = treatment.protocol().jars().maxCells();
        // The pilot has no individual biology, and with it a population may well stay smaller.
        if (cost.peakCells() > cap && treatment.community().individualOptions().isEmpty()) {
            throw new InputException("a jar is expected to grow past the cap of " + cap + " cells"
                    + (treatment.levels().isEmpty() ? "" : " in treatment " + String.join("-", treatment.levels()))
                    + ". If that growth is unbounded, give the species crowding or a predator;"
                    + " if it is meant, raise protocol.jars.max_cells");
        }
    }

    private static TextTable treatments(Experiment design, List<Treatment> chosen) {
        List<String> factors = design.factorNames();
        TextTable table = new TextTable(
                factors.size() + 2, factors, "species", "network", "jars", "ml", "days", "samples", "transfer ml");
        for (Treatment treatment : chosen) {
            Protocol protocol = treatment.protocol();
            table.row(
                    treatment.levels(),
                    String.join(", ", design.speciesIn(treatment)),
                    protocol.jars().shape(),
                    protocol.jars().count(),
                    Numbers.exact(protocol.jars().volumeMl()),
                    protocol.days(),
                    protocol.samples().size(),
                    Numbers.exact(protocol.transferMl()));
        }
        return table;
    }

    private static String individuals(Run run) {
        List<Cost> costs =
                run.units().stream().map(unit -> run.cost(unit.treatment())).toList();
        double events = costs.stream().mapToDouble(Cost::events).sum();
        double peak = costs.stream().mapToDouble(Cost::peakCells).max().orElse(0);
        return Numbers.rounded(events / 1e6, 2) + " million events, and up to " + Numbers.rounded(peak, 2)
                + " cells in a jar";
    }
}
