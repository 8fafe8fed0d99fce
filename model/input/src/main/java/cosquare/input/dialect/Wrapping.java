package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import cosquare.input.table.Notes;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Peels off what a log, a forum, a quotation or a word processor put around the text, before any dialect sees it. */
final class Wrapping {
    /** Such text is short; a larger one is a data file. */
    private static final int LONGEST = 1 << 18;

    private static final String LEVEL = "(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR)";
    private static final String TIME = "\\[?(?:\\d{4}-\\d\\d-\\d\\d[ T])?\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d++)?Z?\\]?";
    private static final String LOGGER = "[\\w.]++ ++- ++";
    /** The start of a line in a log: a level with its time and source, a time in brackets, and the stamps of glog and of CI. */
    private static final Pattern LOG = Pattern.compile("(?m)^(?:" + TIME + "[ |-]++(?:" + LOGGER + ")?)?(?:\\[ ?"
            + LEVEL + " ?\\](?: \\[[\\d.]{10,}+\\])?:?|" + LEVEL + "(?::[\\w.]++:| ++[-|](?= )|:|(?= )))" + "|^(?=\\[)"
            + TIME + "(?<=\\])(?= )|^[IWE]\\d{4} " + TIME
            + " ++\\d++ \\S+?:\\d++\\]|^\\d{4}-\\d\\d-\\d\\dT[\\d:.]++Z(?= )");
    /** Marks that count only when every line with a digit has the same. */
    private static final List<Pattern> MARGINS = Stream.of(
                    "E(?: {2,}+|$)",
                    " *+(?:> ?)++",
                    " *+(?:##|#>|#(?= ++\\[))(?: |$)",
                    TIME + " (?=\\s*+(?:[\\[\\]]|array))")
            .map(mark -> Pattern.compile("(?m)^(?:" + mark + ")"))
            .toList();

    /** [tex], &lt;math&gt; and ##, which stand for dollars. */
    private static final Pattern FORUM_MATH = Pattern.compile(
            "(?i)\\[/?(?:i?tex|latex|i?math)\\]|</?math(?: display=\"?\\w++\"?)?>|(?<!#)##(?=\\S)(?!#)|(?<=[^\\s#])##(?!#)");
    /** [code], [quote], &lt;code&gt; and &lt;pre&gt;. */
    private static final Pattern FORUM_CODE =
            Pattern.compile("(?i)\\[/?(?:code|quote)(?:=[\\w\"]++)?\\]|</?(?:code|pre)>");
    /** A whole text that is one matrix in quotation marks. */
    private static final Pattern QUOTED = Pattern.compile(
            "(?s)\\s*+(`{1,3}+|\"\"\"|[\"'$])(\\s*+(?:\\w++\\s*+=\\s*+)?(?:[\\w.]++\\()?[\\[{][^`\"]*[\\]});])\\s*+\\1\\s*+");
    /** A matrix between backticks in a sentence. */
    private static final Pattern INLINE_CODE =
            Pattern.compile("(?<![\\w.`])`((?:\\w++ ?= ?)?(?:[\\w.]++\\()?[\\[{][^`\\n]*+)`");

    private static final Pattern WORD_MATRIX = Pattern.compile("■(?=\\()");
    /** "A = 2×2 complex" from MATLAB's live editor. */
    private static final Pattern LIVE_SCRIPT =
            Pattern.compile("(?m)^( *+\\w++ =) ++(\\d++×\\d++(?: [a-z]\\w++)*+) *+$");
    /** The two lines in which Macaulay2 gives the type of its output. */
    private static final Pattern MACAULAY =
            Pattern.compile("(?m)^ ++\\d++ ++\\d++ *+\\n(o\\d++ : Matrix ([ZQRC])\\2 ++<-++ \\2\\2) *+$");

    /** MATLAB's %{ and %}, on lines of their own. */
    private static final Pattern BLOCK_COMMENT = Pattern.compile("(?ms)^ *+%\\{ *+$.{0,10000}?^ *+%\\} *+$");
    /** As in A(2x2) =. */
    private static final Pattern SIZED_NAME = Pattern.compile("(?m)^( *+\\p{L}\\w*+) ?\\(\\d++ ?[x×] ?\\d++\\) ?= *+$");
    /** Its dims look like a matrix. */
    private static final Pattern QUTIP = Pattern.compile("(?m)^ *+Quantum object: dims.*+$");

    private Wrapping() {}

    static String peeled(String raw, Notes notes) {
        if (raw.length() > LONGEST) {
            return raw;
        }
        if (raw.contains("<mtable") || raw.contains("</td>")) {
            throw new Refusal("MathML and HTML source cannot be read. Copy the matrix as LaTeX, or as plain text.");
        }
        String text = removed(raw, FORUM_CODE, "\n", "the mark", notes);
        if (text.contains("\\\\begin") && !text.replace("\\\\", "").contains("\\")) {
            notes.add("Read each doubled backslash as one, as in a string.");
            text = text.replace("\\\\", "\\").replace('"', ' ');
        }
        if (text.contains("\\")) {
            text = removed(text, FORUM_MATH, "\\$", "the mark", notes).replace("&amp;", "&");
        }
        Matcher quoted = QUOTED.matcher(text);
        if (quoted.matches()) {
            text = quoted.group(2);
        }
        text = INLINE_CODE.matcher(text).replaceAll(" $1 ");
        text = removed(text, LOG, "", "the prefix", notes);
        for (Pattern margin : MARGINS) {
            if (startsEveryRow(margin, text)) {
                text = removed(text, margin, "", "the prefix", notes);
            }
        }
        text = removed(text, LIVE_SCRIPT, "$1", "the header", notes);
        if (text.contains("%}")) {
            text = removed(text, BLOCK_COMMENT, "", "the comment", notes);
        }
        text = removed(text, SIZED_NAME, "$1 =", "the header", notes);
        text = removed(text, QUTIP, "", "the header", notes);
        text = removed(text, MACAULAY, "", "the type", notes);
        return TallBrackets.flattened(withWordMatrices(text));
    }

    private static boolean startsEveryRow(Pattern margin, String text) {
        if (!margin.matcher(text).find()) {
            return false;
        }
        List<String> rows = text.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
        return rows.size() > 1
                && rows.stream().allMatch(row -> margin.matcher(row).lookingAt());
    }

    private static String removed(String text, Pattern wrapping, String replacement, String what, Notes notes) {
        Set<String> seen = new HashSet<>();
        return wrapping.matcher(text).replaceAll(found -> {
            if (seen.add(found.group().strip())) {
                notes.skipped(what, found.group().strip());
            }
            return replacement;
        });
    }

    /** Word's linear format, ■(1&amp;2@3&amp;4). */
    private static String withWordMatrices(String raw) {
        String text = raw;
        for (int count = 0; count < Limits.NESTING; count++) {
            Matcher start = WORD_MATRIX.matcher(text);
            OptionalInt partner = start.find() ? Brackets.partner(text, start.end()) : OptionalInt.empty();
            if (partner.isEmpty()) {
                break;
            }
            int close = partner.getAsInt();
            text = text.substring(0, start.start()) + "\\matrix{"
                    + text.substring(start.end() + 1, close).replace("@", "\\\\ ") + "}" + text.substring(close + 1);
        }
        return text;
    }
}
