package cosquare.input.dialect;

import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.grammar.Conventions;
import cosquare.input.grammar.Scope;
import cosquare.input.grammar.StatementReader;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The matrix environments of LaTeX, array and tabular, plain TeX's \pmatrix, and formulas of them. */
final class LatexSource {
    private static final int CONTEXT = 300;
    /** The start of a matrix. The group is its environment, which plain TeX has not. */
    private static final Pattern BEGIN = Pattern.compile(
            "\\\\begin\\s*+\\{([pbBvV]?(?:small)?matrix\\*?|[pbBvV]?Nice(?:Matrix|Array)|array|tabular)\\}|\\\\p?matrix\\s*+(?=\\{)");

    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%[^\\n]*+");
    /** The optional argument of an environment, as in [r]. */
    private static final Pattern POSITION = Pattern.compile("\\s*+\\[(?:[tcblr]|[a-z-]{4,}+[^\\]]*+)\\]");
    /** Commands that make a matrix without an environment. */
    private static final Pattern FORMULA =
            Pattern.compile("\\\\(?:o(?:plus|times)|(?:operatorname|mathrm|text)\\s*+\\{diag\\}|diag)(?![a-zA-Z])");
    /** The switch between plain TeX and LaTeX that Maxima's tex() prints. */
    private static final Pattern MAXIMA = Pattern.compile(
            "\\\\ifx\\\\endpmatrix\\\\undefined(?:\\\\pmatrix\\{|\\})\\\\else(\\\\(?:begin|end)\\{pmatrix\\})\\\\fi");

    private static final Pattern END = Pattern.compile("\\\\end\\s*+\\{([^{}]*+)\\}");

    /** What a formula cannot reach across. */
    private static final Pattern FENCE =
            Pattern.compile("\\$++|(?<!\\\\)\\\\[\\[\\]()]|\\\\(?:begin|end)\\s*+\\{[^{}]*+\\}|\\n\\s*\\n|\\\\item\\b");

    private LatexSource() {}

    static List<FoundMatrix> find(SourceText text, Notes notes) {
        if (text.whole().indexOf('\\') < 0) {
            return List.of();
        }
        String bare = text.whole().indexOf('%') < 0
                ? text.whole()
                : COMMENT.matcher(text.whole()).replaceAll("");
        String source = bare.contains("\\ifx") ? MAXIMA.matcher(bare).replaceAll("$1") : bare;
        if (!BEGIN.matcher(source).find() && !FORMULA.matcher(source).find()) {
            return List.of();
        }
        Scope scope = new Scope(Conventions.ofLatex(), source);
        StatementReader script = new StatementReader(scope, notes);
        script.read(pieces(marked(source, scope, notes), notes));
        return script.candidates();
    }

    /** The source with a mark for each environment, the innermost first. */
    private static String marked(String source, Scope scope, Notes notes) {
        List<MatchResult> begins =
                BEGIN.matcher(source).results().limit(Limits.ORDER + 1).toList();
        Limits.checkOrder(begins.size());
        String text = source;
        for (int k = begins.size() - 1; k >= 0; k--) {
            Cancel.check();
            MatchResult begin = begins.get(k);
            String environment = begin.group(1);
            int start = environment == null ? begin.end() + 1 : afterArguments(text, begin.end(), environment);
            Matcher end = END.matcher(text).region(start, text.length());
            boolean ended = false;
            while (environment != null && !ended && end.find()) {
                ended = end.group(1).equals(environment);
            }
            OptionalInt found = environment == null
                    ? Brackets.partner(text, begin.end())
                    : ended ? OptionalInt.of(end.start()) : OptionalInt.empty();
            int stop = found.orElseThrow(
                    () -> new Refusal("The LaTeX is cut short: " + Entry.abridged(begin.group()) + " has no end."));
            String body = text.substring(start, stop);
            CellTable table =
                    "tabular".equals(environment) ? LatexTable.tabular(body, notes) : LatexTable.matrix(body, notes);
            if (environment != null && environment.matches("[vV].*")) {
                notes.add("Read the matrix itself, not its determinant or norm.");
            }
            String mark = "tabular".equals(environment) ? "$" + scope.mark(table) + "$" : scope.mark(table);
            text = text.substring(0, begin.start()) + mark + text.substring(ended ? end.end() : stop + 1);
        }
        return text;
    }

    /** The statements within reach of a matrix. */
    private static List<StatementReader.PlacedStatement> pieces(String source, Notes notes) {
        List<int[]> spans = new ArrayList<>();
        int from = 0;
        for (Matcher fence = FENCE.matcher(source); from <= source.length(); ) {
            boolean found = fence.find();
            int to = found ? fence.start() : source.length();
            if (!source.substring(from, to).isBlank()) {
                spans.add(new int[] {from, to});
            }
            from = found ? fence.end() : source.length() + 1;
        }
        List<int[]> matrices = spans.stream()
                .filter(span -> hasMatrix(source.substring(span[0], span[1])))
                .toList();
        Limits.checkOrder(matrices.size());
        List<StatementReader.PlacedStatement> pieces = new ArrayList<>();
        for (int[] span : spans) {
            boolean near = false;
            boolean within = false;
            for (int[] matrix : matrices) {
                int left = Math.min(span[1], matrix[1]);
                int right = Math.max(span[0], matrix[0]);
                within |= right - left <= CONTEXT;
                near |= right <= left
                        || (right - left <= 4 && source.substring(left, right).matches("(?:[ $]|\\\\[()])*+"));
            }
            if (!within) {
                notes.add("Skipped the text far from the matrix.");
                continue;
            }
            for (String statement : LatexFormula.statements(source.substring(span[0], span[1]), notes)) {
                pieces.add(new StatementReader.PlacedStatement(statement, near));
            }
        }
        return pieces;
    }

    private static boolean hasMatrix(String text) {
        return text.chars().anyMatch(c -> Scope.isMark(c) || c == '⊕' || c == '⊗')
                || FORMULA.matcher(text).find()
                || text.contains("diag(");
    }

    private static int afterArguments(String source, int from, String environment) {
        Matcher position = POSITION.matcher(source).region(from, source.length());
        int at = position.lookingAt() ? position.end() : from;
        if (!environment.matches("array|tabular|.*NiceArray")) {
            return at;
        }
        int open = source.indexOf('{', at);
        OptionalInt close = open >= 0 && source.substring(at, open).isBlank()
                ? Brackets.partner(source, open)
                : OptionalInt.empty();
        return close.isPresent() ? close.getAsInt() + 1 : at;
    }
}
