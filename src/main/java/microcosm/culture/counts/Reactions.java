package microcosm.culture.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import microcosm.design.community.Community;
import microcosm.design.community.Feeding;
import microcosm.design.community.Kinetics;

/**
 * The biology as a list of events that each add a cell, take one away, or both. Each species has a gain and a loss;
 * each link has a meal that ends in a division and one that does not.
 *
 * <p>Continuous species are held steady, so nothing adds to them or takes from them. Their links are left out, and
 * what they yield as food is in their eaters' gain.
 */
final class Reactions {
    /** The species that a reaction takes a cell from, and adds one to. The slot after the last species means none. */
    final int[] takes;

    final int[] adds;
    final Link[] links;

    /**
     * Each species' rates as last {@linkplain #load loaded}; 0 for a continuous one, and in the slot after the last.
     */
    final Vitals[] vitals;

    /** The species that are not continuous. */
    final int[] counted;

    private final int species;

    /**
     * A feeding link whose prey is cells.
     *
     * @param index where it stands in the community's feeding list
     * @param fertile the share of meals that end in a division
     * @param alone whether the predator is cells, and has no other prey
     */
    record Link(int index, int predator, int prey, double fertile, double hill, boolean alone) {}

    Reactions(Community community) {
        species = community.species().size();
        counted = IntStream.range(0, species)
                .filter(s -> !community.continuous(s))
                .toArray();
        int[] diet = new int[species];
        community.feeding().forEach(link -> diet[link.predator()]++);
        List<Link> meals = new ArrayList<>();
        for (int index = 0; index < community.feeding().size(); index++) {
            Feeding link = community.feeding().get(index);
            boolean byCells = !community.continuous(link.predator());
            if (!community.continuous(link.prey())) {
                meals.add(new Link(
                        index,
                        link.predator(),
                        link.prey(),
                        byCells ? link.efficiency() : 0,
                        link.hill(),
                        byCells && diet[link.predator()] == 1));
            }
        }
        links = meals.toArray(new Link[0]);
        vitals = new Vitals[species + 1];
        Arrays.setAll(vitals, unused -> new Vitals());
        takes = new int[2 * (species + links.length)];
        Arrays.fill(takes, species);
        adds = takes.clone();
        int r = 0;
        for (int s = 0; s < species; s++, r += 2) {
            adds[r] = takes[r + 1] = s;
        }
        for (Link link : links) {
            takes[r] = takes[r + 1] = link.prey;
            adds[r] = community.continuous(link.predator) ? species : link.predator;
            r += 2;
        }
    }

    int count() {
        return takes.length;
    }

    /** Takes up the rates that {@link #rates} will be asked for. */
    void load(Kinetics kinetics) {
        for (int s : counted) {
            vitals[s].load(kinetics, s);
        }
    }

    /** Writes each reaction's events per day. */
    void rates(Kinetics kinetics, double[] cells, double[] into) {
        int at = 0;
        for (int s = 0; s < species; s++) {
            Vitals own = vitals[s];
            into[at++] = own.gain(cells[s]);
            into[at++] = own.loss(cells[s], own.competes() ? kinetics.rivals(s, cells, cells) : 0);
        }
        double[] handling = kinetics.handling(cells, false);
        for (Link link : links) {
            double predators = cells[link.predator];
            double meals = 0;
            if (link.alone) {
                meals = kinetics.mealsAlone(link.index, cells[link.prey], predators);
            } else if (predators > 0) {
                meals = predators * kinetics.intake(link.index, cells, handling);
            }
            into[at++] = meals * link.fertile;
            into[at++] = meals * (1 - link.fertile);
        }
    }
}
