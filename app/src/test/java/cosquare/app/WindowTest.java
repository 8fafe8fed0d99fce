package cosquare.app;

import cosquare.app.control.AppContext;
import cosquare.app.film.FrameRecorder;
import cosquare.app.work.Solver;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.formula.Blocks;
import cosquare.solve.engine.Engine;
import cosquare.solve.trace.Decomposition;
import cosquare.views.matrix.MatrixView;
import cosquare.views.plane.PlaneView;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The whole window on its opening example, with the words that tests of a user's flow are written in. */
public abstract class WindowTest extends ApplicationTest {
    protected MainWindow window;
    protected AppContext app;

    /** A test may put another engine here. */
    protected volatile Solver solver = Engine::decompose;

    @Override
    public void start(Stage primary) {
        Stage stage = new Stage();
        window = new MainWindow(
                new WindowFrame(stage, null), (matrix, options, report) -> solver.decompose(matrix, options, report));
        app = window.app();
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
        window.start(null);
    }

    @BeforeEach
    void awaitOpening() {
        answer();
    }

    @AfterEach
    void closeWindow() throws Exception {
        interact(app.playback()::pause);
        FxToolkit.cleanupStages();
    }

    protected static <T> T fx(Callable<T> value) {
        try {
            return FrameRecorder.onFxThread(value);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    protected static void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> fx(condition));
            WaitForAsyncUtils.waitForFxEvents();
        } catch (TimeoutException e) {
            throw new AssertionError("the window never reached the expected state", e);
        }
    }

    /** Waits for the answer to the matrix in hand. */
    protected Decomposition answer() {
        await(() -> app.results().current().isPresent() && app.playback().isReady());
        return fx(() -> app.results().current().orElseThrow().decomposition());
    }

    protected String form() {
        return Blocks.form(answer().blocks()).plain();
    }

    protected List<List<String>> entries() {
        return fx(() -> app.document().problem().entries().texts());
    }

    /** Puts a matrix in place, for a test that is about something else. */
    protected void enter(String matrix) {
        interact(() -> app.document()
                .edit(
                        "entering",
                        app.document()
                                .page()
                                .replaced(0, MatrixReader.read(matrix).entries())));
    }

    protected void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(KeyCode.SHORTCUT, KeyCode.V);
    }

    protected void clickCell(int row, int column) {
        MatrixView editor = (MatrixView) node("#editor");
        Rect cell = fx(() -> editor.cell(row, column));
        clickOn(fx(() -> editor.localToScreen(cell.centre().x(), cell.centre().y())));
    }

    /** Writes some text as a user would, one key after another. */
    protected void typeText(String text) {
        text.chars().forEach(character -> write((char) character));
    }

    protected Node node(String selector) {
        return app.shell().lookup(selector);
    }

    /** The text of a label, or what a screen reader would say of another node. */
    protected String text(String selector) {
        return fx(() -> node(selector) instanceof Labeled label
                ? label.getText()
                : node(selector).getAccessibleText());
    }

    protected String message() {
        return fx(app.shell().notice()::message);
    }

    protected boolean isDimmed(String selector) {
        return fx(() -> node(selector).getPseudoClassStates().contains(PseudoClass.getPseudoClass("stale")));
    }

    protected PlaneView plane() {
        return (PlaneView) node("#plane");
    }

    /** What the plane shows in a role. */
    protected List<Shape> shapes(Role role) {
        return fx(() -> plane().drawing().shapes().stream()
                .filter(shape -> shape.look().role() == role)
                .toList());
    }
}
