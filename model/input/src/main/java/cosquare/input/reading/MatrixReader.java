package cosquare.input.reading;

import cosquare.algebra.work.Refusal;
import cosquare.input.binary.BinaryFiles;
import cosquare.input.binary.Decoding;
import cosquare.input.binary.InputBytes;
import cosquare.input.dialect.Dialects;
import cosquare.input.entry.Entries;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The one reader for pasted text, files and standard input. The content decides the format, never a file's name.
 * Whatever cannot be read throws {@link Refusal}; {@code variable} names one of several matrices.
 */
public final class MatrixReader {

    /** Given as the variable, it asks for the transfer matrix of the arrays A, B, C and D. No variable can have this name. */
    public static final String STATE_SPACE = "C(sI − A)⁻¹B + D";

    private MatrixReader() {}

    public static Reading read(String text) {
        return read(text, null);
    }

    public static Reading read(String text, @Nullable String variable) {
        InputBytes.checkSize(text.length());
        return chosen(notes -> Dialects.find(text, notes), variable);
    }

    public static Reading read(Path file, @Nullable String variable) {
        if (Files.isDirectory(file)) {
            throw new Refusal("This is a folder, not a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            InputBytes.checkSize(Files.size(file));
            return read(stream, variable);
        } catch (NoSuchFileException e) {
            throw new Refusal("There is no such file.");
        } catch (AccessDeniedException e) {
            throw new Refusal("Permission to read the file is denied.");
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Leaves the stream open. */
    public static Reading read(InputStream stream, @Nullable String variable) {
        return chosen(notes -> inStream(stream, notes), variable);
    }

    private static List<FoundMatrix> inStream(InputStream stream, Notes notes) {
        String text;
        try {
            byte[] bytes = BinaryFiles.unpacked(stream);
            Optional<List<FoundMatrix>> found = BinaryFiles.find(bytes, notes);
            if (found.isPresent()) {
                return found.get();
            }
            text = Decoding.text(bytes, notes);
        } catch (IOException e) {
            throw unreadable(e);
        }
        return Dialects.find(text, notes);
    }

    private static Reading chosen(Function<Notes, List<FoundMatrix>> search, @Nullable String variable) {
        try {
            Notes notes = new Notes();
            List<FoundMatrix> found = search.apply(notes);
            StateSpace model = new StateSpace(found);
            Entries entries = STATE_SPACE.equals(variable)
                    ? model.transfer(notes)
                    : VariableChoice.choose(found, variable, notes).load().get();
            List<String> letters = entries.withoutProblems().parameters();
            if (!letters.isEmpty()) {
                notes.add("Read " + String.join(", ", letters)
                        + (letters.size() == 1 ? " as a parameter." : " as parameters."));
            }
            return new Reading(
                    entries, notes.sentences(), variable == null && model.isPresent(), notes.hasQuadraticForm());
        } catch (StackOverflowError e) {
            // The size of a frame depends on the compiler's state, so no limit on nesting rules this out.
            throw new Refusal("The input is nested too deeply for the stack that Java was given; raise it with -Xss.");
        } catch (OutOfMemoryError e) {
            // Input within the limits can still outgrow a small heap. All that was built for it is garbage by now.
            throw new Refusal("The input is too large for the memory that Java was given; raise it with -Xmx.");
        }
    }

    private static Refusal unreadable(IOException e) {
        boolean damaged = e instanceof ZipException || e instanceof EOFException;
        return new Refusal(
                damaged
                        ? "The compressed file is damaged or cut short, or packed in a way that cannot be read."
                        : "The file cannot be read.");
    }
}
