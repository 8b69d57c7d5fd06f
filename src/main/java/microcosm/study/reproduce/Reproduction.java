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

/** Runs the papers' claims. To add claims, write a method that records them and list it in {@link #SETS}. */
public final class Reproduction {
    private static final List<ClaimSet> SETS = List.of(
            new ClaimSet(Paper.KENDALL, "equations", 1, KendallClaims::check),
            new ClaimSet(Paper.KENDALL, "figures", 1, KendallFigures::draw),
            new ClaimSet(Paper.COLOMBO, "environment", 1, ColomboNoise::environment),
            new ClaimSet(Paper.COLOMBO, "biochaos", 15, ColomboMaps::biochaos),
            new ClaimSet(Paper.COLOMBO, "colour", 20, ColomboNoise::colour),
            new ClaimSet(Paper.COLOMBO, "mechanisms", 15, ColomboNoise::mechanisms),
            new ClaimSet(Paper.COLOMBO, "weak forms", 8, ColomboPatches::check),
            new ClaimSet(Paper.HILLARY_BEES, "dispersal", 6, HillaryDispersal::check),
            new ClaimSet(Paper.HILLARY_BEES, "drives", 8, HillaryDrives::check),
            new ClaimSet(Paper.HILLARY_BEES, "unlike patches", 12, HillaryMismatch::check),
            new ClaimSet(Paper.HILLARY_BEES, "phase disparity", 3, HillaryDisparity::check),
            new ClaimSet(Paper.BELYKH, "types", 8, BelykhTypes::check),
            new ClaimSet(Paper.BELYKH, "factors", 30, BelykhFactors::check),
            new ClaimSet(Paper.BELYKH, "global bound", 1, BelykhBound::check));

    /**
     * Claims that are computed together.
     *
     * @param name names the set's random streams, so adding a set changes no other
     * @param cost roughly its seconds of CPU time at the quick setting, for the progress bar
     */
    private record ClaimSet(Paper paper, String name, double cost, BiConsumer<Effort, Findings> check) {}

    private Reproduction() {}

    /** Returns the findings for each of these papers. */
    public static Map<Paper, Findings> run(
            List<Paper> papers, boolean full, Streams streams, Workers workers, Progress progress) {
        List<ClaimSet> chosen = SETS.stream().filter(set -> papers.contains(set.paper)).toList();
        double total = chosen.stream().mapToDouble(ClaimSet::cost).sum();
        Map<Paper, Findings> found = new EnumMap<>(Paper.class);
        for (ClaimSet set : chosen) {
            Effort effort = new Effort(full, streams.child(set.paper.key()).child(set.name), workers);
            set.check.accept(effort, found.computeIfAbsent(set.paper, paper -> new Findings()));
            progress.advance(set.cost / total);
        }
        return found;
    }
}
