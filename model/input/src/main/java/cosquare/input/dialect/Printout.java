package cosquare.input.dialect;

import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.grammar.CellValue;
import cosquare.input.grammar.Conventions;
import cosquare.input.grammar.MatrixExpression;
import cosquare.input.grammar.Remarks;
import cosquare.input.grammar.Scope;
import cosquare.input.table.CellRow;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row to a line: plain text, CSV, Markdown, and what MATLAB, Octave, Julia, R, pandas, Sage and PARI print. */
final class Printout {
    private static final int MOST_CELLS = 3 * Limits.ORDER * Limits.ORDER;
    private static final int LONGEST_REMARK = 200;
    private static final Pattern NAME = Pattern.compile("\\s*+(\\p{L}[\\w.]*+)\\s*+:?=\\s*+");
    /** "t = 2", perhaps after let or where. */
    private static final Pattern DEFINITION =
            Pattern.compile("\\s*+(?:(?:[Ll]et|where|with) )?(" + Scope.NAME + ")\\s*+:?=\\s*+(.{1,200}?)[.;]?");
    /** "Columns 1 through 4". */
    private static final Pattern PANEL =
            Pattern.compile("(?i)\\s*+columns? \\d++(?:\\s++(?:through|and|to)\\s++\\d++)?:?");
    /** "1.0e+03 *" from MATLAB, or its like from Octave. */
    private static final Pattern FACTOR =
            Pattern.compile("\\s*+(?:([-\\d√(]\\S{0,40}?)\\s*+[*×]|Common scale factor is (" + CellTable.NUMBER + "))");
    /** Excel's first line sep=;. */
    private static final Pattern SEPARATOR = Pattern.compile("\"?sep=(.)\"?");
    /** A line drawn between rows. */
    private static final Pattern RULE = Pattern.compile("[-=_+:|\\s\\[\\]─-╿]*+");
    /** Lone dashes, which are no rule: they stand for entries, or for a sign. */
    private static final Pattern PLACEHOLDERS = Pattern.compile("(?!.*--)\\s*+-(?:\\s++-[-\\s]*+)?");
    /** An amount in brackets. */
    private static final Pattern ACCOUNTING = Pattern.compile("\\([\\d.]{1,30}(?:,\\d{2,3}(?:\\.\\d++)?)?\\)");

    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+");
    /** Sage subdivides a row with bars that touch the entry before them. Any other bar is a modulus or a separator. */
    private static final Pattern LOOSE_BAR = Pattern.compile("(?<![\\w)])\\|");

    private static final Pattern BOX = Pattern.compile("[⎛-⎭│┃]");
    /** 1/2 + 1/3i in MATLAB's format rat. */
    private static final Pattern RATIONAL = Pattern.compile("(-?\\d++(?:/\\d++)?\\s++[+-])\\s++(\\d++)(/\\d++)?i");

    private final String name;
    private final List<List<String>> panels = new ArrayList<>(List.of(new ArrayList<>()));
    private final Notes notes = new Notes();
    /** The lines of this section that are not in its table. */
    private final List<String> outside = new ArrayList<>();

    /** The last character of each line, before its borders were taken off. */
    private final StringBuilder endings = new StringBuilder();

    private @Nullable String factor;
    private @Nullable CellSeparator declared;

    private Printout(String name) {
        this.name = name;
    }

    /** Each "A =" starts another matrix. */
    static List<FoundMatrix> find(SourceText text, Notes notes) {
        List<Printout> sections = new ArrayList<>(List.of(new Printout("")));
        for (String line : text.lines()) {
            Matcher name = NAME.matcher(line);
            String rest = line;
            if (name.lookingAt()
                    && !SEPARATOR.matcher(line).matches()
                    && startsMatrix(line.substring(name.end()), text)) {
                sections.add(new Printout(name.group(1)));
                Limits.checkOrder(sections.size());
                rest = line.substring(name.end());
            }
            sections.get(sections.size() - 1).add(rest);
        }
        Scope scope = new Scope(Conventions.of(text.whole()), text.whole());
        List<FoundMatrix> found = new ArrayList<>();

        for (Printout section : sections) {
            CellTable table = section.table(text);
            if (!table.rows().isEmpty()) {
                found.add(table.candidate(section.name)
                        .loadedBy(() -> MatrixExpression.entries(table, section.factor, scope, section.notes)));
            }
        }
        for (Printout section : found.isEmpty() ? List.<Printout>of() : sections) {
            section.outside.forEach(line -> section.account(line, scope));
            notes.include(section.notes);
        }
        return found;
    }

