package microcosm.design.community;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import microcosm.design.protocol.Temperature;
import microcosm.support.KeyException;
import microcosm.support.Require;

/**
 * The biology: species, who eats whom, and who crowds whom.
 *
 * @param referenceC the temperature at which rates are given, and of jars when the protocol sets none
 */
public record Community(
        double referenceC, List<Species> species, List<Feeding> feeding, List<Competition> competition) {
    private static final int MOST_SPECIES = 200;

    public Community {
        Require.between("reference_c", referenceC, Temperature.COLDEST_C, Temperature.HOTTEST_C);
        if (species.isEmpty() || species.size() > MOST_SPECIES) {
            throw new KeyException("species", "has " + species.size() + " entries, but needs 1 to " + MOST_SPECIES);
        }
        species = List.copyOf(species);
        feeding = List.copyOf(feeding);
        competition = competition.stream()
                .filter(pair -> pair.crowded() != pair.by() && pair.alpha() != 0)
                .toList();
        for (Competition pair : competition) {
            requireCrowding(species.get(pair.crowded()), species.get(pair.by()));
        }
        for (Feeding link : feeding) {
            if (link.predator() == link.prey()) {
                throw new KeyException(key(species, link), "makes a species eat itself; use its crowding for that");
            }
            requirePossible(link, key(species, link), species.get(link.predator()), species.get(link.prey()));
        }
        for (int index = 0; index < species.size(); index++) {
            requireFoodIfNeeded(species.get(index), eats(feeding, index), eats(species, feeding, index, true));
        }
    }

    private static void requireCrowding(Species crowded, Species by) {
        if (crowded.crowding().rate() == 0) {
            throw new KeyException(
                    "competition." + crowded.name() + "." + by.name() + ".alpha",
                    "multiplies the crowding of " + crowded.name() + ", which is 0. Set species." + crowded.name()
                            + ".crowding, which is (division - death) / K");
        }
    }

    private static void requirePossible(Feeding link, String key, Species predator, Species prey) {
        boolean cellEatsCell = !predator.continuous() && !prey.continuous();
        Require.between(key + ".efficiency", link.efficiency(), 0, cellEatsCell ? 1 : 1e12);
        if (link.timedHandling() && !cellEatsCell) {
            throw new KeyException(
                    key + ".timed_handling", "needs single meals, but one of the two species is continuous");
        }
        List<String> needMeals = predator.lifeHistory().mealOptions();
        if (prey.continuous() && !needMeals.isEmpty()) {
            throw new KeyException(
                    "species." + predator.name() + "." + needMeals.get(0),
                    "needs single meals, but its food " + prey.name() + " is continuous");
        }
    }

    private static void requireFoodIfNeeded(Species one, boolean eats, boolean grazes) {
        LifeHistory life = one.lifeHistory();
        if (!life.mealOptions().isEmpty() && !eats) {
            throw new KeyException(
                    "species." + one.name(),
                    "eats nothing, so it cannot divide by quota, starve or inherit an attack rate");
        }
        if (life.stages() > 1 && one.division().rate() == 0 && !grazes) {
            throw new KeyException(
                    "species." + one.name() + ".stages",
                    "delays the division rate, which is 0. To delay division after meals, use divides_by_quota");
        }
    }

    public List<String> names() {
        return species.stream().map(Species::name).toList();
    }

    /** Returns the same biology without daily noise. */
    public Community withoutNoise() {
        return new Community(
                referenceC, species.stream().map(Species::withoutNoise).toList(), feeding, competition);
    }

    /** Returns whether this species is an amount, and never cells. */
    public boolean continuous(int index) {
        return species.get(index).continuous();
    }

    /** Returns whether this species eats any other. */
    public boolean eats(int index) {
        return eats(feeding, index);
    }

    private static boolean eats(List<Feeding> feeding, int index) {
        return feeding.stream().anyMatch(link -> link.predator() == index);
    }

    /** Returns whether this species eats one that is continuous. */
    public boolean grazes(int index) {
        return eats(species, feeding, index, true);
    }

    private static boolean eats(List<Species> species, List<Feeding> feeding, int index, boolean continuous) {
        for (Feeding link : feeding) {
            if (link.predator() == index && species.get(link.prey()).continuous() == continuous) {
                return true;
            }
        }
        return false;
    }

    /** Returns the dotted keys of the options in use that only individuals can represent. */
    public List<String> individualOptions() {
        List<String> keys = new ArrayList<>();
        for (Species one : species) {
            one.lifeHistory().options().forEach(option -> keys.add("species." + one.name() + "." + option));
        }
        feeding.stream()
                .filter(Feeding::timedHandling)
                .forEach(link -> keys.add(key(species, link) + ".timed_handling"));
        return keys;
    }

    private static String key(List<Species> species, Feeding link) {
        return "feeding." + species.get(link.predator()).name() + "."
                + species.get(link.prey()).name();
    }

    /** Returns the first link whose food is cells that eat no cells, or else the first link that comes nearest. */
    public Optional<Feeding> basalLink() {
        List<Boolean> hunters = IntStream.range(0, species.size())
                .mapToObj(index -> eats(species, feeding, index, false))
                .toList();
        return feeding.stream()
                .min(Comparator.comparing((Feeding link) -> continuous(link.prey()))
                        .thenComparing(link -> hunters.get(link.prey())));
    }

    /** Returns the species that is eaten in {@link #basalLink}, or else the first. */
    public int basalSpecies() {
        return basalLink().map(Feeding::prey).orElse(0);
    }

    /** Returns whether any species is {@link #continuous}. */
    public boolean hasContinuous() {
        return species.stream().anyMatch(Species::continuous);
    }

    /** Returns the mg of one cell, for the species whose mass is known. */
    public Map<String, Double> massesMg() {
        Map<String, Double> masses = new HashMap<>();
        species.forEach(one -> one.massMg().ifPresent(mass -> masses.put(one.name(), mass)));
        return masses;
    }
}
