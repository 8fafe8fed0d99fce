package cosquare.export.latex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files in resources/latex. ‹name› in one stands for a value. */
final class Template {
    private static final Pattern SLOT = Pattern.compile("‹(\\w+)›");

    private Template() {}

    static String fill(String name, Map<String, String> values) {
        return SLOT.matcher(read(name))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(slot.group(1)))));
    }

    static String read(String name) {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream("/cosquare/latex/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
