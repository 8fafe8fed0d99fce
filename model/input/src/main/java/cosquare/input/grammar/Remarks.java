package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text near a matrix that is not used. It is passed over, with a note, only if it cannot be mathematics. */
public final class Remarks {
    private static final int LONGEST = 1000;

    /** Words that hardly occur in a title, unless as an operation. */
    private static final String OPERATION =
            "inverse|inverted|invert|inv|transposed?|conjugated?|adjoint|adjugate|dagger|squared|cubed|times|twice|minus|negative|negated|plus|divided|multiplied";
    /** Words that are an operation beside a matrix, and may be a title above it. */
    private static final String OPERATION_OR_NOUN =
            "square|cube|root|power|half|scaled|exp|exponential|log|logarithm|sqrt|mod|modulo|part";

    private static final Pattern OPERATING = Pattern.compile(
            "(?i)\\b(?!square matri|part \\S{1,3}\\s)(?:" + OPERATION + "|" + OPERATION_OR_NOUN + ")\\b");
    /** A function without brackets, as in "adj [1 2; 3 4]". */
    private static final Pattern OPERATOR_NAME = Pattern.compile(
            "\\b(?:[Aa]dj|[Cc]of|Re|Im|Ad|pinv|(?:exp|log|sqrt)m|tri[ul]|[Ss]ym|[Ss]kew|[Hh]erm)\\s*+$");
    /** A line such as "the inverse of", with no word besides. */
    private static final Pattern ONLY_OPERATING =
            Pattern.compile("(?i)(?=.*\\b(?:" + OPERATION + "|of|by|to)\\b)(?:[\\s\\d(),./-]++|(?:" + OPERATION + "|"
                    + OPERATION_OR_NOUN + "|of|the|by|to|its|all|then|take|hermitian|complex)\\b)++");
    /** A sentence that the matrix completes, as "A is the inverse of" and "it is 2 times" are. */
    private static final Pattern LEADING_IN = Pattern.compile(
            "(?i)(?:(?<!what )\\b(?:is|be|equals?|denotes?|consider|take|use) (?:\\w++ ){0,3}(?:" + OPERATION + "|"
                    + OPERATION_OR_NOUN
                    + ") of|(?:\\b(?:is|be|equals?)\\b|=).{0,30}\\b(?:times|twice|minus))(?: the| this)?(?: following)?(?: matrix)?:?$");
    /** "all divided by 5", "in units of 1000" and "×10^-3". */
    private static final Pattern SCALING = Pattern.compile(
            "(?i)(?:(?:multiplied|divided|scaled|multiply|divide) (?:\\w++ ){0,3}by|(?:all|entries|values) times|in units of|(?:scale|common) factor(?: of| is)?:?) [-(]?(?:\\d|sqrt|√)|(?<![\\d\\p{L}] ?)[×x*] ?(?:10\\^|10[⁻²³⁴-⁹]|1e)|\"(?:scale|factor)\": ?(?!1(?:\\.0)?$)[-\\d]");
    /** Finite fields and residues: GF(7), Z(5), mod 7, 𝔽₇, ℤ/7, GL(2, 7), and the same in words. */
    private static final Pattern OTHER_FIELD = Pattern.compile(
            "\\b(?:GF|FiniteField|Zmod|IntegerModRing|Integers(?=\\(\\d)|ZmodnZ|Mod|Qp|Zp)\\s*+[(\\[]\\s*+\\w[^)\\]]*+[)\\]]?|\\bZ\\(\\d++(?:\\^\\d++)?\\)"
                    + "|(?:\\b|\\\\[pb])mod(?:ulo)?\\b[\\s{(\"]*+(?:\\d++(?![-./]\\d)|p\\b)|Modulus\\s*+->\\s*+\\w++|\\bmodulus=\\d++"
                    + "|(?:\\\\(?:mathbb|Bbb|mathbf)\\s*+\\{?[FZ]\\}?|𝔽|ℤ|\\b(?:over|in) \\$?[FZ]|\\bZZ(?=/))(?:_\\{?(?:\\d++|[pq]\\b)\\}?|[₀-₉]++|/\\(?(?:\\d++|p\\b))|(?i:finite[ _]field|galois ?field|residue_?ring|characteristic (?:[1-9]\\d*+|p)\\b(?![.,]\\d))|\\b(?:P?[GS]L|Sp)\\s*+\\(\\w,\\s*+\\d++\\)|\\bZ/\\d++Z");
    /** Two letters or more, or one character of a script in which that is a word. */
    private static final Pattern WORD = Pattern.compile("\\\\?\\p{L}{2,}+|[\\p{IsHan}\\p{IsHangul}]");
    /** Numbers of equations, exercises, pages and versions, sizes, dates, labels and quantities with a unit. */
    private static final Pattern HARMLESS = Pattern.compile(
            "\\(\\d[\\d.]*+[a-z]?\\)|\\d++[.)]|\\d++ ?[×x] ?\\d++|\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?([./])\\d\\d?\\1\\d{4}.*|\\d\\d?:\\d\\d.*|(?:\\[,?\\d++,?\\]\\s*+)++|\\p{L}\\d++[.:)]?|\\d++[a-z][.)]"
                    + "|\\d++\\([a-z]\\)|#\\d++|\\(\\d++ ?[×x] ?\\d++\\)|v\\d[\\d.]*+|\\p{Lu}\\w++|\\p{Lu}\\p{Ll}{2,}+ \\d++|[\\d.]++ ?(?:°[CF]|[ΩKV%])|- \\d++ -");

