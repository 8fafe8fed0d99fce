package cosquare.input.dialect;

import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import cosquare.input.grammar.Remarks;
import cosquare.input.grammar.Scope;
import cosquare.input.table.Notes;
import java.util.List;
import java.util.regex.Pattern;

/** From a formula in LaTeX to statements in the notation that {@link MatrixExpression} reads. */
final class LatexFormula {
    private static final String END = "(?![a-zA-Z])";
    private static final String MARK = "([\\uE000-\\uE3FF])";
    /** Commands that only set spaces, alignment and sizes. */
    private static final Pattern SPACE = Pattern.compile(
            "(?<!\\\\)\\\\[,;:! ]|~|&|\\\\(?:displaystyle|textstyle|small|nonumber|notag|boxed|centering|rm|bf)" + END
                    + "|\\\\(?:left|right|[bB]igg?[lr]?)" + END + "\\s*+\\.?");

    private static final Pattern LABEL = Pattern.compile("\\\\(?:label|tag)\\*?\\{[^{}]*+\\}");
    /** A letter or a name in a font. Either group holds it. */
    private static final Pattern FONT = Pattern.compile(
            "\\\\(?:math(?:rm|it|bf|sf|cal)|operatorname|boldsymbol|bm|text(?=\\s*+\\{(?:[TH]|diag)\\})|mathbb(?=\\s*+\\{?I))\\s*+(?:\\{\\s*+(\\\\?\\w++)\\s*+\\}|(\\w))");
    /** The double-struck 1. */
    private static final Pattern IDENTITY = Pattern.compile("\\\\math(?:bbm?|ds)\\s*+(?:\\{1\\}|1)");

    private static final Pattern TEXT = Pattern.compile("\\\\(?:text(?:rm|it|bf)?|mbox)\\s*+\\{([^{}]*+)\\}");
    /** A matrix between bars, or after \det. */
    private static final Pattern BARS = Pattern.compile("(?:\\\\?\\||\\\\[lL]?[vV]ert)\\s*+" + MARK
            + "\\s*+(?:\\\\?\\||\\\\[rR]?[vV]ert)|\\\\det\\s*+(?=[(\\uE000-\\uE3FF])");

    private static final Pattern UNDERBRACE =
            Pattern.compile("\\\\underbrace\\s*+\\{\\s*+" + MARK + "\\s*+\\}_(?:\\w|\\{[^{}]*+\\})");
    /** A curly bracket before a matrix, with no partner. */
    private static final Pattern ONE_SIDED = Pattern.compile("\\\\\\{\\s*+" + MARK + "(?!\\s*+(?:\\\\\\}|,))");
    /** A line break next to an operator. */
    private static final Pattern CONTINUED = Pattern.compile("\\\\\\\\\\s*+(?=[-+*=⊕⊗^])|(?<=[-+*=⊕⊗])\\s*+\\\\\\\\");
    /** Any other line break, and a relation that ends the formula. */
    private static final Pattern BREAK =
            Pattern.compile("\\\\\\\\|(?=\\\\(?:in|sim|to|mapsto|cong|[rR]ightarrow|implies)" + END + "|∈)");

    private static final Pattern QUAD = Pattern.compile("\\\\q?quad" + END);

    private LatexFormula() {}

    /** Without fonts and sizes, which do not change a value. */
    static String plain(String latex) {
        String text = IDENTITY.matcher(SPACE.matcher(latex).replaceAll(" ")).replaceAll(" I");
        return FONT.matcher(text)
                .replaceAll(" $1$2 ")
                .replaceAll("[ \\t]++", " ")
                .replace(" _", "_")
                .replaceAll("\\\\oplus" + END, "⊕")
                .replaceAll("\\\\otimes" + END, "⊗")
                .replaceAll("\\\\(?:cdot|times)" + END, "*");
    }

    static List<String> statements(String latex, Notes notes) {
        LABEL.matcher(latex).results().forEach(label -> notes.skipped("the label", label.group()));
        String text = plain(LABEL.matcher(latex).replaceAll(" "));
        text = UNDERBRACE.matcher(text).replaceAll("$1");
        if (BARS.matcher(text).find()) {
            notes.add("Read the matrix itself, not its determinant or norm.");
        }
        text = ONE_SIDED
                .matcher(BARS.matcher(text).replaceAll("$1"))
                .replaceAll("$1")
                .replace("\\{", "(")
                .replace("\\}", ")")
                .replace("\\lbrack", "[")
                .replace("\\rbrack", "]")
                .replaceAll("\\\\(?:approx|equiv|coloneqq|triangleq)" + END, "=");
        StringBuilder lines = new StringBuilder();
        text.lines()
                .forEach(line -> lines.append(
                        line.contains("=")
                                        || line.contains("\\")
                                        || line.chars().anyMatch(Scope::isMark)
                                        || !Remarks.hasWord(line)
                                ? line + " "
                                : ";" + String.join(" ", Brackets.split(line, ",")) + ";"));
        text = TEXT.matcher(unbraced(lines.toString())).replaceAll(";$1;");
        text = QUAD.matcher(text).replaceAll(text.indexOf('=') == text.lastIndexOf('=') ? " " : ";");
        text = BREAK.matcher(CONTINUED.matcher(text).replaceAll(" ")).replaceAll(";");
        return Brackets.split(text, ",;").stream()
                .map(LatexFormula::unbraced)
                .filter(statement -> !statement.matches("[.:]?"))
                .toList();
    }

    /** Without braces around the whole, or at an end with their partner outside the formula. */
    private static String unbraced(String latex) {
        String text = latex.strip();
        for (int k = 0; k < Limits.NESTING; k++) {
            int balance = Brackets.balance(text);
            boolean whole = text.startsWith("{") && Brackets.enclose(text);
            int from = whole || (balance > 0 && text.startsWith("{")) ? 1 : 0;
            int to = text.length() - (whole || (balance < 0 && text.endsWith("}")) ? 1 : 0);
            if (to - from == text.length()) {
                break;
            }
            text = text.substring(from, to).strip();
        }
        return text;
    }
}
