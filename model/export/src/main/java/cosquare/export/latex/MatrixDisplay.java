package cosquare.export.latex;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Lazy;
import cosquare.export.latex.Element.Size;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Extent;
import cosquare.scene.formula.Fence;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.formula.RootNames;
import cosquare.teach.story.Panel;
import cosquare.teach.words.EntryFormula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A named matrix as displays that stay on the page: in smaller type, then a few columns at a time, then rounded, and
 * past that as a sentence that says it was left out. Long roots are named, and defined below it. It needs
 * amsmath alone.
 */
final class MatrixDisplay {
    /** No page holds more rows, so the entries of a larger matrix are not even looked at. */
    static final int LARGEST_ORDER = 64;

    private static final int MOST_RUNS = 8;
    private static final int MOST_NAMES = 8;

    private static final double BRACKETS = 16;
    private static final double JOINT = 25;

    /** An entry with a nested root reads well up to this width, in points. */
    private static final double WIDEST_UNNAMED = 64;

    /** One way to write the entries, and the definitions of the names in them. */
    private record Cells(List<List<Formula>> rows, boolean exact, List<Formula> definitions) {
        Cells(List<List<Formula>> rows, boolean exact) {
            this(rows, exact, List.of());
        }

        double[] widths() {
            return IntStream.range(0, rows.size())
                    .mapToDouble(c -> rows.stream()
                            .mapToDouble(row -> Extent.TEXT.width(row.get(c)))
                            .max()
                            .orElseThrow())
                    .toArray();
        }

        boolean tall() {
            return rows.stream().flatMap(List::stream).anyMatch(Formula::isTall);
        }

        double height(Size size) {
            return rows.size() * (tall() ? 17.3 : 12.5) * size.down;
        }
    }

    private final Formula name;
    private final int order;

    /** From the most faithful to the shortest. */
    private final List<Supplier<Cells>> spellings;

    private final List<Integer> parts;

    private MatrixDisplay(Formula name, int order, List<Supplier<Cells>> spellings, List<Integer> parts) {
        this.name = name;
        this.order = order;
        this.spellings = order > LARGEST_ORDER ? List.of() : spellings;
        this.parts = parts;
    }

    static MatrixDisplay of(Formula name, Matrix matrix) {
        return of(name, matrix, new RootNames());
    }

    /** Matrices that are read together share their names, so that no name has two meanings. */
    static MatrixDisplay of(Formula name, Matrix matrix, RootNames names) {
        int n = matrix.rows();
        List<Supplier<Cells>> spellings = List.of(
                new Lazy<>(() -> faithful(matrix, names)),
                new Lazy<>(() -> new Cells(Numbers.roundedCells(matrix), false)));
        return new MatrixDisplay(name, n, spellings, List.of(n));
    }

    /** The entries as they were typed, or their values if they are rounded data or too long for the page. */
    static MatrixDisplay typed(Formula name, Entries entries, Matrix values) {
        int n = entries.order();
        List<Supplier<Cells>> spellings = new ArrayList<>(of(name, values).spellings);
        if (n <= LARGEST_ORDER && entries.roundoff() == 0) {
            spellings.add(0, new Lazy<>(() -> new Cells(grid(n, (r, c) -> EntryFormula.of(entries.get(r, c))), true)));
        }
        return new MatrixDisplay(name, n, spellings, List.of(n));
    }

    /** Entries that have letters in them. */
    static MatrixDisplay lettered(Formula name, Entries entries) {
        int n = entries.order();
        return new MatrixDisplay(
                name,
                n,
                List.of(new Lazy<>(() -> new Cells(grid(n, (r, c) -> EntryFormula.of(entries.get(r, c))), true))),
                List.of(n));
    }

    static MatrixDisplay of(Panel panel, RootNames names) {
        return of(panel.label(), panel.matrix(), names)
                .ruled(panel.parts().stream().map(Panel.Part::size).toList());
    }

    private static Cells faithful(Matrix matrix, RootNames names) {
        Cells plain = new Cells(Numbers.cells(matrix), Numbers.isExact(matrix));
        boolean narrow = plain.exact && Arrays.stream(plain.widths()).allMatch(width -> width <= WIDEST_UNNAMED);
        if (narrow || !RootNames.isExact(matrix)) {
            return plain;
        }
        List<List<Formula>> rows = names.cells(matrix);
        return new Cells(rows, true, names.definitionsIn(Compose.matrix(rows)));
    }

