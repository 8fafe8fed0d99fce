package cosquare.app.export;

import cosquare.app.control.AppContext;
import cosquare.app.control.PlaneController;
import cosquare.app.store.AtomicFile;
import cosquare.app.store.Disk;
import cosquare.app.store.SaveDialog;
import cosquare.app.work.Background;
import cosquare.export.latex.Subject;
import cosquare.scene.figure.Drawing;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.tell.Depth;
import cosquare.teach.worksheet.Topic;
import cosquare.views.export.ExportSheet;
import cosquare.views.plane.PlaneView;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.jspecify.annotations.Nullable;

/** The export dialog. */
public final class ExportController {
    private final AppContext app;
    private final PlaneController planes;
    private final SaveDialog dialog;
    private final Disk disk;
    private final Film film;
    private final Background worker;

    private Format format = Format.SNIPPET;
    private @Nullable ExportSheet sheet;
    private @Nullable Material material;
    private String text = "";
    private @Nullable Drawing drawing;

    public ExportController(AppContext app, PlaneController planes, SaveDialog dialog, Disk disk) {
        this.app = app;
        this.planes = planes;
        this.dialog = dialog;
        this.disk = disk;
        this.film = new Film(app);
        this.worker = app.background("export").onFailure(failure -> say(AppContext.explain(failure)));
        app.commands()
                .export
                .does(() -> app.withResult(
                        subject -> open(subject, app.document().problem().kind() == Problem.Kind.MATRIX)))
                .unless(app.noResult());
        // A shortcut can change the matrix behind the dialog, which would then export an old one.
        app.document().onProblem(problem -> close());
    }

    /** Opens the dialog on a result that is not the page's own. */
    public void open(Subject subject) {
        open(() -> subject, false);
    }

    private void open(Supplier<Subject> subject, boolean single) {
        PlaneView pictured = planes.showing();
        Problem problem = app.document().problem();
        Material opened = new Material(
                subject,
                single,
                app.document().lesson(),
                pictured.figure(),
                pictured.drawing(),
                !app.appearance().radians().get());
        ExportSheet view = new ExportSheet(app.appearance(), this::refresh, this::copy, this::save, this::close);
        format = opened.offers(format) ? format : Format.SNIPPET;
        String group = "";
        for (Format each : Format.values()) {
            if (opened.offers(each)) {
                if (!each.group.equals(group)) {
                    group = each.group;
                    view.addGroup(group);
                }
                view.addKind(each.label, each == format, () -> {
                    choose(view, each);
                    view.scrollToTop();
                    refresh();
                });
            }
        }
        view.setDepth(app.playback().depth().get());
        view.offerTopics(Topic.under(problem.options().relation()));
        suggestWords(view, format);
        choose(view, format);
        material = opened;
        sheet = view;
        app.shell().cover(view);
        refresh();
    }

    private void choose(ExportSheet view, Format next) {
        if (next.isOfThePage() != format.isOfThePage()
                && words(format)
                        .equals(List.of(view.fields().title(), view.fields().note()))) {
            suggestWords(view, next);
        }
        if (next == Format.KEY && view.fields().depth() == Depth.PAPER) {
            view.setDepth(Depth.HAND);
        }
        format = next;
    }

    /** The title and note that a kind starts with: the page's own, if it is about the page. */
    private List<String> words(Format kind) {
        Page page = app.document().page();
        return kind.isOfThePage() && page.origin() == Page.Origin.OWN
                ? List.of(page.title(), page.note())
                : List.of("", "");
    }

    private void suggestWords(ExportSheet view, Format kind) {
        view.setWords(words(kind).get(0), words(kind).get(1));
    }

    private void close() {
        worker.cancel();
        if (sheet != null && sheet.getScene() != null) {
            app.shell().uncover();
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
        view.prepare(
                wanted.description,
                wanted.hasWords(),
                wanted.hasDepth() && (from.single() || wanted.isWholeLesson()),
                wanted.isWholeLesson(),
                wanted.isWorksheet());
        view.say("Working…");
        worker.submit(() -> from.make(wanted, fields), made -> {
            text = made.text();
            drawing = made.picture();
            view.show(made.pages(), made.text(), wanted != Format.GIF);
            view.say(from.warning(wanted, fields));
        });
    }

    private void copy() {
        ClipboardContent content = new ClipboardContent();
        if (format.isPng()) {
            content.putImage(picture());
        } else {
            content.putString(text);
        }
        Clipboard.getSystemClipboard().setContent(content);
        say("Copied to the clipboard.");
    }

    private WritableImage picture() {
        return Pictures.plane(Objects.requireNonNull(drawing));
    }

    private void save() {
        dialog.ask("the export", format.fileName(), format.extension).ifPresent(file -> {
            if (format == Format.GIF) {
                close();
                film.save(file);
                return;
            }
            AtomicFile.Content content = format.isPng() ? Pictures.png(picture()) : AtomicFile.text(text);
            say("Saving…");
            disk.run(
                    () -> {
                        AtomicFile.write(file, content);
                        return "Saved as " + file.getFileName() + ".";
                    },
                    this::say,
                    failure -> say(AppContext.explain(failure)));
        });
    }

    /** In the dialog, or in the window once that has been closed. */
    private void say(String message) {
        if (sheet != null && sheet.getScene() != null) {
            sheet.say(message);
        } else {
            app.shell().notice().inform(message);
        }
    }
}
