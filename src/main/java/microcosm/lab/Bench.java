package microcosm.lab;

import ec.util.MersenneTwisterFast;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import microcosm.culture.Culture;
import microcosm.culture.Ledger;
import microcosm.culture.SterileCulture;
import microcosm.culture.ode.OdeCulture;
import microcosm.design.Layer;
import microcosm.design.Progress;
import microcosm.design.Unit;
import microcosm.design.protocol.Census;
import microcosm.design.protocol.Inoculum;
import microcosm.design.protocol.OneOff;
import microcosm.design.protocol.Protocol;
import microcosm.design.protocol.Step;
import microcosm.design.protocol.Step.Stage;
import microcosm.design.protocol.Timetable;
import microcosm.lab.steps.Action;
import microcosm.lab.steps.Watcher;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * One unit on the bench, in one layer. The steps of the protocol are agents on its schedule, whose time is in days.
 *
 * <p>Each step has an ordering of its own, so MASON never shuffles them, and nothing is drawn from its generator.
 */
@SuppressWarnings("serial") // MASON's checkpoints are never used
public final class Bench extends SimState {
    private final Unit unit;
    private final Protocol protocol;
    private final List<Jar> jars = new ArrayList<>();
    private final Incubators incubators;
    private final Hands hands;
    private final Tubing tubing;
    private final List<Agent> agents = new ArrayList<>();
    private final Deque<OneOff> pending = new ArrayDeque<>();
    private final List<Inoculum> addedByHand = new ArrayList<>();

    private double today = -1;
    private double nextStepDay;
    private int accountedDays;

    private Bench(Unit unit, IntFunction<Culture> cultures, DoubleBinaryOperator eye) {
        super(new MersenneTwisterFast(0));
        this.unit = unit;
        protocol = unit.treatment().protocol();
        incubators = new Incubators(unit);
        hands = new Hands(unit.treatment(), jars, eye);
        tubing = new Tubing(unit.treatment(), jars);
        for (int jar = 0; jar < protocol.jars().count(); jar++) {
            double temperatureC = incubators.schedules()[jar][0];
            jars.add(new Jar(
                    "jar " + (jar + 1) + " of unit " + unit.name(),
                    cultures.apply(jar),
                    protocol.jars().volumeMl(),
                    temperatureC,
                    incubators.ratesAt(temperatureC)));
        }
        for (Step step : protocol.steps()) {
            agents.add(
                    new Agent(step.stage(), step.when(), () -> Action.of(step).perform(step, hands)));
        }
        agents.add(new Agent(Stage.INCUBATE, incubators.when(), () -> incubators.move(jars, today, hands.watcher)));
        agents.forEach(Agent::book);
        findNextStep();
        pending.addAll(unit.oneOffs());
    }

    /** A step that puts itself on the schedule for each of its times. */
    private final class Agent implements Steppable {
        private final int ordering = agents.size();
        private final Stage stage;
        private final Iterator<Double> days;
        private final Runnable action;
        private double due;

        Agent(Stage stage, Timetable when, Runnable action) {
            this.stage = stage;
            this.days = when.days().iterator();
            this.action = action;
        }

        @Override
        public void step(SimState state) {
            hands.watcher.before(stage);
            action.run();
            book();
        }

        void book() {
            due = days.hasNext() ? days.next() : Double.POSITIVE_INFINITY;
            if (Double.isFinite(due)) {
                schedule.scheduleOnce(due, ordering, this);
            }
        }
    }

    /** Sets out a unit's jars, ready for day 0. */
    public static Bench of(Unit unit, Layer layer) {
        return of(unit, layer, !unit.treatment().protocol().all(Census.class).isEmpty());
    }

    /** Sets out a unit's jars. Individuals keep their ids only if they are {@code named}, as a census needs. */
    public static Bench of(Unit unit, Layer layer, boolean named) {
        return new Bench(unit, jar -> Cultures.of(layer, unit, jar, named), Cultures.eye(layer, unit));
    }

    /** Sets out jars in which nothing lives. Running them finds any step that would pipette a jar dry. */
    public static Bench rehearsal(Unit unit) {
        return new Bench(unit, jar -> new SterileCulture(), (cells, chance) -> 0);
    }

    /** Sets out jars in a {@linkplain OdeCulture#rough rough} mean field, whose samples nobody counts. */
    public static Bench sketch(Unit unit) {
        return with(unit, jar -> OdeCulture.rough(unit.treatment().community()));
    }

    /** Sets out jars with these cultures, whose samples nobody counts. */
    static Bench with(Unit unit, IntFunction<Culture> cultures) {
        return new Bench(unit, cultures, (cells, chance) -> 0);
    }

    public Unit unit() {
        return unit;
    }

    public List<Jar> jars() {
        return jars;
    }

    /** Returns how far the bench has run; -1 before it has started. */
    public double today() {
        return today;
    }

    /** Returns when the routine next has a step to do, which is at most a day away until the run has ended. */
    public double nextStepDay() {
        return nextStepDay;
    }

    /** Does every step up to and including this moment, and lets the cultures grow until it. Changes no result. */
    public void advanceTo(double day) {
        double until = Math.min(day, protocol.days());
        while (!pending.isEmpty() && pending.peek().when().days() <= until) {
            perform(pending.remove());
        }
        followRoutineTo(until);
    }

    /**
     * Runs until a one-off step, which must not lie in the past, and does it. The outcome is the same whether the step
     * came from the protocol or is handed in as the bench stands at its moment.
     */
    public void perform(OneOff step) {
        followRoutineTo(step.when().days());
        hands.watcher.before(Stage.ONCE);
        hands.perform(step, incubators);
        step.inoculum().ifPresent(addedByHand::add);
    }

    /** Tells a watcher of every step from now on. */
    public void watch(Watcher newWatcher) {
        hands.watcher = newWatcher;
    }

    private void followRoutineTo(double until) {
        for (double next = nextStepDay; next <= until; next = nextStepDay) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            growTo(next);
            if (next >= accountedDays + 1) {
                closeAccounts(accountedDays++);
            }
            schedule.step(this);
            findNextStep();
        }
        growTo(until);
    }

    private void findNextStep() {
        nextStepDay = Double.POSITIVE_INFINITY;
        for (Agent agent : agents) {
            nextStepDay = agent.due < nextStepDay ? agent.due : nextStepDay;
        }
    }

    /** Runs to the last day, and returns the record. */
    public UnitRecord run(Progress progress) {
        for (int day = 0; day <= protocol.days(); day++) {
            advanceTo(day);
            progress.advance(1.0 / (protocol.days() + 1));
        }
        return record();
    }

    /** Returns what has been written down so far. Cells added in one-off steps count among its unit's inocula. */
    public UnitRecord record() {
        if (today == protocol.days()) {
            noteFates(protocol.days());
        }
        Unit asRun = new Unit(unit.treatment().plus(addedByHand), unit.replicate(), unit.streams());
        return new UnitRecord(asRun, incubators.schedules(), hands.sheet, hands.register);
    }

    private void closeAccounts(int day) {
        if (jars.get(0).culture().ledger().isPresent()) {
            noteFates(day);
            jars.forEach(jar -> jar.culture().ledger().ifPresent(Ledger::clear));
        }
    }

    private void noteFates(int day) {
        hands.register.noteFates(
                day, jars, unit.treatment().community().species().size());
    }

    private void growTo(double day) {
        if (day > today) {
            if (hands.tubesOpen) {
                tubing.growTo(day, nextStepDay);
            } else {
                for (Jar jar : jars) {
                    jar.growTo(day, nextStepDay);
                }
            }
            today = day;
        }
    }
}
