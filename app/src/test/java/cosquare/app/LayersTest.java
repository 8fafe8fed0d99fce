package cosquare.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cosquare");

    @Test
    void importsPointFromAppToViewsToModel() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("app")
                .definedBy("cosquare.app..")
                .layer("views")
                .definedBy("cosquare.views..")
                .layer("model")
                .definedBy("cosquare.model..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("views")
                .mayOnlyBeAccessedByLayers("app")
                .check(PRODUCT);
    }

    @Test
    void noPackagesImportEachOtherInACycle() {
        slices().matching("cosquare.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** From the top. A package imports only from its own row and those below. */
    @Test
    void theModelsRowsImportDownwards() {
        List<String> rows = List.of(
                "export|worksheet",
                "lesson|gallery|writing|practice",
                "tell",
                "story",
                "explore|family|figure",
                "theory|witness|generate",
                "text|formula",
                "engine|certified|floating|reduction|reading|entry",
                "trace",
                "form",
                "polynomial|matrix|number|work");
        assertThat(PRODUCT.getPackage("cosquare.model.internal").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .allMatch(name -> name.matches(String.join("|", rows)));
        for (int row = 1; row < rows.size(); row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(rows.subList(row, row + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(rows.subList(0, row)))
                    .check(PRODUCT);
        }
    }

    private static String[] packages(List<String> rows) {
        return Arrays.stream(String.join("|", rows).split("\\|"))
                .map(name -> "cosquare.model.internal." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void theModelAndTheCommandLineNeedNoDisplay() {
        noClasses()
                .that()
                .resideInAnyPackage("cosquare.model..", "cosquare.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..", "javax.swing..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheAppStartsThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackage("cosquare.app..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.concurrent\\..*(Executor|ForkJoin|Future).*")
                .orShould()
                .callMethod(Thread.class, "start")
                .check(PRODUCT);
    }

    @Test
    void viewsNeitherComputeNorTouchFiles() {
        noClasses()
                .that()
                .resideInAPackage("cosquare.views..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..engine..",
                        "..reduction..",
                        "..certified..",
                        "..floating..",
                        "..polynomial..",
                        "..generate..",
                        "..reading..",
                        "java.nio.file..",
                        "java.io..",
                        "org.ojalgo..")
                .check(PRODUCT);
    }
}
