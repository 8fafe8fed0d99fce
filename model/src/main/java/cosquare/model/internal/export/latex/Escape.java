package cosquare.model.internal.export.latex;

import cosquare.model.internal.text.Prose;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Any text as ASCII LaTeX that prints it with the standard fonts, and never runs it. */
public final class Escape {
    /** Letters of a word after which a line may break. */
    private static final int LONGEST_WORD = 24;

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
        int previous = ' ';
        int letter = 0;
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            if (ACCENTS.containsKey(c)) {
                latex.replace(letter, latex.length(), accented(latex.substring(letter), c));
                continue;
            }
            boolean space = Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.isISOControl(c);
            word = space ? 0 : word + 1;
            if (word > LONGEST_WORD && word % 8 == 1) {
                latex.append("\\allowbreak{}");
            }
            letter = latex.length();
            if (space) {
                latex.append(' ');
            } else if (c == '"') {
                latex.append(word == 1 || previous == '(' ? "``" : "''");
            } else {
                latex.append(c == '-' && previous == '-' ? "{}" : "");
                latex.append(character(c).orElseGet(() -> String.format("{[U+%04X]}\\allowbreak{}", c)));
            }
            previous = c;
        }
        // Two formulas side by side are one.
        return latex.toString().replaceAll("(?<!\\\\)\\$\\$", " ");
    }

    /** What to tell a user whose text has characters that will be printed as their codes. */
    public static Optional<String> warning(String text) {
        String missing = unprintable(text).stream().distinct().limit(12).collect(Collectors.joining(" "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Plain pdflatex has no letters for " + missing + ", so their Unicode numbers are printed.");
    }

    static List<String> unprintable(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(c -> !Character.isSpaceChar(c)
                        && !Character.isISOControl(c)
                        && character(c).isEmpty())
                .mapToObj(Character::toString)
                .toList();
    }

    private static Optional<String> character(int c) {
        if (CHARACTERS.containsKey(c) || c < 128) {
            return Optional.of(CHARACTERS.getOrDefault(c, Character.toString(c)));
        }
        if (Character.getType(c) == Character.FORMAT || ACCENTS.containsKey(c) || (c >= 0xFE00 && c <= 0xFE0F)) {
            return Optional.of("");
        }
        int[] parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                .codePoints()
                .toArray();
        if (parts[0] == c) {
            return Optional.empty();
        }
        String name = String.valueOf(Character.getName(c));
        String whole = "";
        for (int part : parts) {
            Optional<String> next = character(part);
            if (next.isEmpty()) {
                return next;
            }
            whole = ACCENTS.containsKey(part) ? accented(whole, part) : whole + next.get();
        }
        if (name.contains("SUBSCRIPT") || name.contains("SUPERSCRIPT") || name.startsWith("MODIFIER LETTER")) {
            return Optional.of((name.contains("SUBSCRIPT") ? "\\textsubscript{" : "\\textsuperscript{") + whole + "}");
        }
        return Optional.of(whole);
    }

    /** The LaTeX of a letter, with an accent on it. */
    private static String accented(String letter, int accent) {
        if (letter.matches("\\$[^$]+\\$") && MATH_ACCENTS.containsKey(accent)) {
            return "$" + MATH_ACCENTS.get(accent) + "{" + letter.substring(1, letter.length() - 1) + "}$";
        }
        boolean above = accent < 0x316;
        return letter.matches("[A-Za-z]?")
                ? ACCENTS.get(accent) + "{" + (above && letter.equals("i") ? "\\i" : letter) + "}"
                : letter;
    }

    static String prose(Prose prose) {
        StringBuilder latex = new StringBuilder();
        for (Prose.Span span : prose.spans()) {
            if (span instanceof Prose.Formula formula) {
                latex.append('$').append(formula.latex()).append('$');
            } else {
                latex.append(text(span instanceof Prose.Term term ? term.text() : ((Prose.Words) span).text()));
            }
        }
        return latex.toString();
    }
}
