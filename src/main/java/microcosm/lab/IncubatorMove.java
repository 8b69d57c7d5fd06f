package microcosm.lab;

import java.util.stream.IntStream;

/** The last step of every day: each jar goes into its incubator, and meets that day's noise. */
@SuppressWarnings("serial")
final class IncubatorMove extends BenchStep {
    private final int lastDay;

    IncubatorMove(int lastDay) {
        super(IntStream.rangeClosed(0, lastDay).boxed().toList());
        this.lastDay = lastDay;
    }

    @Override
    void perform(Bench bench, int day) {
        if (day == lastDay) {
            return;
        }
        Incubators incubators = bench.incubators();
        for (int index = 0; index < bench.jars().size(); index++) {
            Jar jar = bench.jars().get(index);
            double temperatureC = incubators.schedules()[index][day];
            if (temperatureC != jar.temperatureC()) {
                bench.watcher().saw(index, Watcher.Deed.MOVED, temperatureC, 0);
            }
            jar.moveTo(temperatureC, incubators.ratesAt(temperatureC));
            jar.setCrowdingFactors(incubators.nextCrowdingFactors(index));
        }
    }
}
