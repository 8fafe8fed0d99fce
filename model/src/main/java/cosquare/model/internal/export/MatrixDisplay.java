package cosquare.model.internal.export;

import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A named matrix as LaTeX displays that stay on the page: in smaller type, then a few columns at a time, and past that as a
 * sentence that says it was left out. It needs amsmath alone.
 */
public final class MatrixDisplay {
    /** The text block of the article class at 10 pt. */
    public static final Page ARTICLE = new Page(345, 500, 6);

    /** Points of room, and the most displays that one matrix may take. */
    public record Page(double width, double height, int mostPieces) {}

    private record Size(String command, double scale, double gap) {}

    private static final List<Size> SIZES = List.of(
            new Size("", 1, 5),
            new Size("\\small", 0.93, 4),
            new Size("\\footnotesize", 0.86, 3),
            new Size("\\scriptsize", 0.8, 2));

    private static final int LARGEST_ORDER = 48;

    private final String name;
    private final int order;
    private final Supplier<List<List<String>>> cells;
    private final Supplier<Boolean> exact;
    private final List<Integer> parts;

    private MatrixDisplay(
            String name, int order, Supplier<List<List<String>>> cells, Supplier<Boolean> exact, List<Integer> parts) {
        this.name = name;
        this.order = order;
        this.cells = cells;
        this.exact = exact;
        this.parts = parts;
    }

    /** {@code name} is LaTeX. */
    public static MatrixDisplay of(String name, Matrix matrix) {
        return new MatrixDisplay(
                name, matrix.rows(), () -> Tex.cells(matrix), () -> Tex.isExact(matrix), List.of(matrix.rows()));
    }

    /** From cells of LaTeX, which are asked for only if the order is not too large. */
    public static MatrixDisplay of(String name, int order, boolean exact, Supplier<List<List<String>>> cells) {
        return new MatrixDisplay(name, order, cells, () -> exact, List.of(order));
    }

    /** With rules between diagonal blocks of these sizes. */
    public MatrixDisplay ruled(List<Integer> sizes) {
        return new MatrixDisplay(name, order, cells, exact, sizes);
    }

    public boolean fits(Page page) {
        return !displays(page).isEmpty();
    }

    /** The displays, or a sentence in their place. */
    public String latex(Page page) {
        List<String> displays = displays(page);
        if (!displays.isEmpty()) {
            return String.join("", displays);
        }
        String blocks =
                parts.size() == 1 ? "" : " Its " + parts.size() + " diagonal blocks have the sizes " + sizes() + ".";
        return "\n\\noindent The $" + order + " \\times " + order + "$ matrix $" + name
                + "$ does not fit on the page, and is left out." + blocks + "\n\n";
    }

    /** Runs of equal sizes are counted. */
    private String sizes() {
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < parts.size(); from = to) {
            while (to < parts.size() && parts.get(to).equals(parts.get(from))) {
                to++;
            }
            runs.add(parts.get(from) + (to - from > 1 ? " (" + (to - from) + " times)" : ""));
        }
        return String.join(", ", runs);
    }

    private List<String> displays(Page page) {
        if (order > LARGEST_ORDER) {
            return List.of();
        }
        List<List<String>> rows = cells.get();
        double[] widths = IntStream.range(0, order)
                .mapToDouble(c -> rows.stream()
                        .mapToDouble(row -> TexWidth.of(row.get(c)))
                        .max()
                        .orElseThrow())
                .toArray();
        boolean tall = rows.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell.contains("\\frac") || cell.contains("\\sqrt") || cell.contains("^"));
        List<String> best = List.of();
        for (Size size : SIZES) {
            List<Integer> breaks = breaks(widths, size, page);
            boolean fits = !breaks.isEmpty()
                    && breaks.size() - 1 <= page.mostPieces
                    && order * (tall ? 17 : 12.5) * size.scale <= page.height;
            if (fits && (best.isEmpty() || breaks.size() - 1 < best.size())) {
                best = IntStream.range(1, breaks.size())
                        .mapToObj(k -> display(rows, breaks.get(k - 1), breaks.get(k), size, tall))
                        .toList();
            }
        }
        return best;
    }

    /** The columns at which displays start, and then the order; empty if one column alone is too wide. */
    private List<Integer> breaks(double[] widths, Size size, Page page) {
        double room = page.width - size.scale * (TexWidth.of(name) + 30);
        if (IntStream.range(0, order)
                        .mapToDouble(c -> widths[c] * size.scale + 2 * size.gap)
                        .sum()
                <= room) {
            return List.of(0, order);
        }
        room -= size.scale * TexWidth.of("_{[00:00]}");
        List<Integer> breaks = new ArrayList<>(List.of(0));
        double used = 0;
        for (int c = 0; c < order; c++) {
            double width = widths[c] * size.scale + 2 * size.gap;
            if (width > room) {
                return List.of();
            }
            if (used + width > room) {
                breaks.add(c);
                used = 0;
            }
            used += width;
        }
        breaks.add(order);
        return breaks;
    }

    private String display(List<List<String>> rows, int from, int to, Size size, boolean tall) {
        List<Integer> ends = new ArrayList<>();
        parts.forEach(part -> ends.add(part + (ends.isEmpty() ? 0 : ends.get(ends.size() - 1))));
        String columns = IntStream.range(from, to)
                .mapToObj(c -> c + 1 < to && ends.contains(c + 1) ? "c|" : "c")
                .collect(Collectors.joining());
        StringBuilder body = new StringBuilder();
        for (int r = 0; r < order; r++) {
            body.append("    ").append(String.join(" & ", rows.get(r).subList(from, to)));
            body.append(r + 1 == order ? "\n" : ends.contains(r + 1) ? " \\\\ \\hline\n" : " \\\\\n");
        }
        String range = to - from == 1 ? "Column " + to : "Columns " + (from + 1) + " to " + to;
        String caption = to - from == order ? "" : "\n\\noindent " + range + " of $" + name + "$:\n";
        String left = to - from == order ? name + Tex.equality(exact.get()) : exact.get() ? "" : "\\approx ";
        String display = "\\[\n" + (tall ? "  \\renewcommand{\\arraystretch}{1.4}\n" : "")
                + (size.command.isEmpty() ? "" : "  \\setlength{\\arraycolsep}{" + (int) size.gap + "pt}\n")
                + "  " + left + "\\left[\\begin{array}{" + columns + "}\n" + body + "  \\end{array}\\right]\n\\]\n";
        return caption + (size.command.isEmpty() ? display : "{" + size.command + "\n" + display + "}%\n");
    }
}
