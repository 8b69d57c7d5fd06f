package microcosm.report.sections;

import static microcosm.report.sections.Words.count;
import static microcosm.report.sections.Words.list;
import static microcosm.support.Numbers.exact;
import static microcosm.support.Numbers.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import microcosm.design.Treatment;
import microcosm.design.protocol.Protocol;
import microcosm.design.protocol.Step.Stage;
import microcosm.design.protocol.Temperature;
import microcosm.support.Phrases;

/** A treatment's bench routine, as the sentences of a methods paragraph. */
public final class ProtocolWords {
    private static final int MOST_DIFFERENCES = 12;

    private ProtocolWords() {}

    /**
     * Returns, for each treatment that is one level away from the one described, the sentences that only it has.
     * Returns none if there would be too many to read.
     */
    public static List<String> differences(Treatment described, List<Treatment> treatments, List<String> factors) {
        List<String> said = of(described);
        List<String> lines = new ArrayList<>();
        for (Treatment other : treatments) {
            int[] changed = IntStream.range(0, factors.size())
                    .filter(i ->
                            !other.levels().get(i).equals(described.levels().get(i)))
                    .toArray();
            List<String> own = changed.length == 1
                    ? of(other).stream()
                            .filter(sentence -> !said.contains(sentence))
                            .toList()
                    : List.of();
            if (!own.isEmpty()) {
                lines.add("With " + factors.get(changed[0]) + ": "
                        + other.levels().get(changed[0]) + ". " + String.join(" ", own));
            }
            if (lines.size() > MOST_DIFFERENCES) {
                return List.of();
            }
        }
        return lines;
    }

    public static List<String> of(Treatment treatment) {
        Protocol protocol = treatment.protocol();
        List<String> sentences = new ArrayList<>();
        sentences.add("A unit was " + count(protocol.jars().count(), "jar") + " of "
                + exact(protocol.jars().volumeMl()) + " ml, kept for " + count(protocol.days(), "day") + " from a "
                + Phrases.weekday(protocol.startsOn()) + " (day 0).");
        sentences.addAll(steps(protocol, Stage.FILL, Stage.INOCULATE));
        protocol.temperature()
                .ifPresentOrElse(
                        temperature -> temperature(temperature, protocol, sentences),
                        () -> sentences.add(
                                "Jars stood at " + exact(treatment.community().referenceC()) + " °C."));
        List<String> samples = steps(protocol, Stage.CENSUS, Stage.SAMPLE);
        sentences.addAll(samples.isEmpty() ? List.of("No samples were taken.") : samples);
        if (protocol.jars().count() > 1 && !protocol.disperses()) {
            sentences.add("No medium passed between jars.");
        }
        sentences.addAll(steps(protocol, Stage.TRANSFER, Stage.INCUBATE));
        return sentences;
    }

    private static List<String> steps(Protocol protocol, Stage first, Stage last) {
        return protocol.steps().stream()
                .filter(step -> EnumSet.range(first, last).contains(step.stage()))
                .filter(step -> !step.when().days().isEmpty())
                .flatMap(step -> step.methods(protocol.jars()).stream())
                .toList();
    }

    private static void temperature(Temperature temperature, Protocol protocol, List<String> sentences) {
        if (temperature.ramp().isPresent()) {
            sentences.add(temperature.ramp().get().methods(protocol.days()));
            return;
        }
        if (temperature.isRecorded()) {
            var range = IntStream.range(0, protocol.jars().count())
                    .mapToObj(jar -> temperature.recordedFor(jar, protocol.days()))
                    .flatMapToDouble(Arrays::stream)
                    .summaryStatistics();
            sentences.add("Daily temperatures came from a table, the same for every replicate, and ran from "
                    + rounded(range.getMin(), 4) + " to " + rounded(range.getMax(), 4) + " °C.");
            return;
        }
        List<Double> days =
                Arrays.stream(temperature.sortedDays(protocol.days())).boxed().toList();
        List<String> stays = days.stream()
                .distinct()
                .map(level -> count(days.stream().filter(level::equals).count(), "day") + " at " + exact(level) + " °C")
                .toList();
        if (stays.size() == 1) {
            sentences.add("Each jar spent " + stays.get(0) + ".");
            return;
        }
        sentences.add("Each jar spent " + list(stays) + ", in an order ranked by a 1/f^"
                + exact(temperature.spectralExponent()) + " series"
                + temperature
                        .warmLimit()
                        .map(limit -> ", with at most " + limit.days() + " of the warmest days in any " + limit.inAny())
                        .orElse("")
                + ".");
        if (protocol.jars().count() > 1) {
            sentences.add(correlation(temperature.correlation()));
        }
    }

    private static String correlation(double correlation) {
        if (correlation == 1) {
            return "The jars of a unit shared one temperature schedule.";
        }
        return correlation == 0
                ? "Each jar had a temperature schedule of its own."
                : "The series of a unit's jars had a correlation of " + exact(correlation) + ".";
    }
}
