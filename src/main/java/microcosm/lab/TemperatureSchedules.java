package microcosm.lab;

import java.util.Arrays;
import java.util.function.IntPredicate;
import microcosm.design.Unit;
import microcosm.design.protocol.Protocol;
import microcosm.design.protocol.Temperature;
import microcosm.support.Streams;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * Draws the incubator schedules of a unit. A schedule has the exact number of days at each temperature, placed in the
 * order of a 1/f series: the warmest days go where the series is highest.
 *
 * <p>A jar's series is √ρ times one that the unit shares plus √(1 − ρ) times its own. A schedule that breaks the limit
 * on warm days is drawn again. In a long run nearly every draw would break it somewhere, so after a bounded amount of
 * drawing the last one is mended instead; see {@link WarmSpells#mend}.
 */
public final class TemperatureSchedules {
    /** At 64 days this allows 32 draws, of which about half pass; at 640 days it allows 3. */
    private static final int MOST_DAYS_DRAWN = 2048;

    private final Temperature plan;
    private final double[] sortedC;
    private final WarmSpells spells;
    private final ColouredNoise noise;

    private TemperatureSchedules(Temperature plan, int days) {
        this.plan = plan;
        sortedC = plan.sortedDays(days);
        spells = new WarmSpells(plan.warmLimit().orElse(new Temperature.WarmLimit(1, 1)), plan.warmDays(days));
        noise = ColouredNoise.of(days, plan.spectralExponent());
    }

    /** Returns the temperature of each jar (first index) at the start of each day (second index). */
    public static double[][] of(Unit unit) {
        Protocol protocol = unit.treatment().protocol();
        double[][] schedules = new double[protocol.jars().count()][];
        if (protocol.temperature().isEmpty()) {
            double[] constant = new double[protocol.days()];
            Arrays.fill(constant, unit.treatment().community().referenceC());
            Arrays.fill(schedules, constant);
        } else if (protocol.ramp().isPresent()) {
            double[] daily = new double[protocol.days()];
            Arrays.setAll(daily, protocol.ramp().get()::at);
            Arrays.fill(schedules, daily);
        } else if (protocol.temperature().get().isRecorded()) {
            Arrays.setAll(schedules, jar -> protocol.temperature().get().recordedFor(jar, protocol.days()));
        } else {
            new TemperatureSchedules(protocol.temperature().get(), protocol.days())
                    .fill(schedules, unit.streams().child("temperature"));
        }
        return schedules;
    }

    private void fill(double[][] schedules, Streams streams) {
        double correlation = plan.correlation();
        double[] nothing = new double[sortedC.length];
        double[] shared =
                correlation > 0 ? draw(nothing, 0, streams.child("shared").generator()) : nothing;
        if (correlation == 1) {
            Arrays.fill(schedules, temperatures(shared));
        } else {
            Arrays.setAll(
                    schedules,
                    jar -> temperatures(
                            draw(shared, correlation, streams.child(jar).generator())));
        }
    }

    private double[] draw(double[] shared, double correlation, UniformRandomProvider random) {
        for (int drawn = shared.length; ; drawn += shared.length) {
            double[] series = noise.draw(random);
            for (int day = 0; day < series.length; day++) {
                series[day] = Math.sqrt(correlation) * shared[day] + Math.sqrt(1 - correlation) * series[day];
            }
            if (drawn + shared.length > MOST_DAYS_DRAWN || spells.allow(ranked(series))) {
                return series;
            }
        }
    }

    private double[] temperatures(double[] series) {
        int[] coolestFirst = spells.mend(ranked(series));
        double[] schedule = new double[series.length];
        for (int rank = 0; rank < schedule.length; rank++) {
            schedule[coolestFirst[rank]] = sortedC[rank];
        }
        return schedule;
    }

    /** Returns the days from the lowest value to the highest. Each rides in the low bits of its value, to sort fast. */
    private static int[] ranked(double[] series) {
        int dayBits = 32 - Integer.numberOfLeadingZeros(Protocol.MOST_DAYS);
        long dayMask = (1L << dayBits) - 1;
        long[] keys = new long[series.length];
        for (int day = 0; day < keys.length; day++) {
            keys[day] = ((long) (series[day] * 0x1p32) << dayBits) | day;
        }
        Arrays.sort(keys);
        int[] days = new int[keys.length];
        Arrays.setAll(days, rank -> (int) (keys[rank] & dayMask));
        return days;
    }

    /**
     * Series whose power falls as 1/f to some exponent: sums of sinusoids with fixed amplitudes and random phases. The
     * periods divide the next power of two at or above the length, so that an FFT does the sum.
     *
     * @param amplitudes by frequency, scaled so that the series has a variance near 1
     */
    record ColouredNoise(int length, double[] amplitudes) {
        static ColouredNoise of(int length, double exponent) {
            int period = Math.max(2, Integer.highestOneBit(2 * length - 1));
            double[] amplitudes = new double[period / 2 + 1];
            double power = 0;
            for (int k = 1; k < amplitudes.length; k++) {
                amplitudes[k] = StrictMath.pow(k, -exponent / 2);
                power += amplitudes[k] * amplitudes[k] / 2;
            }
            for (int k = 1; k < amplitudes.length; k++) {
                amplitudes[k] /= Math.sqrt(power);
            }
            return new ColouredNoise(length, amplitudes);
        }

        double[] draw(UniformRandomProvider random) {
            UnitSphereSampler phases = UnitSphereSampler.of(random, 2);
            double[][] waves = new double[2][2 * (amplitudes.length - 1)];
            for (int k = 1; k < amplitudes.length; k++) {
                double[] phase = phases.sample();
                waves[0][k] = amplitudes[k] * phase[0];
                waves[1][k] = amplitudes[k] * phase[1];
            }
            FastFourierTransformer.transformInPlace(waves, DftNormalization.STANDARD, TransformType.FORWARD);
            return Arrays.copyOf(waves[0], length);
        }
    }

    /**
     * The limit on warm days in a row. It works on rankings: the days from coolest to warmest, of which the last
     * {@code warmDays} are warm.
     */
    record WarmSpells(Temperature.WarmLimit limit, int warmDays) {
        boolean allow(int[] ranking) {
            boolean[] warm = new boolean[ranking.length];
            for (int rank = ranking.length - warmDays; rank < ranking.length; rank++) {
                warm[ranking[rank]] = true;
            }
            int inWindow = 0;
            for (int day = 0; day < warm.length; day++) {
                inWindow += (warm[day] ? 1 : 0) - (day >= limit.inAny() && warm[day - limit.inAny()] ? 1 : 0);
                if (inWindow > limit.days()) {
                    return false;
                }
            }
            return true;
        }

        /**
         * Returns a ranking that keeps the limit. Days are made warm from the top down, passing over any that would
         * break it. Under a limit so tight that this runs out of days, the choice is made among the first days of each
         * window instead, where the most warm days fit.
         */
        int[] mend(int[] ranking) {
            if (allow(ranking)) {
                return ranking;
            }
            boolean[] warm = new boolean[ranking.length];
            if (choose(ranking, warm, day -> true) < warmDays) {
                warm = new boolean[ranking.length];
                choose(ranking, warm, day -> day % limit.inAny() < limit.days());
            }
            int[] mended = new int[ranking.length];
            int nextCool = 0;
            int nextWarm = ranking.length - warmDays;
            for (int day : ranking) {
                mended[warm[day] ? nextWarm++ : nextCool++] = day;
            }
            return mended;
        }

        private int choose(int[] ranking, boolean[] warm, IntPredicate eligible) {
            int[] inWindowFrom = new int[ranking.length];
            int chosen = 0;
            for (int rank = ranking.length - 1; rank >= 0 && chosen < warmDays; rank--) {
                int day = ranking[rank];
                int first = Math.max(0, day - limit.inAny() + 1);
                boolean fits = eligible.test(day);
                for (int start = first; start <= day && fits; start++) {
                    fits = inWindowFrom[start] < limit.days();
                }
                if (fits) {
                    warm[day] = true;
                    chosen++;
                    for (int start = first; start <= day; start++) {
                        inWindowFrom[start]++;
                    }
                }
            }
            return chosen;
        }
    }
}
