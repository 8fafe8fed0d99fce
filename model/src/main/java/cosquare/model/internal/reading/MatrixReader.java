package cosquare.model.internal.reading;

import cosquare.model.InputException;
import cosquare.model.internal.entry.Entries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one reader for pasted text, files and standard input. */
public final class MatrixReader {
    private MatrixReader() {}

    public static Reading read(String text) {
        return read(text, null);
    }

    public static Reading read(String text, @Nullable String variable) {
        Entries entries = Entries.of(text.replaceAll("\\]\\s*,\\s*\\[", "\n")
                .replaceAll("[\\[\\],]", " ")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.asList(line.strip().split("\\s+")))
                .toList());
        if (!entries.problems().isEmpty()) {
            throw new InputException(entries.problems().get(0).message());
        }
        return new Reading(entries, List.of());
    }

    public static Reading read(Path file, @Nullable String variable) {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream, variable);
        } catch (IOException e) {
            throw new InputException("The file cannot be read.");
        }
    }

    public static Reading read(InputStream stream, @Nullable String variable) {
        try {
            return read(new String(stream.readAllBytes(), StandardCharsets.UTF_8), variable);
        } catch (IOException e) {
            throw new InputException("The file cannot be read.");
        }
    }
}
