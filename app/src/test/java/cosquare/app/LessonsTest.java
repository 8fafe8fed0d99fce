package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.analysis.family.Parameter;
import cosquare.app.store.LessonFile;
import cosquare.app.store.Recovery;
import cosquare.input.entry.Entry;
import cosquare.teach.lesson.Lesson;
import cosquare.views.theme.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LessonsTest extends FilesWindowTest {
    @Test
    void aLessonIsBuiltReorderedAndPruned() {
        assertThat(node("#lesson-bar")).isNull();
        add("Two", "1 2\n0 1");
        add("Three", "[[-1]]");
        clickOn("#earlier");
        assertThat(titles()).endsWith("Three", "Two");
        clickOn("3.  Two");
        assertThat(form()).isEqualTo("−iΔ₂");
        clickOn("#remove-page");
        assertThat(titles()).hasSize(2);
        assertThat(form()).isEqualTo("−Δ₁");
        choose("Edit", "Undo removing “Two”");
        assertThat(titles()).endsWith("Three", "Two");
    }

    @Test
    void aSavedLessonOpensAsItWasLeft() {
        add("Swing", "1 t\n0 1");
        fill("#lesson-note", "Watch $t$");
        interact(() -> app.document()
                .edit(
                        "setting t",
                        app.document()
                                .problem()
                                .with("t", new Parameter(Entry.of("2"), Entry.of("1"), Entry.of("3")))));
        answer();
        interact(() -> {
            app.commands().ring.run();
            app.commands().logRadius.run();
            plane().zoom(2);
            app.playback().scrub(4);
        });
        save();
        Lesson before = lesson();

        choose("File", "New");
        assertThat(entries()).containsExactly(List.of("1", "0"), List.of("0", "1"));
        assertThat(app.commands().ring.isSelected()).isFalse();
        choose("File", "Open recent", "lesson.cosquare");
        await(() -> app.document().lesson().pages().size() == 2);
        assertThat(form()).isEqualTo("−iΔ₂");
        assertThat(app.playback().position()).isEqualTo(4);
        assertThat(app.commands().ring.isSelected()).isTrue();
        assertThat(before.page().view().framing()).isPresent();
        assertThat(lesson()).isEqualTo(before);
    }

    @Test
    void unsavedWorkIsAskedAbout() {
        enter("[[7]]");
        choose("File", "New");
        pressButton("Cancel");
        assertThat(entries()).containsExactly(List.of("7"));
        choose("File", "Quit");
        pressButton("Save");
        await(() -> !app.stage().isShowing());
        assertThat(LessonFile.read(folder.resolve("lesson.cosquare"))
                        .page()
                        .problem()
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
        await(() -> message().contains("talk.cosquare could not be saved"));
        assertThat(app.stage().isShowing()).isTrue();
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
        await(() -> message().contains("bad.cosquare: The lesson is damaged"));
        assertThat(entries()).isEqualTo(before);
        assertThat(app.stage().getTitle()).isEqualTo("A ray and a pair – Cosquare");
    }

    @Test
    void settingsAndRecentFilesPersist() {
        restart();
        interact(() -> {
            app.appearance().theme().set(Theme.DARK);
            app.appearance().radians().set(true);
            app.stage().setWidth(1000);
        });
        assertThat(node("#traits")).isNull();
        pressButton("What kind of matrix is this?");
        save();
        restart();
        assertThat(node("#traits")).isNotNull();
        assertThat(app.appearance().theme().get()).isEqualTo(Theme.DARK);
        assertThat(app.appearance().radians().get()).isTrue();
        assertThat(app.stage().getWidth()).isEqualTo(1000);
        assertThat(menu("File", "Open recent", "lesson.cosquare")).isNotNull();
        assertThat(app.commands().restore.isDisabled()).isTrue();
    }

    @Test
    void workIsKeptAsItGoesAndOfferedBackAfterACrash() throws IOException {
        restart();
        add("Nearly lost", "1 2\n0 1");
        Path places = folder.resolve("state/recovery");
        Callable<Path> state = () -> places.toFile().listFiles()[0].toPath().resolve("state.cosquare");
        await(() -> Files.exists(state.call()) && Files.readString(state.call()).contains("[\"1\", \"2\"]"));
        // A crash leaves just this: the state, with nobody holding its lock.
        Recovery crashed = Recovery.begin(folder.resolve("crashed"));
        crashed.keep(LessonFile.read(fx(state)), null);
        crashed.release();
        Path left = folder.resolve("crashed/recovery").toFile().listFiles()[0].toPath();
        // Where the released version kept it.
        Path old = Files.createDirectories(folder.resolve("config/recovery")).resolve("left");
        Files.move(left, old);

        restart();
        await(() -> message().startsWith("Cosquare did not close properly"));
        restart();
        pressButton("Restore unsaved work");
        await(() -> !Files.exists(old));
        assertThat(titles()).endsWith("Nearly lost");
        assertThat(form()).isEqualTo("−iΔ₂");
    }

    @Test
    void saveTakesTheEntryThatIsBeingTyped() {
        Path file = save();
        clickCell(0, 0);
        typeText("9");
        push(KeyCode.SHORTCUT, KeyCode.S);
        await(() -> LessonFile.read(file)
                .page()
                .problem()
                .entries()
                .get(0, 0)
                .text()
                .equals("9"));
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
        choose("Lesson", "Add a page");
        paste("[[1, 2], [0, 1]]");
        await(() -> entries().get(0).get(1).equals("2"));
        assertThat(titles()).containsExactly("A ray and a pair", "");
    }
}
