package microcosm.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import microcosm.design.Experiment;
import microcosm.design.InputException;
import microcosm.design.Layer;
import microcosm.design.Progress;
import microcosm.design.Treatment;
import microcosm.design.Unit;
import microcosm.io.settings.Settings;
import microcosm.lab.Bench;
import microcosm.lab.UnitRecord;
import microcosm.support.Numbers;

/** One run of an experiment: every unit in every layer. Planning it finds what can be found wrong beforehand. */
public final class Run {
    /** Results are held in memory, at about 30 bytes a row. */
    private static final double MOST_SAMPLE_ROWS = 1e8;

    private static final double MOST_CORE_DAYS = 365;

    private final Settings settings;
    private final Experiment experiment;
    private final List<Unit> units;
    private final Map<List<String>, Cost> costs = new LinkedHashMap<>();

    private Run(Settings settings) {
        this.settings = settings;
        experiment = settings.experiment();
        units = experiment.units();
        boolean jars = experiment.layers().stream().anyMatch(Layer::hasJars);
        if (jars && sampleRows() > MOST_SAMPLE_ROWS) {
            throw new InputException("this design would give " + Numbers.rounded(sampleRows(), 2)
                    + " rows of samples in each layer, and the limit is 100 million."
                    + " Use fewer replicates, jars or samples");
        }
        for (Unit unit : units) {
            List<String> levels = unit.treatment().levels();
            // Replicates pipette alike, unless a one-off step singles one out.
            if (jars && (!costs.containsKey(levels) || unit.isSingledOut())) {
                settings.explaining(
                        unit.treatment(), () -> Bench.rehearsal(unit).run(Progress.NONE));
            }
            costs.computeIfAbsent(levels, unused -> pilot(unit));
        }
        if (coreSeconds() > MOST_CORE_DAYS * 86_400) {
            throw new InputException("this design would take about " + Numbers.rounded(coreSeconds() / 86_400, 2)
                    + " days on one core, and the limit is a year."
                    + " Check that the community's rates are per day, or make the design smaller");
        }
    }

    /** Validates the settings, rehearses each treatment's pipetting, and estimates the cost. */
    public static Run plan(Settings settings) {
        return new Run(settings);
    }

    private Cost pilot(Unit unit) {
        return experiment.layers().contains(Layer.AGENTS) ? Cost.of(unit) : new Cost(unit.treatment(), 0, 0, 0, 0);
    }

    public Experiment experiment() {
        return experiment;
    }

    public List<Unit> units() {
        return units;
    }

    /** Returns the treatments that have a unit in this run. */
    public List<Treatment> treatments() {
        return costs.values().stream().map(Cost::treatment).toList();
    }

    /**
     * Returns the expected cost of one unit of a treatment. Cells and events are estimated only for the agents layer.
     */
    public Cost cost(Treatment treatment) {
        return Objects.requireNonNull(costs.get(treatment.levels()));
    }

    /** Returns the expected time of one layer on one core. */
    public double coreSeconds(Layer layer) {
        return units.stream()
                .mapToDouble(unit -> cost(unit.treatment()).seconds(layer))
                .sum();
    }

    /** Returns the expected time of all layers on one core. */
    public double coreSeconds() {
        return experiment.layers().stream().mapToDouble(this::coreSeconds).sum();
    }

    private double sampleRows() {
        return units.stream()
                .map(Unit::treatment)
                .mapToDouble(treatment -> (double) treatment.protocol().jars().count()
                        * treatment.community().species().size()
                        * treatment.protocol().samples().size())
                .sum();
    }

    /** Simulates and analyses. */
    public RunResult execute(Workers workers, Progress progress) {
        List<LayerResult> results = new ArrayList<>();
        for (Layer layer : experiment.layers()) {
            Progress part = progress.part(coreSeconds(layer) / coreSeconds());
            results.add(
                    layer.hasJars()
                            ? LayerResult.of(experiment, layer, records(layer, workers, part))
                            : TheoryLayer.run(experiment, units, workers, part));
        }
        return new RunResult(settings, experiment, results);
    }

    /** Starts the longest units first, so that no core is left with a long one at the end. */
    private List<UnitRecord> records(Layer layer, Workers workers, Progress progress) {
        double total = coreSeconds(layer);
        List<Integer> longestFirst = IntStream.range(0, units.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -cost(units.get(index).treatment()).seconds(layer)))
                .toList();
        List<UnitRecord> done = workers.map(longestFirst, index -> {
            Unit unit = units.get(index);
            Progress part = progress.part(cost(unit.treatment()).seconds(layer) / total);
            return settings.explaining(
                    unit.treatment(), () -> Bench.of(unit, layer).run(part));
        });
        UnitRecord[] inOrder = new UnitRecord[units.size()];
        for (int i = 0; i < inOrder.length; i++) {
            inOrder[longestFirst.get(i)] = done.get(i);
        }
        return List.of(inOrder);
    }
}
