package microcosm.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A whole factorial design.
 *
 * @param treatments every combination of levels, the last factor changing fastest
 * @param chosen the names of the units to run; all of them if this is absent
 */
public record Experiment(
        String title,
        List<Layer> layers,
        int replicates,
        long seed,
        List<Factor> factors,
        List<Treatment> treatments,
        AnalysisRules analysis,
        Optional<Set<String>> chosen) {
    /** The most combinations of levels. */
    public static final int MOST_TREATMENTS = 2000;

    private static final int MOST_UNITS = 1_000_000;

    public Experiment {
        if (layers.isEmpty()) {
            throw new KeyException("layers", "is empty. " + Spelling.hint("", Layer.keys()));
        }
        Require.between("replicates", replicates, 1, Math.floorDiv(MOST_UNITS, treatments.size()));
        layers = layers.stream().distinct().toList();
        factors = List.copyOf(factors);
        treatments = List.copyOf(treatments);
        Set<String> names = new HashSet<>();
        for (Treatment treatment : treatments) {
            String name = String.join("-", treatment.levels());
            if (!names.add(name)) {
                throw new KeyException("factors", "gives two treatments the name " + name + "; rename a level");
            }
        }
    }

    public List<String> factorNames() {
        return factors.stream().map(Factor::name).toList();
    }

    /** Returns the names of the species of all treatments, in the order of the community file. */
    public List<String> speciesNames() {
        return treatments.stream()
                .flatMap(treatment -> treatment.community().names().stream())
                .distinct()
                .toList();
    }

    /** Returns the same design with another seed, for repeating it. */
    public Experiment withSeed(long other) {
        return new Experiment(title, layers, replicates, other, factors, treatments, analysis, chosen);
    }

    /** Returns the same design with all its units, for work that needs every replicate of every treatment. */
    public Experiment whole() {
        return new Experiment(title, layers, replicates, seed, factors, treatments, analysis, Optional.empty());
    }

    /**
     * Returns the units to run, treatment by treatment. A unit's streams follow from the seed, the names of its factors
     * and levels, and its replicate, so more replicates or levels, or factors in another order, leave it unchanged.
     */
    public List<Unit> units() {
        List<Integer> byName = IntStream.range(0, factors.size())
                .boxed()
                .sorted(Comparator.comparing(index -> factors.get(index).name()))
                .toList();
        List<Unit> units = new ArrayList<>();
        for (Treatment treatment : treatments) {
            Streams streams = Streams.of(seed);
            for (int factor : byName) {
                streams = streams.child(factors.get(factor).name())
                        .child(treatment.levels().get(factor));
            }
            for (int replicate = 1; replicate <= replicates; replicate++) {
                units.add(new Unit(treatment, replicate, streams.child(replicate)));
            }
        }
        chosen.ifPresent(names -> units.removeIf(unit -> !names.contains(unit.name())));
        return units;
    }

    /** Returns a sentence for each layer that cannot represent part of the biology. */
    public List<String> caveats() {
        List<String> options = treatments.stream()
                .flatMap(treatment -> treatment.community().individualOptions().stream())
                .distinct()
                .toList();
        return layers.stream()
                .filter(layer -> layer != Layer.AGENTS && !options.isEmpty())
                .map(layer -> "The " + layer.key() + " layer has no individuals, so it runs without "
                        + String.join(", ", options) + ".")
                .toList();
    }
}
