package cosquare.export.web;

import cosquare.scene.formula.Extent;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.LineBreaks;
import cosquare.scene.text.Sentence;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sentences and formulas as HTML. Anyone's words are escaped, and each term that is used is kept for the page's glossary. */
final class Markup {
    /** In points, as {@link Extent} counts them: about what a phone has room for. */
    private static final double LINE_WIDTH = 175;

    private final Map<String, Sentence> terms = new TreeMap<>();

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    String of(Sentence sentence) {
        return sentence.spans().stream()
                .map(span -> {
                    if (span instanceof Sentence.Term term) {
                        terms.put(term.key(), term.definition());
                        return "<button type=\"button\" class=\"term\" popovertarget=\"term-" + term.key() + "\">"
                                + escaped(term.text()) + "</button>";
                    }
                    return plain(span);
                })
                .collect(Collectors.joining());
    }

    /** With its terms as mere words, for a place that can hold no button. */
    static String plain(Sentence sentence) {
        return sentence.spans().stream().map(Markup::plain).collect(Collectors.joining());
    }

    private static String plain(Sentence.Span span) {
        if (span instanceof Sentence.Inline inline) {
            return LineBreaks.rows(inline.formula(), LINE_WIDTH / 2, Extent.TEXT::width).stream()
                    .map(Markup::inline)
                    .collect(Collectors.joining("<wbr>"));
        }
        return escaped(span instanceof Sentence.Term term ? term.text() : ((Sentence.Text) span).text());
    }

    static String inline(Formula formula) {
        return "<math>" + formula.mathMl() + "</math>";
    }

    /** A line wraps between its rows, and one that is still too wide scrolls. */
    static String lines(List<Formula> lines) {
        return lines.stream()
                .map(line -> LineBreaks.rows(line, LINE_WIDTH, Extent.DISPLAY::width).stream()
                        .map(row -> "<math displaystyle=\"true\">" + row.mathMl() + "</math>")
                        .collect(Collectors.joining(
                                "",
                                Extent.DISPLAY.width(line) > LINE_WIDTH
                                        ? "<div class=\"line\" tabindex=\"0\">"
                                        : "<div class=\"line\">",
                                "</div>")))
                .collect(Collectors.joining());
    }

    String glossary() {
        return terms.entrySet().stream()
                .map(term -> "<p popover id=\"term-" + term.getKey() + "\">" + plain(term.getValue()) + "</p>\n")
                .collect(Collectors.joining());
    }
}
