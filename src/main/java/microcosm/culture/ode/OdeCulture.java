package microcosm.culture.ode;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import microcosm.culture.Aliquot;
import microcosm.culture.Conditions;
import microcosm.culture.Culture;
import microcosm.culture.Fate;
import microcosm.culture.Ledger;
import microcosm.culture.Overgrowth;
import microcosm.design.community.Community;
import microcosm.design.protocol.Network;
import org.hipparchus.ode.ODEState;
import org.jspecify.annotations.Nullable;

/**
 * The mean field: expected cells, as real numbers. A pipette takes its exact share.
 *
 * <p>Each call to {@link #grow} integrates from the last disturbance, not from the last call, so that pausing cannot
 * move the integrator's steps.
 */
public final class OdeCulture implements Culture {
    private final Community community;
    private final MeanField.Accuracy accuracy;
    private final double[] cells;
    private final @Nullable Ledger ledger;
    private double today;
    private double[] anchor;
    private double anchorDay;
    private @Nullable Conditions anchoredFor;

    /** The ledger's entries from the anchor until today. They go in when the anchor moves. */
    private double @Nullable [] unentered;

    /** Makes an empty culture that keeps no ledger. */
    public OdeCulture(Community community) {
        this(community, false);
    }

    /** Makes an empty culture. Keeping a ledger changes none of its numbers. */
    public OdeCulture(Community community, boolean keepsLedger) {
        this(community, keepsLedger, MeanField.Accuracy.FULL);
    }

    /** Returns an empty culture whose numbers have about five right digits, for half the work. */
    public static OdeCulture rough(Community community) {
        return new OdeCulture(community, false, MeanField.Accuracy.ROUGH);
    }

    private OdeCulture(Community community, boolean keepsLedger, MeanField.Accuracy accuracy) {
        this.accuracy = accuracy;
        this.community = community;
        cells = new double[community.species().size()];
        ledger = keepsLedger ? new Ledger(community) : null;
        anchor = cells;
    }

    @Override
    public void grow(double untilDay, Conditions conditions) {
        growTogether(List.of(this), List.of(conditions), List.of(), untilDay);
    }

    /** Lets the cultures of one unit grow as one system, each in its own conditions, while these tubes are open. */
    public static void growTogether(
            List<OdeCulture> jars, List<Conditions> conditions, List<Network.Link> tubes, double untilDay) {
        OdeCulture first = jars.get(0);
        if (untilDay <= first.today) {
            return;
        }
        boolean disturbed = false;
        for (int jar = 0; jar < jars.size(); jar++) {
            disturbed |= jars.get(jar).anchoredFor != conditions.get(jar);
        }
        int species = first.cells.length;
        double[] start = new double[jars.size() * species];
        for (int jar = 0; jar < jars.size(); jar++) {
            if (disturbed) {
                jars.get(jar).anchorFor(conditions.get(jar));
            }
            System.arraycopy(jars.get(jar).anchor, 0, start, jar * species, species);
        }
        boolean withLedgers = first.ledger != null;
        ODEState end = new MeanField(first.community, conditions, tubes, first.anchorDay)
                .solve(start, untilDay - first.anchorDay, withLedgers, first.accuracy);
        double[] state = end.getPrimaryState();
        double[] entries = withLedgers ? end.getSecondaryState(1) : new double[0];
        int width = entries.length / jars.size();
        for (int jar = 0; jar < jars.size(); jar++) {
            OdeCulture culture = jars.get(jar);
            culture.reach(untilDay, state, jar * species);
            culture.unentered = Arrays.copyOfRange(entries, jar * width, (jar + 1) * width);
            if (untilDay >= conditions.get(jar).untilDay()) {
                culture.endSpell();
            }
        }
    }

    private void anchorFor(Conditions conditions) {
        endSpell();
        anchor = cells.clone();
        anchorDay = today;
        anchoredFor = conditions;
    }

    private void endSpell() {
        if (ledger != null && unentered != null) {
            ledger.add(unentered, 0);
        }
        unentered = null;
        anchoredFor = null;
    }

    private void reach(double day, double[] state, int from) {
        today = day;
        for (int s = 0; s < cells.length; s++) {
            if (state[from + s] > Overgrowth.cap(community, s)) {
                throw Overgrowth.ofCounts(community, s, today);
            }
            cells[s] = state[from + s] < MeanField.ABSOLUTE_ERROR ? 0 : state[from + s];
        }
    }

    @Override
    public double cells(int species) {
        return cells[species];
    }

    @Override
    public Aliquot draw(int species, double share, Fate fate) {
        return new Aliquot(species, change(species, fate, cells[species] * share));
    }

    @Override
    public double remove(int species, long count) {
        return change(species, Fate.REMOVED, Math.min(cells[species], (double) count));
    }

    @Override
    public void receive(Aliquot aliquot) {
        change(aliquot.species(), Fate.MOVED_IN, aliquot.cells());
    }

    @Override
    public void add(int species, long count) {
        change(species, Fate.ADDED, (double) count);
    }

    @Override
    public void addFromStock(int species, double meanCells) {
        change(species, Fate.ADDED, meanCells);
    }

    private double change(int species, Fate fate, double count) {
        endSpell();
        cells[species] += fate.gain() ? count : -count;
        if (ledger != null) {
            ledger.note(species, fate, count);
        }
        return count;
    }

    @Override
    public Optional<Ledger> ledger() {
        return Optional.ofNullable(ledger);
    }
}
