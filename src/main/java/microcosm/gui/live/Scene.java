package microcosm.gui.live;

import java.util.List;
import java.util.stream.Stream;
import microcosm.design.Unit;
import microcosm.design.protocol.Moment;
import microcosm.gui.live.Microscope.Slide;
import microcosm.support.Phrases;

/**
 * Everything that the windows show at one moment. It never changes, so they draw it while the jars grow on.
 *
 * @param jars those of each unit
 * @param notice what the user should know about the state of the run, or empty
 */
public record Scene(Setup setup, Moment now, Stage stage, String notice, List<List<JarView>> jars, Focus focus) {
    /** What can be done with a run. */
    public enum Stage {
        /** It can go on. */
        LIVE,
        /** It has reached its last day, or was stopped, or failed. */
        ENDED,
        /** It is shown as it was saved, and cannot go on. */
        RECORD
    }

    /** A jar on the bench. */
    public record JarView(Spot spot, Reading reading, Handling handling) {}

    /**
     * What was last done to a jar.
     *
     * @param partners the jars that it gave medium to
     */
    public record Handling(Moment when, boolean sampled, boolean added, boolean disturbed, List<Integer> partners) {}

    /**
     * The selected jar and its unit.
     *
     * @param twin the history of the same unit under the ODE
     */
    public record Focus(Spot spot, Slide slide, List<Fact> jar, List<Fact> protist, History history, History twin) {}

    Scene saying(String text) {
        return new Scene(setup, now, stage, text, jars, focus);
    }

    public Unit unit() {
        return setup.units().get(focus.spot().unit());
    }

    public JarView selected() {
        return jars.get(focus.spot().unit()).get(focus.spot().jar());
    }

    /** Returns for example "jar 2 of unit yes-no-yes-3". */
    public String selectedName() {
        return "jar " + (focus.spot().jar() + 1) + " of unit " + unit().name();
    }

    /** Returns for example "Day 12, Saturday 14:30". */
    public String clock() {
        String weekday =
                Phrases.weekday(unit().treatment().protocol().startsOn().plus(now.day()));
        return "Day " + now.day() + ", " + weekday + " " + now.time();
    }

    /** Returns the temperatures that the protocols use or that a jar was moved to, coolest first. */
    public List<Double> incubatorsC() {
        return Stream.concat(
                        setup.incubatorsC().stream(),
                        jars.stream()
                                .flatMap(List::stream)
                                .map(jar -> jar.reading().temperatureC()))
                .distinct()
                .sorted()
                .toList();
    }

    /** A jar of a run: the index of its unit among those chosen, and its own within the unit. Both count from 0. */
    public record Spot(int unit, int jar) {}

    /** A line of an inspector. One without a value is a heading. */
    public record Fact(String name, String value) {
        static Fact heading(String name) {
            return new Fact(name, "");
        }
    }

    /** The true state of a jar, with the cells of each species of its community. */
    public record Reading(double temperatureC, double volumeMl, double[] cells) {
        public double perMl(int species) {
            return cells[species] / volumeMl;
        }
    }

    /** A unit's past: the truth every few hours, ending with the present, and its samples. */
    public record History(List<Frame> frames, List<Sample> samples) {
        static final History EMPTY = new History(List.of(), List.of());

        /** A reading of each jar. */
        public record Frame(Moment when, List<Reading> jars) {}

        /**
         * The counts of one day, and the densities worked out from them, by jar and then species.
         *
         * @param truePerMl what the jars really held; for no jar in a save, which does not keep it
         */
        public record Sample(double day, double[][] counts, double[][] perMl, double[][] truePerMl) {}

        Frame last() {
            return frames.get(frames.size() - 1);
        }
    }
}