    private static final Pattern RELATION = Pattern.compile("[=<>≤≥≠∈:]");
    /** A lone sign, anything with a number in it, or a letter beside an operator. */
    private static final Pattern OPERATOR =
            Pattern.compile("[-*∗/^'†⊤ᵀTHij]|.*[\\d⁰¹²³⁴-⁹¼-¾√π^⊕⊗].*|[-+*/×·]\\s*+\\p{L}|.*\\p{L}\\s*+[-+*/×·]");
    /** A formula such as diag(1, 2) that was not understood. */
    private static final Pattern BUILDING =
            Pattern.compile("[^=]*?(?:\\b" + Builders.NAMES + "\\((?=[\\d\\[-])|[⊕⊗])[^=]*+");

    private static final Pattern MATHEMATICAL_COMMAND =
            Pattern.compile("\\\\(?:[dt]?frac|sqrt|cdot|times|top|dagger|ast|oplus|otimes)");

    private Remarks() {}

    /** Whether the text has a word that no entry could have. */
    public static boolean hasWord(String text) {
        return WORD.matcher(start(text)).results().anyMatch(word -> isWord(word.group()));
    }

    public static boolean isWord(String word) {
        if (Scope.key(word).length() == 1 && word.length() > 1) {
            return false;
        }
        Entry call = Entry.of(word + "(1)");
        return !MATHEMATICAL_COMMAND.matcher(word).matches()
                && (call.problem().isPresent() || !call.parameters().isEmpty());
    }

    /** A line of its own, above or below the matrix. */
    public static void skipLine(String line, Notes notes) {
        String text = start(line).strip();
        refuseOtherFields(text);
        boolean operating = text.length() < 80
                && OPERATING.matcher(text).find()
                && ONLY_OPERATING.matcher(text).matches();
        refuseLeadingIn(text);
        if (operating || SCALING.matcher(text).find()) {
            throw MatrixExpression.cannotApply(text);
        }
        boolean building = BUILDING.matcher(text).matches()
                && WORD.matcher(text).results().allMatch(word -> Builders.knows(word.group()) || !isWord(word.group()));
        if (building
                || (!hasWord(text)
                        && !RELATION.matcher(text).find()
                        && !HARMLESS.matcher(text).matches()
                        && OPERATOR.matcher(text).matches())) {
            throw new Outside(text);
        }
        notes.skipped("the line", line);
    }

    /** Words on the matrix's own line. */
    static void skipWords(String words, Notes notes) {
        refuseOtherFields(words);
        if (OPERATING.matcher(words).find() || OPERATOR_NAME.matcher(words).find()) {
            throw MatrixExpression.cannotApply(words);
        }
        notes.skipped("the words", words);
    }

    /** A ring, an option or a remark, which matters only if it names other numbers. */
    public static void skipSetting(String what, String text, Notes notes) {
        refuseOtherFields(text);
        notes.skipped(what, text);
    }

    /** Only a comment that names a finite field matters. */
    public static void skipComment(String comment, Notes notes) {
        if (comment.contains("over ") || comment.contains("GF(")) {
            refuseOtherFields(comment);
        }
        notes.skipped("the comment", comment);
    }

    static void refuseLeadingIn(String text) {
        Matcher leading = LEADING_IN.matcher(
                text.substring(Math.max(0, text.length() - LONGEST)).strip());
        if (leading.find()) {
            throw MatrixExpression.cannotApply(leading.group());
        }
    }

    /** Whether "A = 1/2" above a matrix may be its name and a factor. "N = 3" and "T = 300" are settings. */
    public static boolean mayNameMatrix(String name, String value) {
        return name.matches(value.matches(CellTable.NUMBER + "(?: \\p{L}++)?") ? "[ABQU]" : "[A-Z]");
    }

    public static void refuseOtherFields(String text) {
        Matcher field = OTHER_FIELD.matcher(start(text));
        if (field.find()) {
            throw new Refusal(Notes.quoted(field.group())
                    + " means a finite field or modular arithmetic. Only matrices of complex numbers can be read.");
        }
    }

    private static String start(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) : text;
    }

    /** A line of mathematics that belongs to no matrix. */
    static final class Outside extends Refusal {
        private static final long serialVersionUID = 1L;

        Outside(String text) {
            super(
                    Notes.quoted(text)
                            + " stands outside the matrix, and may be a factor, a power or a row. Write it on the matrix's line, as in 2*[1 2; 3 4]^-1, or remove it.");
        }
    }
}
