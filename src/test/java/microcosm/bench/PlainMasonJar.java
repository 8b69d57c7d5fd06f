package microcosm.bench;

import sim.engine.SimState;
import sim.engine.Steppable;

/** The baseline: a prey-only jar as a first MASON model would have it, with a Steppable for each cell, every hour. */
@SuppressWarnings("serial")
final class PlainMasonJar extends SimState {
    private static final double HOUR = 1.0 / 24;

    private int cells;
    private long nextId;

    PlainMasonJar() {
        super(1);
        for (int i = 0; i < PreyJar.CELLS; i++) {
            add(0, 0, 0);
        }
    }

    private void add(long parent, double bornHour, int generation) {
        cells++;
        schedule.scheduleOnce(bornHour + 1, new Cell(++nextId, parent, bornHour, generation));
    }

    void run(int days) {
        for (int hour = 0; hour < 24 * days; hour++) {
            schedule.step(this);
        }
    }

    private record Cell(long id, long parent, double bornHour, int generation) implements Steppable {
        @Override
        public void step(SimState state) {
            PlainMasonJar jar = (PlainMasonJar) state;
            double fate = jar.random.nextDouble() / HOUR;
            if (fate < PreyJar.DIVISION) {
                jar.add(id, jar.schedule.getTime(), generation + 1);
            } else if (fate < PreyJar.DIVISION + PreyJar.DEATH + PreyJar.CROWDING * jar.cells) {
                jar.cells--;
                return;
            }
            jar.schedule.scheduleOnce(this);
        }
    }
}
