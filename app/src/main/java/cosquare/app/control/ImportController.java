package cosquare.app.control;

import cosquare.algebra.work.Refusal;
import cosquare.app.store.LessonFile;
import cosquare.app.work.Background;
import cosquare.input.reading.MatrixReader;
import cosquare.input.reading.Reading;
import cosquare.input.reading.SeveralMatricesException;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceDialog;
import javafx.scene.input.Clipboard;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** Paste, drag and drop and File > Open. All go through the one reader, and a failure changes nothing. */
public final class ImportController {
    /** A text or a file, from which the matrix of a given name is read, or the only one. */
    private record Input(Function<@Nullable String, Reading> reader, Supplier<String> source) {}

    private static final int BYTES_QUOTED = 2000;

    private final AppContext app;
    private final Background worker;
    private Consumer<List<String>> onSeveral = names -> {};
    private Consumer<Path> onLesson = file -> {};
    private Consumer<Path> onOpened = file -> {};
    private BiConsumer<String, List<String>> onRead = (source, notes) -> {};
    private @Nullable File folder;

    public ImportController(AppContext app) {
        this.app = app;
        worker = app.backgroundUntilEdit("read").onFailure(this::failed);
    }

    /** Asks for a file. */
    public void choose(Consumer<Path> then) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Open");
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        File file = chooser.showOpenDialog(app.stage());
        if (file != null) {
            folder = file.getParentFile();
            then.accept(file.toPath());
        }
    }

    /** Says who opens a lesson, and who hears of a matrix that has been opened. */
    public void setOnFiles(Consumer<Path> lesson, Consumer<Path> opened) {
        onLesson = lesson;
        onOpened = opened;
    }

    /** A lesson takes the place of the document. A matrix becomes a page of it, and replaces no work. */
    public void open(Path file) {
        if (LessonFile.isLesson(file)) {
            onLesson.accept(file);
        } else {
            read(file, read -> {
                String name = String.valueOf(file.getFileName());
                Congruence relation = read.quadratic()
                        ? Congruence.ofQuadratic(read.entries())
                        : Congruence.of(app.document().problem().options());
                app.document()
                        .offer(
                                "opening " + name,
                                Page.borrowed(name, "", Problem.of(read.entries(), relation.options())));
                onOpened.accept(file);
            });
        }
    }

    public void read(Path file, Consumer<Reading> then) {
        read(
                "Reading " + file.getFileName(),
                new Input(variable -> MatrixReader.read(file, variable), () -> quote(file)),
                null,
                then);
    }

    public void read(Clipboard content, Consumer<Reading> then) {
        if (content.hasFiles()) {
            read(content.getFiles().get(0).toPath(), then);
        } else if (content.hasString()) {
            String text = content.getString();
            read(
                    "Reading the text",
                    new Input(
                            variable -> MatrixReader.read(text, variable),
                            () -> text.substring(0, Math.min(text.length(), BYTES_QUOTED))),
                    null,
                    then);
        } else {
            failed(new Refusal("The clipboard holds no text."));
        }
    }

    private void read(String what, Input input, @Nullable String variable, Consumer<Reading> then) {
        onSeveral = names -> {
            ChoiceDialog<String> dialog = app.own(new ChoiceDialog<>(names.get(0), names), "Which matrix?");
            dialog.setHeaderText(
                    names.contains(MatrixReader.STATE_SPACE)
                            ? "This looks like a state-space model. Read its transfer matrix, or one of its arrays?"
                            : "There are " + names.size() + " square matrices here.");
            dialog.setContentText("Use");
            dialog.showAndWait().ifPresent(name -> read(what, input, name, then));
        };
        record Read(Reading reading, String source) {}
        worker.submit(what, stage -> new Read(input.reader.apply(variable), input.source.get()), read -> {
            app.shell().notice().clearStatement();
            if (read.reading.stateSpace()) {
                onSeveral.accept(List.of(MatrixReader.STATE_SPACE, "A"));
            } else {
                then.accept(read.reading);
                onRead.accept(read.source, read.reading.notes());
            }
        });
    }

    /** Its name, and its start if that is text. */
    private static String quote(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!Files.isRegularFile(file)) {
            return name;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(BYTES_QUOTED), StandardCharsets.UTF_8);
            return start.indexOf(0) >= 0 ? name : name + ":\n" + start;
        } catch (IOException goneMeanwhile) {
            return name;
        }
    }

    /** Hears what each matrix was read from and what was assumed, once it is in the document. */
    public void setOnRead(BiConsumer<String, List<String>> listener) {
        onRead = listener;
    }

    private void failed(Throwable failure) {
        if (failure instanceof SeveralMatricesException several) {
            onSeveral.accept(Stream.concat(
                            Stream.of(MatrixReader.STATE_SPACE).filter(model -> several.isStateSpace()),
                            several.names().stream())
                    .toList());
        } else {
            app.reportUnread(failure);
        }
    }
}
