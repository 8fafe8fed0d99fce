package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.store.LessonFile;
import cosquare.app.store.Recovery;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Parameter;
import cosquare.model.internal.lesson.Lesson;
import cosquare.model.internal.lesson.Place;
import cosquare.views.theme.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class LessonsTest extends FilesWindowTest {
    private Lesson lesson() {
        return fx(window.lessons()::lesson);
    }

    private List<String> titles() {
        return lesson().items().stream().map(Lesson.Item::title).toList();
    }

    private void add(String title, String matrix) {
        choose("File", "Add a matrix");
        fill("#lesson-title", title);
        enter(matrix);
        answer();
    }

    private Path save() {
        choose("File", "Save");
        await(() -> bench.stage().getTitle().equals("lesson.cosquare – Cosquare"));
        return folder.resolve("lesson.cosquare");
    }

    @Test
    void aLessonIsBuiltReorderedAndPruned() {
        assertThat(node("#lesson-bar").isVisible()).isFalse();
        add("Two", "1 2\n0 1");
        add("Three", "[[-1]]");
        assertThat(bench.document().cannotUndo().get()).isFalse();
        clickOn("Earlier");
        assertThat(titles()).endsWith("Three", "Two");
        clickOn("3.  Two");
        assertThat(form()).isEqualTo("−iΔ₂");
        assertThat(bench.document().cannotUndo().get()).isTrue();
        clickOn("Remove");
        assertThat(titles()).hasSize(2);
        assertThat(form()).isEqualTo("−Δ₁");
        pressButton("Put it back");
        assertThat(titles()).endsWith("Three", "Two");
    }

    @Test
    void aSavedLessonOpensAsItWasLeft() {
        add("Swing", "1 t\n0 1");
        fill("#lesson-note", "Watch $t$");
        interact(() -> bench.document()
                .change(bench.document()
                        .problem()
                        .with("t", new Parameter(Entry.of("2"), Entry.of("1"), Entry.of("3")))));
        answer();
        interact(() -> {
            window.explorer().showLayers(List.of("ring"));
            plane().logarithmic().set(true);
            plane().zoom(2);
            bench.playback().scrub(4);
        });
        save();
        Lesson before = lesson();

        choose("File", "New");
        assertThat(entries()).containsExactly(List.of("1", "0"), List.of("0", "1"));
        assertThat(fx(window.explorer()::layers)).isEmpty();
        choose("File", "Open recent", "lesson.cosquare");
        await(() -> window.lessons().lesson().items().size() == 2);
        assertThat(form()).isEqualTo("−iΔ₂");
        assertThat(bench.playback().position()).isEqualTo(4);
        assertThat(plane().isFitted()).isFalse();
        assertThat(lesson())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*region")
                .withEqualsForType(Entries::equals, Entries.class)
                .withEqualsForType(Entry::equals, Entry.class)
                .isEqualTo(before);
    }

    @Test
    void presentingWalksThroughTheLesson() {
        add("Two", "1 2\n0 1");
        clickOn("1.  A ray and a pair");
        answer();
        push(KeyCode.F5);
        push(KeyCode.END);
        push(KeyCode.PAGE_DOWN);
        assertThat(form()).isEqualTo("−iΔ₂");
        assertThat(bench.playback().position()).isZero();
        assertThat(text("#lesson-banner")).startsWith("2 of 2 Two");
        push(KeyCode.PAGE_UP);
        answer();
        assertThat(lesson().current()).isZero();
        assertThat(lesson().items()).allMatch(item -> item.place() == Place.Edge.END);
    }

    @Test
    void unsavedWorkIsAskedAbout() {
        enter("[[7]]");
        choose("File", "New");
        pressButton("Cancel");
        assertThat(entries()).containsExactly(List.of("7"));
        choose("File", "Quit");
        pressButton("Save");
        await(() -> !bench.stage().isShowing());
        assertThat(LessonFile.read(folder.resolve("lesson.cosquare"))
                        .items()
                        .get(0)
                        .entries()
                        .texts())
                .containsExactly(List.of("7"));
    }

    @Test
    void aFailedSaveKeepsTheWindowOpen() {
        window.saving().answerWith(chooser -> folder.resolve("gone/talk").toFile());
        enter("[[7]]");
        choose("File", "Quit");
        pressButton("Save");
        await(() -> text("#notice-text").contains("talk.cosquare could not be saved"));
        assertThat(bench.stage().isShowing()).isTrue();
    }

    @Test
    void aFileChangedElsewhereIsNotSilentlyReplaced() throws IOException {
        enter("[[7]]");
        Path file = save();
        Files.writeString(file, Files.readString(file).replace("\"7\"", "\"88\""));
        choose("File", "Save");
        pressButton("Cancel");
        assertThat(file).content().contains("\"88\"");
    }

    @Test
    void aDamagedFileChangesNothing() throws IOException {
        Path file =
                Files.writeString(folder.resolve("bad.cosquare"), "{\"format\": \"cosquare\", \"version\": 1, \"matr");
        List<List<String>> before = entries();
        interact(() -> window.start(file));
        await(() -> text("#notice-text").contains("bad.cosquare: The lesson is damaged"));
        assertThat(entries()).isEqualTo(before);
        assertThat(bench.stage().getTitle()).isEqualTo("A ray and a pair – Cosquare");
    }

    /** Closes the window, and opens one that keeps its settings in the test's folder. */
    private void restart() {
        interact(() -> {
            bench.stage().close();
            window = new MainWindow(new Stage(), solver);
            bench = window.bench();
            window.remember(folder.resolve("home"));
            bench.stage().show();
            window.start(null);
        });
        answer();
        chooseTheFolder();
    }

    @Test
    void settingsAndRecentFilesPersist() {
        restart();
        interact(() -> {
            bench.appearance().theme().set(Theme.DARK);
            bench.appearance().radians().set(true);
            bench.stage().setWidth(1000);
        });
        save();
        restart();
        assertThat(bench.appearance().theme().get()).isEqualTo(Theme.DARK);
        assertThat(bench.appearance().radians().get()).isTrue();
        assertThat(bench.stage().getWidth()).isEqualTo(1000);
        assertThat(menu("File", "Open recent", "lesson.cosquare")).isNotNull();
        assertThat(node("#recovery").isVisible()).isFalse();
    }

    @Test
    void workIsKeptAsItGoesAndOfferedBackAfterACrash() throws IOException {
        restart();
        add("Nearly lost", "1 2\n0 1");
        Path places = folder.resolve("home/recovery");
        Callable<Path> state = () -> places.toFile().listFiles()[0].toPath().resolve("state.cosquare");
        await(() -> Files.exists(state.call()) && Files.readString(state.call()).contains("[\"1\", \"2\"]"));
        // A crash leaves just this: the state, with nobody holding its lock.
        Recovery crashed = Recovery.begin(folder.resolve("crashed"));
        crashed.keep(LessonFile.read(fx(state)), null);
        crashed.release();
        Path left = folder.resolve("crashed/recovery").toFile().listFiles()[0].toPath();
        Files.move(left, places.resolve("left"));

        restart();
        await(() -> node("#recovery").isVisible());
        restart();
        pressButton("Restore");
        await(() -> !Files.exists(places.resolve("left")));
        assertThat(titles()).endsWith("Nearly lost");
        assertThat(form()).isEqualTo("−iΔ₂");
    }

    @Test
    void saveTakesTheEntryThatIsBeingTyped() {
        Path file = save();
        clickCell(0, 0);
        typeText("9");
        push(KeyCode.SHORTCUT, KeyCode.S);
        await(() ->
                LessonFile.read(file).items().get(0).entries().get(0, 0).text().equals("9"));
        assertThat(entries().get(0).get(0)).isEqualTo("9");
    }

    @Test
    void closingAsksAboutTheEntryThatIsBeingTyped() {
        clickCell(0, 0);
        typeText("9");
        choose("File", "Quit");
        pressButton("Cancel");
        assertThat(entries().get(0).get(0)).isEqualTo("9");
    }

    @Test
    void aMatrixThatIsAddedTakesAPaste() {
        choose("File", "Add a matrix");
        paste("[[1, 2], [0, 1]]");
        await(() -> entries().size() == 2);
        assertThat(titles()).containsExactly("A ray and a pair", "");
    }

    @Test
    void aMatrixWithItsOwnTitleIsOfferedBackWhenAnotherReplacesIt() {
        add("Two", "1 2\n0 1");
        choose("Matrix", "Randomize");
        pressButton("Keep both");
        assertThat(titles()).hasSize(3).startsWith("A ray and a pair", "Two");
        assertThat(lesson().items().get(1).entries().texts()).containsExactly(List.of("1", "2"), List.of("0", "1"));
        assertThat(titles().get(2)).contains("seed");
    }

    @Test
    void presentingAnExampleWalksThroughTheGallery() {
        push(KeyCode.F5);
        assertThat(node("#lesson-banner").isVisible()).isTrue();
        push(KeyCode.END);
        assertThat(node("#lesson-banner").isVisible()).isFalse();
        push(KeyCode.PAGE_DOWN);
        answer();
        assertThat(bench.playback().position()).isZero();
        assertThat(text("#lesson-banner")).startsWith("One of each");
        push(KeyCode.ESCAPE);
        assertThat(bench.playback().position())
                .isEqualTo(bench.playback().itinerary().size());
    }
}
