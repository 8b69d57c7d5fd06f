package microcosm.culture.counts;

import microcosm.culture.Dice;
import microcosm.culture.Fate;
import microcosm.culture.Ledger;
import microcosm.design.community.Community;
import microcosm.design.community.Kinetics;
import microcosm.support.Streams;

/**
 * Enters {@link Reactions} in a ledger. A species' gain and its loss each have several causes, among which the cells
 * are shared out by their rates, with dice that the counts never see.
 */
final class Tally {
    final Ledger ledger;

    private final Reactions reactions;
    private final int species;
    private final Dice dice;

    Tally(Community community, Streams streams) {
        ledger = new Ledger(community);
        reactions = new Reactions(community);
        species = community.species().size();
        dice = new Dice(streams.generator());
    }

    /** Notes that a reaction ran so many times while the jar held these cells. */
    void note(int reaction, double events, Kinetics rates, double[] cells) {
        int s = reaction / 2;
        if (s >= species) {
            ledger.noteEaten(reactions.links[s - species].index(), events);
            if (reactions.adds[reaction] < species) {
                ledger.note(reactions.adds[reaction], Fate.BORN, events);
            }
        } else if (reaction % 2 == 0) {
            double divisions = (rates.division(s) + rates.fedDivision(s)) * cells[s];
            double arrived = share(events, rates.immigration(s), divisions);
            ledger.note(s, Fate.ARRIVED, arrived);
            ledger.note(s, Fate.BORN, events - arrived);
        } else {
            double crowded = share(events, rates.crowding(s) * rates.crowd(s, cells), rates.death(s, 0));
            double washed = share(events - crowded, rates.washout(), rates.ownDeath(s));
            ledger.note(s, Fate.CROWDED_OUT, crowded);
            ledger.note(s, Fate.WASHED_OUT, washed);
            ledger.note(s, Fate.DIED, events - crowded - washed);
        }
    }

    private double share(double events, double rate, double otherRates) {
        return rate > 0 ? dice.binomial(events, rate / (rate + otherRates)) : 0;
    }
}
