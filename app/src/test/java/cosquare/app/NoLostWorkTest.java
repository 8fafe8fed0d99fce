package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.store.LessonFile;
import cosquare.input.entry.Entries;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** The ways in which a window could lose work, each tried as a user would. */
class NoLostWorkTest extends FilesWindowTest {
    private static final List<List<String>> MINE = List.of(List.of("3", "1"), List.of("4", "1"));

    private void pasteMine() {
        paste("[3 1; 4 1]");
        await(() -> entries().equals(MINE));
    }

    private static List<List<List<String>>> matrices(Lesson lesson) {
        return lesson.pages().stream()
                .flatMap(page -> page.problem().matrices().stream())
                .map(Entries::texts)
                .toList();
    }

    private void awaitPage(Problem.Kind kind) {
        await(() -> app.document().problem().kind() == kind
                && app.results().onPage().get() != null);
    }

    @Test
    void aFileThatIsOpenedJoinsTheLesson() throws IOException {
        pasteMine();
        Path file = save();
        Path data = Files.writeString(folder.resolve("data.csv"), "5\n");
        interact(() -> window.files().open(data));
        await(() -> entries().size() == 1);
        save();
        assertThat(matrices(LessonFile.read(file))).containsExactly(MINE, List.of(List.of("5")));
    }

    @Test
    void anExampleOrARandomMatrixLeavesAPastedOneToBeAskedAbout() {
        pasteMine();
        choose("File", "Examples", "From Sylvester", "The matrix [i]");
        for (int again = 0; again < 2; again++) {
            String before = lesson().page().title();
            choose("Matrix", "Randomize");
            await(() -> !app.document().page().title().equals(before));
        }
        choose("File", "Quit");
        pressButton("Save");
        await(() -> !app.stage().isShowing());
        assertThat(matrices(LessonFile.read(folder.resolve("lesson.cosquare"))))
                .hasSize(3)
                .startsWith(MINE);
    }

    @Test
    void examplesReplaceEachOtherUntilThereIsWork() {
        choose("File", "Examples", "From Sylvester", "The matrix [i]");
        assertThat(titles()).containsExactly("The matrix [i]");
        add("Mine", "[3 1; 4 1]");
        choose("File", "Examples", "From Sylvester", "The matrix [−i]");
        choose("File", "Examples", "From Sylvester", "The matrix [i]");
        assertThat(titles()).containsExactly("The matrix [i]", "Mine", "The matrix [−i]", "The matrix [i]");
    }

    @Test
    void undoReachesAcrossPagesAndClearsEdited() {
        add("Mine", "[3 1; 4 1]");
        save();
        paste("[1 2; 0 1]");
        await(() -> !entries().equals(MINE));
        assertThat(titles()).endsWith("Mine");
        assertThat(fx(app.stage()::getTitle)).contains("(edited)");
        clickOn("1.  A ray and a pair");
        answer();
        choose("Edit", "Undo pasting");
        assertThat(entries()).isEqualTo(MINE);
        assertThat(fx(app.stage()::getTitle)).isEqualTo("lesson.cosquare – Cosquare");
    }

    @Test
    void aComparisonAndAPairAreAskedAboutAndSaved() {
        clickOn("#compare");
        awaitPage(Problem.Kind.COMPARISON);
        typeText("77");
        choose("File", "Quit");
        pressButton("Cancel");
        choose("Matrix", "Reduce two");
        awaitPage(Problem.Kind.PAIR);
        typeText("88");
        Lesson saved = LessonFile.read(save());
        assertThat(saved.pages().get(1).problem().matrices().get(1).get(0, 0).text())
                .isEqualTo("77");
        assertThat(saved.pages().get(2).problem().entries().get(0, 0).text()).isEqualTo("88");
        assertThat(saved).isEqualTo(lesson());
    }

