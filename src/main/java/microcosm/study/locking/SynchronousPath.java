package microcosm.study.locking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import microcosm.culture.ode.Propagator;
import microcosm.design.Treatment;
import microcosm.design.Unit;
import microcosm.design.community.Community;
import microcosm.design.community.Kinetics;
import microcosm.design.community.Species;
import microcosm.design.protocol.Inoculum;
import microcosm.design.protocol.Network;
import microcosm.design.protocol.Protocol;
import microcosm.design.protocol.Step;
import microcosm.design.protocol.Transfer;
import microcosm.design.protocol.Tubes;
import microcosm.lab.Bench;
import microcosm.lab.Jar;
import microcosm.lab.steps.Watcher;
import microcosm.theory.models.CommunityFlow;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The path that a unit's jars would all follow if they were alike, and how a small difference between them fares.
 *
 * <p>The path is that of the first jar, alone on the bench in the mean field, under its own temperature schedule and
 * without the daily noise. Differences are relative, in log density, so whatever takes a
 * share of a species (a sample, a refresh, a disturbance) leaves them unchanged.
 */
final class SynchronousPath implements Watcher {
    /** Complete mixing leaves no difference at all; this stands for it, and keeps the exponent finite. */
    private static final double LEAST_KEPT = 1e-12;

    /** The longest leg while tubes are open or the temperature changes. */
    static final double SHORT_LEG_DAYS = 1.0 / 32;

    private final List<Leg> legs = new ArrayList<>();
    private final List<Species> species;
    private final double largestMl;
    private final Jar jar;
    private final double days;
    private double transferJarMl = Double.POSITIVE_INFINITY;

    /** The log of the factors that were taken out of the legs when they were joined. */
    private double joinedLogScale;

    private Step.Stage stage = Step.Stage.FILL;

    /** The cells at the end of the latest leg, and how many more there would be for a relative change at its start. */
    private double[] reached = {};

    private double[][] gained = {};

    /**
     * A stretch of time with no step inside it.
     *
     * @param transfers those that begin it
     * @param jarMl the jar's volume at those, or infinite if there are none
     * @param openDays its length if the tubes are open, or else 0
     */
    private record Leg(List<Transfer> transfers, double jarMl, double openDays, Kinetics rates, double[][] growth) {}

    SynchronousPath(Unit unit) {
        Protocol protocol = unit.treatment().protocol();
        species = unit.treatment().community().species();
        largestMl = protocol.transferMl();
        days = protocol.days() - firstDay(protocol);
        Bench bench = Bench.sketch(alone(unit));
        jar = bench.jars().get(0);
        bench.advanceTo(Math.nextDown(firstDay(protocol)));
        bench.watch(this);
        bench.advanceTo(firstDay(protocol));
        while (bench.today() < protocol.days()) {
            double now = bench.today();
            boolean open = protocol.all(Tubes.class).stream()
                    .anyMatch(tubes -> tubes.when().covers(now));
            boolean brief = open
                    || protocol.ramp()
                            .filter(ramp -> ramp.warmingPerDay(now) != 0)
                            .isPresent();
            double end = brief && now + 1.01 * SHORT_LEG_DAYS < bench.nextStepDay()
                    ? now + SHORT_LEG_DAYS
                    : bench.nextStepDay();
            List<Transfer> due = protocol.all(Transfer.class).stream()
                    .filter(step -> step.when().during((int) now).contains(now))
                    .toList();
            double[] cells = IntStream.range(0, species.size())
                    .mapToDouble(jar.culture()::cells)
                    .toArray();
            if (brief) {
                bench.advanceTo((now + end) / 2);
            }
            legs.add(new Leg(due, transferJarMl, open ? end - now : 0, jar.rates(), growth(cells, now, end)));
            transferJarMl = Double.POSITIVE_INFINITY;
            bench.advanceTo(end);
            joinLastLegs();
        }
    }

    /** Joins two legs that no exchange divides, which saves a product at every volume that is tried. */
    private void joinLastLegs() {
        int last = legs.size() - 1;
        if (last > 0
                && legs.get(last).transfers.isEmpty()
                && legs.get(last).openDays + legs.get(last - 1).openDays == 0) {
            joinedLogScale += multiply(legs.remove(last).growth, legs.get(last - 1).growth, new double[species.size()]);
        }
    }

    @Override
    public void before(Step.Stage next) {
        stage = next;
        transferJarMl = stage == Step.Stage.TRANSFER ? jar.volumeMl() : transferJarMl;
    }

    /** What every jar is given dilutes a relative difference. */
    @Override
    public void saw(int index, Deed deed, double amount, int which) {
        boolean added = amount > 0 && (deed == Deed.ADDED || deed == Deed.SUPPLIED);
        if (!added || legs.isEmpty()) {
            return;
        }
        double[][] growth = legs.get(legs.size() - 1).growth;
        if (stage == Step.Stage.INOCULATE) {
            // Nothing has been taken from the jar yet, so the leg's own end is what the cells are added to.
            reached[which] += amount;
            growth[which] = relative(which);
        } else {
            for (int column = 0; column < species.size(); column++) {
                growth[which][column] *= 1 - amount / jar.culture().cells(which);
            }
        }
    }

