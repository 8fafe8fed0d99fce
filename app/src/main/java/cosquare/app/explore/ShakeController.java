package cosquare.app.explore;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.work.Lazy;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.explore.BlockEditor;
import cosquare.analysis.explore.Shake;
import cosquare.app.control.AppContext;
import cosquare.app.state.Answer;
import cosquare.input.entry.Entries;
import cosquare.scene.text.Sentence;
import cosquare.solve.trace.Decomposition;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Moves A along a random congruence, and computes the form anew at each frame. It ends where it began. */
final class ShakeController {
    private final AppContext app;
    private final Previews previews;
    private final BooleanProperty on;
    private @Nullable Ticker ticker;

    ShakeController(AppContext app, PlanePane pane, Node editor, Previews previews, BooleanProperty on) {
        this.on = on;
        this.app = app;
        this.previews = previews;
        ProseView words = new ProseView(Sentence.of(
                "Shaking: $A$ and its own eigenvalues wander. The rays and pairs are computed anew, and stand still."));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox strip = Controls.styled(
                new HBox(words, Controls.button("Stop", "Go back to the matrix as it was", () -> on.set(false))),
                "strip",
                "row");
        strip.setId("shake");
        pane.addStrip(strip);
        on.subscribe(shaking -> Controls.show(strip, shaking));
        on.addListener((property, before, shaking) -> toggle(shaking));
        // The numbers that are passing through the editor are not there to be edited.
        editor.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> on.set(false));
        editor.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (!event.isShortcutDown()) {
                on.set(false);
            }
        });
    }

    private void toggle(boolean shaking) {
        if (!shaking) {
            if (ticker != null) {
                previews.abandon();
            }
            return;
        }
        Decomposition form = app.results().current().map(Answer::decomposition).orElse(null);
        if (form == null || form.matrix().rows() > BlockEditor.LARGEST) {
            app.report(new Refusal(
                    "Shake needs a finished answer, for a matrix of order at most " + BlockEditor.LARGEST + "."));
            on.set(false);
            return;
        }
        long seed = ThreadLocalRandom.current().nextLong();
        Supplier<Shake> path = new Lazy<>(() -> new Shake(DoubleMatrix.of(form.matrix()), form.relation(), seed));
        Ticker started =
                new Ticker(seconds -> previews.show(() -> Entries.of(path.get().at(seconds)), true));
        previews.begin(() -> {
            started.stop();
            ticker = null;
            on.set(false);
        });
        ticker = started;
        started.start();
    }
}
