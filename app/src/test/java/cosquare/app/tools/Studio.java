package cosquare.app.tools;

import static cosquare.app.film.FrameRecorder.await;
import static cosquare.app.film.FrameRecorder.onFxThread;

import cosquare.algebra.matrix.Relation;
import cosquare.app.Desktop;
import cosquare.app.MainWindow;
import cosquare.app.WindowFrame;
import cosquare.app.control.AppContext;
import cosquare.app.store.Home;
import cosquare.input.entry.Entries;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.shell.Finder;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The real window, driven from a command's main thread. */
final class Studio implements AutoCloseable {
    final MainWindow window;
    final AppContext app;

    Studio(int width, int height) throws InterruptedException {
        this(width, height, null);
    }

    Studio(int width, int height, @Nullable Home home) throws InterruptedException {
        Desktop.prepare();
        Platform.startup(() -> {});
        window = onFxThread(() -> {
            Stage stage = new Stage();
            stage.setWidth(width);
            stage.setHeight(height);
            MainWindow opened = new MainWindow(new WindowFrame(stage, home), Engine::decompose);
            stage.show();
            opened.start(null);
            return opened;
        });
        app = window.app();
        awaitAnswer();
    }

    void show(Entries entries, Relation relation) throws InterruptedException {
        run(() -> {
            app.document().edit("entering", Page.of(Problem.of(entries, Options.of(relation))));
        });
        awaitAnswer();
    }

    /** Chooses an example from the menu. */
    void open(String title) throws InterruptedException {
        run(() -> {
            app.document().open(Lesson.of(Page.blank(Relation.STAR)), null, false);
            app.commands().listed().stream()
                    .map(Finder.ListedCommand::command)
                    .filter(command -> command.getText().equals(title))
                    .findFirst()
                    .orElseThrow()
                    .run();
        });
        awaitAnswer();
    }

    void run(Runnable action) throws InterruptedException {
        onFxThread(() -> {
            action.run();
            return true;
        });
    }

    private void awaitAnswer() throws InterruptedException {
        await(() -> app.results().current().isPresent() && app.playback().isReady());
    }

    @Override
    public void close() {
        Platform.exit();
    }
}