    private static List<List<Formula>> grid(int n, Entries.Cells<Formula> cell) {
        return IntStream.range(0, n)
                .mapToObj(
                        r -> IntStream.range(0, n).mapToObj(c -> cell.at(r, c)).toList())
                .toList();
    }

    /** With rules between diagonal blocks of these sizes. */
    MatrixDisplay ruled(List<Integer> sizes) {
        return new MatrixDisplay(name, order, spellings, sizes);
    }

    /** Whether a reader would see the same name and entries. */
    boolean looksLike(@Nullable MatrixDisplay other) {
        return other != null
                && name.equals(other.name)
                && order == other.order
                && (spellings.isEmpty() || shown().equals(other.shown()));
    }

    /** Two trees may print alike. */
    private String shown() {
        return Compose.matrix(best().rows).latex()
                + best().definitions.stream().map(Formula::latex).toList();
    }

    /** The displays, or a sentence in their place. {@code ending} is the punctuation after a single display. */
    List<Element> on(DisplayArea room, String ending) {
        List<Element> displays = displays(room, ending);
        return displays.isEmpty() ? List.of(leftOut()) : displays;
    }

    Element leftOut() {
        return Element.say(
                "The $‹1› \\times ‹1›$ matrix ‹2› is too large to print here. ‹3›",
                order,
                name,
                parts.size() == 1 ? "" : "Its " + parts.size() + " diagonal blocks have the sizes " + sizes() + ".");
    }

    /** Runs of equal sizes are counted. With many runs the order of the blocks is given up. */
    private String sizes() {
        List<String> runs = runs(parts);
        return String.join(
                ", ",
                runs.size() <= MOST_RUNS ? runs : runs(parts.stream().sorted().toList()));
    }

