package cosquare.export;

import cosquare.export.latex.Manuscript;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * An export that is ready to preview and to write.
 *
 * @param text all of it, or empty if it is not text
 */
public record Export(Optional<Manuscript> preview, String text, Writing writing) {
    /** Writes one file of the given name, or several whose names start with it. */
    @FunctionalInterface
    public interface Writing {
        void to(Destination destination, String name) throws IOException;
    }

    public static Export of(String text) {
        return new Export(
                Optional.empty(),
                text,
                (destination, name) ->
                        destination.write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    }

    public static Export of(Manuscript manuscript) {
        return of(manuscript.latex()).showing(manuscript);
    }

    public Export showing(Manuscript manuscript) {
        return new Export(Optional.of(manuscript), text, writing);
    }
}
