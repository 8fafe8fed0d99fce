package cosquare.export.notation;

import cosquare.algebra.work.Cancel;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Syntax;
import cosquare.teach.words.EntryFormula;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A matrix as text that another program takes, and that our reader takes back. Fractions, radicals and typed
 * expressions are written as such, and other numbers to 17 digits.
 */
public enum Notation {
    PLAIN("Plain text"),
    MATLAB("MATLAB"),
    NUMPY("NumPy"),
    MATHEMATICA("Mathematica"),
    JULIA("Julia"),
    LATEX("LaTeX");

    private static final int WIDEST_PADDING = 24;

    private final String label;

    Notation(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Throws {@code Refusal} if an entry is bad. */
    public String write(Entries entries) {
        entries.withoutProblems();
        return switch (this) {
            case PLAIN -> aligned(cells(entries, Syntax.PLAIN));
            case MATLAB -> joined(cells(entries, Syntax.MATLAB), "[", ", ", ";\n ", "]");
            case NUMPY -> joined(cells(entries, Syntax.NUMPY), "np.array([[", ", ", "],\n          [", "]])");
            case MATHEMATICA -> joined(cells(entries, Syntax.MATHEMATICA), "{{", ", ", "},\n {", "}}");
            // In Julia [x] is a vector, and [x;;] a matrix.
            case JULIA -> joined(cells(entries, Syntax.JULIA), "[", " ", ";\n ", entries.order() == 1 ? ";;]" : "]");
            case LATEX -> EntryFormula.matrix(entries).latex();
        };
    }

    private static List<List<String>> cells(Entries entries, Syntax syntax) {
        return cells(entries, entry -> syntax.print(entry.expression().orElseThrow()));
    }

    private static List<List<String>> cells(Entries entries, Function<Entry, String> spelling) {
        List<List<String>> rows = new ArrayList<>();
        for (int r = 0; r < entries.order(); r++) {
            Cancel.check();
            int row = r;
            rows.add(IntStream.range(0, entries.order())
                    .mapToObj(c -> spelling.apply(entries.get(row, c)))
                    .toList());
        }
        return rows;
    }

    private static String joined(
            List<List<String>> rows, String start, String betweenCells, String betweenRows, String end) {
        return rows.stream()
                .map(row -> String.join(betweenCells, row))
                .collect(Collectors.joining(betweenRows, start, end));
    }

    private static String aligned(List<List<String>> rows) {
        int width = Math.min(
                WIDEST_PADDING,
                rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(String::length)
                        .max()
                        .orElse(0));
        List<List<String>> padded = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> " ".repeat(Math.max(0, width - cell.length())) + cell)
                        .toList())
                .toList();
        return joined(padded, "", "  ", "\n", "\n");
    }
}
