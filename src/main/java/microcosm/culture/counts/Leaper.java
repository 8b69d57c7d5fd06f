package microcosm.culture.counts;

import java.util.Arrays;
import microcosm.culture.Dice;
import microcosm.design.community.Community;
import microcosm.design.community.Competition;
import microcosm.design.community.Kinetics;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;

/**
 * One step of the counts layer: exact events for what changes a rare species, and a leap for the rest.
 *
 * <p>The leap is the weak trapezoidal rule (Hu, Li &amp; Min 2011, J. Chem. Phys. 135: 024113): half a step at the
 * starting rates a, then half a step at 2a* − a, where a* are the rates reached. That gets variances right to second
 * order. A deterministic term, from Kutta's third-order rule, improves the means by one order more, as large jars would
 * show the bias. The exact events run between the two halves, where common species are at their midpoint.
 */
final class Leaper {
    /** A species with fewer cells is rare. */
    static final double FEW = 25;

    /** The most that a cell's own rate, times the step, may be. */
    static final double STEP_SHARE = 0.25;

    /** Above so many cells, chance is too small to hide the error of a coarse step. */
    private static final double MANY = 30_000;

    /** Whether steps are twice as long, for a filter's particles, which the counts keep pulling back. */
    private final boolean coarse;

    /** The counts, and one slot more that takes the changes to no species. */
    private final double[] cells;

    private final int species;
    private final Reactions reactions;
    final Dice dice;
    private final @Nullable PairLeaper pair;

    /** Whether the pair runs the exact events of the planned step, and whether it takes the whole step. */
    private boolean fewSpecies;

    private boolean paired;
    private @Nullable Kinetics loaded;
    private final double[] gain;
    private final double[] loss;
    private final double[] predicted;
    private final double[] first;
    private final double[] middle;
    private final double[] last;
    private final double[] second;
    private final int[] exact;
    private final int[] leaping;
    private final Competition[] competition;
    private final @Nullable Tally tally;

    /** For the tally: the counts halfway through a leap, and the events of each reaction in it. */
    private final double[] halfway;

    private final double[] leapt;
    private int exactCount;
    private int leapingCount;

    Leaper(Community community, double[] cells, XoRoShiRo128PlusPlus random, @Nullable Tally tally, boolean coarse) {
        this.coarse = coarse;
        this.tally = tally;
        this.cells = cells;
        species = community.species().size();
        reactions = new Reactions(community);
        dice = coarse ? Dice.coarse(random) : new Dice(random);
        pair = tally == null ? new PairLeaper(community, reactions, cells, dice) : null;
        gain = new double[cells.length];
        loss = new double[cells.length];
        predicted = new double[cells.length];
        first = new double[reactions.count()];
        middle = new double[reactions.count()];
        last = new double[reactions.count()];
        second = new double[reactions.count()];
        competition = community.competition().toArray(Competition[]::new);
        halfway = new double[cells.length];
        leapt = new double[reactions.count()];
        exact = new int[reactions.count()];
        leaping = new int[reactions.count()];
    }

    /**
     * Prepares a step from the present counts, and returns the longest that is accurate. Draws nothing.
     *
     * @param undisturbed whether the rates and the counts are those with which the last step ended
     */
    double plan(Kinetics rates, boolean undisturbed) {
        if (rates != loaded) {
            loaded = rates;
            reactions.load(rates);
        }
        if (pair != null && !(paired && undisturbed && pair.areCommon())) {
            fewSpecies = pair.suits();
            paired = fewSpecies && pair.areCommon();
        }
        double longest = paired && pair != null ? pair.plan(rates) : planAll(rates);
        boolean longer = coarse;
        for (int s = 0; longer && s < species; s++) {
            longer &= cells[s] <= MANY;
        }
        return longer ? 2 * longest : longest;
    }

    /** Forgets the rates of the last step, which may have been {@linkplain Kinetics#rereadCrowding changed}. */
    void forget() {
        loaded = null;
    }

