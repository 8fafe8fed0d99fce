package cosquare.scene.text;

import com.google.errorprone.annotations.CompileTimeConstant;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Fillers;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.FormulaReader;
import cosquare.scene.formula.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words, with formulas and defined terms among them. It may run to a paragraph. */
public record Sentence(List<Span> spans) {
    public static final Sentence EMPTY = new Sentence(List.of());

    private static final Pattern MARKUP =
            Pattern.compile("\\$([^$]+)\\$|\\[\\[([^\\]|]+)(?:\\|([^\\]]+))?]]|" + Fillers.SLOT.pattern());

    public sealed interface Span {}

    /** Anyone's text. Whatever prints it escapes it. */
    public record Text(String text) implements Span {}

    public record Inline(Formula formula) implements Span {}

    /** Words that explain themselves on hover. */
    public record Term(String text, String key) implements Span {
        public Sentence definition() {
            return Wording.sentence("term." + key);
        }
    }

    /** Text of which nothing is markup, such as a user's. */
    public static Sentence words(String text) {
        return text.isEmpty() ? EMPTY : new Sentence(List.of(new Text(text)));
    }

    public static Sentence of(Formula formula) {
        return new Sentence(List.of(new Inline(formula)));
    }

    /**
     * Reads the project's own markup: {@code $formula$}, {@code [[term]]}, {@code [[words|term]]}, and ‹1›, ‹2›, … for the
     * {@link Fillers}. Among the words, a slot also takes a sentence, and a rounded number gets its ≈.
     */
    public static Sentence of(@CompileTimeConstant String markup, Object... fillers) {
        return read(markup, Fillers.of(fillers));
    }

    static Sentence read(String markup, Fillers fillers) {
        List<Span> spans = new ArrayList<>();
        Matcher match = MARKUP.matcher(markup);
        int at = 0;
        while (match.find()) {
            spans.add(new Text(markup.substring(at, match.start())));
            if (match.group(1) != null) {
                spans.add(new Inline(FormulaReader.read(match.group(1), fillers)));
            } else if (match.group(2) != null) {
                String key = match.group(3) == null ? match.group(2) : match.group(3);
                spans.add(new Term(read(match.group(2), fillers).plain(), key.replace(' ', '-')));
            } else {
                spans.addAll(filled(fillers, match.group(4)).spans);
            }
            at = match.end();
        }
        spans.add(new Text(markup.substring(at)));
        return tidied(spans);
    }

    private static Sentence filled(Fillers fillers, String slot) {
        Object filler = fillers.get(slot);
        if (filler instanceof Sentence sentence) {
            return sentence;
        }
        return filler instanceof String || filler instanceof Integer || filler instanceof Long
                ? words(filler.toString())
                : of(fillers.formula(slot).marked());
    }

    /** With a space between each two. */
    public static Sentence joined(List<Sentence> sentences) {
        return joined(" ", sentences);
    }

    /** Empty ones are left out. */
    public static Sentence joined(String between, List<Sentence> sentences) {
        return tidied(sentences.stream()
                .filter(sentence -> !sentence.isEmpty())
                .flatMap(sentence -> Stream.concat(Stream.of(new Text(between)), sentence.spans.stream()))
                .skip(1)
                .toList());
    }

    /** Neighbouring texts become one, and an empty filler leaves no double space. */
    private static Sentence tidied(List<Span> spans) {
        List<Span> tidy = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Span span : spans) {
            if (span instanceof Text more) {
                boolean spaced = text.isEmpty() ? tidy.isEmpty() : text.charAt(text.length() - 1) == ' ';
                text.append(spaced && more.text.startsWith(" ") ? more.text.substring(1) : more.text);
            } else {
                tidy.addAll(words(text.toString()).spans);
                tidy.add(span);
                text.setLength(0);
            }
        }
        tidy.addAll(words(text.toString().stripTrailing()).spans);
        return new Sentence(List.copyOf(tidy));
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** As Unicode text. */
    public String plain() {
        return spans.stream()
                .map(span -> formula(span) instanceof Formula.Words words
                        ? words.text()
                        : formula(span).plain())
                .collect(Collectors.joining());
    }

    /** As one formula, for a label. */
    public Formula formula() {
        return Compose.joined(
                Operator.BESIDE, spans.stream().map(Sentence::formula).toList());
    }

    private static Formula formula(Span span) {
        if (span instanceof Inline inline) {
            return inline.formula;
        }
        return new Formula.Words(span instanceof Term term ? term.text : ((Text) span).text);
    }
}
