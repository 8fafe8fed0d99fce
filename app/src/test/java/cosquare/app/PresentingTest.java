package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.store.LessonFile;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Problem;
import cosquare.views.tex.TexView;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PresentingTest extends FilesWindowTest {
    @BeforeEach
    void stepAtOnce() {
        interact(() -> app.appearance().reducedMotion().set(true));
    }

    private void present() {
        push(KeyCode.F5);
        answer();
        await(() -> app.playback().done() == 1);
    }

    @Test
    void aLectureChangesACopyThatMayBeKept() {
        add("Family", "1 t\n0 1");
        Lesson before = lesson();
        present();
        assertThat(fx(() -> ((TexView) node("#family")).formula().latex())).contains("1 & t");
        push(KeyCode.END);
        interact(() -> {
            app.selection().set(Set.of(0));
            app.commands().turn.run();
        });
        await(() -> app.document().problem().letters().isEmpty());
        Lesson changed = lesson();
        push(KeyCode.SHORTCUT, KeyCode.S);
        await(() -> message().startsWith("Saved"));
        assertThat(LessonFile.read(folder.resolve("lesson.cosquare"))).isEqualTo(before);
        push(KeyCode.ESCAPE);
        assertThat(lesson()).isEqualTo(before);
        await(() -> message().startsWith("You presented a copy"));
        present();
        push(KeyCode.ESCAPE);
        choose("Lesson", "Keep what was presented");
        assertThat(lesson().sameWork(changed)).isTrue();
        choose("Edit", "Undo keeping");
        assertThat(lesson().sameWork(before)).isTrue();
    }

    @Test
    void keysGoToTheFieldThatHasTheCursor() {
        add("Family", "1 t\n0 1");
        present();
        doubleClickOn("#value-t");
        type(KeyCode.DIGIT1, KeyCode.PERIOD, KeyCode.DIGIT5, KeyCode.ENTER);
        await(() -> app.document().problem().parameter("t").value().text().equals("1.5"));
        answer();
        double position = fx(app.playback()::position);
        push(KeyCode.LEFT);
        await(() -> app.playback().position() == position - 1);
    }

    @Test
    void everyArrowChangesTheScreenThroughEveryKindOfPage() {
        add("Two", "1 2\n0 1");
        clickOn("#compare");
        await(() -> app.results().onPage().get() != null);
        choose("Matrix", "Reduce two");
        clickOn("1.  A ray and a pair");
        answer();
        Lesson before = lesson();
        present();
        Callable<String> screen = () -> app.document().lesson().current() + " "
                + app.shell().notice().message()
                + (node("#step-counter") instanceof Label counter ? counter.getText() : "")
                + app.shell().lookupAll(".beat").size();
        Set<Problem.Kind> kinds = EnumSet.noneOf(Problem.Kind.class);
        while (!message().startsWith("That was the last step")) {
            String shown = fx(screen);
            push(KeyCode.RIGHT);
            await(() -> !screen.call().equals(shown)
                    && (app.results().onPage().get() != null
                            || (app.results().current().isPresent()
                                    && app.playback().done() > 0)));
            kinds.add(lesson().page().problem().kind());
        }
        assertThat(kinds).containsExactly(Problem.Kind.values());
        push(KeyCode.ESCAPE);
        assertThat(lesson()).isEqualTo(before);
    }

    @Test
    void aLongNoteShowsWhole() {
        add("Two", "1 2\n0 1");
        fill("#lesson-note", "Watch where the value of the special vector lands, and ask why. ".repeat(12));
        present();
        ScrollPane frame = (ScrollPane) node("#lesson-banner .scroll-pane");
        await(() -> frame.getViewportBounds().getHeight()
                >= frame.getContent().getLayoutBounds().getHeight());
        assertThat(text("#lesson-banner")).endsWith(lesson().page().note().strip());
    }

    @Test
    void anExampleBringsTheGalleryAndLeavesItBehind() {
        present();
        assertThat(node("#lesson-banner").isVisible()).isTrue();
        push(KeyCode.END);
        assertThat(node("#lesson-banner")).isNull();
        push(KeyCode.PAGE_DOWN);
        answer();
        await(() -> text("#lesson-banner").contains("One of each"));
        push(KeyCode.ESCAPE);
        answer();
        assertThat(titles()).containsExactly("A ray and a pair");
        assertThat(app.playback().position()).isEqualTo(app.playback().stops().size());
    }
}
