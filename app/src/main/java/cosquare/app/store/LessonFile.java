package cosquare.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cosquare.algebra.work.Refusal;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.LessonReader;
import cosquare.teach.lesson.LessonWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Lessons on disk. Every failure is a {@link Refusal}. */
public final class LessonFile {
    public static final String EXTENSION = "cosquare";

    private LessonFile() {}

    public static boolean isLesson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** A refusal names the file. */
    public static Lesson read(Path file) {
        try {
            return content(file);
        } catch (Refusal e) {
            throw new Refusal(file.getFileName() + ": " + e.getMessage());
        }
    }

    /** For a caller that names the file itself. */
    public static Lesson content(Path file) {
        try {
            return LessonReader.read(() -> Files.newInputStream(file));
        } catch (IOException e) {
            throw new Refusal("It could not be read: " + AtomicFile.reason(e) + ".");
        }
    }

    /** A file that is there but cannot be read as a lesson is left alone: someone may yet mend it, or update us. */
    public static void save(Path file, Lesson lesson) {
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            try {
                read(file);
            } catch (Refusal e) {
                throw new Refusal(e.getMessage() + " It was not overwritten. Save under another name.");
            }
        }
        write(file, lesson);
    }

    static void write(Path file, Lesson lesson) {
        AtomicFile.write(file, out -> LessonWriter.write(lesson, new OutputStreamWriter(out, UTF_8)));
    }

    /** Differs once a file has been written again. */
    public record Stamp(long modified, long length) {}

    /** Empty if there is no file. */
    public static Optional<Stamp> stamp(Path file) {
        return Files.exists(file)
                ? Optional.of(
                        new Stamp(file.toFile().lastModified(), file.toFile().length()))
                : Optional.empty();
    }
}
