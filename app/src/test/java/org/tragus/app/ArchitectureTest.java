package org.tragus.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.tragus");

    @ParameterizedTest
    @CsvSource({
        "stimuli,stimuli",
        "hardware,hardware stimuli.geometry",
        "protocols,protocols stimuli",
        "results,results protocols stimuli"
    })
    void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
        String[] packages = Stream.of(allowed.split(" ", -1))
                .map(name -> "org.tragus." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("org.tragus." + module + "..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.tragus..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "java.sql..,results.store",
        "javax.sound..,hardware",
        "picocli..,app.cli",
        "org.tragus.app.cli..,app.cli",
        "org.snakeyaml..,protocols.yaml"
    })
    void eachLibraryIsUsedInOnePlace(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tragus." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void onlyWindowsUseJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.tragus.app.subject..",
                        "org.tragus.app.widget",
                        "org.tragus.app.tune",
                        "org.tragus.app.console")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.tragus.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theWindowCannotRenderSoundOrSeeACondition() {
        noClasses()
                .that()
                .resideInAPackage("org.tragus.app.subject..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Renderer|Stimulus|Condition|Run|Variable|Clip)")
                .check(PRODUCT);
    }

    @Test
    void theAcousticModelCannotSeeATrialOrItsVariable() {
        noClasses()
                .that()
                .resideInAPackage("org.tragus.protocols.acoustic..")
                .should()
                .dependOnClassesThat(
                        JavaClass.Predicates.resideInAnyPackage("org.tragus.protocols..", "org.tragus.stimuli.modify..")
                                .and(JavaClass.Predicates.resideOutsideOfPackage("org.tragus.protocols.acoustic..")))
                .check(PRODUCT);
    }

    @Test
    void samplesAndValuesNeverDependOnTheProcessorsOwnFunctions() {
        noClasses()
                .that()
                .resideInAnyPackage("org.tragus.stimuli..", "org.tragus.protocols..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "an inexact function of Math",
                        call -> call.getTargetOwner().isEquivalentTo(Math.class)
                                && call.getName().matches("a?(sin|cos|tan).*|exp.*|log.*|pow|hypot|cbrt|random")))
                .check(PRODUCT);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .hasSizeGreaterThan(15)
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }
}
