package dev.ledge.editor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "dev.ledge.editor";
    /** A package may use only those before it. */
    private static final List<String> ORDER =
            List.of("document", "analysis", "interop", "tools", "viewport", "preview", "panels", "shell", "cli");

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(ORDER.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(ORDER.subList(i + 1, ORDER.size())))
                    .check(CODE);
        }
    }

    @Test
    void everyPackageHasAPlaceInTheOrder() {
        classes()
                .that()
                .resideOutsideOfPackage(ROOT)
                .should()
                .resideInAnyPackage(patterns(ORDER))
                .check(CODE);
    }

    @Test
    void workThatNeedsNoWindowUsesNoJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(List.of("document", "analysis", "interop", "cli")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "dev.ledge.runtime.fx..")
                .check(CODE);
    }

    private static String[] patterns(List<String> names) {
        return names.stream().map(name -> ROOT + "." + name + "..").toArray(String[]::new);
    }
}
