package dev.ledge.runtime;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "dev.ledge.runtime";
    /** A package may use only those in the rows above its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("annotation"),
            List.of("color", "geometry"),
            List.of("model"),
            List.of("format"),
            List.of("assets"),
            List.of("animation", "physics", "audio"),
            List.of("game"),
            List.of("render"),
            List.of("fx"));

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void packagesUseOnlyThoseAboveThem() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                Stream<String> others =
                        ROWS.stream().skip(row).flatMap(List::stream).filter(other -> !other.equals(name));
                noClasses()
                        .that()
                        .resideInAPackage(pattern(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(Stream.concat(others.map(ArchitectureTest::pattern), Stream.of(ROOT))
                                .toArray(String[]::new))
                        .allowEmptyShould(true)
                        .check(CODE);
            }
        }
    }

    @Test
    void everyPackageHasARow() {
        classes()
                .that()
                .resideOutsideOfPackage(ROOT)
                .should()
                .resideInAnyPackage(ROWS.stream()
                        .flatMap(List::stream)
                        .map(ArchitectureTest::pattern)
                        .toArray(String[]::new))
                .check(CODE);
    }

    @Test
    void onlyFxUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("fx"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CODE);
    }

    @Test
    void playUsesNoClockAndNoMathsThatVaryByMachine() {
        noClasses()
                .that()
                .resideInAnyPackage(pattern("animation"), pattern("physics"), pattern("game"), pattern("geometry"))
                .should()
                .callMethodWhere(
                        describe(
                                "the result can vary",
                                call -> call.getTarget()
                                        .getFullName()
                                        .matches(
                                                "java\\.lang\\.(Math\\.(a?(sin|cos|tan)|pow|exp|log|hypot|cbrt|random)|System\\.(nano|current)).*")))
                .check(CODE);
    }

    private static String pattern(String name) {
        return ROOT + "." + name + "..";
    }
}
