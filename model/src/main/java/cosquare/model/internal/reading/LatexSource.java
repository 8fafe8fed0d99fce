package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Brackets;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.entry.Limits;
import cosquare.model.internal.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The matrix environments of LaTeX, array and tabular, and plain TeX's \pmatrix. */
final class LatexSource {
    private static final int CONTEXT = 300;
    private static final Pattern BEGIN = Pattern.compile(
            "\\\\begin\\s*+\\{([pbBvV]?(?:small)?matrix\\*?|[pbBvV]?Nice(?:Matrix|Array)|array|tabular)\\}|\\\\p?matrix\\s*+(?=\\{)");
    private static final Pattern WORD = Pattern.compile("(?<!\\S)\\p{L}{3}");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%[^\\n]*+");
    private static final Pattern POSITION = Pattern.compile("\\s*+\\[(?:[tcblr]|[a-z-]{4,}+[^\\]]*+)\\]");
    private static final Pattern ROW_END = Pattern.compile(
            "\\\\\\\\\\*?(?:\\s*+\\[\\s*+-?[\\d.]++\\s*+[a-z]{2}\\s*+\\])?|\\\\(?:cr|tabularnewline)(?![a-zA-Z])");
    private static final Pattern DECORATION = Pattern.compile(
            "\\\\(?:h(?:dash)?line|toprule|midrule|bottomrule|cline\\{[^{}]*+\\}|noalign\\{[^{}]*+\\})|\\$");
    private static final Pattern SPACE = Pattern.compile(
            "\\\\[,;:! ]|~|\\\\(?:q?quad|displaystyle|small|nonumber|notag)(?![a-zA-Z])|\\\\(?:label|tag)\\{[^{}]*+\\}|\\\\(?:text|mbox)\\{\\W*+\\}");
    /** What a formula cannot reach across. */
    private static final Pattern FENCE = Pattern.compile(
            ":?=|:|\\$|&|\\\\\\\\|\\\\[\\[\\]()]|\\\\(?:begin|end)\\{[^{}]*+\\}|\\n\\s*\\n|\\\\(?:approx|sim|equiv|coloneqq|item|in)\\b|\\\\text\\{[^{}]*+\\}|,");

    private static final String SIZE = "(?:\\\\(?:left|right|[bB]igg?[lr]?)\\s*+)?";
    private static final Pattern OPENING =
            Pattern.compile(SIZE + "(?:[(\\[|]|\\\\[{|]|(?<=left)\\.|\\\\[lL](?:brack|[vV]ert))\\s*+$");
    private static final Pattern CLOSING =
            Pattern.compile("\\s*+" + SIZE + "(?:[)\\]|]|\\\\[}|]|(?<=right)\\.|\\\\[rR](?:brack|[vV]ert))");
    private static final Pattern NAME =
            Pattern.compile("(?<![\\^\\w{\\\\])(?:\\\\\\w++\\{)?([A-Za-z](?:_\\{?\\w\\}?)?)\\}?\\s*+&?\\s*+:?=[^=]*+$");

    private LatexSource() {}

    static List<Candidate> find(Text text, Notes notes) {
        if (text.whole().indexOf('\\') < 0) {
            return List.of();
        }
        String source = COMMENT.matcher(text.whole()).replaceAll("");
        List<Candidate> found = new ArrayList<>();
        Matcher begin = BEGIN.matcher(source);
        for (int from = 0; begin.find(from); ) {
            String environment = begin.group(1);
            int start = environment == null ? begin.end() + 1 : afterArguments(source, begin.end(), environment);
            int end = environment == null
                    ? Brackets.partner(source, begin.end())
                    : source.indexOf("\\end{" + environment + "}", start);
            if (end < 0) {
                throw new Refusal("The LaTeX is cut short: " + Entry.abridged(begin.group()) + " has no end.");
            }
            String before = source.substring(Math.max(from, begin.start() - CONTEXT), begin.start());
            boolean follows = from > 0 && from >= begin.start() - CONTEXT;
            from = end + (environment == null ? 1 : environment.length() + "\\end{}".length());
            String after = source.substring(from, Math.min(source.length(), from + CONTEXT));
            found.add(candidate(
                    before, source.substring(start, end), after, "tabular".equals(environment), follows, notes));
            Limits.checkOrder(found.size());
        }
        return found;
    }

    private static int afterArguments(String source, int from, String environment) {
        Matcher position = POSITION.matcher(source).region(from, source.length());
        int at = position.lookingAt() ? position.end() : from;
        if (!environment.matches("array|tabular|.*NiceArray")) {
            return at;
        }
        int open = source.indexOf('{', at);
        return open >= 0 && source.substring(at, open).isBlank()
                ? Math.max(at, Brackets.partner(source, open) + 1)
                : at;
    }

    private static Candidate candidate(
            String before, String body, String after, boolean tabular, boolean follows, Notes notes) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : ROW_END.split(DECORATION.matcher(body).replaceAll(" "), 2 * Limits.ORDER)) {
            List<String> row = Row.delimited(line.replace('\n', ' '), '&');
            if (!row.isEmpty()) {
                rows.add(row);
            }
        }
        Matcher name = NAME.matcher(before);
        Table table = new Table(tabular ? Margins.removed(rows, true, notes) : rows);
        Candidate bare = table.candidate(name.find() ? name.group(1).replaceAll("[{}]", "") : "");
        return bare.loadedBy(() -> {
            Text.refuseEllipsis(body);
            if (WORD.matcher(before + " " + after).find()) {
                notes.add("Skipped the text around the matrix.");
            }
            Table whole = tabular ? table : Surroundings.applied(prefix(before, follows), table, suffix(after), notes);
            return whole.entries();
        });
    }

    private static String prefix(String before, boolean follows) {
        String text = OPENING.matcher(SPACE.matcher(before).replaceAll(" ")).replaceFirst("");
        int start = FENCE.matcher(text)
                .results()
                .mapToInt(fence -> fence.end())
                .max()
                .orElse(0);
        if (start == 0 && follows) {
            throw new Refusal("This matrix is part of a formula with another. Give the resulting matrix.");
        }
        return text.substring(start).replaceFirst("^\\s*+\\{\\s*+$", "");
    }

    private static String suffix(String after) {
        String text = SPACE.matcher(after).replaceAll(" ");
        Matcher closing = CLOSING.matcher(text);
        text = closing.lookingAt() ? text.substring(closing.end()) : text;
        Matcher fence = FENCE.matcher(text);
        return (fence.find() ? text.substring(0, fence.start()) : text).replaceFirst("^\\s*+\\}", "");
    }
}
