package cosquare.app.export;

import cosquare.app.control.AppContext;
import cosquare.app.control.PlaneController;
import cosquare.app.store.AtomicFile;
import cosquare.app.store.Disk;
import cosquare.app.store.SaveDialog;
import cosquare.app.work.Background;
import cosquare.export.Choices;
import cosquare.export.Content;
import cosquare.export.Destination;
import cosquare.export.Export;
import cosquare.export.Exporter;
import cosquare.export.Exporters;
import cosquare.export.Illustration;
import cosquare.export.latex.Subject;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.tell.Depth;
import cosquare.teach.worksheet.Topic;
import cosquare.views.export.ExportSheet;
import cosquare.views.export.Preview;
import cosquare.views.plane.PlaneView;
import cosquare.views.theme.Appearance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;

/** The export dialog. */
public final class ExportController {
    private final AppContext app;
    private final PlaneController planes;
    private final SaveDialog dialog;
    private final Disk disk;
    private final Background saver;
    private final Background worker;

    private Exporter format = Exporters.ALL.get(0);
    private @Nullable ExportSheet sheet;
    private @Nullable PageMaterial material;
    private Export made = Export.of("");

    public ExportController(AppContext app, PlaneController planes, SaveDialog dialog, Disk disk) {
        this.app = app;
        this.planes = planes;
        this.dialog = dialog;
        this.disk = disk;
        this.saver = app.background("save").onUserCancel(() -> say("The export was stopped, and nothing was saved."));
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
        ExportSheet view = new ExportSheet(app.appearance(), this::refresh, this::copy, this::save, this::close);
        Appearance appearance = app.appearance();
        PageMaterial opened = new PageMaterial(
                subject,
                single,
                app.document().lesson(),
                Illustration.of(pictured.figure(), pictured.drawing().viewport(), appearance.zoom()),
                !appearance.radians().get(),
                view.fields());
        format = format.accepts(opened) ? format : Exporters.ALL.get(0);
        Exporters.ALL.stream()
                .filter(each -> each.accepts(opened))
                .collect(Collectors.groupingBy(Exporter::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, formats) -> {
                    view.addSubject(group, formats.contains(format), () -> {
                        // The format stays if the other thing has it too.
                        Exporter like = formats.stream()
                                .filter(each -> each.name().equals(format.name()))
                                .findFirst()
                                .orElse(formats.get(0));
                        view.showFormats(formats, Exporter::label, like, each -> turnTo(view, each));
                        turnTo(view, like);
                    });
                    if (formats.contains(format)) {
                        view.showFormats(formats, Exporter::label, format, each -> turnTo(view, each));
                    }
                });
        view.setDepth(app.playback().depth().get());
        view.offerTopics(Topic.under(problem.options().relation()));
        suggestWords(view, format);
        choose(view, format);
        material = opened;
        sheet = view;
        app.shell().cover(view);
        refresh();
    }

    private void turnTo(ExportSheet view, Exporter next) {
        choose(view, next);
        view.scrollToTop();
        refresh();
    }

    private void choose(ExportSheet view, Exporter next) {
        if (next.content().isOfThePage() != format.content().isOfThePage()
                && words(format)
                        .equals(List.of(view.fields().title(), view.fields().note()))) {
            suggestWords(view, next);
        }
        if (next.content() == Content.KEY && view.fields().depth() == Depth.PAPER) {
            view.setDepth(Depth.HAND);
        }
        format = next;
    }

    /** The title and note that a kind starts with: the page's own, if it is about the page. */
    private List<String> words(Exporter kind) {
        Page page = app.document().page();
        return kind.content().isOfThePage() && page.origin() == Page.Origin.OWN
                ? List.of(page.title(), page.note())
                : List.of("", "");
    }

    private void suggestWords(ExportSheet view, Exporter kind) {
        view.setWords(words(kind).get(0), words(kind).get(1));
    }

    private void close() {
        worker.cancel();
        if (sheet != null && sheet.getScene() != null) {
            app.shell().uncover();
        }
        sheet = null;
        material = null;
        made = Export.of("");
    }

    private void refresh() {
        ExportSheet view = sheet;
        if (view == null || material == null) {
            return;
        }
        Exporter wanted = format;
        PageMaterial from = material.with(view.fields());
        boolean lesson = wanted.content() == Content.LESSON;
        boolean depth = wanted.heeds().contains(Choices.Choice.DEPTH) && (from.single() || lesson);
        view.prepare(
                wanted.description(),
                wanted.heeds().contains(Choices.Choice.WORDS),
                depth,
                lesson && depth,
                wanted.content().isWorksheet());
        view.say("Working…");
        worker.submit(
                () -> {
                    Export export = wanted.make(from);
                    return Map.entry(export, export.preview().map(Preview.Pages::of));
                },
                ready -> {
                    made = ready.getKey();
                    view.show(ready.getValue().orElse(null), made.text(), isBrief());
                    view.say(wanted.warning(from).orElse(""));
                });
    }

    /** Whether it is a text or an image, and not an animation that takes long to write. */
    private boolean isBrief() {
        return !made.text().isEmpty() || format.name().equals("png");
    }

    private void copy() {
        Export export = made;
        if (export.text().isEmpty()) {
            disk.run(
                    () -> {
                        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                        export.writing().to((name, body) -> body.writeTo(bytes), "");
                        return new Image(new ByteArrayInputStream(bytes.toByteArray()));
                    },
                    image -> copied(DataFormat.IMAGE, image),
                    failure -> say(AppContext.explain(failure)));
        } else {
            copied(DataFormat.PLAIN_TEXT, export.text());
        }
    }

    private void copied(DataFormat kind, Object content) {
        Clipboard.getSystemClipboard().setContent(Map.of(kind, content));
        say("Copied to the clipboard.");
    }

    private void save() {
        Export export = made;
        String[] name = format.file().split("\\.", -1);
        dialog.ask("the export", name[0], name[1]).ifPresent(file -> {
            if (isBrief()) {
                say("Saving…");
                disk.run(
                        () -> write(export, file, stage -> {}), this::say, failure -> say(AppContext.explain(failure)));
                return;
            }
            close();
            saver.submit("Saving", stage -> write(export, file, stage), this::say);
        });
    }

    private static String write(Export export, Path file, Consumer<String> onStage) throws IOException {
        export.writing()
                .to(
                        new Destination() {
                            @Override
                            public void write(String name, Body body) {
                                AtomicFile.write(file, body::writeTo);
                            }

                            @Override
                            public void reach(String stage) {
                                onStage.accept(stage);
                            }
                        },
                        "");
        return "Saved as " + file.getFileName() + ".";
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
