package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.formula.Blocks;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.tell.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import javafx.geometry.Bounds;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class EditingTest extends WindowTest {
    @Test
    void opensOnARayAndAPair() {
        assertThat(answer().blocks()).extracting(Block::kind).contains("Delta", "H");
        assertThat(text("#certainty")).isEqualTo("Proved");
    }

    @Test
    void aTypedMatrixShowsItsFormAndCopiesAsLatex() {
        for (int order = entries().size(); order > 2; order--) {
            clickOn("#minus");
        }
        clickCell(0, 0);
        for (String entry : List.of("1", "2", "0", "1")) {
            typeText(entry);
            type(KeyCode.TAB);
        }
        assertThat(entries()).isEqualTo(List.of(List.of("1", "2"), List.of("0", "1")));
        answer();
        assertThat(text("#form")).isEqualTo("−iΔ₂");
        assertThat(text("#plane")).contains("ray at −90°", "Eigenvalue −1, multiplicity 2");

        clickOn("Copy LaTeX");
        await(() -> message().startsWith("Copied"));
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).contains("-i\\Delta_{2}");
    }

    @Test
    void aBadEntryKeepsItsTextAndDimsTheAnswerUntilItIsUndone() {
        List<List<String>> before = entries();
        clickCell(1, 2);
        typeText("1/0");
        type(KeyCode.ENTER);
        await(() -> text("#certainty").equals("Out of date"));
        assertThat(text("#problem")).startsWith("Row 2, column 3").contains("zero");
        assertThat(entries().get(1).get(2)).isEqualTo("1/0");
        assertThat(List.of("#answer", "#plane", "#step")).allMatch(this::isDimmed);
        assertThat(lookup("Copy LaTeX").queryButton().isDisabled()).isTrue();

        push(KeyCode.SHORTCUT, KeyCode.Z);
        answer();
        assertThat(entries()).isEqualTo(before);
        assertThat(List.of("#answer", "#plane", "#step")).noneMatch(this::isDimmed);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(entries().get(1).get(2)).isEqualTo("1/0");
    }

    @Test
    void escapeGivesUpAnEditAndEnterReturnsToTheColumnWhereTabbingBegan() {
        enter("[1 2; 3 4]");
        clickCell(0, 0);
        typeText("9");
        type(KeyCode.ESCAPE, KeyCode.TAB, KeyCode.ENTER);
        typeText("i");
        type(KeyCode.RIGHT, KeyCode.DELETE);
        assertThat(entries()).isEqualTo(List.of(List.of("1", "2"), List.of("i", "0")));
    }

    @Test
    void aPastedMatrixIsScrolledIntoView() {
        ScrollPane pane = (ScrollPane) node("MatrixPane");
        interact(() -> pane.setVvalue(1));
        paste("[1 2; 0 1]");
        await(() -> entries().size() == 2);
        assertThat(fx(pane::getVvalue)).isZero();
    }

    @Test
    void theSwitchChangesTheRelation() {
        enter("[1 2; 0 1]");
        clickOn("#relation-1");
        assertThat(form()).isEqualTo("Γ₂");
        assertThat(answer().relation()).isEqualTo(Relation.TRANSPOSE);
        assertThat(shapes(Role.RAY)).isEmpty();
    }

    @Test
    void aSeedMakesItsMatrixAgainAndScramblingKeepsTheForm() {
        clickOn("Randomize");
        await(() -> app.document().page().title().contains("seed"));
        String number = fx(() -> app.document().page().title().replaceAll("\\D", ""));
        List<List<String>> random = entries();
        List<Block> blocks = answer().blocks();

        clickOn("Scramble");
        await(() -> app.shell().notice().message().startsWith("Scrambled"));
        assertThat(entries()).isNotEqualTo(random);
        assertThat(Blocks.form(answer().blocks())).isEqualTo(Blocks.form(blocks));

        clickOn("#randomize .arrow-button").clickOn("From a seed…");
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        targetWindow("Random matrix from a seed").write(number).type(KeyCode.ENTER);
        await(() -> app.document().problem().entries().texts().equals(random));
    }

    @Test
    void aClickOnAMarkSelectsItsBlockInEveryPane() {
        enter("[0 1 0; 2 0 0; 0 0 i]");
        answer();
        Shape.Polyline ray = (Shape.Polyline) shapes(Role.RAY).get(0);
        var middle = ray.points().get(0).towards(ray.points().get(1), 0.6);
        clickOn(fx(() -> plane().localToScreen(middle.x(), middle.y())));
        int selected = fx(() -> app.selection().get().iterator().next());
        assertThat(answer().blocks().get(selected)).isInstanceOf(Block.Ray.class);
        assertThat(fx(() -> node("#form .summand:selected"))).isNotNull();
        assertThat(fx(() -> node("#angles .list-cell:linked"))).isNotNull();
        assertThat(shapes(Role.ANGLE)).isNotEmpty();
    }

    @Test
    void theGalleryOpensAnExampleFromTheKeyboard() {
        push(KeyCode.SHORTCUT, KeyCode.G);
        type(KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(entries()).isEqualTo(Gallery.examples().get(1).entries().texts());
        assertThat(fx(app.shell()::isCovered)).isFalse();
    }

    @Test
    void slowWorkShowsItsStageAndCanBeCancelled() throws InterruptedException {
        CountDownLatch interrupted = new CountDownLatch(1);
        solver = (matrix, options, stage) -> {
            stage.accept("Thinking");
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                interrupted.countDown();
            }
            return Engine.decompose(matrix, options);
        };
        enter("[1 2; 0 1]");
        await(() -> node("#cancel") != null);
        assertThat(lookup("Thinking…").tryQuery()).isPresent();
        clickOn("#cancel");
        interrupted.await();
        assertThat(text("#certainty")).isEqualTo("Cancelled");
        assertThat(isDimmed("#answer")).isTrue();

        solver = Engine::decompose;
        clickOn("Compute again");
        assertThat(form()).isEqualTo("−iΔ₂");
    }

    @Test
    void anAnswerThatArrivesAfterANewerEditIsNeverShown() {
        Semaphore started = new Semaphore(0);
        Semaphore finish = new Semaphore(0);
        solver = (matrix, options, stage) -> {
            var late = Engine.decompose(matrix, options);
            solver = Engine::decompose;
            started.release();
            finish.acquireUninterruptibly();
            return late;
        };
        List<Integer> shown = new ArrayList<>();
        interact(() -> app.results()
                .onAnswer(answer -> shown.add(answer.decomposition().matrix().rows())));
        enter("[1 2; 0 1]");
        started.acquireUninterruptibly();
        enter("[i]");
        finish.release();
        assertThat(form()).isEqualTo("iΔ₁");
        assertThat(shown).containsExactly(1);
    }

    @Test
    void anUnexpectedErrorIsToldPlainlyAndKeepsTheMatrix() {
        solver = (matrix, options, stage) -> {
            throw new IllegalStateException("planted by a test");
        };
        enter("[1 2; 0 1]");
        await(() -> text("#answer-message").contains("Your matrix is kept"));
        assertThat(entries()).hasSize(2);
        assertThat(isDimmed("#answer")).isTrue();
    }

    @Test
    void copyingWhileAnEntryIsBeingTypedWaitsForItsAnswer() {
        enter("[[1]]");
        answer();
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "old")));
        CountDownLatch held = new CountDownLatch(1);
        solver = (matrix, options, stage) -> {
            assertThatCode(held::await).doesNotThrowAnyException();
            return Engine.decompose(matrix, options, stage);
        };
        clickCell(0, 0);
        typeText("-4");
        clickOn("Copy LaTeX");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("old");
        held.countDown();
        await(() -> Clipboard.getSystemClipboard().getString().contains("-\\Delta_{1}"));
    }

    @Test
    void theResultIsWholeInItsPane() {
        for (String matrix :
                List.of("[1 1; 0 1]", "[-1 -2 1+i 1+2i; 1 0 -1-i i; -1+i 3i 2i 3-i; -2-i -3-2i 2 -3+2i]")) {
            enter(matrix);
            for (Depth depth : List.of(Depth.IDEA, Depth.PAPER)) {
                answer();
                interact(() -> app.results().tell(depth));
                answer();
                WaitForAsyncUtils.waitForFxEvents();
                assertThat(fx(() -> onScene("#step-text").getMaxY()))
                        .isLessThan(fx(() -> onScene("#play").getMinY()));
            }
        }
    }

    private Bounds onScene(String selector) {
        app.shell().layout();
        return node(selector).localToScene(node(selector).getLayoutBounds());
    }
}
