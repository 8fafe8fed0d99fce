package cosquare.input.dialect;

import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import cosquare.input.grammar.Builders;
import cosquare.input.grammar.Conventions;
import cosquare.input.grammar.Literals;
import cosquare.input.grammar.NamedBlocks;
import cosquare.input.grammar.Remarks;
import cosquare.input.grammar.Scope;
import cosquare.input.grammar.StatementReader;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Statements of a programming language, or a line of plain mathematics, that hold a matrix expression. */
final class SourceCode {
    /** The signs of a formula: nested brackets, rows in a bracket, ⊕ or ⊗, or a name that makes a matrix. */
    private static final Pattern LIKELY = Pattern.compile(
            "[\\[{(]\\s*+(?:[\\w.]++\\s*+)?[\\[{(]|\\[[^\\[\\];\\n]*+(?:[;\\n\\[]|$)|[({][^(){};\\n]*+[;\\n]|[⊕⊗\\uE000-\\uE3FF]|\\\\o(?:plus|times)"
                    + "|(?<![\\p{L}\\d])(?=\\p{L})(?:(?:" + Builders.NAMES + "|array)\\}?\\s*+\\\\?[(\\[{]|"
                    + NamedBlocks.KIND + "[_₀-₉\\d(])");
    /** What stands before, between and after the outermost angle brackets. */
    private static final Pattern MAPLE = Pattern.compile("(?s)([^<]*+)<(?!-)(.*[,|].*)>([^>]*+)");
    /** Eigen's m << 1, 2, 3, 4;. */
    private static final Pattern COMMA_INITIALIZER =
            Pattern.compile("(?<![\\w:])(?!cout|cerr)(\\w++)\\s*+<<([^<>;\"]*+)(?:;|$)");
    /** The number of rows in Matrix3d, MatrixXd m(3, 3) or Matrix&lt;double, 3, 3&gt;. */
    private static final Pattern EIGEN_SIZE = Pattern.compile(
            "Matrix(?:(\\d)c?[dfi]|Xc?[dfi]\\s++\\w++\\s*+\\(\\s*+(\\d{1,4})\\s*+,\\s*+\\d++\\s*+\\)|<[^;,]++,\\s*+(\\d{1,4})\\s*+,)");

    /** The "where" or "with" before a definition, after a matrix or at the start of a line. */
    private static final Pattern WHERE =
            Pattern.compile("(?:^|(?<=[\\])}]),?\\s++)(?:where|with)\\s++(?=\\p{L}\\w*+\\s*+=)");
    /** An assignment with a colon or a dollar at its end. */
    private static final Pattern ENDED = Pattern.compile("(?s)(\\w++\\s*+:.*\\S)\\s*+[:$]");
    /** The sign in LinearAlgebra:-Transpose, which is no minus. */
    private static final Pattern MAPLE_PACKAGE = Pattern.compile("(?<=LinearAlgebra|MTM|ArrayTools):-");
    /** Java's and C#'s new double[][], Rust's array! and Lean's !!. */
    private static final Pattern ALLOCATION =
            Pattern.compile("\\bnew \\w++ ?(?:\\[,?\\]){1,2}+|(?:\\b(?:array|d?matrix)|!)!(?=\\[)");
    /** Mathematica's Subscript[a, 1, 2]. */
    private static final Pattern SUBSCRIPT =
            Pattern.compile("Subscript\\[(\\p{L}|\\\\\\[\\w++\\]), ?(\\d++)(?:, ?(\\d++))?\\]");
    /** Python's c, s = cos(t), sin(t). */
    private static final Pattern TUPLE = Pattern.compile("((?:\\w++\\s*+,\\s*+){1,20}+\\w++)\\s*+=(?!=)([^=]{1,1000})");
    /** The string in np.matrix('1 2; 3 4'). */
    private static final Pattern QUOTED_ROWS = Pattern.compile("(?<=mat\\(|matrix\\()(['\"])([^'\";]*+;[^'\"]*+)\\1");

    private static final int LONGEST_CODE = 1 << 20;

    private SourceCode() {}

    static List<FoundMatrix> find(SourceText text, Notes notes) {
        Scope scope = new Scope(Conventions.of(text.whole()), text.whole());
        String code = withAnglesMarked(respelled(String.join("\n", text.lines())), scope);
        boolean data = code.length() > Limits.LENGTH && code.indexOf('[') < 0 && code.indexOf('{') < 0;
        if (!LIKELY.matcher(code)
                .region(0, data ? Limits.LENGTH : code.length())
                .find()) {
            return List.of();
        }
        StatementReader script = new StatementReader(scope, notes);
        script.read(statements(code).stream()
                .map(statement -> new StatementReader.PlacedStatement(statement, true))
                .toList());
        return script.candidates();
    }

