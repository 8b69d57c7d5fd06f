package microcosm.culture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import microcosm.culture.counts.CountCulture;
import microcosm.design.community.Community;
import microcosm.design.community.Kinetics;
import microcosm.support.Streams;
import microcosm.testing.Designs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** A culture that keeps a ledger takes every step the general way, so it is the reference for the short way. */
class PairLeapTest {
    private static final List<String> LINKS = List.of(
            "",
            "[feeding.b.a]\nattack = 0.01\nmax_intake = 20\nefficiency = 0.1\nrefuge_per_ml = 5\ninterference = 0.01",
            "[feeding.a.c]\nattack = 1e-4\nhill = 1.5\nefficiency = 0\n[feeding.a.b]\nattack = 0.001\nefficiency = 1",
            "[feeding.a.b]\nattack = 0.001\nefficiency = 0.5\n[feeding.b.a]\nattack = 0.002\nefficiency = 0.2");

    private static final String BACTERIA = "\n[species.z]\ncontinuous = true\nimmigration = 900\ndeath = 1.1\n";
    private static final List<String> FOODS = List.of(
            "",
            BACTERIA + "[feeding.a.z]\nattack = 0.003\nmax_intake = 7\nefficiency = 0.3",
            BACTERIA + "[feeding.z.c]\nattack = 1e-4\nefficiency = 0.3",
            BACTERIA + "[competition.c.z]\nalpha = 0.2");

    @Property(tries = 400, seed = "18")
    void oneOrTwoSpeciesGetTheSameCountsEitherWay(
            @ForAll @IntRange(max = 3) int links,
            @ForAll @IntRange(min = 1, max = 7) int present,
            @ForAll @DoubleRange(min = -0.5, max = 2) double alpha,
            @ForAll boolean immigrants,
            @ForAll boolean rare,
            @ForAll @IntRange(max = 3) int food,
            @ForAll long seed) {
        Community community =
                Designs.community("""
        [species.a]
        division = 2.1
        crowding = 0.0013
        [species.b]
        death = 0.43
        immigration = %d
        [species.c]
        division = 1.7
        death = 0.2
        crowding = 0.0007
        [competition.a.c]
        alpha = %s
        """.formatted(immigrants ? 7 : 0, alpha) + LINKS.get(links) + FOODS.get(food));
        CountCulture quick = new CountCulture(community, Streams.of(seed), false);
        CountCulture general = new CountCulture(community, Streams.of(seed), true);
        for (CountCulture culture : List.of(quick, general)) {
            for (int species = 0; species < 3; species++) {
                culture.add(species, (rare ? 6L + 15 * species : 200L) * ((present >> species) & 1));
            }
            culture.grow(10, new Conditions(new Kinetics(community, 20), 10));
        }
        for (int species = 0; species < 3; species++) {
            assertThat(quick.cells(species)).isEqualTo(general.cells(species));
        }
    }
}
