package cosquare.app.theory;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.app.WindowTest;
import cosquare.export.latex.Subject;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Role;
import cosquare.solve.form.Certainty;
import cosquare.views.theory.ResultBox;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;

class TheoryTest extends WindowTest {
    private void awaitBadge(String id, String word) {
        await(() -> node("#" + id + "-certainty") instanceof Label badge
                && badge.getText().equals(word));
    }

    private void awaitVerdict(String verdict) {
        await(() -> ("A and B " + verdict).equals(node("#verdict").getAccessibleText()));
        awaitBadge("comparison", "Proved");
    }

    private void compare(String matrix) {
        enter(matrix);
        clickOn("#compare");
        awaitBadge("comparison", "Proved");
    }

    private List<String> findings(String id) {
        return fx(() -> node(id).lookupAll(".finding").stream()
                .map(Node::getAccessibleText)
                .sorted()
                .toList());
    }

    private List<String> labels() {
        return fx(() -> plane().figure().marks().stream()
                .filter(mark -> mark instanceof Mark.Label && mark.look().opacity() > 0.5)
                .map(mark -> ((Mark.Label) mark).formula().latex())
                .toList());
    }

    private void choose(String item) {
        clickOn("#route");
        clickOn(item);
        answer();
    }

    private void goTo(String topic, double progress) {
        answer();
        int index = fx(app.playback()::story).steps().stream()
                .map(step -> step.id().topic())
                .toList()
                .indexOf(topic);
        assertThat(index).isNotNegative();
        interact(() -> app.playback().scrub(app.playback().stops().before(index) + progress));
        answer();
    }

    @Test
    void theRouteAppearsWithoutMovingTheDepthsFromUnderThePointer() {
        enter("[i 0 1; 0 0 1; 1+i 1+i 0]");
        answer();
        clickOn("Idea");
        answer();
        Node paper = lookup("Paper").query();
        Point2D before = fx(() -> paper.localToScreen(0, 0));
        clickOn(paper);
        answer();
        assertThat(fx(() -> node("#route").isVisible())).isTrue();
        assertThat(fx(() -> paper.localToScreen(0, 0))).isEqualTo(before);
    }

    @Test
    void aScrambleIsCongruentAndTheNegativeDiffersByASign() {
        compare("[1 2; 0 1]");
        awaitVerdict("are *congruent");
        assertThat(fx(() -> node("#congruence").isVisible())).isTrue();

        clickOn("−A");
        awaitVerdict("are not *congruent");
        assertThat(text("#reason")).startsWith("Only a sign differs");
        assertThat(text("#second-form")).isEqualTo("iΔ₂");
        assertThat(fx(() -> node("#congruence").isVisible())).isFalse();
        assertThat(fx(() -> app.shell().lookupAll(".summand:selected"))).hasSize(2);
        assertThat(shapes(Role.SECOND_RAY)).isNotEmpty();

        clickOn("#relation-1");
        awaitVerdict("are congruent");
    }

    @Test
    void pasteAndUndoActOnBAndABadEntryLeavesNoVerdict() {
        compare("[1 2; 0 1]");
        paste("[1 0; 0 0]");
        awaitVerdict("are not *congruent");
        assertThat(text("#reason")).startsWith("The ranks differ");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitVerdict("are *congruent");

        typeText("1/");
        push(KeyCode.ENTER);
        awaitBadge("comparison", "No answer");
        assertThat(text("#comparison-message")).startsWith("Matrix B. Row 1, column 1");
        assertThat(fx(() -> node("#comparison").isVisible())).isFalse();
        assertThat(fx(() -> app.commands().export.isDisabled())).isTrue();

        push(KeyCode.ESCAPE);
        assertThat(fx(() -> node("#editor").getParent() != null && node("#comparison") == null))
                .isTrue();
        assertThat(entries()).containsExactly(List.of("1", "2"), List.of("0", "1"));
    }

    @Test
    void theClassIsAskedBeforeTheVerdict() {
        compare("[1 2; 0 1]");
        clickOn("Ask the class");
        clickOn("−A");
        awaitVerdict("are not *congruent");
        assertThat(fx(() -> node("#verdict").getParent().isVisible())).isFalse();
        clickOn("#guess-1");
        assertThat(text("#guess-verdict")).startsWith("Not this time.");
        assertThat(text("#reason")).startsWith("Only a sign differs");
        assertThat(fx(() -> node("#verdict").getParent().isVisible())).isTrue();
    }

    @Test
    void anExportReturnsToTheComparison() {
        compare("[1 2; 0 1]");
        clickOn("Export…");
        assertThat(fx(() -> app.shell().isCovered())).isTrue();
        push(KeyCode.ESCAPE);
        assertThat(fx(() -> !app.shell().isCovered() && node("#comparison") != null))
                .isTrue();
    }

    @Test
    void cancelledWorkLeavesNoResult() {
        ResultBox outcome = fx(() -> new ResultBox("slow", new Label(), new Label()));
        CountDownLatch never = new CountDownLatch(1);
        ResultController<Boolean> inquiry = fx(() -> new ResultController<>(app, "Waiting", outcome));
        interact(() -> {
            app.shell().showPage(outcome);
            inquiry.ask(stage -> never.await(1, TimeUnit.HOURS), result -> Certainty.PROVED);
        });
        await(() -> node("#cancel") != null);
        clickOn("#cancel");
        assertThat(text("#slow-message")).contains("cancelled");
        assertThat(fx(() -> inquiry.current().getValue() == null)).isTrue();

        never.countDown();
        clickOn("Compute again");
        awaitBadge("slow", "Proved");
    }

