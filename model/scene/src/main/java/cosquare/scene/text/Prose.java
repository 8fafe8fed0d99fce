package cosquare.scene.text;

import cosquare.scene.formula.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words with formulas and defined terms among them. */
public record Prose(List<Span> spans) {
    private static final Pattern MARKUP = Pattern.compile("\\$([^$]+)\\$|\\[\\[([^\\]|]+)(?:\\|([^\\]]+))?]]");

    public sealed interface Span {}

    public record Words(String text) implements Span {}

    /** LaTeX for math mode. */
    public record Formula(String latex) implements Span {}

    /** Words that explain themselves on hover. */
    public record Term(String text, String key) implements Span {
        public Prose definition() {
            return Wording.prose("term." + key);
        }
    }

    /** Reads the project's own markup, never a user's text: {@code $latex$}, {@code [[term]]}, {@code [[words|term]]}. */
    public static Prose parse(String markup) {
        List<Span> spans = new ArrayList<>();
        Matcher match = MARKUP.matcher(markup);
        int at = 0;
        while (match.find()) {
            spans.add(new Words(markup.substring(at, match.start())));
            if (match.group(1) != null) {
                spans.add(new Formula(match.group(1)));
            } else {
                String key = match.group(3) == null ? match.group(2) : match.group(3);
                spans.add(new Term(match.group(2), key.replace(' ', '-')));
            }
            at = match.end();
        }
        spans.add(new Words(markup.substring(at)));
        spans.removeIf(new Words("")::equals);
        return new Prose(List.copyOf(spans));
    }

    /** As Unicode text. */
    public String plain() {
        return spans.stream().map(Prose::plain).collect(Collectors.joining());
    }

    private static String plain(Span span) {
        if (span instanceof Formula formula) {
            return PlainText.of(formula.latex);
        }
        return span instanceof Term term ? term.text : ((Words) span).text;
    }

    /** For math mode. It is for the project's own words, which hold none of TeX's special characters. */
    public String tex() {
        return spans.stream()
                .map(span -> span instanceof Formula formula
                        ? formula.latex()
                        : "\\text{" + new Prose(List.of(span)).plain() + "}")
                .collect(Collectors.joining());
    }
}
