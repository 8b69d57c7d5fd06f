package microcosm.study.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import microcosm.design.InputException;
import microcosm.design.Network;
import microcosm.design.Network.Link;
import microcosm.design.Numbers;
import microcosm.design.Progress;
import microcosm.design.Spelling;
import microcosm.design.Streams;
import microcosm.study.Workers;
import microcosm.study.theory.Chart;
import microcosm.study.theory.ExponentMap;
import microcosm.study.theory.Exponents;
import microcosm.study.theory.Plot;
import microcosm.study.theory.Prediction;
import microcosm.study.theory.Simulations;
import microcosm.study.theory.Varied;
import microcosm.theory.dynamics.Estimate;
import microcosm.theory.dynamics.Grids;
import microcosm.theory.dynamics.Horizon;
import microcosm.theory.dynamics.Lyapunov;
import microcosm.theory.dynamics.Model;
import microcosm.theory.dynamics.Returns;
import microcosm.theory.dynamics.StabilityCurve;
import microcosm.theory.models.FoodChain;
import microcosm.theory.models.ForcedPredatorPrey;
import microcosm.theory.models.LinearPatches;
import microcosm.theory.models.LinearPatches.Census;
import microcosm.theory.models.Npz;
import microcosm.theory.models.Rossler;
import microcosm.theory.networks.ConnectionGraph;
import microcosm.theory.networks.Coupling;
import microcosm.theory.networks.Metacommunity;
import microcosm.theory.networks.Trajectory;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.StatUtils;

/** The claims and charts of one paper, in the order found. */
public final class Findings {
    private final List<Claim> claims = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();

    /** Records a claim. */
    public void add(Claim claim) {
        claims.add(claim);
    }

    /** Records a chart. */
    public void add(Chart chart) {
        charts.add(chart);
    }

    /** Returns the claims. */
    public List<Claim> claims() {
        return List.copyOf(claims);
    }

    /** Returns the charts. */
    public List<Chart> charts() {
        return List.copyOf(charts);
    }

    /** Returns how many claims have this verdict. */
    public long count(Claim.Verdict verdict) {
        return claims.stream().filter(claim -> claim.verdict() == verdict).count();
    }
}
