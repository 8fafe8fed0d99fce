package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Brackets;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.entry.Limits;
import cosquare.model.internal.work.Cancel;
import cosquare.model.internal.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Statements that hold a matrix in brackets, with a name and a constructor around it. */
final class SourceCode {
    private static final int LONGEST_PREFIX = 300;
    private static final Pattern LIKELY = Pattern.compile("[\\[{<]|\\(\\s*+[c(]");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?s).*?([\\p{L}_][\\w.]*+)?[\"']?\\s*+(?::=|=|<-|:)(?!.*(?:[=:]|<-))");
    private static final Pattern NAME_ALONE = Pattern.compile("\\s*+(\\p{L}[\\w.]*+)\\s*+:?=\\s*+");
    /** Calls that leave the entries as they are, with any leading arguments: a ring, or the size. */
    private static final Pattern CONSTRUCTOR = Pattern.compile(
            "(?i)(?<![\\w.])(?:\\w++\\.)*+(?:(?:as|nd)?array|(?:as|immutable|mutable|s)?(?:dense)?matrix(?:\\{[\\w{}, ]*\\})?|mat|tensor"
                    + "|dataframe|matrixform|tableform|sparse|full|sym|double|single|complex|print|disp|rtable|)"
                    + "\\s*+[(\\[]\\s*+((?:[\\w.]++(?:\\[\\w++\\]|\\(\\d*+\\))?\\s*+,\\s*+){0,3})$");

    private static final Pattern JULIA_TYPE =
            Pattern.compile("\\b(?:Complex|Float|U?Int|Rational|Big|Any|Bool|Real|Number)[\\w{}]*+$");
    private static final Pattern SIZE =
            Pattern.compile("(?:^|[\\s,(.])(\\d{1,9})\\s*+,\\s*+(?:(?:1\\.\\.)?(\\d{1,9})\\s*+,\\s*+)?$");
    private static final Pattern RESHAPING =
            Pattern.compile("scan|transpose|shape\\s*+=\\s*+\\[?[a-z]|columns\\s*+=\\s*+True");
    private static final Pattern DISPLAY =
            Pattern.compile("\\s*+(?://\\s*+(?:Matrix|Table|Traditional)Form|\\.astype\\([\\w.]++\\)|\\}$)");
    private static final Pattern MAPLE = Pattern.compile("(?s)([^<]*+)<(?!-)(.*[,|].*)>([^>]*+)");

    /** A matrix in a statement, with the text on either side. */
    private record Found(String before, Table table, String after) {}

    private SourceCode() {}

    static List<Candidate> find(Text text, Notes notes) {
        if (text.lines().stream().noneMatch(line -> LIKELY.matcher(line).find())) {
            return List.of();
        }
        String code = String.join("\n", text.lines());
        Matcher maple = MAPLE.matcher(code.length() < 1 << 20 && code.contains("<") && code.contains(">") ? code : "");
        if (maple.matches() && !code.contains("[") && maple.group(2).matches("(?s).*[<;].*") && !code.contains("</")) {
            return List.of(
                    candidate(new Found(maple.group(1), Literals.angled(maple.group(2)), maple.group(3)), "", notes));
        }
        List<Candidate> found = new ArrayList<>();
        List<String> others = new ArrayList<>();
        String pendingName = "";
        for (String statement : Brackets.split(code, "\n;")) {
            Cancel.check();
            Optional<Found> literal = search(statement);
            Matcher alone = NAME_ALONE.matcher(statement);
            if (literal.isPresent()) {
                found.add(candidate(literal.get(), pendingName, notes));
                Limits.checkOrder(found.size());
            } else if (!statement.isBlank() && !alone.matches()) {
                refuseChange(statement, found);
                others.add(statement);
            }
            pendingName = alone.matches() ? alone.group(1) : "";
        }
        if (!found.isEmpty()) {
            others.forEach(statement -> skip(statement, notes));
        }
        return found;
    }

    /** Such as A(1,2) = 5, or A = A + A'. */
    private static void refuseChange(String statement, List<Candidate> found) {
        for (Candidate candidate : found) {
            String assignment =
                    "\\s*+" + Pattern.quote(candidate.name()) + "\\s*+(?:[(\\[][^=]*[)\\]])?\\s*+(?:[-+*/:]?=|<-)(?!=)";
            if (!candidate.name().isEmpty()
                    && Pattern.compile(assignment).matcher(statement).lookingAt()) {
                throw new Refusal("“" + Entry.abridged(statement) + "” changes the matrix, and code is not run."
                        + " Give the resulting matrix.");
            }
        }
    }

    private static void skip(String statement, Notes notes) {
        List<String> cells = List.of(Entry.abridged(statement).split("[\\s,\\[\\]{}]++", -1));
        boolean numbers = cells.stream().anyMatch(cell -> Cell.of(cell) == Cell.NUMBER);
        if (numbers && !statement.contains("=") && cells.stream().noneMatch(cell -> Cell.of(cell) == Cell.WORD)) {
            throw new Refusal("“" + Entry.abridged(statement) + "” stands outside the matrix's brackets.");
        }
        notes.skipped("the line", statement);
    }

    private static Optional<Found> search(String statement) {
        int tries = 0;
        for (int open = 0; open < Math.min(statement.length(), LONGEST_PREFIX) && tries < 8; open++) {
            char bracket = statement.charAt(open);
            if (Brackets.step(bracket) <= 0) {
                continue;
            }
            tries++;
            int close = Brackets.partner(statement, open);
            if (close < 0 && bracket != '(') {
                throw new Refusal("A bracket is not closed in “" + Entry.abridged(statement) + "”.");
            }
            String before = statement.substring(0, open);
            Optional<Found> found = close < 0
                    ? Optional.empty()
                    : at(before, bracket, statement.substring(open + 1, close), statement.substring(close + 1));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Found> at(String before, char bracket, String inside, String after) {
        if (bracket == '(') {
            Matcher call = Pattern.compile("\\b(?:matrix|rbind|cbind)\\s*+$").matcher(before);
            if (!call.find()) {
                boolean tuples = inside.strip().startsWith("(");
                return (tuples ? Literals.nested(inside) : Optional.<Table>empty())
                        .map(table -> new Found(before, table, after));
            }
            String outside = before.substring(0, call.start());
            if (call.group().startsWith("m") && inside.matches("(?s)\\s*+(?:data\\s*+=\\s*+)?c\\(.*")) {
                return Optional.of(new Found(outside, Literals.filled(inside), after));
            }
            return Literals.nested(inside)
                    .filter(table -> table.rows().size() > 1)
                    .map(table -> new Found(outside, call.group().startsWith("c") ? table.transposed() : table, after));
        }
        Optional<Table> table = Literals.nested(inside);
        if (table.isEmpty() && bracket == '[' && !inside.strip().startsWith("[")) {
            Matcher size = SIZE.matcher(before);
            table = before.contains("(") && size.find() ? Optional.of(flat(inside, size)) : Literals.stacked(inside);
        }
        return table.map(rows -> new Found(before, rows, after));
    }

    /** Sage's and SymPy's matrix(2, 2, [1, 2, 3, 4]). */
    private static Table flat(String inside, Matcher size) {
        List<String> cells =
                Brackets.split(inside, ",").stream().map(String::strip).toList();
        long rows = Long.parseLong(size.group(1));
        return Table.folded(
                cells, rows, size.group(2) == null ? cells.size() / Math.max(1, rows) : Long.parseLong(size.group(2)));
    }

    private static Candidate candidate(Found found, String pendingName, Notes notes) {
        Matcher assignment = ASSIGNMENT.matcher(
                found.before().substring(Math.max(0, found.before().length() - LONGEST_PREFIX)));
        boolean assigned = assignment.lookingAt();
        String name = assigned && assignment.group(1) != null ? assignment.group(1) : pendingName;
        String before = assigned
                ? found.before().substring(Math.max(0, found.before().length() - LONGEST_PREFIX) + assignment.end())
                : found.before();
        return found.table()
                .candidate(name)
                .loadedBy(() ->
                        unwrapped(before, found.table(), found.after(), notes).entries());
    }

    /** Takes off the constructors from the inside out, and applies what stands within each. */
    private static Table unwrapped(String prefix, Table literal, String suffix, Notes notes) {
        String before = JULIA_TYPE.matcher(prefix).replaceFirst("");
        String after = suffix;
        Table table = literal;
        for (int open = lastOpen(before); open >= 0; open = lastOpen(before)) {
            int comma = Math.max(open, before.lastIndexOf(','));
            Matcher call = CONSTRUCTOR.matcher(before.substring(0, comma + 1));
            int close = Brackets.partner("(" + after, 0) - 1;
            if (close < 0) {
                throw new Refusal("A bracket is not closed after the matrix.");
            }
            String arguments = after.substring(0, close);
            if (!call.find() || RESHAPING.matcher(arguments).find() || arguments.matches("(?s)\\s*+,\\s*+\\[.*")) {
                throw new Refusal("“" + Entry.abridged(prefix + "…" + suffix) + "” may change the matrix, and code"
                        + " is not run. Give the resulting matrix.");
            }
            Matcher size = SIZE.matcher(call.group(1));
            if (size.find() && Long.parseLong(size.group(1)) != table.rows().size()) {
                throw new Refusal("The matrix is declared with " + size.group(1) + " rows, but has "
                        + table.rows().size() + ".");
            }
            table = Surroundings.applied(
                    before.substring(comma + 1),
                    table,
                    Brackets.split(arguments, ",").get(0),
                    notes);
            before = before.substring(0, call.start());
            after = after.substring(close + 1);
        }
        return Surroundings.applied(before, table, DISPLAY.matcher(after).replaceAll(""), notes);
    }

    /** The last bracket that is still open at the end, or −1. */
    private static int lastOpen(String text) {
        int depth = 0;
        for (int k = text.length() - 1; k >= 0; k--) {
            depth += Brackets.step(text.charAt(k));
            if (depth > 0) {
                return k;
            }
        }
        return -1;
    }
}
