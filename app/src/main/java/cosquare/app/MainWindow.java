package cosquare.app;

import cosquare.app.command.Commands;
import cosquare.app.control.AnswerController;
import cosquare.app.control.AppContext;
import cosquare.app.control.ArithmeticController;
import cosquare.app.control.BasisController;
import cosquare.app.control.CopyController;
import cosquare.app.control.DerivationController;
import cosquare.app.control.EditorController;
import cosquare.app.control.GalleryController;
import cosquare.app.control.ImportController;
import cosquare.app.control.PlaneController;
import cosquare.app.control.QuizController;
import cosquare.app.control.RandomController;
import cosquare.app.control.SolveController;
import cosquare.app.control.TrialController;
import cosquare.app.control.ViewController;
import cosquare.app.explore.Explorer;
import cosquare.app.export.ExportController;
import cosquare.app.lesson.FileController;
import cosquare.app.lesson.LessonController;
import cosquare.app.lesson.PresentationController;
import cosquare.app.lesson.RecoveryController;
import cosquare.app.practice.YourTurn;
import cosquare.app.state.Document;
import cosquare.app.state.Playback;
import cosquare.app.state.Results;
import cosquare.app.store.Disk;
import cosquare.app.store.SaveDialog;
import cosquare.app.theory.RouteController;
import cosquare.app.theory.Sections;
import cosquare.app.theory.Theory;
import cosquare.app.work.Solver;
import cosquare.teach.lesson.Congruence;
import cosquare.views.answer.AnswerPane;
import cosquare.views.answer.MatrixPane;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import cosquare.views.shell.Tools;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Appearance;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.stage.Stage;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Puts the window together. A feature is one controller, made here. Strips and tools of a pane appear in this order. */
public final class MainWindow {
    private final AppContext app;
    private final ImportController files;
    private final GalleryController gallery;
    private final EditorController editing;
    private final Explorer explorer;

    private final SaveDialog saving;

    private final SegmentedButton relations;

    public MainWindow(WindowFrame frame, Solver solver) {
        Stage stage = frame.stage;
        Disk disk = frame.disk;
        Appearance appearance = frame.appearance;
        Playback playback = new Playback(appearance.reducedMotion()::get);
        AnswerPane answer = new AnswerPane(appearance);
        MatrixPane matrix = new MatrixPane(answer);
        PlanePane plane = new PlanePane(appearance);
        Commands commands = frame.commands;
        Document document = new Document();
        DerivationPane derivation =
                new DerivationPane(appearance, DerivationController.transport(commands, playback), playback);
        Shell shell = frame.shell;
        shell.setPanes(matrix, plane, derivation);
        app = new AppContext(
                stage,
                shell,
                appearance,
                commands,
                document,
                new Results(document, playback),
                playback,
                new SimpleObjectProperty<>(Set.of()),
                document.watch(document::isPresenting));
        new SolveController(app, answer, solver);
        new DerivationController(app, derivation, plane.picture());
        files = new ImportController(app);
        saving = new SaveDialog(stage);
        FileController documents = new FileController(app, files, saving, disk);
        RecoveryController recovery = new RecoveryController(app, documents, disk);
        gallery = new GalleryController(app, answer);
        editing = new EditorController(app, matrix, files);
        new RandomController(app, editing);
        new ArithmeticController(app);
        new AnswerController(app, answer, plane);
        PlaneController drawing = new PlaneController(app, plane);
        new TrialController(app, plane, drawing);
        new BasisController(app, plane);
        explorer = new Explorer(app, answer, plane, drawing, editing, gallery);
        new QuizController(app, derivation);
        new YourTurn(app, derivation);
        ExportController exports = new ExportController(app, drawing, saving, disk);
        new Theory(app, editing, drawing);
        new Sections(app, answer, exports::open);
        new RouteController(app, derivation);
        new LessonController(app, commands.editEntries::run);
        new PresentationController(app);
        new CopyController(app);
        new ViewController(app);
        relations = Tools.segments(commands.relations, "relation");
        shell.setMenus(commands.menus());
        shell.setTools(tools(commands));

        if (frame.memory != null) {
            frame.memory.keep(app, documents, recovery, answer.sections());
        }
    }

    /** Those that make and change the matrix are at the left, and those that use the answer at the right. */
    private Node[] tools(Commands commands) {
        return new Node[] {
            named("examples", Tools.menuButton(commands.examples)),
            named("randomize", Tools.splitButton(commands.randomize, commands.families)),
            Tools.button(commands.scramble),
            relations,
            Controls.spacer(),
            named("compare", Tools.button(commands.compare)),
            Tools.button(commands.present),
            Tools.button(commands.copyLatex),
            Tools.button(commands.export)
        };
    }

    private static Node named(String id, Node tool) {
        tool.setId(id);
        return tool;
    }

    /** Shows the opening example, and then a file if one is given. */
    public void start(@Nullable Path file) {
        gallery.showOpening();
        // A scroll pane's content can take the focus only once it has been styled.
        app.shell().applyCss();
        editing.main().editor().focus();
        // Typeset only now, so that the panes are built while the fonts load.
        Iterator<ToggleButton> buttons = relations.getButtons().iterator();
        for (Congruence relation : List.of(Congruence.STAR, Congruence.TRANSPOSE)) {
            ToggleButton button = buttons.next();
            button.graphicProperty().unbind();
            button.setGraphic(new TexView(relation.formula()));
            button.setContentDisplay(ContentDisplay.RIGHT);
        }
        if (file != null) {
            files.open(file);
        }
    }

    public AppContext app() {
        return app;
    }

    public Explorer explorer() {
        return explorer;
    }

    public EditorController editing() {
        return editing;
    }

    public SaveDialog saving() {
        return saving;
    }

    public ImportController files() {
        return files;
    }
}
