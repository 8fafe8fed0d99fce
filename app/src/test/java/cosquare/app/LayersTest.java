package cosquare.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** Their order among themselves is held by their poms. */
    private static final String[] MODEL = Stream.of(
                    "algebra", "input", "solve", "analysis", "scene", "teach", "export", "model")
            .map(module -> "cosquare." + module + "..")
            .toArray(String[]::new);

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
                .definedBy(MODEL)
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

    @Test
    void theModelAndTheCommandLineNeedNoDisplay() {
        noClasses()
                .that()
                .resideInAnyPackage(MODEL)
                .or()
                .resideInAPackage("cosquare.app.cli..")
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
                        "..binary..",
                        "..dialect..",
                        "..grammar..",
                        "java.nio.file..",
                        "java.io..",
                        "org.ojalgo..")
                .check(PRODUCT);
    }
}
