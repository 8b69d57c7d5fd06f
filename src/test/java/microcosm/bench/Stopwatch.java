package microcosm.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/** CPU time of this process, collector and compiler included, and the lines that report it. */
final class Stopwatch {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    private Stopwatch() {}

    static double cpuSeconds(Runnable work) {
        long before = SYSTEM.getProcessCpuTime();
        work.run();
        return (SYSTEM.getProcessCpuTime() - before) / 1e9;
    }

    static double wallSeconds(Runnable work) {
        long before = System.nanoTime();
        work.run();
        return (System.nanoTime() - before) / 1e9;
    }

    /** Returns the median of five measurements, after two that warm up. */
    static double median(DoubleSupplier measurement) {
        double[] all = new double[7];
        Arrays.setAll(all, i -> measurement.getAsDouble());
        Arrays.sort(all, 2, 7);
        return all[4];
    }

    /** Two figures that were measured side by side. */
    record Pair(double ours, double baseline) {
        double ratio() {
            return ours / baseline;
        }
    }

    /**
     * Measures ours between two measurements of the baseline, so many times, and returns the turn with the median
     * ratio. A shared host changes its speed within seconds, which this cancels.
     */
    static Pair inTurns(int turns, DoubleSupplier ours, DoubleSupplier baseline) {
        List<Pair> pairs = new ArrayList<>();
        double before = baseline.getAsDouble();
        for (int turn = 0; turn < turns; turn++) {
            double figure = ours.getAsDouble();
            double after = baseline.getAsDouble();
            pairs.add(new Pair(figure, (before + after) / 2));
            before = after;
        }
        pairs.sort(Comparator.comparingDouble(Pair::ratio));
        return pairs.get(turns / 2);
    }

    /** Repeats some work until compiling takes under a twentieth of its time, or forty times. */
    static void warmUp(Runnable work) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        for (int round = 0; round < 40; round++) {
            long before = compiler.getTotalCompilationTime();
            double seconds = wallSeconds(work);
            if (compiler.getTotalCompilationTime() - before < 50 * seconds) {
                return;
            }
        }
    }

    /** Prints our figure beside a baseline's, with how many times smaller it is. */
    static void compare(String what, double ours, String baselineName, double baseline, String unit, double target) {
        System.out.printf(
                Locale.ROOT,
                "%-44s %9.3g %-2s | %-16s %9.4g %-2s | %8.2fx (target %s: %s)%n",
                what,
                ours,
                unit,
                baselineName,
                baseline,
                unit,
                baseline / ours,
                target,
                Double.isNaN(baseline) ? "not measured" : verdict(baseline / ours >= target));
    }

    /** Prints a figure that has an upper limit. */
    static void limit(String what, double value, String unit, double most) {
        System.out.printf(
                Locale.ROOT,
                "%-44s %9.3g %s (at most %s: %s)%n",
                what,
                value,
                unit,
                most,
                Double.isNaN(value) ? "not measured" : verdict(value <= most));
    }

    /** Prints CPU time as a number of runs of logistic_ssa.c, which has an upper limit. */
    static void inJars(String what, Pair seconds, double most) {
        limit(what, seconds.ratio(), String.format(Locale.ROOT, "C jars of %.3f s", seconds.baseline()), most);
    }

    private static String verdict(boolean met) {
        return met ? "met" : "MISSED";
    }
}
