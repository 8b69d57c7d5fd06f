package microcosm.culture.counts;

import microcosm.design.community.Kinetics;

/** One species' own rates, copied from {@link Kinetics} into fields, which a tight loop reads faster than arrays. */
final class Vitals {
    private double division;
    private double fedDivision;
    private double immigration;
    private double death;
    private double crowding;
    private boolean competes;

    void load(Kinetics rates, int species) {
        division = rates.division(species);
        fedDivision = rates.fedDivision(species);
        immigration = rates.immigration(species);
        death = rates.death(species, 0);
        crowding = rates.crowding(species);
        competes = rates.competes(species);
    }

    /** Returns the cells gained in a day, apart from those that follow single meals. */
    double gain(double own) {
        return division * own + immigration + fedDivision * own;
    }

    /** Returns the cells lost in a day, apart from those eaten, where other species add so much to the crowd. */
    double loss(double own, double rivals) {
        double crowd = competes ? own + rivals : own;
        return (death + crowding * (competes && crowd < 0 ? 0 : crowd)) * own;
    }

    boolean competes() {
        return competes;
    }

    double crowding() {
        return crowding;
    }

    double immigration() {
        return immigration;
    }
}
