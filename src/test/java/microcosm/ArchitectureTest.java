package microcosm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] TOP_DOWN = Stream.of(
                    "cli", "gui", "report", "study", "io", "lab", "culture", "theory", "analysis", "design")
            .map(name -> "microcosm." + name + "..")
            .toArray(String[]::new);

    @Test
    void importsPointDownAndFormNoCycle() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("microcosm");
        noClasses().should().resideOutsideOfPackages(TOP_DOWN).check(classes);
        for (int level = 1; level < TOP_DOWN.length; level++) {
            noClasses()
                    .that()
                    .resideInAPackage(TOP_DOWN[level])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Stream.of(TOP_DOWN).limit(level).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(classes);
        }
        slices().matching("microcosm.(*)..").should().beFreeOfCycles().check(classes);
    }
}