    /** A line outside the table is prose, or defines a number. A capital letter would name the matrix, with a factor. */
    private void account(String line, Scope scope) {
        Matcher definition = DEFINITION.matcher(line);
        CellValue value =
                definition.matches() ? new CellValue(scope.substituted(definition.group(2), new Notes())) : null;
        if (value != null
                && value.text().matches(".*[-*×·]")
                && Remarks.mayNameMatrix(definition.group(1), value.text())) {
            throw MatrixExpression.cannotApply(definition.group(2));
        } else if (value == null || value.isBad()) {
            if (value != null) {
                scope.forget(definition.group(1));
            }
            Remarks.skipLine(line, notes);
        } else if (Remarks.mayNameMatrix(definition.group(1), value.text())) {
            throw MatrixExpression.cannotApply(definition.group(2));
        } else {

            scope.defineNumber(definition.group(1), value.text());
            notes.defined(line);
        }
    }

    /** "n = 3" above a matrix is a title. */
    private static boolean startsMatrix(String rest, SourceText text) {
        return rest.isBlank()
                || text.lines().size() == 1
                || (rest.matches("[-+\\[(|⎡⎛.\\d].*[\\s,].*")
                        && CellRow.spaced(rest.replace(',', ' '), CellRow.Spacing.PLAIN)
                                                .size()
                                        + (rest.matches("[\\[(].*") ? 1 : 0)
                                > 1);
    }

    private void add(String line) {
        Matcher separator = SEPARATOR.matcher(line);
        Matcher scale = FACTOR.matcher(line);
        if (separator.matches()) {
            declared = new CellSeparator(separator.group(1).charAt(0));
        } else if (PANEL.matcher(line).matches()) {
            notes.skipped("the heading", line);
            panels.add(new ArrayList<>());
        } else if (scale.matches()
                && factor == null
                && (scale.group(1) == null
                        || Entry.of(scale.group(1)).approximate().isPresent())) {
            factor = scale.group(1) != null ? scale.group(1) : scale.group(2);
            if (line.endsWith("×") && factor.matches("10-?[1-9]\\d?")) {
                throw new Refusal("The factor " + Notes.quoted(factor)
                        + " may be a power of ten that lost its place. Write it as in 10^3.");
            }
            notes.add("Multiplied every entry by the common factor " + factor + ".");
        } else {
            if (line.length() < LONGEST_REMARK) {
                Remarks.refuseOtherFields(line);
            }
            String bare = withoutBorders(line);
            boolean rule =
                    RULE.matcher(bare).matches() && !PLACEHOLDERS.matcher(bare).matches();
            if (!rule && !EMPTY.matcher(bare).matches()) {
                panels.get(panels.size() - 1).add(bare);
                endings.append(line.charAt(line.length() - 1));
            } else if (!rule) {
                notes.add("Skipped the rows that are empty.");
            }
        }
    }

    private static String withoutBorders(String line) {
        String bare = line.chars().anyMatch(c -> c > 127) ? BOX.matcher(line).replaceAll("|") : line;
        int end = bare.length();
        while (end > 0 && " \\;,".indexOf(bare.charAt(end - 1)) >= 0) {
            end--;
        }
        String stripped = bare.substring(0, end).strip();
        if (stripped.length() < 2 || CellKind.isRLabel(stripped)) {
            return bare.substring(0, end);
        }
        boolean bracketed = Brackets.enclose(stripped);
        boolean barred =
                stripped.startsWith("|") && stripped.endsWith("|") && !stripped.matches("\\|[^\\s|]++\\|\\s.*");
        if (bracketed
                && stripped.indexOf('|') > 0
                && !LOOSE_BAR.matcher(stripped).find()) {
            stripped = stripped.replace('|', ' ');
        }
        return bracketed || barred ? stripped.substring(1, stripped.length() - 1) : bare.substring(0, end);
    }

    private CellTable table(SourceText text) {
        if (panels.size() > 1) {
            outside.addAll(panels.remove(0));
        }
        List<String> lines = panels.size() > 1 ? joinedPanels() : withInlineRows(panels.get(0));
        if (lines.isEmpty()) {
            return new CellTable(List.of());
        }
        List<CellSeparator> layouts = declared != null ? List.of(declared) : CellSeparator.plausible(lines);
        CellSeparator layout = layouts.get(0);
        Notes margins = new Notes();
        List<String> skipped = new ArrayList<>();
        CellTable table = cut(lines, layout, skipped, margins);
        for (int k = 1; k < layouts.size() && !table.isSquare(); k++) {
            Notes otherMargins = new Notes();
            List<String> otherSkipped = new ArrayList<>();
            CellTable other = cut(lines, layouts.get(k), otherSkipped, otherMargins);
            if (other.isSquare()) {
                layout = layouts.get(k);
                margins = otherMargins;
                skipped = otherSkipped;
                table = other;
            }
        }
        notes.include(margins);
        boolean vector = lines.size() == 1 && name.matches("\\p{Ll}");
        outside.addAll(!table.rows().isEmpty() ? skipped : vector ? List.of(name + " = " + lines.get(0)) : lines);
        if (layout.spacing() != CellRow.Spacing.PLAIN) {
            notes.add(
                    layout.spacing() == CellRow.Spacing.PADDED
                            ? "Joined each real part to the imaginary part after it."
                            : "Took two or more spaces as the gap between columns.");
        }
        if (layout.isDelimited()) {
            table = withEmptyEnds(table, layout.delimiter(), text);
            refuseAccounting(table);
        }
        return withConventions(Commas.resolved(table, layout.delimiter() == ';', notes));
    }

