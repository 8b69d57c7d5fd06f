package microcosm.theory.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import microcosm.design.Experiment;
import microcosm.design.InputException;
import microcosm.design.Layer;
import microcosm.design.Network;
import microcosm.design.Progress;
import microcosm.design.Streams;
import microcosm.io.equations.Models;
import microcosm.io.settings.Settings;
import microcosm.lab.Bench;
import microcosm.study.Workers;
import microcosm.testing.Cli;
import microcosm.testing.Outcome;
import microcosm.theory.dynamics.Estimate;
import microcosm.theory.dynamics.Flow;
import microcosm.theory.dynamics.Grids;
import microcosm.theory.dynamics.Horizon;
import microcosm.theory.dynamics.Lyapunov;
import microcosm.theory.dynamics.Model;
import microcosm.theory.dynamics.Returns;
import microcosm.theory.dynamics.StabilityCurve;
import microcosm.theory.dynamics.StabilityCurve.Range;
import microcosm.theory.models.FoodChain;
import microcosm.theory.models.ForcedPredatorPrey;
import microcosm.theory.models.Npz;
import microcosm.theory.models.Rossler;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check that every flow must pass. */
public final class Jacobians {
    private Jacobians() {}

    /** Asserts that the Jacobian matches central differences, and that both methods give the same rates. */
    public static void assertMatchesDifferences(Model model, double[] state) {
        Flow flow = model.flow();
        int n = model.start().size();
        double[] jacobian = new double[n * n];
        double[] rates = new double[state.length];
        flow.linearise(state, rates, jacobian);
        assertThat(rates).containsExactly(rates(flow, state, 0, 0), offset(1e-12));
        for (int column = 0; column < n; column++) {
            double nudge = 1e-6 * Math.abs(state[column]);
            double[] above = rates(flow, state, column, nudge);
            double[] below = rates(flow, state, column, -nudge);
            for (int row = 0; row < n; row++) {
                double expected = (above[row] - below[row]) / (2 * nudge);
                assertThat(jacobian[row * n + column])
                        .as("%s, row %d, column %d", model.name(), row, column)
                        .isCloseTo(expected, offset(1e-6 * (1 + Math.abs(expected))));
            }
        }
    }

    private static double[] rates(Flow flow, double[] state, int variable, double nudge) {
        double[] moved = state.clone();
        moved[variable] += nudge;
        double[] rates = new double[state.length];
        flow.rates(moved, rates);
        return rates;
    }
}
