package microcosm.design.protocol;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import microcosm.support.Phrases;
import microcosm.support.Require;

/**
 * The bench routine of one unit.
 *
 * @param days the last day; the first is day 0
 * @param startsOn the weekday of day 0
 * @param steps in the order of a day, which is that of {@link Step.Stage}
 * @param once steps outside the routine, in the order in which they are done
 */
public record Protocol(
        int days,
        DayOfWeek startsOn,
        Jars jars,
        Optional<Temperature> temperature,
        List<Step> steps,
        List<OneOff> once) {
    /** The longest run. */
    public static final int MOST_DAYS = 100_000;

    /** The most jars in a unit. */
    public static final int MOST_JARS = 1000;

    static final double MOST_ML = 1e12;

    public Protocol {
        Require.between("days", days, 1, MOST_DAYS);
        steps = steps.stream().sorted(Comparator.comparing(Step::stage)).toList();
        temperature.ifPresent(schedule -> schedule.requireFeasible(days));
        once = once.stream()
                .sorted(Comparator.comparingInt(step -> step.when().minutes()))
                .toList();
    }

    /** A sampling time. */
    public record Sample(double day, Sampling step) {}

    /** Returns this protocol with further steps. */
    public Protocol plus(List<? extends Step> more) {
        return new Protocol(
                days,
                startsOn,
                jars,
                temperature,
                Stream.concat(steps.stream(), more.stream()).toList(),
                once);
    }

    /** Returns the steps of one kind. */
    public <T extends Step> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Step step : steps) {
            if (kind.isInstance(step)) {
                found.add(kind.cast(step));
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** Returns every sampling time, in order. */
    public List<Sample> samples() {
        List<Sampling> samplings = all(Sampling.class);
        List<Sample> samples = new ArrayList<>();
        for (Sampling step : samplings) {
            for (double day : step.when().days()) {
                samples.add(new Sample(day, step));
            }
        }
        if (samplings.size() > 1) {
            samples.sort(Comparator.comparingDouble(Sample::day));
        }
        return Collections.unmodifiableList(samples);
    }

    /** Returns the sampling time that is nearest to a day, if there is any. */
    public Optional<Sample> sampleNear(double day) {
        return all(Sampling.class).stream()
                .flatMap(step -> step.when().around(day).stream().map(time -> new Sample(time, step)))
                .min(Comparator.comparingDouble(sample -> Math.abs(sample.day() - day)));
    }

    /** Returns the time of a count whose day may have been rounded: 0.67 stands for a sample at 16:00. */
    public double timeOfCount(double day) {
        return sampleNear(day)
                .map(Sample::day)
                .filter(time -> time % 1 != 0 && Math.abs(time - day) < 0.005)
                .orElse(day);
    }

    /** Returns how the temperature changes within days, if it does. */
    public Optional<Ramp> ramp() {
        return temperature.flatMap(Temperature::ramp);
    }

    /** Returns the volume of the largest transfer; 0 if there is none. */
    public double transferMl() {
        return all(Transfer.class).stream()
                .mapToDouble(Transfer::volumeMl)
                .max()
                .orElse(0);
    }

    /**
     * The jars of a unit.
     *
     * @param shape one of {@link Network#SHAPES}, or "custom"
     * @param maxCells the most individuals that a jar may hold, which stops unbounded growth before memory runs out
     * @param fates whether layers without individuals keep an account of their cells' fates too
     */
    public record Jars(Network network, String shape, double volumeMl, int maxCells, boolean fates) {
        /** 100 to 340 MB of plain cells. */
        public static final int DEFAULT_MAX_CELLS = 10_000_000;

        public Jars {
            Require.positive("volume_ml", volumeMl);
            Require.between("volume_ml", volumeMl, 1e-9, MOST_ML);
            Require.between("max_cells", maxCells, 1, 500_000_000);
        }

        public int count() {
            return network.size();
        }

        /** Returns the subject of a sentence on some of them, counting from 0. */
        String subject(List<Integer> some) {
            List<String> numbers = some.stream().map(jar -> "" + (jar + 1)).toList();
            return some.size() == count() ? "Each jar" : (isPlural(some) ? "Jars " : "Jar ") + Phrases.list(numbers);
        }

        boolean isPlural(List<Integer> some) {
            return some.size() != 1 && some.size() != count();
        }

        /** Returns the subject of a sentence on what linked jars did. */
        String linked() {
            String links = Phrases.count(network.links().size(), "link");
            return count() == 2 ? "The two jars" : "Linked jars (" + shape + " network, " + links + ")";
        }

        /** Returns a chore for each link of a jar. */
        List<Step.Chore> withNeighbours(int jar, String what) {
            return network.links().stream()
                    .filter(link -> link.low() == jar || link.high() == jar)
                    .map(link -> new Step.Chore(what, OptionalInt.of(link.low() + link.high() - jar)))
                    .toList();
        }
    }

    /** Returns whether the jars' temperatures depend on the seed. */
    public boolean drawsSchedules() {
        return temperature
                .filter(plan -> !plan.isRecorded() && plan.levelsC().size() > 1)
                .isPresent();
    }

    /** Returns whether anything passes between jars. */
    public boolean disperses() {
        return steps.stream().anyMatch(step -> step.links(jars));
    }
}
