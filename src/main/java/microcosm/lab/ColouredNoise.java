package microcosm.lab;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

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
