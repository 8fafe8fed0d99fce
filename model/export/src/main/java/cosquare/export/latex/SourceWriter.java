package cosquare.export.latex;

import cosquare.algebra.work.Cancel;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Drawing;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.LatexPrinter;
import cosquare.scene.style.Ink;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes elements as LaTeX source, indented and wrapped as one would by hand. */
final class SourceWriter {
    private static final int COLUMNS = 100;
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}+");

    /** A snippet lets the page break inside a formula of more lines than this. */
    private static final int UNBROKEN_LINES = 6;

    private final Manuscript.Layout layout;
    private final List<Drawing> drawings = new ArrayList<>();
    private final Set<Ink> inks = EnumSet.noneOf(Ink.class);

    SourceWriter(Manuscript.Layout layout) {
        this.layout = layout;
    }

    /** The colours and TikZ styles of all that was written, for a preamble. */
    String styles() {
        return "\n" + Tikz.styles(drawings, inks);
    }

    String write(List<Element> elements) {
        StringBuilder source = new StringBuilder();
        Element previous = null;
        for (Element element : elements) {
            Cancel.check();
            if (previous != null && !continues(previous, element)) {
                source.append('\n');
            }
            source.append(write(element));
            previous = element;
        }
        return source.toString();
    }

    /** Displays belong to the paragraph around them, and a blank line before one would leave a gap. */
    private static boolean continues(Element previous, Element next) {
        return (isDisplay(next) && !(previous instanceof Element.Beside))
                || previous instanceof Element.Heading
                || (isDisplay(previous) && next instanceof Element.Paragraph);
    }

    private static boolean isDisplay(Element element) {
        return element instanceof Element.Display || element instanceof Element.Matrices;
    }

    private String write(Element element) {
        if (element instanceof Element.Section section) {
            return "\\section*{" + Escape.sentence(section.title()) + "}\n";
        } else if (element instanceof Element.Heading heading) {
            String title = Escape.sentence(heading.title());
            return layout == Manuscript.Layout.ARTICLE ? "\\step{" + title + "}\n" : "\\textbf{" + title + "}\\par\n";
        } else if (element instanceof Element.Definition definition) {
            String term = Escape.sentence(definition.term());
            return wrap("\\term{" + term + (term.endsWith("?") ? "} " : ".} ") + Escape.sentence(definition.meaning()));
        } else if (element instanceof Element.Beside beside) {
            return "\\beside{%\n" + write(beside.column()).indent(2) + "}{%\n"
                    + inTurn(beside.pictures()).indent(2) + "}\n";
        } else if (element instanceof Element.Overlay overlay) {
            return overlay.number() == 1
                    ? write(overlay.body())
                    : environment("uncoverenv", "<" + overlay.number() + "->", write(overlay.body()) + "\\par\n");
        } else if (element instanceof Element.Paragraph paragraph) {
            String text = Escape.sentence(paragraph.text()).strip();
            return wrap(
                    paragraph.place().isEmpty()
                            ? text
                            : text.replaceFirst("\\.$", "") + " \\paper{" + Escape.text(paragraph.place()) + "}.");
        } else if (element instanceof Element.Display formula) {
            return formula(formula);
        } else if (element instanceof Element.Matrices matrices) {
            return matrices(matrices);
        } else if (element instanceof Element.Table table) {
            return environment("center", "", table(table));
        } else if (element instanceof Element.Plane plane) {
            return plane(plane);
        }
        return slide((Element.Slide) element);
    }

    private String line(Formula line, boolean tight) {
        String tex = LatexPrinter.print(line, (part, latex) -> {
            if (part instanceof Formula.Inked inked) {
                inks.add(inked.ink());
                return "\\ink{" + Tikz.colour(inked.ink()) + "}{" + latex + "}";
            }
            return latex;
        });
        // The gap that parts rows of fractions is lost in the depth of a fraction with a root.
        boolean tall = line.nodes()
                .anyMatch(node -> node instanceof Formula.Grid grid
                        && grid.rows().size() > 1
                        && grid.rows().stream().flatMap(List::stream).anyMatch(Formula::isTall));
        return (tall ? "\\renewcommand{\\arraystretch}{1.25}" : "")
                + (tight && layout != Manuscript.Layout.SNIPPET ? "\\fitted{" + tex + "}" : tex);
    }

    private String formula(Element.Display formula) {
        List<String> lines = formula.lines().stream()
                .map(line -> inAscii(line(line, formula.tight())))
                .toList();
        if (lines.size() == 1) {
            return "\\[\n" + wrap(lines.get(0)).indent(2) + "\\]\n";
        }
        String aligned = environment("align*", "", "& " + String.join(" \\\\\n& ", lines));
        return layout == Manuscript.Layout.SNIPPET && lines.size() > UNBROKEN_LINES
                ? "{\\allowdisplaybreaks\n" + aligned + "}%\n"
                : aligned;
    }

    /** The size changes inside the display, where it leaves the spacing of the text before it alone. */
    private static String matrices(Element.Matrices matrices) {
        Element.Size size = matrices.size();
        // A stretch spreads the rows here, since it also keeps fractions clear of the rules.
        String tex = matrices.formula().latex().replace(LatexPrinter.SPREAD_ROW_END, "\\\\");
        String body = size == Element.Size.NORMAL
                ? tex
                : "\\setlength{\\arraycolsep}{" + size.gap + "pt}\n\\mbox{" + size.command + "$" + tex + "$}";
        return "\\[\n" + ((matrices.tall() ? "\\renewcommand{\\arraystretch}{1.4}\n" : "") + body).indent(2) + "\\]\n";
    }

    private static String table(Element.Table table) {
        StringBuilder rows = new StringBuilder();
        rows.append(table.headings().stream().map(Escape::text).collect(Collectors.joining(" & ")));
        rows.append(" \\\\ \\hline\n");
        for (List<Formula> row : table.rows()) {
            rows.append(row.stream()
                    .map(cell -> cell.isEmpty() ? "" : "$" + cell.latex() + "$")
                    .collect(Collectors.joining(" & ", "", " \\\\\n")));
        }
        return "\\renewcommand{\\arraystretch}{1.4}\n"
                + environment("tabular", "{" + "c".repeat(table.headings().size()) + "}", rows.toString());
    }

    private String plane(Element.Plane plane) {
        if (layout == Manuscript.Layout.SNIPPET) {
            return Tikz.standalone(plane.drawing());
        }
        String caption = wrap("\\par\\smallskip\\small " + Escape.sentence(plane.caption()));
        return environment(
                "center",
                "",
                environment("minipage", "{0.85\\linewidth}", "\\centering\n" + picture(plane.drawing()) + caption));
    }

    /** Each on its overlays. */
    private String inTurn(List<Drawing> pictures) {
        StringBuilder source = new StringBuilder();
        for (int from = 0, to; from < pictures.size(); from = to) {
            to = from + 1;
            while (to < pictures.size() && pictures.get(to).equals(pictures.get(from))) {
                to++;
            }
            String picture = picture(pictures.get(from));
            source.append(
                    to - from == pictures.size()
                            ? picture
                            : "\\only<" + (from + 1) + "-" + to + ">{%\n" + picture.strip() + "}%\n");
        }
        return source.toString();
    }

    private String picture(Drawing drawing) {
        drawings.add(drawing);
        return inAscii(Tikz.picture(drawing));
    }

    /** Only the words in a formula or a picture can hold other characters. */
    private static String inAscii(String latex) {
        return BEYOND_ASCII
                .matcher(latex)
                .replaceAll(found -> Matcher.quoteReplacement("{" + Escape.text(found.group()) + "}"));
    }

    private String slide(Element.Slide slide) {
        String titles = "{" + Escape.sentence(slide.title()) + "}"
                + (slide.place().isEmpty() ? "" : "{" + Escape.text(slide.place()) + "}");
        return environment(
                "frame",
                titles,
                environment("onframe", slide.place().isEmpty() ? "{38pt}" : "{49pt}", write(slide.body())));
    }

    private static String environment(String name, String arguments, String body) {
        return "\\begin{" + name + "}" + arguments + "\n" + body.indent(2).replaceAll("(?m)^ +$", "") + "\\end{" + name
                + "}\n";
    }

    private static String wrap(String text) {
        StringBuilder wrapped = new StringBuilder();
        int column = 0;
        for (String word : text.split("(?<!\\\\) +", -1)) {
            if (column > 0) {
                boolean full = column + word.length() >= COLUMNS;
                wrapped.append(full ? '\n' : ' ');
                column = full ? 0 : column + 1;
            }
            wrapped.append(word);
            column += word.length();
        }
        return wrapped.append('\n').toString();
    }
}
