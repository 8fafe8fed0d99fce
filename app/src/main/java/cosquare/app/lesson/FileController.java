package cosquare.app.lesson;

import cosquare.app.control.ImportController;
import cosquare.app.control.Workbench;
import cosquare.app.store.Disk;
import cosquare.app.store.LessonFile;
import cosquare.app.store.SaveDialog;
import cosquare.app.work.Worker;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.lesson.Lesson;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** New, Open, Save and Save As, and the question before unsaved work is given up. */
public final class FileController {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don’t save", ButtonBar.ButtonData.NO);

    private record Opened(Lesson lesson, String stamp) {}

    private final Workbench bench;
    private final SaveDialog dialog;
    private final Disk disk;
    private final Worker reader;
    private final RecentFiles recent;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable LessonController lessons;
    private @Nullable Path file;

    /** The file as we last read or wrote it; empty if that is not known. */
    private String stamp = "";

    private long edits;
    private long editsSaved;

    /** Counts the lessons that have been in hand, so that a slow save is not credited to a later one. */
    private long generation;

    public FileController(Workbench bench, ImportController imports, SaveDialog dialog, Disk disk) {
        this.bench = bench;
        this.dialog = dialog;
        this.disk = disk;
        this.reader = new Worker("lesson", failure -> {
            bench.shell().status().idle(this);
            bench.shell().notice().warn("Nothing was changed. " + Workbench.explain(failure));
        });
        this.recent = new RecentFiles(imports::open);
        imports.setOnFiles(this::open, this::opened);
        bench.shell()
                .addToMenu(
                        Shell.Menus.FILE,
                        Controls.item("New", "Shortcut+N", () -> afterAsking(this::startAfresh)),
                        Controls.item("Open…", "Shortcut+O", () -> imports.choose(imports::open)),
                        recent.menu(),
                        Controls.item("Save", "Shortcut+S", () -> save(file, () -> {})),
                        Controls.item("Save as…", "Shortcut+Shift+S", () -> save(null, () -> {})));
        bench.stage().addEventHandler(WindowEvent.WINDOW_CLOSE_REQUEST, event -> {
            if (isUnsaved()) {
                event.consume();
                afterAsking(bench.stage()::close);
            }
        });
    }

    /** The lesson's controller is made later, since it needs the rest of the window. */
    public void attach(LessonController controller) {
        lessons = controller;
        bench.document().onChange(problem -> retitle());
        controller.onEdit(() -> {
            // A slow file must not overwrite what the user has gone on to do.
            stopReading();
            edits++;
            changed();
        });
    }

    private LessonController lessons() {
        return Objects.requireNonNull(lessons);
    }

    RecentFiles recent() {
        return recent;
    }

    /** Runs whenever what is unsaved may have changed. */
    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public boolean isUnsaved() {
        return edits != editsSaved && !(file == null && lessons().isBorrowed());
    }

    @Nullable
    Path file() {
        return file;
    }

    Lesson lesson() {
        return lessons().lesson();
    }

    private void changed() {
        retitle();
        listeners.forEach(Runnable::run);
    }

    private void retitle() {
        String name = file == null
                ? bench.document().problem().title()
                : file.getFileName() + (isUnsaved() ? " (edited)" : "");
        bench.stage().setTitle(name.isEmpty() ? "Cosquare" : name + " – Cosquare");
    }

    /** Goes on once there is nothing unsaved that the user wants to keep. */
    void afterAsking(Runnable then) {
        if (!isUnsaved()) {
            then.run();
            return;
        }
        String question =
                file == null ? "Save this work as a lesson?" : "Save the changes to " + file.getFileName() + "?";
        Alert alert = new Alert(Alert.AlertType.NONE, "", SAVE, DISCARD, ButtonType.CANCEL);
        alert.setHeaderText(question);
        ButtonType answer = bench.own(alert, "Unsaved changes").showAndWait().orElse(ButtonType.CANCEL);
        if (answer.equals(SAVE)) {
            save(file, then);
        } else if (answer.equals(DISCARD)) {
            then.run();
        }
    }

    private void startAfresh() {
        Entries identity = Entries.of(2, (r, c) -> Entry.of(r == c ? 1 : 0, 0));
        Options options = Options.of(bench.document().problem().options().relation());
        take(new Lesson(List.of(Lesson.Item.of(identity, options)), 0), null, "", false);
    }

    /** The file is read before the question is put, so that one that cannot be opened costs nothing. */
    private void open(Path path) {
        bench.shell().status().working(this, "Reading " + path.getFileName() + "…", this::stopReading);
        reader.submit(() -> read(path), opened -> {
            stopReading();
            long saved = editsSaved;
            afterAsking(() -> {
                if (saved == editsSaved) {
                    take(opened.lesson, path, opened.stamp, false);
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
        String stamp = LessonFile.stamp(path);
        return new Opened(LessonFile.read(path), stamp);
    }

    private void stopReading() {
        reader.cancel();
        bench.shell().status().idle(this);
    }

    /** Makes a lesson the one in hand. */
    void take(Lesson lesson, @Nullable Path from, String fromStamp, boolean unsaved) {
        stopReading();
        bench.shell().notice().clear();
        generation++;
        file = from;
        stamp = fromStamp;
        editsSaved = edits;
        edits += unsaved ? 1 : 0;
        lessons().load(lesson);
        changed();
    }

    /** Saves to a file, or asks for one. {@code then} runs only if that has worked. */
    private void save(@Nullable Path known, Runnable then) {
        if (known == null) {
            String name =
                    file == null ? "lesson" : String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
            dialog.ask("the lesson", name, LessonFile.EXTENSION).ifPresent(chosen -> write(chosen, then));
            return;
        }
        // In turn with other work on the disk, so that a save of our own that is under way has finished.
        disk.run(
                () -> LessonFile.stamp(known),
                now -> {
                    boolean ours = stamp.isEmpty() || now.isEmpty() || now.equals(stamp);
                    if (known.equals(file)
                            && (ours
                                    || dialog.mayReplace(
                                            known.getFileName() + " may have changed since it was opened."))) {
                        write(known, then);
                    }
                },
                bench::report);
    }

    private void write(Path target, Runnable then) {
        Lesson lesson = lesson();
        long included = edits;
        long asked = generation;
        stamp = target.equals(file) ? "" : stamp;
        disk.run(
                () -> {
                    LessonFile.save(target, lesson);
                    return LessonFile.stamp(target);
                },
                written -> {
                    recent.add(target);
                    bench.shell().status().flash("Saved " + target.getFileName());
                    if (asked == generation) {
                        bench.shell().notice().clear();
                        file = target;
                        stamp = written;
                        editsSaved = included;
                        changed();
                        if (edits == included) {
                            then.run();
                        }
                    }
                },
                failure -> {
                    bench.shell().uncover();
                    bench.report(failure);
                });
    }
}
