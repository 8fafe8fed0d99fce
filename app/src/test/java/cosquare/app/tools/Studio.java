package cosquare.app.tools;

import static cosquare.app.film.FrameRecorder.await;
import static cosquare.app.film.FrameRecorder.onFxThread;

import cosquare.app.Desktop;
import cosquare.app.MainWindow;
import cosquare.app.control.Workbench;
import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.matrix.Relation;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.stage.Stage;

/** The real window, driven from a command's main thread. */
final class Studio implements AutoCloseable {
    final MainWindow window;
    final Workbench bench;

    Studio(int width, int height) throws InterruptedException {
        Desktop.prepare();
        Platform.startup(() -> {});
        window = onFxThread(() -> {
            Stage stage = new Stage();
            stage.setWidth(width);
            stage.setHeight(height);
            MainWindow opened = new MainWindow(stage, Engine::decompose);
            stage.show();
            opened.start(null);
            return opened;
        });
        bench = window.bench();
        awaitAnswer();
    }

    void show(Entries entries, Relation relation) throws InterruptedException {
        run(() -> {
            var problem = bench.document().problem().replaced(entries, "");
            bench.document().change(problem.with(problem.options().withRelation(relation)));
        });
        awaitAnswer();
    }

    /** Chooses an example from the menu. */
    void open(String title) throws InterruptedException {
        run(() -> ((MenuButton) bench.shell().lookup("#examples"))
                .getItems().stream()
                        .flatMap(item -> item instanceof Menu chapter ? chapter.getItems().stream() : Stream.empty())
                        .filter(item -> item.getText().equals(title))
                        .findFirst()
                        .orElseThrow()
                        .fire());
        awaitAnswer();
    }

    void run(Runnable action) throws InterruptedException {
        onFxThread(() -> {
            action.run();
            return true;
        });
    }

    private void awaitAnswer() throws InterruptedException {
        await(() -> bench.results().current().isPresent() && bench.playback().isReady());
    }

    @Override
    public void close() {
        Platform.exit();
    }
}
