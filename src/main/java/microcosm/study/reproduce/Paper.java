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

/** The papers whose claims are checked. */
public enum Paper {
    VASSEUR_FOX(
            "Vasseur & Fox 2009",
            "Phase-locking and environmental fluctuations generate synchrony in a predator–prey community. Nature."),
    KENDALL(
            "Kendall et al. 2000",
            "Dispersal, environmental correlation, and spatial synchrony in population dynamics."
                    + " The American Naturalist 155: 628–636."),
    COLOMBO(
            "Colombo, Dercole & Rinaldi 2008",
            "Remarks on metacommunity synchronization with application to prey-predator systems."
                    + " The American Naturalist 171: 430–442."),
    HILLARY_BEES(
            "Hillary & Bees 2004",
            "Synchrony and chaos in patchy ecosystems. Bulletin of Mathematical Biology 66: 1909–1931."),
    BELYKH(
            "Belykh, Piccardi & Rinaldi 2009",
            "Synchrony in tritrophic food chain metacommunities. IIASA Interim Report IR-09-060.");

    private final String title;
    private final String citation;

    Paper(String title, String citation) {
        this.title = title;
        this.citation = citation;
    }

    /** Finds a paper by its key, its first author, or its authors and year, as in {@code kendall-2000}. */
    public static Paper named(String name) {
        String first = name.toLowerCase(Locale.ROOT).split("[^a-z]", -1)[0];
        return Stream.of(values())
                .filter(paper -> paper.key().equals(first) || paper.key().startsWith(first + "-"))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown paper " + name + ". "
                        + Spelling.hint(name, Stream.of(values()).map(Paper::key).toList())));
    }

    /** Returns the name used on the command line and in claims.csv. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the authors and year. */
    public String title() {
        return title;
    }

    /** Returns the paper's own title, and where it appeared. */
    public String citation() {
        return citation;
    }
}
