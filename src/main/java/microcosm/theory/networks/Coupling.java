package microcosm.theory.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import microcosm.design.InputException;
import microcosm.design.protocol.Network;
import microcosm.theory.dynamics.StabilityCurve;
import microcosm.theory.dynamics.StabilityCurve.Range;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.jgrapht.alg.util.UnionFind;

/**
 * Dispersal over a network. Patch i gains strength[j] × (x[j] − x[i]) from each neighbour j, which with equal strengths
 * is ordinary diffusion and with unequal ones is equation 3 of Hillary and Bees (2004).
 */
public record Coupling(Network network, double[] strengths) {
    /** The most patches in a network: finding the eigenvalues takes time in proportion to the cube of their number. */
    public static final int MOST_PATCHES = 1000;

    public Coupling {
        if (strengths.length != network.size()) {
            throw new InputException("the coupling has " + strengths.length + " values, but the network has "
                    + network.size() + " patches. Give one value, or one for each patch");
        }
    }

    /** Returns the coupling with one strength throughout. */
    public static Coupling uniform(Network network, double strength) {
        double[] strengths = new double[network.size()];
        Arrays.fill(strengths, strength);
        return new Coupling(network, strengths);
    }

    /** Returns a network of one of the built-in shapes, with one strength throughout. */
    public static Coupling of(String shape, int patches, double strength) {
        return uniform(Network.of(shape, patches), strength);
    }

    /** Returns two patches joined at this strength. */
    public static Coupling pair(double strength) {
        return of("chain", 2, strength);
    }

    /** Returns a single patch. */
    public static Coupling alone() {
        return uniform(new Network(1, List.of()), 0);
    }

    /** Returns the number of pieces into which the network falls. Only a network of one piece can synchronise. */
    public int components() {
        UnionFind<Integer> pieces = new UnionFind<>(Set.of());
        IntStream.range(0, network.size()).forEach(pieces::addElement);
        network.links().forEach(link -> pieces.union(link.low(), link.high()));
        return pieces.numberOfSets();
    }

    /**
     * Returns the eigenvalues of the Laplacian, smallest first. They are real, for it is similar to a symmetric one.
     */
    public double[] eigenvalues() {
        double[][] matrix = new double[network.size()][network.size()];
        for (Network.Link link : network.links()) {
            int i = link.low();
            int j = link.high();
            matrix[i][i] += strengths[j];
            matrix[j][j] += strengths[i];
            matrix[i][j] = -Math.sqrt(strengths[i] * strengths[j]);
            matrix[j][i] = matrix[i][j];
        }
        double[] values = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix)).getEigenvalues();
        Arrays.sort(values);
        Arrays.fill(values, 0, components(), 0);
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }

    /** Returns the eigenvalues but the first or, of many, an even spread that keeps the least and the greatest. */
    public double[] transverseModes(int most) {
        double[] all = eigenvalues();
        int count = Math.min(most, all.length - 1);
        return IntStream.range(0, count)
                .mapToDouble(i -> all[1 + i * (all.length - 2) / Math.max(1, count - 1)])
                .toArray();
    }

    /** Returns the factors d for which d × every eigenvalue but the first lies where the curve is negative. */
    public static List<Range> synchronising(double[] eigenvalues, StabilityCurve curve) {
        List<Range> stable = curve.stableRanges();
        List<Range> allowed = List.of(new Range(0, Double.POSITIVE_INFINITY));
        for (int mode = 1; mode < eigenvalues.length; mode++) {
            List<Range> narrowed = new ArrayList<>();
            for (Range before : allowed) {
                for (Range range : stable) {
                    double low = Math.max(before.low(), range.low() / eigenvalues[mode]);
                    double high = Math.min(before.high(), range.high() / eigenvalues[mode]);
                    if (low < high) {
                        narrowed.add(new Range(low, high));
                    }
                }
            }
            allowed = narrowed;
        }
        return allowed;
    }

    /** Returns an upper bound on the eigenvalues, by Gershgorin's theorem. */
    double fastestRate() {
        double[] loss = new double[network.size()];
        for (Network.Link link : network.links()) {
            loss[link.low()] += strengths[link.high()];
            loss[link.high()] += strengths[link.low()];
        }
        return 2 * Arrays.stream(loss).max().orElse(0);
    }
}
