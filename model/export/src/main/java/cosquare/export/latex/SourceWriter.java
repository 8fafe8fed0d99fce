package cosquare.export.latex;

import cosquare.algebra.work.Cancel;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Drawing;
import cosquare.scene.style.Ink;
import cosquare.teach.story.Line;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes elements as LaTeX source, indented and wrapped as one would by hand. */
final class SourceWriter {
    private static final int COLUMNS = 100;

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
        return element instanceof Element.Formula || element instanceof Element.Matrices;
    }

    private String write(Element element) {
        if (element instanceof Element.Section section) {
            return "\\section*{" + Escape.prose(section.title()) + "}\n";
        } else if (element instanceof Element.Heading heading) {
            String title = Escape.prose(heading.title());
            return layout == Manuscript.Layout.ARTICLE ? "\\step{" + title + "}\n" : "\\textbf{" + title + "}\\par\n";
        } else if (element instanceof Element.Definition definition) {
            return wrap("\\term{" + Escape.prose(definition.term()) + "} " + Escape.prose(definition.meaning()));
        } else if (element instanceof Element.Beside beside) {
            return "\\beside{%\n" + write(beside.column()).indent(2) + "}{%\n"
                    + picture(beside.plane()).indent(2) + "}\n";
        } else if (element instanceof Element.Paragraph paragraph) {
            String text = Escape.prose(paragraph.text()).strip();
            return wrap(
                    paragraph.place().isEmpty()
                            ? text
                            : text.replaceFirst("\\.$", "") + " \\paper{" + Escape.text(paragraph.place()) + "}.");
        } else if (element instanceof Element.Formula formula) {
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

    private String line(Line line, boolean tight) {
        String tex = line.pieces().stream().map(this::piece).collect(Collectors.joining(" "));
        // The gap that parts rows of fractions on screen is lost in the depth of a fraction with a root.
        String spread = tex.contains("\\\\[") ? "\\renewcommand{\\arraystretch}{1.25}" : "";
        return spread + (tight && layout != Manuscript.Layout.SNIPPET ? "\\fitted{" + tex + "}" : tex);
    }

    private String piece(Line.Piece piece) {
        if (piece.ink() == Ink.TEXT) {
            return piece.tex().strip();
        }
        inks.add(piece.ink());
        return "\\ink{" + Tikz.colour(piece.ink()) + "}{" + piece.tex().strip() + "}";
    }

    private String formula(Element.Formula formula) {
        List<String> lines = formula.lines().stream()
                .map(line -> line(line, formula.tight()))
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
        String body = size == Element.Size.NORMAL
                ? matrices.tex()
                : "\\setlength{\\arraycolsep}{" + size.gap + "pt}\n\\mbox{" + size.command + "$" + matrices.tex()
                        + "$}";
        return "\\[\n" + ((matrices.tall() ? "\\renewcommand{\\arraystretch}{1.4}\n" : "") + body).indent(2) + "\\]\n";
    }

    private static String table(Element.Table table) {
        StringBuilder rows = new StringBuilder();
        rows.append(table.headings().stream().map(Escape::text).collect(Collectors.joining(" & ")));
        rows.append(" \\\\ \\hline\n");
        for (List<String> row : table.rows()) {
            rows.append(row.stream()
                    .map(cell -> cell.isEmpty() ? "" : "$" + cell + "$")
                    .collect(Collectors.joining(" & ", "", " \\\\\n")));
        }
        return "\\renewcommand{\\arraystretch}{1.4}\n"
                + environment("tabular", "{" + "c".repeat(table.headings().size()) + "}", rows.toString());
    }

    private String plane(Element.Plane plane) {
        if (layout == Manuscript.Layout.SNIPPET) {
            return Tikz.standalone(plane.drawing());
        }
        String caption = wrap("\\par\\smallskip\\small " + Escape.prose(plane.caption()));
        return environment(
                "center",
                "",
                environment("minipage", "{0.85\\linewidth}", "\\centering\n" + picture(plane.drawing()) + caption));
    }

    private String picture(Drawing drawing) {
        drawings.add(drawing);
        return Tikz.picture(drawing);
    }

    private String slide(Element.Slide slide) {
        String titles = "{" + Escape.prose(slide.title()) + "}"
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
