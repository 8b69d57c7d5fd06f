package microcosm.lab;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import microcosm.design.Unit;
import microcosm.design.community.Community;
import microcosm.design.community.Kinetics;
import microcosm.design.community.Species;
import microcosm.design.protocol.Ramp;
import microcosm.design.protocol.Timetable;
import microcosm.lab.steps.Watcher;
import microcosm.support.Streams;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A unit's environment. Its streams do not depend on the layer, which makes the layers twins. */
final class Incubators {
    private final Community community;
    private final double[][] schedules;
    private final Optional<Ramp> ramp;
    private final BitSet held = new BitSet();
    private final NormalizedGaussianSampler[][] noise;
    private final Map<Double, Kinetics> rates = new HashMap<>();

    Incubators(Unit unit) {
        community = unit.treatment().community();
        schedules = TemperatureSchedules.of(unit);
        ramp = unit.treatment().protocol().ramp();
        List<String> names = community.names();
        noise = new NormalizedGaussianSampler[schedules.length][names.size()];
        Streams streams = unit.streams().child("noise");
        for (int jar = 0; jar < noise.length; jar++) {
            for (int species = 0; species < names.size(); species++) {
                noise[jar][species] = ZigguratSampler.NormalizedGaussian.of(
                        streams.child(jar).child(names.get(species)).generator());
            }
        }
    }

    /** Returns the temperature of each jar from each day to the next. */
    double[][] schedules() {
        return schedules;
    }

    Kinetics ratesAt(double temperatureC) {
        Kinetics known = rates.get(temperatureC);
        if (known == null) {
            known = new Kinetics(community, temperatureC);
            rates.put(temperatureC, known);
        }
        return known;
    }

    /** Returns the start of each day, and the corners of any ramp. */
    Timetable when() {
        int days = schedules[0].length;
        return ramp.map(line -> line.moves(days)).orElseGet(() -> Timetable.every(1, 0, days));
    }

    /** Each jar goes into its incubator or follows the ramp, and at the start of a day meets that day's noise. */
    void move(List<Jar> jars, double day, Watcher watcher) {
        boolean newDay = day % 1 == 0;
        if (newDay) {
            held.clear();
        }
        for (int index = held.nextClearBit(0);
                index < jars.size() && day < schedules[index].length;
                index = held.nextClearBit(index + 1)) {
            Jar jar = jars.get(index);
            double temperatureC = ramp.isPresent() ? ramp.get().at(day) : schedules[index][(int) day];
            if (Math.abs(temperatureC - jar.temperatureC()) > 1e-9) {
                watcher.saw(index, Watcher.Deed.MOVED, temperatureC, 0);
            }
            jar.moveTo(temperatureC, ramp.isPresent() ? ramp.get().warmingPerDay(day) : 0, ratesAt(temperatureC));
            if (newDay) {
                jar.setCrowdingFactors(nextCrowdingFactors(index));
            }
        }
    }

    /** Keeps one jar at a steady temperature for the rest of the day. */
    void hold(List<Jar> jars, int index, double temperatureC) {
        held.set(index);
        jars.get(index).moveTo(temperatureC, 0, ratesAt(temperatureC));
    }

    private double[] nextCrowdingFactors(int jar) {
        List<Species> species = community.species();
        double[] factors = new double[species.size()];
        for (int s = 0; s < factors.length; s++) {
            double sd = species.get(s).crowdingNoiseSd();
            factors[s] = sd == 0 ? 1 : StrictMath.exp(sd * noise[jar][s].sample());
        }
        return factors;
    }
}
