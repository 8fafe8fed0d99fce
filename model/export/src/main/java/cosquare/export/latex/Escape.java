package cosquare.export.latex;

import cosquare.scene.text.Sentence;
import cosquare.teach.lesson.Lesson;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Any text as ASCII LaTeX that prints it with the standard fonts, and never runs it. */
public final class Escape {
    /** Letters of a word after which a line may break. */
    private static final int LONGEST_WORD = 24;

    /** The combining marks from here on stand below their letter. */
    private static final int FIRST_BELOW = 0x316;

    private static final Pattern LETTER = Pattern.compile(".\\p{M}*+", Pattern.DOTALL);

    private static final Map<Integer, String> CHARACTERS = new HashMap<>();
    private static final Map<Integer, String> ACCENTS = new HashMap<>();

    private static final Map<Integer, String> MATH_ACCENTS =
            Map.of(0x301, "\\acute", 0x302, "\\hat", 0x303, "\\tilde", 0x304, "\\bar", 0x307, "\\dot");

    static {
        Template.read("characters.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .flatMap(line -> Arrays.stream(line.split("  +", -1)))
                .forEach(pair -> {
                    boolean accent = pair.startsWith("◌");
                    int key = pair.codePointAt(accent ? 1 : 0);
                    (accent ? ACCENTS : CHARACTERS).put(key, pair.substring(accent ? 2 : 1));
                });
    }

    private Escape() {}

    /** A character that the standard fonts lack is printed as its code, such as [U+4E2D]. */
    static String text(String text) {
        StringBuilder latex = new StringBuilder();
        int word = 0;
        String previous = " ";
        for (String letter : letters(text)) {
            boolean space = isSpace(letter);
            word = space ? 0 : word + 1;
            if (word > LONGEST_WORD && word % 8 == 1) {
                latex.append("\\allowbreak{}");
            }
            if (space) {
                latex.append(' ');
            } else if (letter.equals("\"")) {
                latex.append(word == 1 || previous.equals("(") ? "``" : "''");
            } else {
                latex.append(letter.equals("-") && previous.equals("-") ? "{}" : "");
                latex.append(spelled(letter).orElseGet(() -> codes(letter)));
            }
            previous = letter;
        }
        // Two formulas side by side are one.
        return latex.toString().replaceAll("(?<!\\\\)\\$\\$", " ");
    }

    /** Each character with the marks that follow it. */
    private static List<String> letters(String text) {
        return LETTER.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static boolean isSpace(String letter) {
        return letter.codePoints().allMatch(c -> Character.isSpaceChar(c) || Character.isISOControl(c));
    }

    private static String codes(String letter) {
        return letter.codePoints()
                .mapToObj(c -> String.format("{[U+%04X]}\\allowbreak{}", c))
                .collect(Collectors.joining());
    }

    /** The definitions of the accents in some escaped text that LaTeX itself lacks. */
    static String definitions(String latex) {
        return Template.read("accents.tex")
                .lines()
                .filter(line -> latex.contains(line.substring(line.indexOf('{') + 1, line.indexOf('}')) + "{"))
                .map(line -> line + "%\n")
                .collect(Collectors.joining());
    }

    /** What to tell a user whose text has characters that will be printed as their codes. */
    public static Optional<String> warning(String text) {
        String missing = unprintable(text).stream().distinct().limit(12).collect(Collectors.joining(" "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Plain pdflatex has no letters for " + missing + ", so their Unicode numbers are printed.");
    }

    /** The same for a text and the titles and notes of a lesson. */
    public static Optional<String> warning(String text, Lesson lesson) {
        return warning(text
                + lesson.pages().stream()
                        .map(page -> page.title() + page.note())
                        .collect(Collectors.joining()));
    }

    static List<String> unprintable(String text) {
        return letters(text).stream()
                .filter(letter -> !isSpace(letter) && spelled(letter).isEmpty())
                .toList();
    }

    /** Empty unless the letter can be printed with every one of its marks. */
    private static Optional<String> spelled(String letter) {
        int first = letter.codePointAt(0);
        String name = String.valueOf(Character.getName(first));
        boolean plain = CHARACTERS.containsKey(first) || first < 128;
        String parts = plain ? letter : Normalizer.normalize(letter, Normalizer.Form.NFKD);
        StringBuilder whole = new StringBuilder();
        for (String part :
                LETTER.matcher(parts).results().map(MatchResult::group).toList()) {
            int[] marks = part.codePoints().skip(1).filter(c -> !isInvisible(c)).toArray();
            Optional<String> latex = character(part.codePointAt(0)).flatMap(base -> accented(base, marks));
            if (latex.isEmpty()) {
                return latex;
            }
            whole.append(latex.get());
        }
        if (name.contains("SUBSCRIPT") || name.contains("SUPERSCRIPT") || name.startsWith("MODIFIER LETTER")) {
            return Optional.of((name.contains("SUBSCRIPT") ? "\\textsubscript{" : "\\textsuperscript{") + whole + "}");
        }
        return Optional.of(whole.toString());
    }

    private static boolean isInvisible(int c) {
        return Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F);
    }

    private static Optional<String> character(int c) {
        if (CHARACTERS.containsKey(c) || c < 128) {
            return Optional.of(CHARACTERS.getOrDefault(c, Character.toString(c)));
        }
        return isInvisible(c) ? Optional.of("") : Optional.empty();
    }

    /** A Latin letter takes two marks above it and any below, and a Greek one takes those of math mode. */
    private static Optional<String> accented(String base, int[] marks) {
        if (marks.length == 0) {
            return Optional.of(base);
        }
        if (marks.length == 1 && base.matches("\\$[^$]+\\$") && MATH_ACCENTS.containsKey(marks[0])) {
            return Optional.of("$" + MATH_ACCENTS.get(marks[0]) + "{" + base.substring(1, base.length() - 1) + "}$");
        }
        int[] above = Arrays.stream(marks).filter(mark -> mark < FIRST_BELOW).toArray();
        if (!base.matches("[A-Za-z]")
                || above.length > 2
                || !Arrays.stream(marks).allMatch(ACCENTS::containsKey)) {
            return Optional.empty();
        }
        String latex = above.length > 0 && (base.equals("i") || base.equals("j")) ? "\\" + base : base;
        for (int k = 0; k < above.length; k++) {
            latex = k == 0
                    ? ACCENTS.get(above[k]) + "{" + latex + "}"
                    : "\\secondaccent{" + ACCENTS.get(above[k]) + "}{" + latex + "}";
        }
        for (int mark : marks) {
            latex = mark < FIRST_BELOW ? latex : ACCENTS.get(mark) + "{" + latex + "}";
        }
        return Optional.of(latex);
    }

    static String sentence(Sentence sentence) {
        StringBuilder latex = new StringBuilder();
        for (Sentence.Span span : sentence.spans()) {
            if (span instanceof Sentence.Inline inline) {
                latex.append('$').append(inline.formula().latex()).append('$');
            } else {
                latex.append(text(span instanceof Sentence.Term term ? term.text() : ((Sentence.Text) span).text()));
            }
        }
        return latex.toString();
    }
}
