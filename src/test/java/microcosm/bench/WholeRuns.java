package microcosm.bench;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import microcosm.design.Experiment;
import microcosm.design.Layer;
import microcosm.design.Progress;
import microcosm.design.Unit;
import microcosm.io.settings.Settings;
import microcosm.lab.Bench;
import microcosm.study.Run;
import microcosm.study.TheoryLayer;
import microcosm.study.Workers;

/** Whole simulations against their baselines and targets. */
final class WholeRuns {
    private static final Workers ONE_CORE = new Workers(1);
    private static final Settings DESIGN = Settings.open("vasseur-fox-logistic");

    private WholeRuns() {}

    static void agents() {
        double seconds = Stopwatch.median(() ->
                Stopwatch.cpuSeconds(() -> IntStream.range(0, 4).forEach(i -> new PreyJar().run(64))) / 4);
        long events = new PreyJar().run(64).culture.events();
        Stopwatch.compare(
                "agents, prey-only jar, an event",
                1e9 * seconds / events,
                "logistic_ssa.c",
                Baselines.nanosPerEvent(),
                "ns",
                1);
        PlainMasonJar plain = new PlainMasonJar();
        plain.run(1);
        Stopwatch.compare(
                "the same jar, 64 days",
                seconds,
                "MASON, 8 days x 8",
                8 * Stopwatch.cpuSeconds(() -> plain.run(8)),
                "s",
                300);
    }

    static void counts() {
        Run run = Run.plan(DESIGN.with("layers=counts"));
        Runnable thirty = () -> IntStream.range(0, 30).forEach(i -> run.execute(ONE_CORE, Progress.NONE));
        Stopwatch.warmUp(thirty);
        Stopwatch.Pair seconds = Stopwatch.inTurns(15, () -> Stopwatch.cpuSeconds(thirty) / 30, Baselines.jar());
        Stopwatch.compare(
                "counts, the whole design and its analysis",
                1e3 * seconds.ours(),
                "logistic_ssa.c",
                1e3 * seconds.baseline(),
                "ms",
                12);
    }

    static void theory() {
        Experiment experiment = DESIGN.with("replicates=256").experiment();
        List<Unit> units = experiment.units();
        double millis = 1e3
                * Stopwatch.median(
                        () -> Stopwatch.cpuSeconds(() -> TheoryLayer.run(experiment, units, ONE_CORE, Progress.NONE)))
                / units.size();
        Stopwatch.compare("theory, a run", millis, "two_patch.c", Baselines.twoPatchMillis(), "ms", 4);
        Stopwatch.compare("theory, a run", millis, "two_patch.R", Baselines.twoPatchInRMillis(), "ms", 2500);
    }

    static void threads() {
        for (String[] work : new String[][] {{"agents", "3"}, {"counts", "600"}, {"theory", "1024"}}) {
            Run run = Run.plan(DESIGN.with("layers=" + work[0], "replicates=" + work[1]));
            double one = Stopwatch.median(() -> Stopwatch.wallSeconds(() -> run.execute(ONE_CORE, Progress.NONE)));
            double two =
                    Stopwatch.median(() -> Stopwatch.wallSeconds(() -> run.execute(new Workers(2), Progress.NONE)));
            Stopwatch.compare(work[0] + " on two threads, wall time", two, "one thread", one, "s", 1.8);
        }
    }

    static void memory() {
        new PreyJar().run(1);
        long before = heapInUse();
        PreyJar jar = new PreyJar().run(8);
        double bytes = (heapInUse() - before) / jar.culture.cells(0);
        Reference.reachabilityFence(jar);
        System.out.printf(Locale.ROOT, "%-44s %9.1f bytes%n", "a cell, with spare capacity", bytes);
    }

    static void scaling() {
        String[] volume = {
            "protocol.jars.volume_ml=800", "protocol.inoculate.tetrahymena.volume_ml=10",
                    "protocol.inoculate.euplotes.cells=150",
            "protocol.sample.volume_ml=2", "protocol.transfer.volume_ml=80",
                    "protocol.refresh={remove_ml=90, add_ml=100}"
        };
        for (Layer layer : List.of(Layer.AGENTS, Layer.COUNTS)) {
            Stopwatch.warmUp(() -> seconds(units(layer), layer));
            tenfold(layer, "volume", volume);
            tenfold(layer, "jars", "protocol.jars.count=20");
            tenfold(layer, "days", "protocol.days=640");
        }
    }

    private static void tenfold(Layer layer, String what, String... overrides) {
        List<Unit> small = units(layer);
        List<Unit> large = units(layer, overrides);
        Stopwatch.limit(
                layer.key() + ", time at 10 times the " + what,
                Stopwatch.inTurns(5, () -> seconds(large, layer), () -> seconds(small, layer))
                        .ratio(),
                "x",
                12);
        if (layer == Layer.AGENTS) {
            Held base = held(small.get(0));
            Held tenfold = held(large.get(0));
            System.out.printf(
                    Locale.ROOT,
                    "%-44s %9.3g x, for %.3g x the cells at their peak%n",
                    "  heap held",
                    tenfold.bytes / base.bytes,
                    tenfold.peakCells / base.peakCells);
        }
    }

    /** Returns the units with dispersal and independent schedules. */
    private static List<Unit> units(Layer layer, String... overrides) {
        return DESIGN
                .with(overrides)
                .with("replicates=" + (layer == Layer.AGENTS ? 2 : 300))
                .experiment()
                .units()
                .stream()
                .filter(unit -> unit.name().startsWith("yes-no-"))
                .toList();
    }

    private static double seconds(List<Unit> units, Layer layer) {
        return Stopwatch.cpuSeconds(
                () -> units.forEach(unit -> Bench.of(unit, layer).run(Progress.NONE)));
    }

    private record Held(double bytes, double peakCells) {}

    private static Held held(Unit unit) {
        long before = heapInUse();
        Bench bench = Bench.of(unit, Layer.AGENTS);
        double[] peaks = new double[bench.jars().size()];
        for (int day = 0; day <= unit.treatment().protocol().days(); day++) {
            bench.advanceTo(day);
            Arrays.setAll(
                    peaks,
                    jar -> Math.max(peaks[jar], bench.jars().get(jar).culture().cells(0)));
        }
        double held = heapInUse() - before;
        Reference.reachabilityFence(bench);
        return new Held(held, Arrays.stream(peaks).sum());
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
