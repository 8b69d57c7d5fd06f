package microcosm.culture.counts;

import java.util.List;
import microcosm.culture.Dice;
import microcosm.design.community.Community;
import microcosm.design.community.Competition;
import microcosm.design.community.Feeding;
import microcosm.design.community.Kinetics;

/**
 * The step of {@link Leaper} for a jar that holds the cells of one or two species, as most jars do. It makes the same
 * draws, but with no loop or list its numbers stay in registers.
 */
final class PairLeaper {
    private static final int NO_LINK = -1;

    private final Community community;
    private final Reactions reactions;
    private final double[] cells;
    private final Dice dice;

    /** The two species, in the community's order. If there is only one, the second is the slot after the last. */
    private Member one = new Member(-1, new Vitals(), 0);

    private Member two = one;
    private boolean single;

    /** Which were rare at the start of the step. */
    private boolean rareOne;

    private boolean rareTwo;
    private int link = NO_LINK;
    private double efficiency;
    private double hill;

    /** Whether they meet each other or a continuous species in a way that only {@link Leaper} knows. */
    private boolean tangled;

    /** Meals a day at the start of the step. */
    private double eaten;

    /** One of the two, and what it gains and loses in a day at the start of the step, meals apart. */
    private static final class Member {
        final int index;
        final Vitals vitals;

        /** What each cell of the other adds to its crowd. */
        final double alpha;

        /** What a meal adds to it. */
        double perMeal;

        double gained;
        double lost;

        Member(int index, Vitals vitals, double alpha) {
            this.index = index;
            this.vitals = vitals;
            this.alpha = alpha;
        }

        double gain(double own) {
            return vitals.gain(own);
        }

        double loss(double own, double others) {
            return vitals.loss(own, alpha * others);
        }

        /** Returns what it gains by a meal at which so many predators are born. */
        double afterMeal(double born) {
            return perMeal < 0 ? -1 : born;
        }

        /** Returns the fastest of its rates per cell that limit a step. */
        double fastest(double own, double meals, double hill) {
            double up = perMeal > 0 ? gained + perMeal * meals : gained;
            double down = perMeal < 0 ? hill * (lost + meals) : lost;
            double fastest = greater(up, down) / own;
            return alpha == 0 ? fastest : greater(fastest, vitals.crowding() * own);
        }
    }

    PairLeaper(Community community, Reactions reactions, double[] cells, Dice dice) {
        this.community = community;
        this.reactions = reactions;
        this.cells = cells;
        this.dice = dice;
    }

    /** Returns whether the jar holds only one or two species, and if so gets ready for a step. */
    boolean suits() {
        int none = cells.length - 1;
        int first = none;
        int second = none;
        for (int s : reactions.counted) {
            if (cells[s] > 0 && second == none) {
                second = first == none ? none : s;
                first = Math.min(first, s);
            } else if (cells[s] > 0 || reactions.vitals[s].immigration() > 0) {
                return false;
            }
        }
        if (first == none) {
            return false;
        }
        if (first != one.index || second != two.index) {
            choose(first, second);
        }
        rareOne = cells[first] < Leaper.FEW;
        rareTwo = !single && cells[second] < Leaper.FEW;
        return !tangled;
    }

    /** Returns whether neither is rare. */
    boolean areCommon() {
        return cells[one.index] >= Leaper.FEW && (single || cells[two.index] >= Leaper.FEW);
    }

    private void choose(int first, int second) {
        tangled = false;
        one = member(first, second);
        two = member(second, first);
        single = second == cells.length - 1;
        link = NO_LINK;
        List<Feeding> links = community.feeding();
        for (int index = 0; index < links.size(); index++) {
            Feeding feeding = links.get(index);
            tangled |=
                    community.continuous(feeding.predator()) && (feeding.prey() == first || feeding.prey() == second);
            if (Math.min(feeding.predator(), feeding.prey()) == first
                    && Math.max(feeding.predator(), feeding.prey()) == second) {
                tangled |= link != NO_LINK || community.grazes(feeding.predator());
                link = index;
                efficiency = feeding.efficiency();
                hill = feeding.hill();
                one.perMeal = feeding.prey() == first ? -1 : efficiency;
                two.perMeal = feeding.prey() == first ? efficiency : -1;
            }
        }
    }

    private Member member(int own, int other) {
        double alpha = 0;
        for (Competition pair : community.competition()) {
            tangled |= community.continuous(pair.crowded()) || community.continuous(pair.by());
            alpha += pair.crowded() == own && pair.by() == other ? pair.alpha() : 0;
        }
        return new Member(own, reactions.vitals[own], alpha);
    }

    private double meals(Kinetics now, double x, double y) {
        if (link == NO_LINK) {
            return 0;
        }
        return one.perMeal < 0 ? now.mealsAlone(link, x, y) : now.mealsAlone(link, y, x);
    }

    double plan(Kinetics now) {
        double x = cells[one.index];
        double y = single ? 0 : cells[two.index];
        one.gained = one.gain(x);
        one.lost = one.loss(x, y);
        if (single) {
            return Leaper.STEP_SHARE / (greater(one.gained, one.lost) / x);
        }
        two.gained = two.gain(y);
        two.lost = two.loss(y, x);
        eaten = meals(now, x, y);
        return Leaper.STEP_SHARE / greater(one.fastest(x, eaten, hill), two.fastest(y, eaten, hill));
    }

