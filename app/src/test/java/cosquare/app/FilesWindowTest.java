package cosquare.app;

import cosquare.app.store.Home;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** The window, with a folder that its save dialog always chooses. */
abstract class FilesWindowTest extends WindowTest {
    @TempDir
    Path folder;

    @BeforeEach
    void chooseTheFolder() {
        window.saving()
                .answerWith(
                        chooser -> folder.resolve(chooser.getInitialFileName()).toFile());
    }

    Home home() {
        return new Home(folder.resolve("config"), folder.resolve("state"));
    }

    /** Closes the window, and opens one that keeps its settings in the test's folder. */
    void restart() {
        interact(() -> {
            app.stage().close();
            window = new MainWindow(new WindowFrame(new Stage(), home()), solver);
            app = window.app();
            app.stage().show();
            window.start(null);
        });
        answer();
        chooseTheFolder();
    }

    Lesson lesson() {
        return fx(app.document()::lesson);
    }

    List<String> titles() {
        return lesson().pages().stream().map(Page::title).toList();
    }

    void add(String title, String matrix) {
        choose("Lesson", "Add a page");
        fill("#lesson-title", title);
        enter(matrix);
        answer();
    }

    Path save() {
        choose("File", "Save");
        await(() -> app.stage().getTitle().equals("lesson.cosquare – Cosquare"));
        return folder.resolve("lesson.cosquare");
    }

    /** The item at the end of a path of menus, each given by the start of its name. */
    MenuItem menu(String... path) {
        List<? extends MenuItem> items = ((MenuBar) node(".menu-bar")).getMenus();
        MenuItem found = null;
        for (String name : path) {
            found = items.stream()
                    .filter(item -> item.getText() != null
                            && item.getText().replace("_", "").startsWith(name))
                    .findFirst()
                    .orElseThrow();
            items = found instanceof Menu menu ? menu.getItems() : List.of();
        }
        return found;
    }

    /** It does not wait for the action to end, which may be a dialog. */
    void choose(String... path) {
        Platform.runLater(menu(path)::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Presses a button of the window or of a dialog, once it is there. */
    void pressButton(String label) {
        Callable<Optional<ButtonBase>> button = () -> lookup(node -> node instanceof ButtonBase each
                        && label.equals(each.getText())
                        && !each.isDisabled()
                        && each.getScene().getWindow().isShowing())
                .tryQuery();
        await(() -> button.call().isPresent());
        Platform.runLater(fx(button).orElseThrow()::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    void fill(String selector, String text) {
        interact(() -> ((TextInputControl) node(selector)).setText(text));
    }
}