    private double planAll(Kinetics rates) {
        reactions.rates(rates, cells, first);
        Arrays.fill(gain, 0);
        Arrays.fill(loss, 0);
        cells[species] = FEW;
        exactCount = 0;
        leapingCount = 0;
        for (int r = 0; r < first.length; r++) {
            gain[reactions.adds[r]] += first[r];
            loss[reactions.takes[r]] += first[r];
            if (cells[reactions.adds[r]] < FEW || cells[reactions.takes[r]] < FEW) {
                exact[exactCount++] = r;
            } else {
                leaping[leapingCount++] = r;
            }
        }
        double fastest = 0;
        for (int s = 0; s < species; s++) {
            // A rare species only has to be stopped before it becomes common.
            fastest = Math.max(fastest, cells[s] < FEW ? gain[s] / FEW : perCell(s));
        }
        for (Reactions.Link link : reactions.links) {
            if (cells[link.prey()] >= FEW && cells[link.predator()] > 0) {
                fastest = Math.max(fastest, perCell(link.predator()));
                fastest = Math.max(fastest, link.hill() * loss[link.prey()] / cells[link.prey()]);
            }
        }
        for (Competition rivalry : competition) {
            if (cells[rivalry.crowded()] >= FEW && cells[rivalry.by()] > 0) {
                // Relief can hide how sharply a species' losses answer to its own numbers.
                fastest = Math.max(fastest, rates.crowding(rivalry.crowded()) * cells[rivalry.crowded()]);
                fastest = Math.max(fastest, perCell(rivalry.by()));
            }
        }
        return STEP_SHARE / fastest;
    }

    private double perCell(int s) {
        return Math.max(gain[s], loss[s]) / cells[s];
    }

    /** Takes the step that was planned, or a shorter one. */
    void step(Kinetics rates, double days) {
        if (paired && pair != null) {
            pair.step(rates, days);
        } else {
            stepAll(rates, days);
        }
    }

    private void stepAll(Kinetics rates, double days) {
        if (leapingCount == 0) {
            fireExactly(rates, days, first);
            return;
        }
        predict(rates, first, days / 2, middle);
        for (int i = 0; i < leapingCount; i++) {
            int r = leaping[i];
            second[r] = 2 * middle[r] - first[r];
        }
        predict(rates, second, days, last);
        for (int i = 0; i < leapingCount; i++) {
            int r = leaping[i];
            second[r] = (first[r] - 2 * middle[r] + last[r]) / 3 - first[r];
        }
        leap(first, days / 2);
        if (tally != null) {
            System.arraycopy(cells, 0, halfway, 0, species);
        }
        reactions.rates(rates, cells, middle);
        fireExactly(rates, days / 2, middle);
        for (int i = 0; i < leapingCount; i++) {
            second[leaping[i]] += 2 * middle[leaping[i]];
        }
        fireExactly(rates, days / 2, middle);
        leap(second, days / 2);
        for (int i = 0; tally != null && i < leapingCount; i++) {
            tally.note(leaping[i], leapt[leaping[i]], rates, halfway);
            leapt[leaping[i]] = 0;
        }
    }

    /** Writes the rates that would hold after the leaping reactions had run at their means. */
    private void predict(Kinetics rates, double[] perDay, double days, double[] into) {
        System.arraycopy(cells, 0, predicted, 0, species);
        for (int i = 0; i < leapingCount; i++) {
            int r = leaping[i];
            predicted[reactions.adds[r]] += perDay[r] * days;
            predicted[reactions.takes[r]] -= perDay[r] * days;
        }
        reactions.rates(rates, predicted, into);
    }

    private void leap(double[] perDay, double days) {
        for (int i = 0; i < leapingCount; i++) {
            int r = leaping[i];
            double mean = perDay[r] * days;
            if (mean > 0) {
                double events = dice.nearlyPoisson(mean);
                double possible = reactions.takes[r] == species ? events : Math.min(events, cells[reactions.takes[r]]);
                apply(r, possible);
                leapt[r] += possible;
            }
        }
    }

    /** Gillespie's direct method on the exact reactions. {@code perDay} holds the present rates, before and after. */
    private void fireExactly(Kinetics rates, double days, double[] perDay) {
        if (fewSpecies && pair != null) {
            if (pair.fireExactly(rates, days)) {
                reactions.rates(rates, cells, perDay);
            }
            return;
        }
        double left = days;
        while (true) {
            double total = 0;
            for (int i = 0; i < exactCount; i++) {
                total += perDay[exact[i]];
            }
            if (total <= 0 || (left -= dice.exponential() / total) <= 0) {
                return;
            }
            double mark = dice.uniform() * total;
            int i = 0;
            while (i < exactCount - 1 && mark >= perDay[exact[i]]) {
                mark -= perDay[exact[i++]];
            }
            double events = perDay[exact[i]] > 0 ? 1 : 0;
            if (tally != null) {
                tally.note(exact[i], events, rates, cells);
            }
            apply(exact[i], events);
            reactions.rates(rates, cells, perDay);
        }
    }

    private void apply(int reaction, double events) {
        cells[reactions.adds[reaction]] += events;
        cells[reactions.takes[reaction]] -= events;
    }
}
