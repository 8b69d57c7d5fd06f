package microcosm.culture.counts;

import java.util.Optional;
import microcosm.culture.Aliquot;
import microcosm.culture.Conditions;
import microcosm.culture.Fate;
import microcosm.culture.Ledger;
import microcosm.culture.Overgrowth;
import microcosm.culture.RandomCulture;
import microcosm.design.community.Community;
import microcosm.support.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Whole numbers of cells, with no individuals: the same random process as the agents, in leaps.
 *
 * <p>Where the steps fall depends on the counts and on when the conditions end, never on a pause. So a look between two
 * steps shows the counts at the earlier one, and the rest of the time is made up when something disturbs the jar.
 */
public final class CountCulture extends RandomCulture {
    /** A step this short means that some rate is absurd. */
    private static final double SHORTEST_STEP_DAYS = 1e-13;

    private static final int MOST_STEPS_A_DAY = 5_000_000;

    private final Community community;
    private final double[] cells;
    private final Leaper leaper;
    private final @Nullable Tally tally;
    private @Nullable Conditions conditions;
    private double today;
    private double steppedTo;

    /** Makes an empty culture that keeps no ledger. */
    public CountCulture(Community community, Streams streams) {
        this(community, streams, false);
    }

    /** Makes an empty culture. Keeping a ledger changes none of its counts. */
    public CountCulture(Community community, Streams streams, boolean keepsLedger) {
        this(community, streams, keepsLedger, false);
    }

    /** Returns an empty culture to {@link #load} particles into. It takes longer leaps. */
    public static CountCulture forParticles(Community community, Streams streams) {
        return new CountCulture(community, streams, false, true);
    }

    private CountCulture(Community community, Streams streams, boolean keepsLedger, boolean coarse) {
        super(community);
        this.community = community;
        cells = new double[community.species().size() + 1];
        tally = keepsLedger ? new Tally(community, streams.child("fates")) : null;
        leaper = new Leaper(community, cells, streams.generator(), tally, coarse);
    }

    /**
     * Starts again on this day with these cells and amounts. Nothing else is kept but the place in the random stream.
     */
    public void load(double[] contents, double day) {
        restart(contents, day);
        leaper.forget();
        System.arraycopy(contents, 0, cells, 0, cells.length - 1);
        conditions = null;
        today = day;
        steppedTo = day;
    }

    @Override
    protected void growCells(double untilDay, Conditions now) {
        conditions = now;
        today = untilDay;
        stepTowards(now, now.untilDay());
    }

    @Override
    protected void catchUp() {
        if (conditions != null) {
            stepTowards(conditions, today);
        }
    }

    /** Takes the steps on the way to {@code endDay} that are over by today. */
    private void stepTowards(Conditions now, double endDay) {
        for (int steps = 0; steppedTo < today; steps++) {
            double longest = leaper.plan(now.rates(), steps > 0);
            if (longest < SHORTEST_STEP_DAYS * (1 + steppedTo) || steps > MOST_STEPS_A_DAY) {
                throw Overgrowth.tooFast(steppedTo);
            }
            double next = steppedTo + longest < endDay ? steppedTo + longest : endDay;
            if (next > today) {
                return;
            }
            leaper.step(now.rates(), next - steppedTo);
            steppedTo = next;
            for (int s = 0; s < cells.length - 1; s++) {
                if (cells[s] > Overgrowth.MOST_COUNTED && !community.continuous(s)) {
                    throw Overgrowth.ofCounts(community, s, steppedTo);
                }
            }
        }
    }

    @Override
    protected void hold(int species, double amount) {
        cells[species] = amount;
    }

    @Override
    protected double count(int species) {
        return cells[species];
    }

    @Override
    protected Aliquot drawCells(int species, double share, Fate fate) {
        return new Aliquot(species, change(species, fate, leaper.dice.binomial(cells[species], share)));
    }

    @Override
    protected double removeCells(int species, long count) {
        return change(species, Fate.REMOVED, Math.min(cells[species], (double) count));
    }

    @Override
    protected void receiveCells(Aliquot aliquot) {
        change(aliquot.species(), Fate.MOVED_IN, aliquot.cells());
    }

    @Override
    protected void addCells(int species, long count) {
        change(species, Fate.ADDED, (double) count);
    }

    private double change(int species, Fate fate, double count) {
        cells[species] += fate.gain() ? count : -count;
        if (tally != null) {
            tally.ledger.note(species, fate, count);
        }
        return count;
    }

    @Override
    protected double poisson(double mean) {
        return leaper.dice.poisson(mean);
    }

    @Override
    public Optional<Ledger> ledger() {
        return Optional.ofNullable(tally).map(kept -> kept.ledger);
    }
}