    private static List<String> runs(List<Integer> sizes) {
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < sizes.size(); from = to) {
            while (to < sizes.size() && sizes.get(to).equals(sizes.get(from))) {
                to++;
            }
            int count = to - from;
            runs.add(sizes.get(from) + (count == 1 ? "" : count == 2 ? " (twice)" : " (" + count + " times)"));
        }
        return runs;
    }

    boolean fits(DisplayArea room) {
        return !displays(room.inPieces(1), "").isEmpty();
    }

    /** Matrices with as many on each line as fit there. */
    static List<Element> packed(List<MatrixDisplay> matrices, DisplayArea room) {
        List<Element> lines = new ArrayList<>();
        for (int from = 0, to; from < matrices.size(); from = to) {
            Optional<Element> line = Optional.empty();
            for (to = from + 1; to < matrices.size(); to++) {
                Optional<Element> longer = line(matrices.subList(from, to + 1), Operator.AND, "", room);
                if (longer.isEmpty()) {
                    break;
                }
                line = longer;
            }
            lines.addAll(
                    line.isPresent() ? List.of(line.get()) : matrices.get(from).on(room, ""));
        }
        return lines;
    }

    /** This matrix and another on one line, if they fit.  */
    Optional<Element> beside(Operator joint, MatrixDisplay other, String ending, DisplayArea room) {
        return line(List.of(this, other), joint, ending, room);
    }

    private static Optional<Element> line(
            List<MatrixDisplay> matrices, Operator joint, String ending, DisplayArea room) {
        if (matrices.stream()
                .anyMatch(matrix ->
                        matrix.spellings.isEmpty() || !matrix.best().definitions.isEmpty())) {
            return Optional.empty();
        }
        boolean tall = matrices.stream().anyMatch(matrix -> matrix.best().tall());
        int rows = matrices.stream().mapToInt(matrix -> matrix.order).max().orElseThrow();
        for (Size size : List.of(Size.NORMAL, Size.SMALL)) {
            double height = rows * (tall ? 17.3 : 12.5) * size.down;
            double width = (matrices.size() - 1) * JOINT
                    + matrices.stream()
                            .mapToDouble(matrix -> matrix.width(matrix.best(), size))
                            .sum();
            if (width <= room.width() && height <= room.height()) {
                Formula line = Compose.joined(
                        joint,
                        matrices.stream()
                                .map(matrix -> matrix.whole(matrix.best()))
                                .toList());
                return Optional.of(new Element.Matrices(Element.ended(line, ending), size, tall, height));
            }
        }
        return Optional.empty();
    }

    private Cells best() {
        return spellings.get(0).get();
    }

    private double width(Cells cells, Size size) {
        return size.across
                        * (Extent.TEXT.width(name)
                                + 17
                                + Arrays.stream(cells.widths()).sum())
                + BRACKETS
                + order * (2 * size.gap + (parts.size() > 1 ? 0.4 : 0));
    }

    /** Empty if the matrix does not fit. */
    List<Element> displays(DisplayArea room, String ending) {
        for (Supplier<Cells> spelling : spellings) {
            Cancel.check();
            Cells cells = spelling.get();
            List<Element> definitions = definitions(cells, ending, room);
            if (cells.definitions.size() > MOST_NAMES
                    || cells.definitions.stream().anyMatch(line -> Extent.TEXT.width(with(line)) > room.width())) {
                continue;
            }
            double height = room.height() - Heights.of(definitions, room);
            Size best = Size.NORMAL;
            List<Integer> fewest = List.of();
            for (Size size : Size.values()) {
                List<Integer> breaks = cells.height(size) <= height ? breaks(cells, size, room) : List.of();
                if (!breaks.isEmpty() && (fewest.isEmpty() || breaks.size() < fewest.size())) {
                    best = size;
                    fewest = breaks;
                }
            }
            if (!fewest.isEmpty() && fewest.size() - 1 <= room.mostPieces()) {
                List<Element> pieces = pieces(cells, fewest, best, definitions.isEmpty() ? ending : "");
                return Stream.concat(pieces.stream(), definitions.stream()).toList();
            }
        }
        return List.of();
    }

    private static List<Element> definitions(Cells cells, String ending, DisplayArea room) {
        return cells.definitions.isEmpty()
                ? List.of()
                : List.of(
                        Element.display(List.of(with(Compose.joined(Operator.AND, cells.definitions))), ending, room));
    }

    static Formula with(Formula definitions) {
        return Compose.joined(Operator.BESIDE, new Formula.Words("with "), definitions);
    }

    /** The columns at which displays start, and then the order; empty if one column alone is too wide. */
    private List<Integer> breaks(Cells cells, Size size, DisplayArea room) {
        if (width(cells, size) <= room.width()) {
            return List.of(0, order);
        }
        double[] widths = cells.widths();
        double across = room.width() - BRACKETS - 12;
        List<Integer> breaks = new ArrayList<>(List.of(0));
        double used = 0;
        for (int c = 0; c < order; c++) {
            double width = widths[c] * size.across + 2 * size.gap + 0.4;
            if (width > across) {
                return List.of();
            }
            // The last column is sent on if all else would fit, since the name does not.
            if (used + width > across || (c > 0 && c == order - 1 && breaks.size() == 1)) {
                breaks.add(c);
                used = 0;
            }
            used += width;
        }
        breaks.add(order);
        return breaks.size() > 2 ? breaks : List.of();
    }

    private List<Element> pieces(Cells cells, List<Integer> breaks, Size size, String ending) {
        if (breaks.size() == 2) {
            return List.of(
                    new Element.Matrices(Element.ended(whole(cells), ending), size, cells.tall(), cells.height(size)));
        }
        List<Element> pieces = new ArrayList<>();
        for (int k = 1; k < breaks.size(); k++) {
            int from = breaks.get(k - 1);
            int to = breaks.get(k);
            String range = to - from == 1 ? "Column " + to : "Columns " + (from + 1) + "–" + to;
            pieces.add(Element.say("‹1› of ‹2›:", range, name));
            Formula columns = array(cells, from, to);
            pieces.add(new Element.Matrices(
                    cells.exact ? columns : new Formula.Prefixed(Operator.APPROX, columns),
                    size,
                    cells.tall(),
                    cells.height(size)));
        }
        return pieces;
    }

    private Formula whole(Cells cells) {
        return Compose.joined(cells.exact ? Operator.EQUALS : Operator.APPROX, name, array(cells, 0, order));
    }

    /** A grid has one set of rules for rows and columns, which suits only a piece that starts at the first column. */
    private Formula array(Cells cells, int from, int to) {
        Set<Integer> rules = new HashSet<>();
        for (int k = 0, end = 0; from == 0 && k < parts.size(); k++) {
            end += parts.get(k);
            rules.add(end);
        }
        return new Formula.Fenced(
                Fence.SQUARE,
                new Formula.Grid(
                        cells.rows.stream().map(row -> row.subList(from, to)).toList(), rules));
    }
}
