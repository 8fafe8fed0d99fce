package cosquare.export.latex;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Lazy;
import cosquare.export.latex.Element.Size;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Names;
import cosquare.scene.formula.Tex;
import cosquare.scene.formula.TexWidth;
import cosquare.scene.style.Ink;
import cosquare.teach.story.Line;
import cosquare.teach.story.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
    private static final String WITH = "\\text{with } ";
    private static final double BRACKETS = 16;

    /** An entry with a nested root reads well up to this width, in points. */
    private static final double WIDEST_UNNAMED = 64;

    /** One way to write the entries, and the definitions of the names in them. */
    private record Cells(List<List<String>> rows, boolean exact, List<String> definitions) {
        Cells(List<List<String>> rows, boolean exact) {
            this(rows, exact, List.of());
        }

        double[] widths() {
            return IntStream.range(0, rows.size())
                    .mapToDouble(c -> rows.stream()
                            .mapToDouble(row -> TexWidth.of(row.get(c)))
                            .max()
                            .orElseThrow())
                    .toArray();
        }

        boolean tall() {
            return rows.stream().flatMap(List::stream).anyMatch(cell -> cell.contains("\\frac"));
        }

        double height(Size size) {
            return rows.size() * (tall() ? 17.3 : 12.5) * size.down;
        }
    }

    private final String name;
    private final int order;

    /** From the most faithful to the shortest. */
    private final List<Supplier<Cells>> spellings;

    private final List<Integer> parts;

    private MatrixDisplay(String name, int order, List<Supplier<Cells>> spellings, List<Integer> parts) {
        this.name = name;
        this.order = order;
        this.spellings = order > LARGEST_ORDER ? List.of() : spellings;
        this.parts = parts;
    }

    /** {@code name} is LaTeX. */
    static MatrixDisplay of(String name, Matrix matrix) {
        return of(name, matrix, new Names());
    }

    /** Matrices that are read together share their names, so that no name has two meanings. */
    static MatrixDisplay of(String name, Matrix matrix, Names names) {
        int n = matrix.rows();
        List<Supplier<Cells>> spellings = List.of(
                new Lazy<>(() -> faithful(matrix, names)),
                new Lazy<>(() -> new Cells(Tex.roundedCells(matrix), false)));
        return new MatrixDisplay(name, n, spellings, List.of(n));
    }

    /** The entries as they were typed, or their values if they are rounded data or too long for the page. */
    static MatrixDisplay typed(String name, Entries entries, Matrix values) {
        int n = entries.order();
        List<Supplier<Cells>> spellings = new ArrayList<>(of(name, values).spellings);
        if (n <= LARGEST_ORDER && entries.roundoff() == 0) {
            spellings.add(
                    0,
                    new Lazy<>(() ->
                            new Cells(grid(n, (r, c) -> entries.get(r, c).tex()), true)));
        }
        return new MatrixDisplay(name, n, spellings, List.of(n));
    }

    /** Entries that have letters in them. */
    static MatrixDisplay lettered(String name, Entries entries) {
        int n = entries.order();
        return new MatrixDisplay(
                name,
                n,
                List.of(new Lazy<>(() ->
                        new Cells(grid(n, (r, c) -> entries.get(r, c).tex()), true))),
                List.of(n));
    }

    static MatrixDisplay of(Panel panel, Names names) {
        return of(panel.label(), panel.matrix(), names)
                .ruled(panel.parts().stream().map(Panel.Part::size).toList());
    }

    private static Cells faithful(Matrix matrix, Names names) {
        Cells plain = new Cells(Tex.cells(matrix), Tex.isExact(matrix));
        boolean narrow = plain.exact && Arrays.stream(plain.widths()).allMatch(width -> width <= WIDEST_UNNAMED);
        if (narrow || !Names.isExact(matrix)) {
            return plain;
        }
        List<List<String>> rows = names.cells(matrix);
        return new Cells(rows, true, names.definitionsIn(rows.toString()));
    }

    private static List<List<String>> grid(int n, Entries.Cells<String> cell) {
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

    private String shown() {
        Cells cells = best();
        return (cells.rows.toString() + cells.definitions).replace(" ", "");
    }

    /** The displays, or a sentence in their place. {@code ending} is the punctuation after a single display. */
    List<Element> on(DisplayArea room, String ending) {
        List<Element> displays = displays(room, ending);
        return displays.isEmpty() ? List.of(leftOut()) : displays;
    }

    Element leftOut() {
        return Element.say("The $" + order + " \\times " + order + "$ matrix $" + name + "$ is too large to print here."
                + (parts.size() == 1
                        ? ""
                        : " Its " + parts.size() + " diagonal blocks have the sizes " + sizes() + "."));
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
                Optional<Element> longer = line(matrices.subList(from, to + 1), ", \\qquad", "", room);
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

    /** This matrix and another on one line, if they fit. {@code joint} is LaTeX. */
    Optional<Element> beside(String joint, MatrixDisplay other, String ending, DisplayArea room) {
        return line(List.of(this, other), joint, ending, room);
    }

    private static Optional<Element> line(List<MatrixDisplay> matrices, String joint, String ending, DisplayArea room) {
        if (matrices.stream()
                .anyMatch(matrix ->
                        matrix.spellings.isEmpty() || !matrix.best().definitions.isEmpty())) {
            return Optional.empty();
        }
        boolean tall = matrices.stream().anyMatch(matrix -> matrix.best().tall());
        int rows = matrices.stream().mapToInt(matrix -> matrix.order).max().orElseThrow();
        for (Size size : List.of(Size.NORMAL, Size.SMALL)) {
            double height = rows * (tall ? 17.3 : 12.5) * size.down;
            double width = (matrices.size() - 1) * TexWidth.of(joint)
                    + matrices.stream()
                            .mapToDouble(matrix -> matrix.width(matrix.best(), size))
                            .sum();
            if (width <= room.width() && height <= room.height()) {
                String tex = matrices.stream()
                        .map(matrix -> matrix.whole(matrix.best()))
                        .collect(Collectors.joining(joint + "\n", "", ending));
                return Optional.of(new Element.Matrices(tex, size, tall, height));
            }
        }
        return Optional.empty();
    }

    private Cells best() {
        return spellings.get(0).get();
    }

    private double width(Cells cells, Size size) {
        return size.across
                        * (TexWidth.of(name + "=.")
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
                    || cells.definitions.stream().anyMatch(line -> TexWidth.of(WITH + line) > room.width())) {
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
        int count = cells.definitions.size();
        List<String> pieces = IntStream.range(0, count)
                .mapToObj(k -> (k == 0 ? WITH : "") + cells.definitions.get(k) + (k + 1 < count ? ",\\quad" : ending))
                .toList();
        return count == 0
                ? List.of()
                : List.of(Formulas.broken(List.of(Line.of().and(pieces, Ink.TEXT)), room));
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
            return List.of(new Element.Matrices(whole(cells) + ending, size, cells.tall(), cells.height(size)));
        }
        List<Element> pieces = new ArrayList<>();
        for (int k = 1; k < breaks.size(); k++) {
            int from = breaks.get(k - 1);
            int to = breaks.get(k);
            String range = to - from == 1 ? "Column " + to : "Columns " + (from + 1) + "–" + to;
            pieces.add(Element.say(range + " of $" + name + "$:"));
            String tex = (cells.exact ? "" : "\\approx ") + array(cells, from, to);
            pieces.add(new Element.Matrices(tex, size, cells.tall(), cells.height(size)));
        }
        return pieces;
    }

    private String whole(Cells cells) {
        return name + Tex.equality(cells.exact) + array(cells, 0, order);
    }

    /** An array, since bmatrix has no rules and stops at ten columns. */
    private String array(Cells cells, int from, int to) {
        Set<Integer> ends = new HashSet<>();
        int end = 0;
        for (int part : parts) {
            end += part;
            ends.add(end);
        }
        StringBuilder array = new StringBuilder("\\left[\\begin{array}{");
        for (int c = from; c < to; c++) {
            array.append(c + 1 < to && ends.contains(c + 1) ? "c|" : "c");
        }
        array.append("}\n");
        for (int r = 0; r < order; r++) {
            array.append("  ").append(String.join(" & ", cells.rows.get(r).subList(from, to)));
            array.append(r + 1 == order ? "\n" : ends.contains(r + 1) ? " \\\\ \\hline\n" : " \\\\\n");
        }
        return array.append("\\end{array}\\right]").toString();
    }
}
