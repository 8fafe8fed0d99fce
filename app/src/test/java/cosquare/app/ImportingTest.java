package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.solve.form.Options;
import cosquare.teach.tell.Depth;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportingTest extends WindowTest {
    @Test
    void pastesAWholeMatrixOrOneEntry() {
        paste("np.array([[1, 2], [0, 1]])");
        await(() -> entries().size() == 2);
        assertThat(form()).isEqualTo("−iΔ₂");
        clickCell(1, 0);
        paste("7");
        await(() -> entries().get(1).get(0).equals("7"));
        assertThat(entries()).hasSize(2);
    }

    @Test
    void aFailedPasteOrOpenLeavesTheMatrix(@TempDir Path folder) {
        List<List<String>> before = entries();
        paste("[1 2; 3]");
        await(() -> message().startsWith("Nothing was changed"));
        interact(() -> window.files().open(folder.resolve("absent.csv")));
        await(() -> message().matches("(?s)Nothing was changed.*(file|absent).*"));
        assertThat(entries()).isEqualTo(before);
        assertThat(isDimmed("#answer")).isFalse();
    }

    @Test
    void aDroppedFileIsReadAndWhatWasSkippedIsTold(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), "Stiffness of the beam\n1,2\n0,1\n");
        interact(() -> {
            Clipboard content = Clipboard.getSystemClipboard();
            content.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            window.editing().drop(content, window.editing().main(), true);
        });
        await(() -> entries().size() == 2);
        assertThat(text("#read-notes")).contains("Stiffness");
        assertThat(text("#read-source")).startsWith("data.csv").endsWith("1,2\n0,1");
        assertThat(fx(() -> node("#read-as").isVisible())).isTrue();
        assertThat(fx(app.stage()::getTitle)).startsWith("data.csv");
        enter("[1]");
        assertThat(fx(() -> node("#read-as").isVisible())).isFalse();
    }

    @Test
    void asksWhichOfSeveralMatrices() {
        paste("A = [1 0; 0 1]\nB = [1 2; 0 1]");
        await(() -> lookup(".combo-box").tryQuery().isPresent());
        ComboBox<String> names = lookup(".combo-box").queryComboBox();
        interact(() -> names.getSelectionModel().select("B"));
        clickOn("OK");
        await(() -> entries().size() == 2);
        assertThat(form()).isEqualTo("−iΔ₂");
    }

    @Test
    void theArithmeticAndTheToleranceCanBeOverridden() {
        enter("[1 2; 0 1]");
        clickOn("_Matrix")
                .clickOn("Tolerance…")
                .clickOn(".dialog-pane .text-field")
                .write("1e-9")
                .clickOn("OK");
        assertThat(answer().options().method()).isEqualTo(Options.Method.FLOATING);
        assertThat(answer().diagnostics().tolerance()).isEqualTo(1e-9);
        assertThat(text("#certainty")).isEqualTo("Likely");
        assertThat(fx(() -> node("#diagnostics").isVisible())).isTrue();

        clickOn("_Matrix").clickOn("Arithmetic").clickOn("Automatic");
        answer();
        assertThat(text("#certainty")).isEqualTo("Proved");
        assertThat(fx(() -> node("#diagnostics").isVisible())).isFalse();
    }

    @Test
    void offersTheDegenerateFormWithinTheLastDigit() {
        enter("[0.3333 0.6667; 0 0.3333]");
        assertThat(answer().blocks().get(0).kind()).isEqualTo("H");
        await(() -> text("#answer-message").contains("Δ₂"));
        clickOn("Use that form");
        assertThat(form()).endsWith("Δ₂");
    }

    @Test
    void aLargeMatrixIsEditedOnItsHeatMapAndItsStepsFold() {
        interact(() -> app.document()
                .edit("entering", app.document().page().replaced(0, Genre.DENSE.generate(70, Relation.STAR, 1))));
        answer();
        interact(() -> app.results().tell(Depth.PAPER));
        answer();
        assertThat(fx(app.playback()::story).steps())
                .hasSizeGreaterThan(fx(app.playback()::stops).size());
        await(() -> text("#order").equals("70 × 70"));
        clickCell(40, 50);
        typeText("123");
        type(KeyCode.ENTER);
        assertThat(entries().stream().flatMap(List::stream)).containsOnlyOnce("123");
        assertThat(answer().blocks()).hasSizeGreaterThan(30);
    }
}