    /** Lines that end with their delimiter and lack one cell of a square have an empty last cell. */
    private CellTable withEmptyEnds(CellTable table, char delimiter, SourceText text) {
        int n = table.rows().size();
        long lacking = table.rows().stream().filter(row -> row.size() == n - 1).count();
        if (lacking == 0
                || lacking
                        > (delimiter == '\t'
                                ? text.whole()
                                        .lines()
                                        .filter(line -> line.endsWith("\t"))
                                        .count()
                                : endings.chars().filter(c -> c == delimiter).count())) {
            return table;
        }
        return new CellTable(table.rows().stream()
                .map(row -> row.size() == n - 1
                        ? Stream.concat(row.stream(), Stream.of("")).toList()
                        : row)
                .toList());
    }

    private static CellTable cut(List<String> lines, CellSeparator layout, List<String> outside, Notes notes) {
        List<List<String>> rows = new ArrayList<>();
        long cells = 0;
        for (String line : lines) {
            Cancel.check();
            List<String> row = layout.cells(line);
            cells += row.size();
            Limits.checkOrder(cells * Limits.ORDER / MOST_CELLS);
            if (!row.isEmpty()) {
                rows.add(row);
            }
        }
        CellTable table = new CellTable(Margins.removed(rows, layout.isDelimited(), outside::add, notes));
        Limits.checkOrder(table.rows().size());
        return table;
    }

    /** A spreadsheet may show −2 as (2). */
    private static void refuseAccounting(CellTable table) {
        for (int r = 0; r < table.rows().size(); r++) {
            for (int c = 0; c < table.rows().get(r).size(); c++) {
                String cell = table.rows().get(r).get(c);
                if (cell.startsWith("(") && ACCOUNTING.matcher(cell).matches()) {
                    String number = cell.substring(1, cell.length() - 1);
                    throw new Refusal(Entries.BadEntry.twoReadings(r, c, number, "-" + number)
                            .message());
                }
            }
        }
    }

    /** Sparse matrices print a dot for zero, and MATLAB's rational format prints 1/2i for i/2. */
    private CellTable withConventions(CellTable table) {
        boolean rational = !name.isEmpty()
                && table.rows().stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> RATIONAL.matcher(cell).matches());
        return table.rewritten(cell -> {
            if (cell.equals(".") || cell.equals("⋅")) {
                notes.add("Read a lone dot as 0.");
                return "0";
            }
            if (rational && cell.matches(".*/\\d++i")) {
                notes.add("Read a/bi as (a/b)i, as MATLAB prints it.");
                return RATIONAL.matcher(cell).replaceAll("$1 $2i$3");
            }
            return cell;
        });
    }

    /** "1 2; 3 4" on one line. */
    private static List<String> withInlineRows(List<String> lines) {
        return lines.size() == 1
                ? Brackets.split(lines.get(0), ";").stream()
                        .filter(row -> !row.isBlank())
                        .toList()
                : lines;
    }

    /** MATLAB and Octave print a wide matrix a few columns at a time. */
    private List<String> joinedPanels() {
        List<StringBuilder> rows =
                panels.get(0).stream().map(StringBuilder::new).toList();
        for (int p = 1; p < panels.size(); p++) {
            List<String> panel = panels.get(p);
            if (panel.size() < rows.size() || (panel.size() > rows.size() && p < panels.size() - 1)) {
                throw new Refusal("Group " + (p + 1) + " of the columns has " + panel.size()
                        + " rows, but the first has " + rows.size() + ".");
            }
            for (int r = 0; r < rows.size(); r++) {
                rows.get(r).append("  ").append(panel.get(r));
            }
        }
        List<String> lines =
                new ArrayList<>(rows.stream().map(StringBuilder::toString).toList());
        List<String> last = panels.get(panels.size() - 1);
        lines.addAll(last.subList(rows.size(), last.size()));
        return lines;
    }
}
