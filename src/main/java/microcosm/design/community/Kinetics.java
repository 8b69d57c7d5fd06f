package microcosm.design.community;

import java.util.Arrays;
import microcosm.design.community.ThermalRates.Link;

/**
 * The one definition of the biology: the rate of every event in a jar of given temperature and volume. Every culture
 * takes its rates from here, so the ODE is the large-volume limit of the agents by construction.
 *
 * <p>Rates are per day. State is cells (or the amount of a continuous species) per jar, indexed like the community's
 * species; links are indexed like its feeding list. With n prey per ml, x = n² / (n + refuge) are exposed, and one of P
 * predators per ml eats
 *
 * <pre>attack·x^hill / (1 + interference·P + Σ attack·x^hill / max_intake)</pre>
 *
 * where the sum runs over all of that predator's prey. Crowding kills a cell of species A at the rate
 *
 * <pre>crowding·max(0, n_A + Σ alpha_AB·n_B)</pre>
 */
public final class Kinetics {
    private static final double[] NO_SUMS = {};

    private final ThermalRates thermal;
    private final Vessel vessel;
    private final double[] fedDivision;

    // What the hot loops read, one load away.
    private final double[] division;
    private final double[] death;
    private final double[] crowding;
    private final double[] immigration;
    private final Competition[][] rivals;
    private final Link[] links;
    private final double perMl;

    private record Vessel(double volumeMl, double[] crowdingFactors, double dilutionPerDay, double[] inflowPerMl) {}

    /** Makes the rates in 1 ml of still medium at this temperature, without noise. */
    public Kinetics(Community community, double temperatureC) {
        this(
                new ThermalRates(community, temperatureC),
                oneMl(community.species().size()),
                new double[community.species().size()]);
    }

    private Kinetics(ThermalRates thermal, Vessel vessel, double[] fedDivision) {
        this.thermal = thermal;
        this.vessel = vessel;
        this.fedDivision = fedDivision;
        division = thermal.division;
        rivals = thermal.rivals;
        links = thermal.links;
        perMl = 1 / vessel.volumeMl;
        boolean still = vessel.dilutionPerDay == 0;
        death = still ? thermal.death : thermal.death.clone();
        immigration = still ? thermal.immigration : thermal.immigration.clone();
        crowding = new double[division.length];
        for (int s = 0; s < crowding.length; s++) {
            crowding[s] = thermal.crowdingPerMl[s] * vessel.crowdingFactors[s] * perMl;
            if (!still) {
                death[s] += vessel.dilutionPerDay;
                immigration[s] += vessel.dilutionPerDay * vessel.volumeMl * vessel.inflowPerMl[s];
            }
        }
    }

    private static Vessel oneMl(int species) {
        double[] ones = new double[species];
        Arrays.fill(ones, 1);
        return new Vessel(1, ones, 0, new double[species]);
    }

    /** Returns the rates at the same temperature in a jar of this volume, with each species' crowding multiplied. */
    public Kinetics inJar(double volumeMl, double[] crowdingFactors) {
        return new Kinetics(
                thermal, new Vessel(volumeMl, crowdingFactors, vessel.dilutionPerDay, vessel.inflowPerMl), fedDivision);
    }

    /** Returns the rates with each species' crowding multiplied by these factors, in place of the present ones. */
    public Kinetics withCrowding(double[] factors) {
        return inJar(vessel.volumeMl, factors);
    }

    /**
     * Takes up a change in the array that was given to {@link #withCrowding}. It is the one way in which rates change,
     * for a loop that must not allocate and has them to itself.
     */
    public void rereadCrowding() {
        for (int s = 0; s < crowding.length; s++) {
            crowding[s] = thermal.crowdingPerMl[s] * vessel.crowdingFactors[s] * perMl;
        }
    }

    /** Returns the rates when medium that holds so much of each species flows through, at a steady volume. */
    public Kinetics flowing(double dilutionPerDay, double[] inflowPerMl) {
        return new Kinetics(
                thermal, new Vessel(vessel.volumeMl, vessel.crowdingFactors, dilutionPerDay, inflowPerMl), fedDivision);
    }