    /** A line that ends with an operator goes on. The members of a JSON object are statements. */
    private static List<String> statements(String code) {
        List<String> statements = new ArrayList<>();
        String pending = "";
        for (String line : Brackets.split(code, "\n;")) {
            String text = (pending + line).strip();
            String end = text.substring(Math.max(0, text.length() - 2));
            boolean goesOn = end.matches("[^-=*/+][-=*/+@⊕⊗×·\\\\]|<-")
                    && (text.contains("=") || text.contains("<-") || !Remarks.hasWord(text))
                    && text.length() < Limits.LENGTH;
            pending = goesOn ? text.replaceFirst("\\\\$", "") + " " : "";
            if (!goesOn) {
                members(text).forEach(member -> statements.addAll(clauses(member)));
            }
        }
        statements.add(pending);
        return statements;
    }

    /** "A = [1 t; 0 1] where t = 2" is two statements. Maple's colon and Maxima's dollar only end one. */
    private static List<String> clauses(String statement) {
        if (statement.length() > Limits.LENGTH) {
            return List.of(statement);
        }
        Matcher ended = ENDED.matcher(statement);
        Matcher where = WHERE.matcher(statement);
        if (where.find() && Brackets.balance(statement.substring(0, where.start())) == 0) {
            String definitions = statement.substring(where.end()).replace(" and ", ",");
            return Stream.concat(
                            Stream.of(statement.substring(0, where.start())),
                            Brackets.split(definitions, ",").stream().map(definition -> "where " + definition.strip()))
                    .toList();
        }
        return List.of(ended.matches() ? ended.group(1) : statement);
    }

    /** Spellings that are one step from the grammar. */
    private static String respelled(String code) {
        if (code.length() > LONGEST_CODE) {
            return code;
        }
        String text = MAPLE_PACKAGE.matcher(code).replaceAll(".");
        text = SUBSCRIPT.matcher(ALLOCATION.matcher(text).replaceAll("")).replaceAll("$1_{$2$3}");
        return QUOTED_ROWS.matcher(text).replaceAll("[$2]");
    }

    private static List<String> members(String statement) {
        boolean object = statement.startsWith("{")
                && statement.substring(1).stripLeading().matches("(?s)[\"']\\w[^\"']*+[\"']\\s*+:.*")
                && Brackets.enclose(statement);
        if (object) {
            return Brackets.split(statement.substring(1, statement.length() - 1), ",");
        }
        Matcher tuple = TUPLE.matcher(statement);
        if (tuple.matches()) {
            List<String> names = Brackets.split(tuple.group(1), ",").stream()
                    .map(String::strip)
                    .toList();
            List<String> values = Brackets.split(tuple.group(2), ",");
            if (names.size() == values.size()
                    && Stream.of(tuple.group(2).split("\\W++")).noneMatch(names::contains)) {
                return IntStream.range(0, names.size())
                        .mapToObj(k -> names.get(k) + " = " + values.get(k).strip())
                        .toList();
            }
        }
        List<String> parts = Brackets.split(statement, ",");
        boolean assignments = parts.stream().allMatch(part -> part.isBlank() || part.contains("="));
        return assignments ? parts : List.of(statement);
    }

    /** Maple's &lt;&lt;1, 3&gt; | &lt;2, 4&gt;&gt; and Eigen's m &lt;&lt; 1, 2, 3, 4 have no brackets that nest. */
    private static String withAnglesMarked(String code, Scope scope) {
        if (code.length() > LONGEST_CODE || !code.contains("<")) {
            return code;
        }
        String marked = COMMA_INITIALIZER
                .matcher(code)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(2).contains(",")
                                ? found.group(1) + " = "
                                        + scope.mark(initialized(found.group(2), code.substring(0, found.start())))
                                        + ";"
                                : found.group()));
        if (!marked.equals(code) || !code.contains(">") || code.contains("[") || code.contains("</")) {
            return marked;
        }
        Matcher maple = MAPLE.matcher(code);
        return maple.matches() && maple.group(2).matches("(?s).*[<;].*")
                ? maple.group(1) + scope.mark(Literals.angled(maple.group(2))) + maple.group(3)
                : code;
    }

    /** The number of rows is the one last declared, or else that of a square. */
    private static CellTable initialized(String list, String before) {
        List<String> cells =
                Brackets.split(list, ",").stream().map(String::strip).toList();
        long rows = Math.round(Math.sqrt(cells.size()));
        for (Matcher size = EIGEN_SIZE.matcher(before); size.find(); ) {
            rows = Long.parseLong(
                    size.group(1) != null ? size.group(1) : size.group(2) != null ? size.group(2) : size.group(3));
        }
        return rows > 0 && cells.size() % rows == 0
                ? CellTable.folded(cells, rows, cells.size() / rows)
                : new CellTable(List.of(cells));
    }
}
