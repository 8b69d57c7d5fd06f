package microcosm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import microcosm.testing.Cli;
import microcosm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slips of a first experiment file and command line. A tilde stands for a line end. */
class FirstUseTest {
    private static final String EXPERIMENT = """
            layers = ["counts"]
            replicates = 2
            [analysis]
            drop_days = 6
            [factors.dispersal]
            low = { "protocol.transfer.volume_ml" = 0.3 }
            high = {}
            [community.species.tet]
            division = 1
            crowding = 0.01
            [protocol]
            days = 10
            jars = { count = 4, volume_ml = 50, network = "ring" }
            inoculate.tet = { day = 0, cells = 20 }
            sample = { every_days = 1, volume_ml = 0.1 }
            transfer = { every_days = 1, volume_ml = 1 }
            """;

    @TempDir
    Path folder;

    private Outcome check(String old, String changed) throws IOException {
        String text = EXPERIMENT.replace(old, changed.replace('~', '\n'));
        return Cli.run("check", Files.writeString(folder.resolve("e.toml"), text));
    }

    @Test
    void aSoundDesignHasNoNotes() throws IOException {
        assertThat(check("days = 10", "days = 12").succeeded()).doesNotContain("Note:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drop_days = 6 | drop_days = 7 | leaves fewer than 4 samples
            [protocol] | [community.species.eup]~[protocol] | eup is in the community, but no treatment adds it
            = 0.3 | = 1 | low and high of dispersal have identical settings
            network = "ring" | network = [[1,2],[3,4]] | The network is disconnected
            """)
    void whatIsSeldomMeantIsNoted(String old, String changed, String note) throws IOException {
        assertThat(check(old, changed).succeeded()).contains(note, "The files are valid");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            low = | 0.3 = | as in "0.3"
            high = | 0.5 = | as in "0.5"
            low = | 0.3 ml = | as in "0.3 ml"
            low = | 15°C = | as in "0.3 ml"
            species.tet] | species.P. caudatum] | as in "P. caudatum"
            species.tet] | species.Paramecium caudatum] | "P. caudatum"
            """)
    void namesThatNeedQuotesAreSaidTo(String old, String changed, String advice) throws IOException {
        assertThat(check(old, changed).refused()).contains("needs double quotes", advice);
    }

    @Test
    void checkCountsOnlyTheChosenUnits() {
        assertThat(Cli.run("check", "vasseur-fox-2009", "--set", "units=yes-yes-yes-1")
                        .succeeded())
                .contains("treatments 1,", "1 units, 2 jars");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sheets birth-death --start 01/03/2027 | 2027-03-01
            check birth-death --replicates 2.5 | --replicates: found '2.5', but expected a whole number
            theory msf npz --time 1,5 | a number with a decimal point
            analyze t.csv --dilution-is tenfold | one of added, reached, factor
            """)
    void valuesAreRefusedInPlainWords(String line, String advice) {
        assertThat(Cli.run((Object[]) line.split(" ", -1)).refused())
                .contains(advice)
                .doesNotContain("java.");
    }
}
