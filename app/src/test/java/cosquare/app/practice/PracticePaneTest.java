package cosquare.app.practice;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.app.work.Background;
import cosquare.input.entry.Entries;
import cosquare.input.reading.MatrixReader;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.views.matrix.TableauView;
import cosquare.views.shell.Command;
import cosquare.views.shell.StatusLine;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The pane alone, at the size that it has in a small window. */
class PracticePaneTest extends ApplicationTest {
    private Appearance appearance;
    private final StackPane root = new StackPane();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private volatile List<String> moves = List.of();
    private PracticeController controller;
    private Decomposition solved;
    private Background worker;

    @Override
    public void start(Stage primary) {
        appearance = new Appearance();
        Scene scene = new Scene(root, 480, 600);
        appearance.dress(scene);
        Stage stage = new Stage();
        stage.setScene(scene);
        stage.show();
    }

    @AfterEach
    void close() throws TimeoutException {
        FxToolkit.cleanupStages();
        assertThat(failures).isEmpty();
    }

    private void open(Entries matrix) throws TimeoutException {
        Decomposition answer = Engine.decompose(matrix, Options.of(Relation.STAR));
        interact(() -> {
            worker = new Background("practice", new StatusLine(new Command("Cancel")), failures::add);
            controller = new PracticeController(appearance, worker::submit);
            solved = answer;
            controller.load(answer, List.of());
            controller.setOnMoves(reported -> {
                moves = reported;
                controller.load(answer, reported);
            });
            root.getChildren().setAll(controller.pane());
        });
        settle();
    }

    private void open(String matrix) throws TimeoutException {
        open(MatrixReader.read(matrix).entries());
    }

    private void settle() throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30,
                TimeUnit.SECONDS,
                () -> !WaitForAsyncUtils.asyncFx(worker::isBusy).get());
        WaitForAsyncUtils.waitForFxEvents();
    }

    private String text(String id) {
        return root.lookup("#practice-" + id).getAccessibleText();
    }

    private Point2D column(int index) {
        TableauView view = (TableauView) root.lookup("#practice-tableau");
        return WaitForAsyncUtils.waitForAsyncFx(
                5000,
                () -> view.localToScreen(
                        view.cell(0, index).centre().x(),
                        view.cell(0, index).centre().y()));
    }

    private void choose(String move) throws TimeoutException {
        settle();
        clickOn(lookup((Node node) -> node instanceof Button && move.equals(node.getAccessibleText()))
                .<Node>query());
        settle();
    }

    private void enter(String line) throws TimeoutException {
        line.chars().forEach(character -> write((char) character));
        push(KeyCode.ENTER);
        settle();
    }

    @Test
    void anExerciseIsSolvedByMouse() throws TimeoutException {
        open("[4, 2; 2, 0]");
        clickOn("#practice-hint");
        settle();
        assertThat(text("verdict")).contains("The pivot in row 1 is 4");
        drag(column(0)).dropTo(column(1));
        choose("c2 <- c2 - 1/2 c1");
        assertThat(text("tableau")).contains("4, 0; 0, −1");
        clickOn("#practice-undo");
        settle();
        assertThat(moves).isEmpty();
        clickOn("#practice-show");
        settle();
        clickOn(column(0));
        choose("c1 <- 1/2 c1");
        assertThat(text("task")).startsWith("Finished");
        assertThat(moves).containsExactly("c2 <- c2 - 1/2 c1", "c1 <- 1/2 c1");
    }

    @Test
    void anExerciseIsSolvedByKeyboard() throws TimeoutException {
        open("[2, 2; 2, 2-i]");
        interact(() -> root.lookup("#practice-move").requestFocus());
        enter("z=1,-1");
        assertThat(text("task")).contains("special vector");
        enter("x=0,1");
        assertThat(text("verdict")).contains("not a multiple");
        eraseText(5);
        enter("c2<-c2-c1");
        enter("c1<-c1/sqrt(2)");
        assertThat(text("task")).startsWith("Finished");
        assertThat(moves).containsExactly("z=1,-1", "c2<-c2-c1", "c1<-c1/sqrt(2)");
    }

    @Test
    void savedMovesAreReplayedAndAPastedSIsChecked() throws TimeoutException {
        open("[4, 2; 2, 0]");
        interact(() -> controller.load(solved, List.of("c1 <-> c2")));
        settle();
        assertThat(text("tableau")).contains("0, 2; 2, 4");
        clickOn("#practice-check");
        interact(() -> ((TextArea) root.lookup("#practice-pasted")).setText("1 -1/2\n0 1"));
        clickOn("#practice-multiply");
        settle();
        assertThat(text("verdict")).contains("The marked entry keeps");
        interact(() -> ((TextArea) root.lookup("#practice-pasted")).setText("1 1\n1 1"));
        clickOn("#practice-pasted").push(KeyCode.ENTER);
        settle();
        assertThat(text("verdict")).contains("not invertible");
        assertThat(moves).isEmpty();
    }

    @Test
    void aLargeMatrixIsDeclinedAndTheNextIsNot() throws TimeoutException {
        open(Entries.of(Matrix.identity(9)));
        assertThat(text("verdict")).contains("up to order 8");
        assertThat(root.lookup("#practice-move").isDisabled()).isTrue();

        Decomposition small = Engine.decompose(MatrixReader.read("[4, 2; 2, 0]").entries(), Options.of(Relation.STAR));
        interact(() -> controller.load(small, List.of()));
        settle();
        assertThat(root.lookup("#practice-move").isDisabled()).isFalse();
        assertThat(root.lookup("#practice-tableau").isVisible()).isTrue();
    }
}