    @Test
    void aComparisonThatWasOnlyLookedAtLeavesNoPage() {
        clickOn("#compare");
        awaitPage(Problem.Kind.COMPARISON);
        clickOn("#compare");
        assertThat(titles()).containsExactly("A ray and a pair");
        assertThat(fx(app.document()::isUnsaved)).isFalse();
    }

    @Test
    void theEditMenuActsWhereTheCursorIs() {
        pasteMine();
        clickOn("#compare");
        awaitPage(Problem.Kind.COMPARISON);
        List<List<List<String>>> before = matrices(lesson());
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "[9 0; 0 9]")));
        clickOn("_Edit").clickOn(node -> node instanceof Label label && "Paste".equals(label.getText()));
        await(() -> app.document().problem().matrices().get(1).get(0, 0).text().equals("9"));
        assertThat(entries()).isEqualTo(MINE);
        choose("Edit", "Undo pasting");
        assertThat(matrices(lesson())).isEqualTo(before);

        choose("Lesson", "Title and note");
        clickOn("#lesson-note");
        typeText("ab");
        choose("Edit", "Paste");
        assertThat(lesson().page().note()).isEqualTo("ab[9 0; 0 9]");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(lesson().page().note()).isEmpty();
        assertThat(matrices(lesson())).isEqualTo(before);
    }

    @Test
    void aRandomPageThatWasSavedIsNotReplaced() {
        choose("Matrix", "Randomize");
        await(() -> app.document().page().title().contains("seed"));
        save();
        choose("Matrix", "Randomize");
        await(() -> app.document().lesson().pages().size() == 2);
        assertThat(titles()).allMatch(title -> title.contains("seed"));
    }

    @Test
    void theTitleTakesTheCursorAndEscLeavesAComparisonFromTheList() {
        pasteMine();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.L);
        typeText("Week");
        assertThat(titles()).containsExactly("Week");
        clickOn("#compare");
        awaitPage(Problem.Kind.COMPARISON);
        clickOn("1.  Week");
        clickOn("2.  Comparison");
        awaitPage(Problem.Kind.COMPARISON);
        push(KeyCode.ESCAPE);
        assertThat(lesson().current()).isZero();
    }

    @Test
    void everyRemovedPageComesBack() {
        add("Two", "[2]");
        add("Three", "[3]");
        clickOn("#remove-page");
        clickOn("#remove-page");
        assertThat(titles()).hasSize(1);
        choose("Edit", "Undo");
        choose("Edit", "Undo");
        assertThat(titles()).endsWith("Two", "Three");
    }

    @Test
    void aZoomIsTheSameAtEachVisit() {
        add("Family", "1 t\n0 1");
        await(() -> window.explorer().family().survey().isPresent());
        interact(() -> plane().zoom(2));
        double scale = fx(() -> plane().drawing().viewport().scale());
        for (int visit = 0; visit < 3; visit++) {
            choose("Lesson", "Previous page");
            answer();
            choose("Lesson", "Next page");
            answer();
        }
        await(() -> window.explorer().family().survey().isPresent());
        assertThat(fx(() -> plane().drawing().viewport().scale())).isCloseTo(scale, Percentage.withPercentage(0.01));
    }

    @Test
    void anEditedExampleKeepsItsWordsAndSaysThatTheyAreOlder() {
        Page example = lesson().page();
        clickCell(0, 0);
        typeText("9");
        push(KeyCode.ENTER);
        answer();
        assertThat(lesson().page().title()).isEqualTo(example.title());
        assertThat(text("#lesson .prose"))
                .startsWith("Written for this example before")
                .endsWith(example.note());
    }

    @Test
    void aMessageMovesNoPane() {
        Bounds before = fx(() -> plane().localToScene(plane().getLayoutBounds()));
        paste("[1 2; 3]");
        await(() -> message().startsWith("Nothing was changed"));
        assertThat(fx(() -> plane().localToScene(plane().getLayoutBounds()))).isEqualTo(before);
    }
}
