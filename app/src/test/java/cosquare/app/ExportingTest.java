package cosquare.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.app.store.LessonFile;
import cosquare.export.Exporters;
import cosquare.export.latex.Subject;
import cosquare.export.notation.Notation;
import cosquare.input.entry.Entries;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Page;
import cosquare.teach.tell.Depth;
import cosquare.views.tex.TexView;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ExportingTest extends FilesWindowTest {
    private void openOn(String matrix) {
        enter(matrix);
        answer();
        clickOn("Export…");
    }

    private String copied() {
        pressButton("Copy");
        return fx(() -> Clipboard.getSystemClipboard().getString());
    }

    /** Says what is exported, and then in which format. */
    private void pick(String label) {
        pressButton(Exporters.ALL.stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow()
                .group());
        pressButton(label);
    }

    private Path saved(String kind, String name) {
        pick(kind);
        pressButton("Save…");
        await(() -> Files.exists(folder.resolve(name)));
        return folder.resolve(name);
    }

    @Test
    void theTurningCurvesExportAsTikzAndSvg() throws Exception {
        openOn("1 2\n0 1");
        pick("TikZ curves");
        assertThat(copied()).contains("\\begin{tikzpicture}", "-i\\Delta_{2}", "270^{\\circ}");
        assertThat(Files.readString(saved("SVG curves", "turning-curves.svg"))).contains("touches zero from below");
    }

    @Test
    void theDialogPreviewsAndCopiesEachKindOfLatex() {
        openOn("1 2\n0 1");
        assertThat(copied()).contains("-i\\Delta_{2}");
        pick("Article");
        fill("#export-title", "Q&A");
        assertThat(copied()).contains("\\title{Q\\&A}");
        List<Formula> formulas = fx(() -> node("#preview").lookupAll(".tex").stream()
                .map(view -> ((TexView) view).formula())
                .toList());
        assertThat(formulas)
                .anyMatch(formula -> formula.latex().contains("-i\\Delta_{2}"))
                .allMatch(formula -> Typesetter.typeset(formula, true).width() > 0);
        pick("Slides");
        clickOn("#export-depth-hand");
        assertThat(copied()).contains("\\xrightarrow{\\text{column}}");
        pick("Worksheet key");
        fill("#export-count", "none");
        await(() -> text("#export-message").contains("whole number"));
        assertThat(node("#export-save").isDisabled()).isTrue();
        fill("#export-count", "2");
        assertThat(copied()).contains("Exercise 2.");
        push(KeyCode.ESCAPE);
        assertThat(app.shell().isCovered()).isFalse();
    }

    @Test
    void anArticleStartsAtTheDepthOfTheWindowAndKeepsItsLetters() {
        openOn("1 t\n0 1");
        pick("Article");
        Sentence first = fx(app.playback()::story).steps().get(0).caption().title();

        assertThat(copied()).contains("Step 1: " + first.plain(), "A(t) =");
    }

    @Test
    void aWorksheetOnChosenTopicsIsSavedAsALesson() {
        openOn("1 2\n0 1");
        pick("Worksheet lesson");
        interact(() -> node(".topics").lookupAll(".check-box").stream()
                .map(CheckBox.class::cast)
                .forEach(box -> box.setSelected(box.getText().equals("Pairs"))));

        assertThat(LessonFile.read(saved("Worksheet lesson", "worksheet.cosquare"))
                        .pages())
                .hasSize(6)
                .allMatch(page -> page.title().endsWith("Pairs") && page.moves().isPresent());
    }

    @Test
    void aWholeLessonIsOneTalk() {
        enter("1 2\n0 1");
        interact(() -> app.document()
                .edit(
                        "adding a page",
                        app.document()
                                .lesson()
                                .adding(Page.blank(Relation.TRANSPOSE).titled("Second", ""))));
        answer();
        clickOn("Export…");
        pick("One talk");

        assertThat(copied()).contains("{1. A canonical form", "{2. Second}", "\\title[]{Canonical forms}");
    }

    @Test
    void picturesAndTablesAreSaved() throws IOException {
        openOn("1 t\n0 1");
        assertThat(saved("TikZ plane", "plane.tex")).content().contains("\\begin{tikzpicture}");
        assertThat(saved("SVG", "plane.svg")).content(UTF_8).contains("class=\"ray\"");
        assertThat(saved("Angles, CSV", "angles.csv")).content().contains("\n30,", "\n330,");
        assertThat(saved("Sweep, CSV", "sweep.csv")).content().contains("t,2,1,Delta,2,");
        assertThat(saved("CSV chart", "chart.csv"))
                .content()
                .startsWith("value,class,phase_1,phase_2\n0,sectorial,0,0\n");
        assertThat(saved("TikZ chart", "chart.tex")).content().contains("\\fill[band");
        assertThat(saved("SVG chart", "chart.svg")).content().contains("class=\"hatch\"");
        assertThat(ImageIO.read(saved("PNG chart", "chart.png").toFile()).getWidth())
                .isEqualTo(3000);
        BufferedImage picture = ImageIO.read(saved("PNG", "plane.png").toFile());
        assertThat(Math.max(picture.getWidth(), picture.getHeight())).isEqualTo(3000);
        assertThat(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .contains(0xff000000 | Ink.RAY.rgb());
    }

    @Test
    void theAnimationIsSaved() throws IOException {
        openOn("0 0\n0 0");
        try (var in = ImageIO.createImageInputStream(
                saved("GIF animation", "derivation.gif").toFile())) {
            var reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true))
                    .isGreaterThan(fx(app.playback()::story).steps().size());
        }
    }

    @Test
    void aComparisonHasItsOwnExport() {
        enter("[[1]]");
        answer();
        clickOn("#compare");
        await(() -> app.results().onPage().get() != null);
        clickOn("−A");
        await(() -> app.results().onPage().get() instanceof Subject.Compared shown
                && !shown.comparison().equivalent());
        clickOn("Export…");
        assertThat(copied()).contains("not *congruent");
    }

    @Test
    void whatIsCopiedForAnotherProgramIsReadBack() {
        enter("1 2\n0 1");
        Decomposition form = answer();
        Map.of("A", form.matrix(), "S", Depth.IDEA.tell(form).transform(), "C", form.canonical())
                .forEach((name, matrix) -> {
                    for (Notation notation : Notation.values()) {
                        interact(() -> Clipboard.getSystemClipboard().clear());
                        choose("Edit", "Copy for another", name + " as", notation.label());
                        await(() -> Clipboard.getSystemClipboard().hasString());
                        Entries back = MatrixReader.read(
                                        fx(() -> Clipboard.getSystemClipboard().getString()))
                                .entries();
                        assertThat(back.evaluate(100).minus(matrix).mayBeZero())
                                .as(name + " as " + notation)
                                .isTrue();
                    }
                });
    }
}