    /** Takes the step that was planned, or a shorter one. */
    void step(Kinetics now, double days) {
        if (single) {
            stepOne(one, days);
        } else {
            stepBoth(now, one, two, days);
        }
    }

    private void stepOne(Member a, double days) {
        double half = days / 2;
        double x = cells[a.index];
        double net = a.gained - a.lost;
        double middle = x + half * net;
        double gain = a.gain(middle);
        double loss = a.loss(middle, 0);
        double last = x + days * (2 * (gain - loss) - net);
        double moreGain = more(days, a.gained, gain, a.gain(last));
        double moreLoss = more(days, a.lost, loss, a.loss(last, 0));
        x = turnOver(x, half * a.gained, half * a.lost);
        cells[a.index] = turnOver(x, moreGain + days * a.gain(x), moreLoss + days * a.loss(x, 0));
    }

    private void stepBoth(Kinetics now, Member a, Member b, double days) {
        double half = days / 2;
        double x = cells[a.index];
        double y = cells[b.index];
        double netA = a.gained - a.lost + a.perMeal * eaten;
        double netB = b.gained - b.lost + b.perMeal * eaten;
        double middleX = x + half * netA;
        double middleY = y + half * netB;
        double gainA = a.gain(middleX);
        double lossA = a.loss(middleX, middleY);
        double gainB = b.gain(middleY);
        double lossB = b.loss(middleY, middleX);
        double meals = meals(now, middleX, middleY);
        double lastX = x + days * (2 * (gainA - lossA + a.perMeal * meals) - netA);
        double lastY = y + days * (2 * (gainB - lossB + b.perMeal * meals) - netB);
        gainA = more(days, a.gained, gainA, a.gain(lastX));
        lossA = more(days, a.lost, lossA, a.loss(lastX, lastY));
        gainB = more(days, b.gained, gainB, b.gain(lastY));
        lossB = more(days, b.lost, lossB, b.loss(lastY, lastX));
        meals = more(days, eaten, meals, meals(now, lastX, lastY));

        leap(half * a.gained, half * a.lost, half * b.gained, half * b.lost, half * eaten);
        x = cells[a.index];
        y = cells[b.index];
        leap(
                gainA + days * a.gain(x),
                lossA + days * a.loss(x, y),
                gainB + days * b.gain(y),
                lossB + days * b.loss(y, x),
                meals + days * meals(now, x, y));
    }

    /** Returns the events that the second half of a step has beyond those of twice the rate reached. */
    private static double more(double days, double first, double middle, double last) {
        return days * (1.0 / 6) * (last - 2 * (first + middle));
    }

    /** Runs the exact events of a step with a rare species, as {@link Leaper} would. Returns whether there were any. */
    boolean fireExactly(Kinetics now, double days) {
        Member a = one;
        Member b = two;
        double infertile = (a.perMeal < 0 ? rareOne : rareTwo) ? 1 - efficiency : 0;
        double x = cells[a.index];
        double y = single ? 0 : cells[b.index];
        double left = days;
        for (boolean any = false; ; any = true) {
            double gainA = 0;
            double lossA = 0;
            if (rareOne) {
                gainA = a.gain(x);
                lossA = gainA + a.loss(x, y);
            }
            double gainB = lossA;
            double lossB = lossA;
            if (rareTwo) {
                gainB += b.gain(y);
                lossB = gainB + b.loss(y, x);
            }
            double meals = meals(now, x, y);
            double fertile = lossB + meals * efficiency;
            double total = fertile + meals * infertile;
            if (total <= 0 || (left -= dice.exponential() / total) <= 0) {
                cells[a.index] = x;
                cells[b.index] = y;
                return any;
            }
            double mark = dice.uniform() * total;
            if (mark < lossA) {
                x += mark < gainA ? 1 : -1;
            } else if (mark < lossB) {
                y += mark < gainB ? 1 : -1;
            } else {
                double born = mark < fertile ? 1 : 0;
                x += a.afterMeal(born);
                y += b.afterMeal(born);
            }
        }
    }

    /** Draws each kind of event with these means. */
    private void leap(double gainOne, double lossOne, double gainTwo, double lossTwo, double meals) {
        double x = turnOver(cells[one.index], gainOne, lossOne);
        double y = turnOver(cells[two.index], gainTwo, lossTwo);
        if (meals > 0) {
            boolean firstIsPrey = one.perMeal < 0;
            double prey = firstIsPrey ? x : y;
            double fertile = atMost(prey, meals * efficiency);
            prey -= fertile;
            prey -= atMost(prey, meals * (1 - efficiency));
            x = firstIsPrey ? prey : x + fertile;
            y = firstIsPrey ? y + fertile : prey;
        }
        cells[one.index] = x;
        cells[two.index] = y;
    }

    private double turnOver(double before, double gain, double loss) {
        double grown = gain > 0 ? before + dice.nearlyPoisson(gain) : before;
        return grown - atMost(grown, loss);
    }

    private double atMost(double most, double mean) {
        double events = mean > 0 ? dice.nearlyPoisson(mean) : 0;
        return events < most ? events : most;
    }

    /** Math.max is slower, since it must mind NaN and the sign of 0. */
    private static double greater(double a, double b) {
        return a > b ? a : b;
    }
}