    @Test
    void thePairFollowsTheMatrixAndOffersTheOtherTable() {
        enter("[0 1; 3 0]");
        answer();
        clickOn("Canonical pair");
        awaitBadge("pair", "Proved");
        assertThat(findings("#pair")).singleElement().asString().contains("a = 0", "b = 1/2");
        clickOn("#pair .finding");
        assertThat(fx(app.selection()::get)).containsExactly(0);

        clickOn("#relation-1");
        awaitBadge("pair", "Proved");
        clickOn("#pair-alternative");
        awaitBadge("pair", "Proved");
        assertThat(findings("#pair")).singleElement().asString().contains("ν = 1/2");
    }

    @Test
    void aGivenPairIsRefusedAtTheEntryThatBreaksItsSymmetry() {
        enter("[1]");
        answer();
        clickOn("Canonical pair");
        clickOn("Reduce two matrices at once");
        awaitBadge("given-pair", "Proved");

        typeText("i");
        push(KeyCode.ENTER);
        awaitBadge("given-pair", "No answer");
        assertThat(text("#given-pair-message")).startsWith("The first matrix must be Hermitian.");
        assertThat(text("#first #problem")).isEqualTo("Row 1, column 1: the entry is not real.");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitBadge("given-pair", "Proved");
        assertThat(text("#first #problem")).isEmpty();
    }

    @Test
    void theClassesOfAHermitianMatrix() {
        enter("[1 0; 0 -1]");
        answer();
        clickOn("What kind of matrix is this?");
        awaitBadge("traits", "Proved");
        assertThat(findings("#traits"))
                .anyMatch(line -> line.startsWith("Hermitian: Yes"))
                .anyMatch(line -> line.startsWith("Sectorial: No"))
                .anyMatch(line -> line.startsWith("Phases: semi-sectorial") && line.contains("+180°"))
                .anyMatch(line -> line.contains("codimension 4"));
    }

    @Test
    void theSectionThreeRouteSwingsTheNegativePartAcross() {
        enter("[1 2; 2 1]");
        answer();
        clickOn("#depth-1");
        choose("Signs by Section 3: splitting M");
        assertThat(form()).isEqualTo("Δ₁ ⊕ (−Δ₁)");
        goTo("negative", 0.99);
        assertThat(labels()).contains("\\text{negative part}");
    }

    @Test
    void gammaCarriesItsOwnFactorToThePlaneAndKeepsTheQuizRight() {
        enter("[1 2; 0 1]");
        answer();
        clickOn("#depth-1");
        choose("Write rays with Γ");
        assertThat(form()).isEqualTo("Γ₂");
        assertThat(labels()).contains("\\Gamma_{2}").noneMatch(label -> label.contains("Delta"));

        clickOn("Ask the class");
        goTo("candidates", 1);
        await(() -> app.playback().isAtQuestion());
        interact(() -> ((Button) ((Pane) node(".guesses")).getChildren().get(1)).fire());
        assertThat(fx(() -> app.shell().lookupAll(".prose").stream()
                        .map(Node::getAccessibleText)
                        .toList()))
                .anyMatch(words -> words != null && words.startsWith("Right"));
    }

    private String clipboardOnceItHas(String part) {
        await(() -> String.valueOf(Clipboard.getSystemClipboard().getString()).contains(part));
        return fx(() -> Clipboard.getSystemClipboard().getString());
    }

    @Test
    void copyingGivesTheComparisonThatIsOnScreen() {
        compare("[1 2; 0 1]");
        paste("[4 4; 0 1]");
        await(() -> app.results().onPage().get() instanceof Subject.Compared shown
                && shown.second().get(0, 0).text().equals("4"));
        clickOn("Copy LaTeX");
        assertThat(clipboardOnceItHas("AS = B")).contains("are *congruent");
        interact(() -> app.commands().listed().stream()
                .filter(each -> each.path().endsWith("S as › NumPy"))
                .forEach(each -> each.command().run()));
        Matrix s = MatrixReader.read(clipboardOnceItHas("array")).entries().evaluate(64);
        assertThat(MatrixReader.read("[1 2; 0 1]")
                        .entries()
                        .evaluate(64)
                        .congruence(s, Relation.STAR)
                        .entries())
                .isEqualTo(
                        MatrixReader.read("[4 4; 0 1]").entries().evaluate(64).entries());

        // The focus is now on the toolbar, and undo still takes back the change to B.
        push(KeyCode.SHORTCUT, KeyCode.Z);
        await(() -> app.results().onPage().get() instanceof Subject.Compared shown
                && !shown.second().texts().equals(List.of(List.of("4", "4"), List.of("0", "1"))));
        assertThat(entries()).containsExactly(List.of("1", "2"), List.of("0", "1"));
    }

    @Test
    void printoutsThatDifferInTheirLastDigitAreOfferedATolerance() {
        compare("[0.3456+0.0397i 0.8216-0.2925i; 0.9054+0.0081i 0.4464-0.2756i]");
        paste("[0.2968+0.0291i 1.0474+0.0637i; 0.8854-0.3198i 1.0888-0.4037i]");
        awaitVerdict("are not *congruent");
        assertThat(text("#reason")).contains("misses it by about");
        clickOn("Compare them as rounded data");
        await(() -> node("#verdict").getAccessibleText().matches("A and B (are|seem) \\*congruent"));
        assertThat(text("#comparison-certainty")).isIn("Likely", "Ambiguous");
    }
}
