package cosquare.app.export;

import cosquare.app.control.Workbench;
import cosquare.app.state.Problem;
import cosquare.app.store.AtomicFile;
import cosquare.app.store.Disk;
import cosquare.app.store.SaveDialog;
import cosquare.app.work.Worker;
import cosquare.model.internal.export.latex.Escape;
import cosquare.model.internal.export.latex.Subject;
import cosquare.model.internal.lesson.Lesson;
import cosquare.views.export.ExportSheet;
import cosquare.views.plane.PlaneView;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.jspecify.annotations.Nullable;

/** The export dialog. */
public final class ExportController {
    private final Workbench bench;
    private final PlaneView plane;
    private final SaveDialog dialog;
    private final Disk disk;
    private final Pictures.Film film;
    private final Worker worker;
    private final Supplier<Optional<Lesson.Item>> words;
    private Format format = Format.SNIPPET;
    private @Nullable ExportSheet sheet;
    private @Nullable Material material;
    private String text = "";

    /** {@code words} gives the title and note that the dialog starts with. */
    public ExportController(
            Workbench bench, PlaneView plane, SaveDialog dialog, Disk disk, Supplier<Optional<Lesson.Item>> words) {
        this.words = words;
        this.bench = bench;
        this.plane = plane;
        this.dialog = dialog;
        this.disk = disk;
        this.film = new Pictures.Film(bench);
        this.worker = new Worker("export", failure -> say(Workbench.explain(failure)));
        Runnable open = () -> bench.withResult(subject -> open(subject, true, plane));
        // A page has its own export, of what it shows.
        var unready = bench.results().unavailable().or(bench.shell().hasPage());
        Button button = Controls.button("Export…", "LaTeX, slides, worksheets, pictures and tables", open);
        button.disableProperty().bind(unready);
        bench.shell().addOutputTool(button);
        bench.shell().addToMenu(Shell.Menus.FILE, Controls.item("Export…", "Shortcut+Shift+E", unready, open));
        // A shortcut can change the matrix behind the dialog, which would then export an old one.
        bench.document().onChange(problem -> close());
    }

    /** Opens the dialog on a comparison or a pair. Its pictures are of the given plane; a pair has none. */
    public void open(Subject subject, @Nullable PlaneView pictured) {
        open(() -> subject, false, pictured == null ? plane : pictured);
    }

    private void open(Supplier<Subject> subject, boolean single, PlaneView pictured) {
        Problem problem = bench.document().problem();
        Material opened = new Material(
                subject,
                single,
                problem,
                pictured.figure(),
                pictured.drawing(),
                !bench.appearance().radians().get());
        ExportSheet view = new ExportSheet(bench.appearance(), this::refresh, this::copy, this::save, this::close);
        format = opened.offers(format) ? format : Format.SNIPPET;
        String group = "";
        for (Format each : Format.values()) {
            if (opened.offers(each)) {
                if (!each.group.equals(group)) {
                    group = each.group;
                    view.addGroup(group);
                }
                view.addKind(each.label, each == format, () -> {
                    format = each;
                    view.scrollToTop();
                    refresh();
                });
            }
        }
        if (single) {
            words.get().ifPresent(item -> view.setWords(item.title(), item.note()));
        }
        material = opened;
        sheet = view;
        bench.shell().cover(view);
        refresh();
    }

    private void close() {
        worker.cancel();
        if (sheet != null && sheet.getScene() != null) {
            bench.shell().uncover();
        }
        sheet = null;
        material = null;
        text = "";
    }

    private void refresh() {
        ExportSheet view = sheet;
        Material from = material;
        if (view == null || from == null) {
            return;
        }
        Format wanted = format;
        ExportSheet.Fields fields = view.fields();
        view.prepare(wanted.description, wanted.hasWords(), wanted.isWorksheet());
        view.say("Working…");
        worker.submit(() -> from.make(wanted, fields), made -> {
            text = made.text();
            view.show(made.pages(), made.text(), wanted != Format.GIF);
            view.say(
                    wanted.hasWords()
                            ? Escape.warning(fields.title() + fields.note()).orElse("")
                            : "");
        });
    }

    private void copy() {
        ClipboardContent content = new ClipboardContent();
        if (format == Format.PNG) {
            content.putImage(picture());
        } else {
            content.putString(text);
        }
        Clipboard.getSystemClipboard().setContent(content);
        say("Copied to the clipboard.");
    }

    private WritableImage picture() {
        return Pictures.plane(Objects.requireNonNull(material).drawing());
    }

    private void save() {
        dialog.ask("the export", format.fileName(), format.extension).ifPresent(file -> {
            if (format == Format.GIF) {
                close();
                film.save(file);
                return;
            }
            AtomicFile.Content content = format == Format.PNG ? Pictures.png(picture()) : AtomicFile.text(text);
            say("Saving…");
            disk.run(
                    () -> {
                        AtomicFile.write(file, content);
                        return "Saved as " + file.getFileName() + ".";
                    },
                    this::say,
                    failure -> say(Workbench.explain(failure)));
        });
    }

    /** In the dialog, or in the window once that has been closed. */
    private void say(String message) {
        if (sheet != null && sheet.getScene() != null) {
            sheet.say(message);
        } else {
            bench.shell().notice().inform(message);
        }
    }
}
