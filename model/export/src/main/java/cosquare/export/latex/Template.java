package cosquare.export.latex;

import cosquare.algebra.work.Resources;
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
        return Resources.text("latex/" + name);
    }
}
