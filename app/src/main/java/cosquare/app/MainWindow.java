package cosquare.app;

import cosquare.app.control.AnswerController;
import cosquare.app.control.ArithmeticController;
import cosquare.app.control.CopyController;
import cosquare.app.control.DerivationController;
import cosquare.app.control.EditorController;
import cosquare.app.control.GalleryController;
import cosquare.app.control.ImportController;
import cosquare.app.control.PlaneController;
import cosquare.app.control.PresentationController;
import cosquare.app.control.QuizController;
import cosquare.app.control.RandomController;
import cosquare.app.control.SolveController;
import cosquare.app.control.TrialController;
import cosquare.app.control.ViewController;
import cosquare.app.control.Workbench;
import cosquare.app.explore.Explorer;
import cosquare.app.export.CopyMenus;
import cosquare.app.export.ExportController;
import cosquare.app.lesson.FileController;
import cosquare.app.lesson.LessonController;
import cosquare.app.lesson.Memory;
import cosquare.app.state.Document;
import cosquare.app.state.Playback;
import cosquare.app.state.Results;
import cosquare.app.store.Disk;
import cosquare.app.store.SaveDialog;
import cosquare.app.theory.Theory;
import cosquare.app.work.Solver;
import cosquare.views.answer.AnswerPane;
import cosquare.views.answer.MatrixPane;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import cosquare.views.theme.Appearance;
import java.nio.file.Path;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Puts the window together. A feature is one controller, made here; menus and tools appear in this order. */
public final class MainWindow {
    private final Workbench bench;
    private final ImportController files;
    private final GalleryController gallery;
    private final EditorController editing;
    private final Explorer explorer;
    private final Disk disk = new Disk();
    private final SaveDialog saving;
    private final FileController documents;
    private final LessonController lessons;
    private final ExportController exports;

    public MainWindow(Stage stage, Solver solver) {
        Appearance appearance = new Appearance();
        Playback playback = new Playback(appearance.reducedMotion()::get);
        AnswerPane answer = new AnswerPane(appearance);
        MatrixPane matrix = new MatrixPane(answer);
        PlanePane plane = new PlanePane(appearance);
        DerivationPane derivation = new DerivationPane(appearance, playback.speed(), playback);
        Shell shell = new Shell(matrix, plane, derivation);
        bench = new Workbench(
                stage,
                shell,
                appearance,
                new Document(),
                new Results(),
                playback,
                new SimpleObjectProperty<>(Set.of()),
                new SimpleBooleanProperty());

        // First, so that an answer is stale before anything else hears of a change, and the
        // playback has a new answer's steps before anything else draws it.
        new SolveController(bench, answer, solver);
        new DerivationController(bench, derivation);

        files = new ImportController(bench);
        saving = new SaveDialog(stage);
        documents = new FileController(bench, files, saving, disk);
        gallery = new GalleryController(bench, answer);
        new RandomController(bench);
        editing = new EditorController(bench, matrix, files);
        new ArithmeticController(bench);
        new AnswerController(bench, answer, plane);
        PlaneController drawing = new PlaneController(bench, plane);
        new TrialController(bench, plane, drawing);
        explorer = new Explorer(bench, answer, plane, drawing, editing, gallery);
        new QuizController(bench, derivation);
        new Theory(
                bench, answer, derivation, files, (subject, view) -> exports().open(subject, view));
        PresentationController presentation = new PresentationController(bench, derivation.question());
        lessons = new LessonController(bench, plane.plane(), explorer, editing.editor()::focus);
        presentation.setWalker(direction -> lessons.isBorrowed() ? gallery.walk(direction) : lessons.walk(direction));
        documents.attach(lessons);
        new CopyController(bench);
        new CopyMenus(bench);
        exports = new ExportController(bench, plane.plane(), saving, disk, lessons::worded);
        new ViewController(bench);

        shell.addToMenu(
                Shell.Menus.FILE,
                Controls.item(
                        "Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        frame(stage);
    }

    /** A stage that has been given a size keeps it. */
    private void frame(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Double.isNaN(stage.getWidth()) ? Math.min(1440, screen.getWidth()) : stage.getWidth();
        double height = Double.isNaN(stage.getHeight()) ? Math.min(860, screen.getHeight()) : stage.getHeight();

        Scene scene = new Scene(bench.shell(), width, height);
        bench.appearance().dress(scene);
        stage.setScene(scene);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> disk.finish());
        stage.setTitle("Cosquare");
        stage.getIcons().setAll(Appearance.icons());
        stage.setMinWidth(Math.min(900, screen.getWidth()));
        stage.setMinHeight(Math.min(560, screen.getHeight()));
        stage.setWidth(width);
        stage.setHeight(height);
        keepOpeningSize(stage, width, height);
    }

    /** Under GTK a window whose first frame is slow can fall to its minimum size as it appears. This undoes that. */
    private static void keepOpeningSize(Stage stage, double width, double height) {
        stage.widthProperty().addListener(new ChangeListener<Number>() {
            @Override
            public void changed(ObservableValue<? extends Number> property, Number before, Number after) {
                if (after.doubleValue() <= stage.getMinWidth()) {
                    Platform.runLater(() -> {
                        stage.setWidth(width);
                        stage.setHeight(height);
                    });
                }
                // Only once: any later size is the user's or the window manager's choice.
                if (Math.abs(after.doubleValue() - width) > 4) {
                    property.removeListener(this);
                }
            }
        });
    }

    /** Keeps settings and unsaved work in a folder. Call it before the window is shown; without it nothing is kept. */
    public void remember(Path home) {
        Memory.keep(bench, documents, disk, home);
    }

    /** Shows the opening example, and then a file if one is given. */
    public void start(@Nullable Path file) {
        gallery.showOpening();
        editing.editor().focus();
        if (file != null) {
            files.open(file);
        }
    }

    public Workbench bench() {
        return bench;
    }

    public Explorer explorer() {
        return explorer;
    }

    public ExportController exports() {
        return exports;
    }

    public LessonController lessons() {
        return lessons;
    }

    public SaveDialog saving() {
        return saving;
    }

    public ImportController files() {
        return files;
    }
}
