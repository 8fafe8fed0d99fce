package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Limits;
import cosquare.model.internal.work.Refusal;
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
    /** The first dialect that finds anything reads the text. */
    private static final List<Dialect> DIALECTS = List.of(
            MatrixMarket::find,
            OctaveFile::find,
            LatexSource::find,
            Triplets::find,
            PrettyPrint::find,
            Forms::find,
SourceCode::find,
            Printout::find);

    private MatrixReader() {}

    public static Reading read(String text) {
        return read(text, null);
    }

    public static Reading read(String text, @Nullable String variable) {
        checkSize(text.length());
        return chosen(notes -> inText(text, notes), variable);
    }

    public static Reading read(Path file, @Nullable String variable) {
        if (Files.isDirectory(file)) {
            throw new Refusal("This is a folder, not a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            checkSize(Files.size(file));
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

    private static List<Candidate> inStream(InputStream stream, Notes notes) {
        String text;
        try {
            byte[] bytes = Archives.unpacked(limited(stream));
            if (NumpyFile.matches(bytes)) {
                return List.of(NumpyFile.candidate("", bytes, notes));
            } else if (Archives.isZip(bytes)) {
                return Archives.arrays(bytes, notes);
            } else if (MatFile.matches(bytes)) {
                return MatFile.find(bytes);
            } else if (OldMatFile.matches(bytes)) {
                return OldMatFile.find(bytes);
            }
            text = Decoding.text(bytes, notes);
        } catch (IOException e) {
            throw unreadable(e);
        }
        return inText(text, notes);
    }

    private static List<Candidate> inText(String raw, Notes notes) {
        Optional<Entries> plain = PlainNumbers.read(raw);
if (plain.isPresent()) {
return List.of(new Candidate("", "a square", plain.get().order(), plain::get));
}
Text text = new Text(Decoding.normalized(raw), notes);
        for (Dialect dialect : DIALECTS) {
            List<Candidate> found = dialect.find(text, notes);
            if (!found.isEmpty()) {
                return found;
            }
        }
        throw new Refusal(text.whole().isBlank() ? "The input is empty." : "No matrix was found in the text.");
    }

    private static Reading chosen(Function<Notes, List<Candidate>> search, @Nullable String variable) {
        try {
            Notes notes = new Notes();
            Entries entries = Candidate.choose(search.apply(notes), variable, notes)
                    .load()
                    .get();
            List<String> letters = entries.withoutProblems().parameters();
            if (!letters.isEmpty()) {
                notes.add("Read " + String.join(", ", letters)
                        + (letters.size() == 1 ? " as a parameter." : " as parameters."));
            }
            return new Reading(entries, notes.sentences());
        } catch (OutOfMemoryError e) {
            // Input within the limits can still outgrow a small heap. All that was built for it is garbage by now.
            throw new Refusal("The input is too large for the memory that Java was given; raise it with -Xmx.");
        }
    }

    static byte[] limited(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(Limits.BYTES);
        checkSize(bytes.length + (bytes.length == Limits.BYTES && stream.read() >= 0 ? 1L : 0L));
        return bytes;
    }

    static void checkSize(long bytes) {
        if (bytes > Limits.BYTES) {
            throw new Refusal("The input is too large: the limit is " + (Limits.BYTES >> 20) + " MB.");
        }
    }

    private static Refusal unreadable(IOException e) {
        boolean damaged = e instanceof ZipException || e instanceof EOFException;
return new Refusal(damaged ? "The compressed file is damaged or cut short, or packed in a way that cannot be read." : "The file cannot be read.");
    }
}