    /** Returns the rates in the same jar when it is so much warmer. */
    public Kinetics warmer(double byC) {
        return byC == 0 ? this : new Kinetics(thermal.at(thermal.temperatureC + byC), vessel, fedDivision);
    }

    /** Returns the rates for a stretch of time in which continuous food pays for so many divisions per cell. */
    public Kinetics fed(double[] divisions) {
        return new Kinetics(thermal, vessel, divisions);
    }

    public Community community() {
        return thermal.community;
    }

    public int speciesCount() {
        return division.length;
    }

    /** Returns divisions per cell, apart from those that follow meals. */
    public double division(int species) {
        return division[species];
    }

    /** Returns the divisions per cell that were given to {@link #fed}. They stand in for meals of continuous food. */
    public double fedDivision(int species) {
        return fedDivision[species];
    }

    /** Returns all losses per cell but meals: deaths, washout, and crowding by this {@link #crowd}. */
    public double death(int species, double crowd) {
        return death[species] + crowding[species] * crowd;
    }

    /** Returns the deaths per cell in an empty jar of still medium. */
    public double ownDeath(int species) {
        return thermal.death[species];
    }

    /** Returns the losses per cell to the flow. */
    public double washout() {
        return vessel.dilutionPerDay;
    }

    /** Returns whether other species crowd this one. */
    public boolean competes(int species) {
        return rivals[species].length > 0;
    }

    /** Returns the cells that crowd a species: its own and its {@link #rivals}, or 0 if that is more. */
    public double crowd(int species, double[] cells) {
        return competes(species) ? Math.max(0, cells[species] + rivals(species, cells, cells)) : cells[species];
    }

    /**
     * Returns what the other species add to this one's crowd, in a form that individuals can bound: those that crowd
     * it are counted from {@code crowding}, and those that relieve it from {@code relieving}.
     */
    public double rivals(int species, double[] crowding, double[] relieving) {
        double sum = 0;
        for (Competition pair : rivals[species]) {
            sum += pair.alpha() * (pair.alpha() > 0 ? crowding : relieving)[pair.by()];
        }
        return sum;
    }

    /** Returns moves per cell along each open tube. */
    public double dispersal(int species) {
        return thermal.dispersal[species];
    }

    /** Returns what each further cell in the crowd adds to {@link #death}. */
    public double crowding(int species) {
        return crowding[species];
    }

    /** Returns the further deaths per starving cell, which only individuals can tell from the rest. */
    public double starvation(int species) {
        return thermal.starvation[species];
    }

    /** Returns arrivals per jar, those in the inflow included. */
    public double immigration(int species) {
        return immigration[species];
    }

    /** Returns the time that one meal takes. */
    public double handlingDays(int link) {
        return links[link].handlingDays();
    }

    /** Returns meals per predator. */
    public double intake(int link, double[] cells) {
        return intake(link, cells, NO_SUMS);
    }

    /** Does the same, faster, given the {@link #handling} of these cells. */
    public double intake(int link, double[] cells, double[] handling) {
        return intake(link, cells[links[link].prey()], cells, 1, false, handling);
    }

    /**
     * Returns each predator's sum over its prey, which saves time when all links are wanted. It is empty if no diet is
     * wide enough to gain.
     */
    public double[] handling(double[] cells, boolean timed) {
        if (!thermal.wide) {
            return NO_SUMS;
        }
        double[] sums = new double[division.length];
        for (Link link : links) {
            sums[link.predator()] +=
                    timed && link.timed() ? 0 : encounters(link, cells[link.prey()]) * link.handlingDays();
        }
        return sums;
    }

    /**
     * Returns meals per predator, in a form that individuals can bound: it rises with {@code preyCells} and
     * {@code attackFactor}, and falls with every entry of {@code cells}.
     *
     * @param preyCells the count of this link's prey, in place of its entry in {@code cells}
     * @param attackFactor the individual's multiple of the species' attack rates
     * @param timed whether the caller sits out the handling times of links with timed handling, so that this is the
     *     rate of a predator that is free to hunt
     */
    public double intake(int link, double preyCells, double[] cells, double attackFactor, boolean timed) {
        return intake(link, preyCells, cells, attackFactor, timed, NO_SUMS);
    }

