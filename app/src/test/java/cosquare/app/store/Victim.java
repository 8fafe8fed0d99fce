package cosquare.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A program for a test to kill. It keeps some unsaved work, and then stalls half way through saving a file. */
final class Victim {
    static final Lesson WORK =
            Lesson.of(Page.of(Problem.of(Entries.of(List.of(List.of("1/3"))), Options.of(Relation.STAR)))
                    .titled("Unsaved", ""));

    private Victim() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[1]);
        Recovery recovery = Recovery.begin(Path.of(arguments[0]));
        recovery.keep(WORK, file);
        AtomicFile.write(file, out -> {
            out.write("half of it".getBytes(UTF_8));
            out.flush();
            System.out.println("writing");
            out.write(System.in.read());
        });
        recovery.end();
    }
}
