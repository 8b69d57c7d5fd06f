package microcosm.report.sheets;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import microcosm.design.Experiment;
import microcosm.design.InputException;
import microcosm.design.Unit;
import microcosm.design.community.Species;
import microcosm.design.protocol.Protocol;
import microcosm.design.protocol.Sampling;
import microcosm.lab.TemperatureSchedules;
import microcosm.support.Phrases;
import microcosm.support.Streams;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * An experiment's jars, each under a random label. Handling them in label order randomises that order too.
 *
 * @param start the date of day 0, if it is known
 * @param blind whether the count sheets hide each jar's treatment
 * @param jars in the order of their labels
 */
public record BenchPlan(Experiment experiment, Optional<LocalDate> start, boolean blind, List<Jar> jars) {
    /** About the rows that a spreadsheet holds. */
    private static final double MOST_ROWS = 1e6;

    /**
     * A jar.
     *
     * @param index its place in its unit, from 0
     * @param unitLabels the labels of all jars of its unit
     * @param temperaturesC from each day to the next, as in a run with the same seed
     */
    public record Jar(Unit unit, int index, List<String> unitLabels, double[] temperaturesC) {
        String label() {
            return unitLabels.get(index);
        }

        Protocol protocol() {
            return unit.treatment().protocol();
        }

        /** Returns the sample that is taken at this very time, if any. */
        Optional<Sampling> sampleAt(double day) {
            return protocol()
                    .sampleNear(day)
                    .filter(sample -> sample.day() == day)
                    .map(Protocol.Sample::step);
        }
    }

    /** Labels the jars and draws their incubator schedules. */
    public static BenchPlan of(Experiment experiment, Optional<LocalDate> start, boolean blind) {
        List<Unit> units = experiment.units();
        requireWorkable(experiment, units, start);
        int count = units.stream()
                .mapToInt(unit -> unit.treatment().protocol().jars().count())
                .sum();
        int[] numbers = PermutationSampler.natural(count);
        PermutationSampler.shuffle(
                Streams.of(experiment.seed()).child("jar labels").generator(), numbers);
        // The letter keeps a spreadsheet from taking a label for a number or a date.
        String format = "J%0" + Integer.toString(count).length() + "d";
        List<Jar> jars = new ArrayList<>();
        for (Unit unit : units) {
            double[][] schedules = TemperatureSchedules.of(unit);
            List<String> labels = new ArrayList<>();
            for (int index = 0; index < schedules.length; index++) {
                labels.add(String.format(Locale.ROOT, format, numbers[jars.size()] + 1));
                jars.add(new Jar(unit, index, labels, schedules[index]));
            }
        }
        jars.sort(Comparator.comparing(Jar::label));
        return new BenchPlan(experiment, start, blind, jars);
    }

    private static void requireWorkable(Experiment experiment, List<Unit> units, Optional<LocalDate> start) {
        int species = experiment.speciesNames().size();
        double rows = units.stream()
                .map(unit -> unit.treatment().protocol())
                .mapToDouble(protocol -> Math.max(
                                protocol.days() + 1.0,
                                protocol.steps().stream()
                                        .mapToInt(step -> step.when().days().size())
                                        .max()
                                        .orElse(0))
                        * Math.max(
                                protocol.jars().count() * species,
                                protocol.jars().network().links().size()))
                .sum();
        if (rows > MOST_ROWS) {
            throw new InputException("sheets takes up to a million jars × days (or times of a step) × species, "
                    + "and this design has more. Use fewer --replicates, jars or days");
        }
        for (String factor : experiment.factorNames()) {
            if (factor.matches("(?i)label|date|notes|dilution_factor")) {
                throw new InputException("the count sheets have their own column " + factor + "; rename that factor");
            }
        }
        for (Unit unit : units) {
            DayOfWeek weekday = unit.treatment().protocol().startsOn();
            start.filter(date -> date.getDayOfWeek() != weekday).ifPresent(date -> {
                String actual = Phrases.weekday(date.getDayOfWeek());
                throw new InputException("--start " + date + " is a " + actual + ", but the protocol starts on a "
                        + Phrases.weekday(weekday) + ". Choose another date, or add --set protocol.starts_on="
                        + actual);
            });
        }
    }

    int lastDay() {
        return jars.stream().mapToInt(jar -> jar.protocol().days()).max().orElse(0);
    }

    /** Returns every time at which some jar is sampled, in order. */
    List<Double> samplingTimes() {
        return experiment.treatments().stream()
                .flatMap(treatment -> treatment.protocol().samples().stream())
                .map(Protocol.Sample::day)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the species that have cells to count. */
    List<String> species() {
        return experiment.treatments().stream()
                .flatMap(treatment -> treatment.community().species().stream())
                .filter(one -> !one.continuous())
                .map(Species::name)
                .distinct()
                .toList();
    }

    /** Returns the species to count in a jar. Blind sheets list all, since a missing row would betray the treatment. */
    List<String> species(Jar jar) {
        return blind ? species() : jar.unit.withOneOffInocula().speciesAdded();
    }

    /** Returns the date as a list of one cell, or of none if there are no dates. */
    List<String> date(int day) {
        return start.map(first -> first.plusDays(day).toString()).stream().toList();
    }

    /** Returns "Day 3, Thursday 2027-03-04", without what is not known or differs between treatments. */
    String heading(int day) {
        List<String> words = new ArrayList<>(experiment.treatments().stream()
                .map(treatment ->
                        Phrases.weekday(treatment.protocol().startsOn().plus(day)))
                .distinct()
                .toList());
        if (words.size() > 1) {
            return "Day " + day;
        }
        words.addAll(date(day));
        return "Day " + day + ", " + String.join(" ", words);
    }
}
