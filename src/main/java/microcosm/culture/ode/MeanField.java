package microcosm.culture.ode;

import java.util.Arrays;
import java.util.List;
import microcosm.culture.Conditions;
import microcosm.culture.Fate;
import microcosm.culture.Ledger;
import microcosm.culture.Overgrowth;
import microcosm.design.community.Community;
import microcosm.design.community.Feeding;
import microcosm.design.community.Kinetics;
import microcosm.design.protocol.Network;
import org.hipparchus.ode.ODEState;
import org.jspecify.annotations.Nullable;

/**
 * The equations of one jar, or of jars joined by open tubes. The state is each jar's species, one jar after another.
 */
final class MeanField {
    /** The relative error of a step, and the length of the first that is tried. */
    enum Accuracy {
        FULL(1e-10, 0.1),
        ROUGH(1e-6, 0.5);

        private final double relativeError;
        private final double firstStep;

        Accuracy(double relativeError, double firstStep) {
            this.relativeError = relativeError;
            this.firstStep = firstStep;
        }

        Stepper stepper() {
            return new Stepper(ABSOLUTE_ERROR, relativeError, firstStep);
        }
    }

    /** Populations fall through many orders of magnitude and recover, so the error is relative all the way down. */
    static final double ABSOLUTE_ERROR = 1e-200;

    static final int MOST_EVALUATIONS = 500_000;

    private final Community community;
    private final List<Conditions> jars;
    private final List<Network.Link> tubes;
    private final double startDay;
    private final int species;
    private final double[] largest;

    /** Each jar's rates and contents at the last evaluation. */
    private final Kinetics[] rates;

    private final double[][] cells;
    private final double[] slope;

    MeanField(Community community, List<Conditions> jars, List<Network.Link> tubes, double startDay) {
        this.community = community;
        this.jars = jars;
        this.tubes = tubes;
        this.startDay = startDay;
        species = community.species().size();
        largest = new double[species];
        Arrays.setAll(largest, s -> 1000 * Overgrowth.cap(community, s));
        rates = new Kinetics[jars.size()];
        cells = new double[jars.size()][species];
        slope = new double[species];
    }

    /**
     * Returns the state so many days after the start. If asked, its first secondary state is the entries of each jar's
     * ledger, which have no say in the size of the steps.
     */
    ODEState solve(double[] start, double days, boolean withLedgers, Accuracy accuracy) {
        int size = start.length;
        Fates fates = withLedgers ? new Fates() : null;
        double[] end = Arrays.copyOf(start, size + (fates == null ? 0 : fates.getDimension()));
        if (days >= 1e-12) {
            end = accuracy.stepper()
                    .solve((day, state) -> slope(day, state, fates), end, size, days, MOST_EVALUATIONS)
                    .orElseThrow(() -> Overgrowth.tooFast(startDay));
        }
        return new ODEState(days, Arrays.copyOf(end, size), new double[][] {Arrays.copyOfRange(end, size, end.length)});
    }

    private double[] slope(double days, double[] state, @Nullable Fates fates) {
        double[] change = computeDerivatives(days, state);
        if (fates != null) {
            double[] entries = fates.perDay();
            System.arraycopy(entries, 0, change, change.length - entries.length, entries.length);
        }
        return change;
    }

    private double[] computeDerivatives(double days, double[] state) {
        double[] change = new double[state.length];
        for (int jar = 0; jar < rates.length; jar++) {
            for (int s = 0; s < species; s++) {
                // Trial steps that are too long can overshoot wildly. This keeps them finite, so that they are
                // rejected.
                cells[jar][s] = Math.max(-largest[s], Math.min(largest[s], state[jar * species + s]));
            }
            rates[jar] = jars.get(jar).ratesOn(startDay + days);
            rates[jar].slope(cells[jar], slope);
            System.arraycopy(slope, 0, change, jar * species, species);
        }
        for (Network.Link tube : tubes) {
            for (int s = 0; s < species; s++) {
                double net = leaving(tube.low(), s) - leaving(tube.high(), s);
                change[tube.low() * species + s] -= net;
                change[tube.high() * species + s] += net;
            }
        }
        return change;
    }

    /** Returns the cells a day that leave a jar along each of its tubes. */
    private double leaving(int jar, int s) {
        return rates[jar].dispersal(s) * cells[jar][s];
    }

    /** The cells a day that meet each fate. They are those at the last evaluation of the main equations. */
    private final class Fates {
        private final int width = new Ledger(community).entries().length;

        int getDimension() {
            return jars.size() * width;
        }

        double[] perDay() {
            Ledger[] perDay = new Ledger[rates.length];
            Arrays.setAll(perDay, jar -> within(rates[jar], cells[jar]));
            for (Network.Link tube : tubes) {
                move(perDay, tube.low(), tube.high());
                move(perDay, tube.high(), tube.low());
            }
            double[] entries = new double[getDimension()];
            for (int jar = 0; jar < perDay.length; jar++) {
                System.arraycopy(perDay[jar].entries(), 0, entries, jar * width, width);
            }
            return entries;
        }

        private void move(Ledger[] perDay, int from, int to) {
            for (int s = 0; s < species; s++) {
                perDay[from].note(s, Fate.MOVED_OUT, leaving(from, s));
                perDay[to].note(s, Fate.MOVED_IN, leaving(from, s));
            }
        }

        private Ledger within(Kinetics now, double[] present) {
            Ledger perDay = new Ledger(community);
            for (int s = 0; s < species; s++) {
                perDay.note(s, Fate.BORN, now.division(s) * present[s]);
                perDay.note(s, Fate.ARRIVED, now.immigration(s));
                perDay.note(s, Fate.DIED, now.ownDeath(s) * present[s]);
                perDay.note(s, Fate.WASHED_OUT, now.washout() * present[s]);
                perDay.note(s, Fate.CROWDED_OUT, now.crowding(s) * now.crowd(s, present) * present[s]);
            }
            double[] handling = now.handling(present, false);
            for (int index = 0; index < community.feeding().size(); index++) {
                Feeding link = community.feeding().get(index);
                double meals = now.intake(index, present, handling) * present[link.predator()];
                perDay.noteEaten(index, meals);
                perDay.note(link.predator(), Fate.BORN, link.efficiency() * meals);
            }
            return perDay;
        }
    }
}
