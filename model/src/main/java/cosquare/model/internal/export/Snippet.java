package cosquare.model.internal.export;

import cosquare.model.Certainty;
import cosquare.model.Relation;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.export.MatrixDisplay.Page;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Decomposition;
import cosquare.model.internal.formula.Tex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** adj(S) A S = C as LaTeX to paste into a document. It needs amsmath alone. */
public final class Snippet {
    /** Lines of a direct sum that one display holds, so that a page can break between them. */
    private static final int LINES_PER_DISPLAY = 12;

    private Snippet() {}

    /** The form as a direct sum, then A as it was typed, S, and C with its blocks ruled. */
    public static String of(Entries entries, Decomposition form) {
        Page page = MatrixDisplay.ARTICLE;
        return "The canonical form of $A$ under " + (form.relation() == Relation.STAR ? "*congruence" : "congruence")
                + " is" + caveat(form) + "\n"
                + directSum(Tex.adjoint("S", form.relation()) + "AS = C", form.blocks(), page)
                + "where\n"
                + typed("A", entries, form, page).latex(page)
                + MatrixDisplay.of("S", form.transform()).latex(page)
                + "and\n"
                + MatrixDisplay.of("C", form.canonical())
                        .ruled(form.blocks().stream().map(Block::size).toList())
                        .latex(page);
    }

    /** Words to follow "is", so that a floating answer is not printed as a sure one. */
    public static String caveat(Decomposition form) {
        if (form.certainty() == Certainty.AMBIGUOUS) {
            return " ambiguous in floating-point arithmetic. The best candidate is";
        }
        return form.certainty() == Certainty.LIKELY ? ", as far as floating-point arithmetic can tell," : "";
    }

    /** The entries as they were typed, or rounded if they are rounded data or too long for the page. */
    public static MatrixDisplay typed(String name, Entries entries, Decomposition form, Page page) {
        int n = entries.order();
        MatrixDisplay typed = MatrixDisplay.of(
                name,
                n,
                true,
                () -> IntStream.range(0, n)
                        .mapToObj(r -> IntStream.range(0, n)
                                .mapToObj(c -> entries.get(r, c).tex())
                                .toList())
                        .toList());
        return entries.roundoff() == 0 && typed.fits(page) ? typed : MatrixDisplay.of(name, form.matrix());
    }

    /** left = the direct sum, broken into lines that fit. */
    public static String directSum(String left, List<Block> blocks, Page page) {
        double room = page.width() - TexWidth.of(left) - 40;
        List<String> lines = new ArrayList<>();
        String line = Tex.equality(Tex.isExact(blocks)).stripLeading() + Tex.block(blocks.get(0));
        for (Block block : blocks.subList(1, blocks.size())) {
            String summand = " \\oplus " + Tex.summand(block);
            // Fractions are larger in a display than the estimate takes them to be.
            if (1.15 * TexWidth.of(line + summand) > room) {
                lines.add(line);
                line = "\\quad";
            }
            line += summand;
        }
        lines.add(line);
        if (lines.size() == 1) {
            return "\\[\n  " + left + " " + line + "\n\\]\n";
        }
        String body = "\\begin{align*}\n  " + left + " &" + String.join(" \\\\\n    &", lines) + "\n\\end{align*}\n";
        return lines.size() > LINES_PER_DISPLAY ? "{\\allowdisplaybreaks\n" + body + "}%\n" : body;
    }
}