    /** Returns the day by which the first jar has been given every species that it gets. */
    static double firstDay(Protocol protocol) {
        Map<String, Double> first = new LinkedHashMap<>();
        for (Inoculum one : protocol.all(Inoculum.class)) {
            if (one.jars().contains(0) && one.cells() > 0 && !one.when().days().isEmpty()) {
                first.merge(one.species(), one.when().days().get(0), Math::min);
            }
        }
        return first.values().stream().max(Double::compare).orElse(0.0);
    }

    /** Returns the jar's least volume at a transfer. */
    double leastJarMl() {
        return legs.stream().mapToDouble(Leg::jarMl).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the log of the greatest factor by which a difference grows over the run, per day. A transfer of v ml
     * keeps the share 1 − eigenvalue × v / (jar volume) of the difference in each species carried, and open tubes
     * keep exp(−eigenvalue × dispersal × time). Smaller transfers keep their proportion to the largest, {@code
     * transferMl}.
     */
    double exponent(double eigenvalue, double transferMl) {
        int n = species.size();
        double[][] product = MatrixUtils.createRealIdentityMatrix(n).getData();
        double[] column = new double[n];
        double logScale = joinedLogScale;
        for (Leg leg : legs) {
            for (int i = 0; i < leg.transfers.size(); i++) {
                Transfer transfer = leg.transfers.get(i);
                double ml = largestMl > 0 ? transferMl * (transfer.volumeMl() / largestMl) : transferMl;
                for (int s = 0; s < n; s++) {
                    keep(product[s], transfer.carries(species.get(s).name()) ? 1 - eigenvalue * ml / leg.jarMl : 1);
                }
            }
            disperseForHalf(leg, eigenvalue, product);
            logScale += multiply(leg.growth, product, column);
            if (logScale == Double.NEGATIVE_INFINITY) {
                return Double.NaN;
            }
            disperseForHalf(leg, eigenvalue, product);
        }
        double norm = new SingularValueDecomposition(MatrixUtils.createRealMatrix(product)).getNorm();
        return (logScale + Math.log(norm)) / days;
    }

    /** Replaces {@code right} with the product, scaled to a largest entry of 1, and returns the log of the scale. */
    private static double multiply(double[][] left, double[][] right, double[] column) {
        double largest = 0;
        for (int j = 0; j < column.length; j++) {
            for (int k = 0; k < column.length; k++) {
                column[k] = right[k][j];
            }
            for (int i = 0; i < column.length; i++) {
                double sum = 0;
                for (int k = 0; k < column.length; k++) {
                    sum += left[i][k] * column[k];
                }
                right[i][j] = sum;
                largest = Math.max(largest, Math.abs(sum));
            }
        }
        for (int i = 0; largest > 0 && i < column.length; i++) {
            for (int j = 0; j < column.length; j++) {
                right[i][j] /= largest;
            }
        }
        return Math.log(largest);
    }

    private static void disperseForHalf(Leg leg, double eigenvalue, double[][] differences) {
        for (int s = 0; leg.openDays > 0 && s < differences.length; s++) {
            keep(differences[s], Math.exp(-eigenvalue * leg.rates.dispersal(s) * leg.openDays / 2));
        }
    }

    private static void keep(double[] differences, double share) {
        for (int column = 0; column < differences.length; column++) {
            differences[column] *= Math.abs(share) < LEAST_KEPT ? LEAST_KEPT : share;
        }
    }

    /** Returns the propagator in log density from these cells, at the jar's present rates. */
    private double[][] growth(double[] cells, double fromDay, double toDay) {
        Propagator leg = Propagator.of(new CommunityFlow(jar.rates())::linearise, cells, fromDay, toDay);
        reached = leg.reached();
        gained = leg.matrix();
        double[][] growth = new double[cells.length][];
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells.length; column++) {
                gained[row][column] *= cells[column];
            }
            growth[row] = relative(row);
        }
        return growth;
    }

    private double[] relative(int row) {
        double[] relative = new double[reached.length];
        for (int column = 0; reached[row] > 0 && column < relative.length; column++) {
            relative[column] = gained[row][column] / reached[row];
        }
        return relative;
    }

    /** With no links, the transfers fall due and move nothing. */
    private static Unit alone(Unit unit) {
        Treatment treatment = unit.treatment();
        Protocol all = treatment.protocol();
        List<Step> steps = all.steps().stream().map(Step::inFirstJar).toList();
        var jars = new Protocol.Jars(
                new Network(1, List.of()),
                "chain",
                all.jars().volumeMl(),
                all.jars().maxCells(),
                false);
        Protocol single = new Protocol(all.days(), all.startsOn(), jars, all.temperature(), steps, List.of());
        Community community = treatment.community().withoutNoise();
        return new Unit(
                new Treatment(treatment.levels(), single, community, treatment.theory()),
                unit.replicate(),
                unit.streams());
    }
}
