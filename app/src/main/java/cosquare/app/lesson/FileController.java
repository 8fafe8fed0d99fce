package cosquare.app.lesson;

import cosquare.app.command.Commands;
import cosquare.app.control.AppContext;
import cosquare.app.control.ImportController;
import cosquare.app.state.Document;
import cosquare.app.store.Disk;
import cosquare.app.store.LessonFile;
import cosquare.app.store.SaveDialog;
import cosquare.app.work.Background;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** New, Open, Save and Save As, and the question before unsaved work is given up. */
public final class FileController {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don’t save", ButtonBar.ButtonData.NO);

    private record Opened(Lesson lesson, Optional<LessonFile.Stamp> stamp) {}

    private final AppContext app;
    private final SaveDialog dialog;
    private final Disk disk;
    private final Background reader;
    private final RecentFiles recent;
    private final Document document;

    /** Whether the file, found in this state, may be replaced without asking. */
    private Predicate<LessonFile.Stamp> isOurs = any -> true;

    /** Counts the saves that have worked. */
    private long saves;

    /** Counts the lessons that have been in hand, so that a slow save is not credited to a later one. */
    private long generation;

    public FileController(AppContext app, ImportController imports, SaveDialog dialog, Disk disk) {
        this.app = app;
        this.document = app.document();
        this.dialog = dialog;
        this.disk = disk;
        this.reader = app.backgroundUntilEdit("lesson").onFailure(app::reportUnread);
        this.recent = new RecentFiles(app.commands().recent, imports::open);
        imports.setOnFiles(this::open, this::opened);
        Commands commands = app.commands();
        Stage stage = app.stage();
        commands.create.does(() -> afterAsking(
                () -> take(Lesson.of(Page.blank(document.problem().options().relation())), null, any -> true, false)));
        commands.open.does(() -> imports.choose(imports::open));
        commands.save.does(() -> save(document.file(), () -> {}));
        commands.saveAs.does(() -> save(Optional.empty(), () -> {}));
        commands.quit.does(() -> afterAsking(stage::close));
        stage.setOnCloseRequest(event -> {
            event.consume();
            commands.quit.run();
        });
        stage.titleProperty().bind(document.watch(this::title));
    }

    RecentFiles recent() {
        return recent;
    }

    private String title() {
        String name = document.file()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(document.kept().page().title());
        name = document.isUnsaved() ? (name.isEmpty() ? "Untitled" : name) + " (edited)" : name;
        return name.isEmpty() ? "Cosquare" : name + " – Cosquare";
    }

    /** Goes on once there is nothing unsaved that the user wants to keep. */
    void afterAsking(Runnable then) {
        if (!document.isUnsaved()) {
            then.run();
            return;
        }
        String question = document.file()
                .map(file -> "Save the changes to " + file.getFileName() + "?")
                .orElse("Save this work as a lesson?");
        Alert alert = new Alert(Alert.AlertType.NONE, "", SAVE, DISCARD, ButtonType.CANCEL);
        alert.setHeaderText(question);
        ButtonType answer = app.own(alert, "Unsaved changes").showAndWait().orElse(ButtonType.CANCEL);
        if (answer.equals(SAVE)) {
            save(document.file(), then);
        } else if (answer.equals(DISCARD)) {
            then.run();
        }
    }

    /** The file is read before the question is put, so that one that cannot be opened costs nothing. */
    private void open(Path path) {
        reader.submit("Reading " + path.getFileName(), stage -> read(path), opened -> {
            long before = saves;
            afterAsking(() -> {
                if (before == saves) {
                    take(opened.lesson, path, unchangedSince(opened.stamp), true);
                    opened(path);
                } else {
                    // The answer was to save, perhaps over this very file.
                    open(path);
                }
            });
        });
    }

    private void opened(Path path) {
        recent.add(path);
        dialog.startBeside(path);
    }

    private static Opened read(Path path) {
        Optional<LessonFile.Stamp> stamp = LessonFile.stamp(path);
        return new Opened(LessonFile.read(path), stamp);
    }

    private static Predicate<LessonFile.Stamp> unchangedSince(Optional<LessonFile.Stamp> then) {
        return now -> then.map(now::equals).orElse(true);
    }

    /** Takes up recovered work. Its file may have changed since the crash, so a save asks before it replaces that. */
    void restore(Lesson lesson, @Nullable Path origin) {
        take(lesson, origin, any -> false, false);
    }

    /** Makes a lesson the one in hand. {@code whole} is whether its file holds all of it. */
    private void take(Lesson lesson, @Nullable Path from, Predicate<LessonFile.Stamp> ours, boolean whole) {
        reader.cancel();
        app.shell().notice().clearStatement();
        app.shell().uncover();
        generation++;
        isOurs = ours;
        document.open(lesson, from, whole);
    }

    /** Saves to a file, or asks for one. {@code then} runs only if that has worked. */
    private void save(Optional<Path> file, Runnable then) {
        Path known = file.orElse(null);
        if (known == null) {
            String name = document.file()
                    .map(old -> String.valueOf(old.getFileName()).replaceFirst("\\.[^.]*$", ""))
                    .orElse("lesson");
            dialog.ask("the lesson", name, LessonFile.EXTENSION).ifPresent(chosen -> write(chosen, then));
            return;
        }
        // In turn with other work on the disk, so that a save of our own that is under way has finished.
        disk.run(
                () -> LessonFile.stamp(known),
                now -> {
                    boolean ours = now.stream().allMatch(isOurs);
                    if (file.equals(document.file())
                            && (ours
                                    || dialog.mayReplace(
                                            known.getFileName() + " may have changed since it was opened."))) {
                        write(known, then);
                    }
                },
                app::report);
    }

    private void write(Path target, Runnable then) {
        Lesson lesson = document.kept();
        long asked = generation;
        if (document.file().equals(Optional.of(target))) {
            isOurs = any -> true;
        }
        disk.run(
                () -> {
                    LessonFile.save(target, lesson);
                    return LessonFile.stamp(target);
                },
                written -> {
                    recent.add(target);
                    saves++;
                    app.shell().notice().confirm("Saved " + target.getFileName() + ".");
                    if (asked == generation) {
                        isOurs = unchangedSince(written);
                        document.saved(lesson, target);
                        if (!document.isUnsaved()) {
                            then.run();
                        }
                    }
                },
                app::report);
    }
}