    /** Does the same, faster, given the {@link #handling} of these cells. */
    public double intake(
            int link, double preyCells, double[] cells, double attackFactor, boolean timed, double[] handling) {
        Link own = links[link];
        double encounters = attackFactor * encounters(own, preyCells);
        double busy = timed && own.timed() ? 0 : encounters * own.handlingDays();
        if (handling.length > 0 && own.wide()) {
            double counted = timed && own.timed() ? 0 : encounters(own, cells[own.prey()]) * own.handlingDays();
            busy += attackFactor * Math.max(0, handling[own.predator()] - counted);
        } else {
            for (int index : own.others()) {
                Link other = links[index];
                if (!(timed && other.timed())) {
                    busy += attackFactor * encounters(other, cells[other.prey()]) * other.handlingDays();
                }
            }
        }

        return encounters / (1 + own.interference() * cells[own.predator()] * perMl + busy);
    }

    /**
     * Returns the meals a day of so many predators that have only this prey. It is {@link #intake} times the predators,
     * over a common denominator, since a leap spends much of its time waiting for divisions.
     */
    public double mealsAlone(int link, double preyCells, double predators) {
        if (preyCells <= 0 || predators <= 0) {
            return 0;
        }
        Link own = links[link];
        double density = preyCells * perMl;
        boolean simple = own.hill() == 1;
        double met = simple ? own.attack() * density * density : encounters(own, preyCells);
        double over = simple ? density + own.refuge() : 1;
        return predators * met / (over * (1 + own.interference() * perMl * predators) + met * own.handlingDays());
    }

    private double encounters(Link link, double preyCells) {
        if (preyCells <= 0) {
            return 0;
        }
        double density = preyCells * perMl;
        double exposed = link.refuge() == 0 ? density : density * density / (density + link.refuge());
        if (link.hill() == 1) {
            return link.attack() * exposed;
        }
        return link.attack() * (link.hill() == 2 ? exposed * exposed : StrictMath.pow(exposed, link.hill()));
    }

    /** Returns the cells that a species gains in a day, apart from those that follow meals. */
    public double gain(int species, double[] cells) {
        return division[species] * cells[species] + immigration[species];
    }

    /** Returns the cells that a species loses in a day, apart from those that are eaten. */
    public double loss(int species, double[] cells) {
        return death(species, crowd(species, cells)) * cells[species];
    }

    /** Writes the mean change in cells per day into {@code slope}. */
    public void slope(double[] cells, double[] slope) {
        for (int s = 0; s < division.length; s++) {
            slope[s] = gain(s, cells) - loss(s, cells);
        }
        double[] handling = handling(cells, false);
        for (int index = 0; index < links.length; index++) {
            Link link = links[index];
            double meals = intake(index, cells, handling) * cells[link.predator()];
            slope[link.prey()] -= meals;
            slope[link.predator()] += link.efficiency() * meals;
        }
    }

    /** Returns the divisions, deaths and arrivals in a day that befall single cells, apart from {@link #meals}. */
    public double turnover(double[] cells) {
        double events = 0;
        for (int s = 0; s < division.length; s++) {
            events += community().continuous(s) ? 0 : gain(s, cells) + loss(s, cells);
        }
        double[] handling = handling(cells, false);
        for (int index = 0; index < links.length; index++) {
            Link link = links[index];
            if (community().continuous(link.prey()) && !community().continuous(link.predator())) {
                events += link.efficiency() * intake(index, cells, handling) * cells[link.predator()];
            }
        }
        return events;
    }

    /** Returns the single cells that are eaten in a day. */
    public double meals(double[] cells) {
        double meals = 0;
        double[] handling = handling(cells, false);
        for (int index = 0; index < links.length; index++) {
            Link link = links[index];
            meals += community().continuous(link.prey()) ? 0 : intake(index, cells, handling) * cells[link.predator()];
        }
        return meals;
    }
}
