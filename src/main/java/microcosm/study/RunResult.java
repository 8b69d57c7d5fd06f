package microcosm.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import microcosm.design.Experiment;
import microcosm.design.Layer;
import microcosm.io.settings.Settings;

/**
 * Everything that a run produced.
 *
 * @param layers in the order of the experiment
 */
public record RunResult(Settings settings, Experiment experiment, List<LayerResult> layers) {
    public Optional<LayerResult> layer(Layer wanted) {
        return layers.stream().filter(result -> result.layer() == wanted).findFirst();
    }

    /** Returns the most detailed layer that has jars: agents, else counts, else ode. */
    public Optional<LayerResult> mostDetailed() {
        return Stream.of(Layer.AGENTS, Layer.COUNTS, Layer.ODE)
                .flatMap(one -> layer(one).stream())
                .findFirst();
    }

    /** Returns the species of any layer, in the order in which they first appear. */
    public List<String> species() {
        return layers.stream()
                .flatMap(result -> result.findings().species().stream())
                .distinct()
                .toList();
    }
}
