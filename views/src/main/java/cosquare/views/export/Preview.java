package cosquare.views.export;

import cosquare.algebra.work.Cancel;
import cosquare.export.latex.Element;
import cosquare.export.latex.Manuscript;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Viewport;
import cosquare.scene.text.Prose;
import cosquare.scene.typeset.Typesetter;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.CanvasPen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A manuscript typeset on screen, from the same formulas as its source. */
public final class Preview extends VBox {
    /** Characters of LaTeX past which a preview stops, so that it is quick for a document of any length. */
    private static final int BUDGET = 24_000;

    private static final int LONGEST_DISPLAY = 6_000;
    private static final int PLANE_COST = 500;

    /** The start of a manuscript, with its formulas typeset. Make it off the JavaFX thread. */
    public record Pages(Prose title, List<Element> elements, boolean complete) {
        public static Pages of(Manuscript manuscript) {
            List<Element> shown = new ArrayList<>();
            int spent = 0;
            for (Element element : manuscript.elements()) {
                Cancel.check();
                if (spent > BUDGET) {
                    break;
                }
                for (String tex : element.withParts().flatMap(Preview::formulas).toList()) {
                    Typesetter.outline(tex);
                    spent += tex.length() + 20;
                }
                spent += element.withParts().anyMatch(Element.Beside.class::isInstance) ? PLANE_COST : 60;
                shown.add(element);
            }
            Prose title = manuscript.layout() == Manuscript.Layout.SNIPPET ? Element.verbatim("") : manuscript.title();
            return new Pages(title, shown, shown.size() == manuscript.elements().size());
        }
    }

    private final Appearance appearance;

    public Preview(Appearance appearance) {
        this.appearance = appearance;
        setId("preview");
        getStyleClass().add("preview");
    }

    private static Stream<String> formulas(Element element) {
        if (element instanceof Element.Paragraph paragraph) {
            ProseView.prepared(paragraph.text());
        }
        if (element instanceof Element.Formula formula) {
            return formula.lines().stream().map(line -> "\\displaystyle{" + line.tex() + "}");
        }
        if (element instanceof Element.Table table) {
            Stream<String> headings = Stream.of(table.headings().stream()
                    .map(heading -> "\\text{" + heading + "}")
                    .collect(Collectors.joining(" & ", "", " \\\\ \\hline ")));
            Stream<String> rows = table.rows().stream().map(row -> String.join(" & ", row) + " \\\\ ");
            String start = "\\begin{array}{" + "c".repeat(table.headings().size()) + "}";
            return Stream.of(Stream.concat(headings, rows).collect(Collectors.joining("", start, "\\end{array}")));
        }
        if (element instanceof Element.Matrices matrices) {
            return Stream.of(
                    matrices.tex().length() > LONGEST_DISPLAY
                            ? "\\text{(a large matrix, which the export prints in full)}"
                            : matrices.tex());
        }
        return Stream.empty();
    }

    public void show(Pages pages) {

        List<Node> nodes = new ArrayList<>();
        if (!pages.title.spans().isEmpty()) {
            nodes.add(prose(pages.title, "title"));
        }
        pages.elements.forEach(element -> nodes.add(node(element)));
        if (!pages.complete) {
            nodes.add(Controls.paragraph("The preview stops here. The export goes on to the end.", "muted"));
        }
        getChildren().setAll(nodes);
    }

    private Node node(Element element) {
        if (element instanceof Element.Section section) {
            return prose(section.title(), "chapter");
        } else if (element instanceof Element.Definition definition) {
            return new VBox(prose(definition.term(), "run-in"), prose(definition.meaning()));
        } else if (element instanceof Element.Beside beside) {
            VBox column = Controls.styled(
                    new VBox(beside.column().stream().map(this::node).toArray(Node[]::new)), "slide-body");
            HBox.setHgrow(column, Priority.ALWAYS);
            return new HBox(column, canvas(beside.plane()));
        } else if (element instanceof Element.Heading heading) {
            return prose(heading.title(), "run-in");
        } else if (element instanceof Element.Paragraph paragraph) {
            List<Prose.Span> spans = new ArrayList<>(paragraph.text().spans());
            if (!paragraph.place().isEmpty()) {
                spans.add(new Prose.Words(" [HS, " + paragraph.place() + "]"));
            }
            return prose(new Prose(spans));
        } else if (element instanceof Element.Plane plane) {
            return Controls.styled(new VBox(canvas(plane.drawing()), prose(plane.caption(), "muted")), "display");
        } else if (element instanceof Element.Slide slide) {
            return slide(slide);
        }
        return Controls.styled(new VBox(formulas(element).map(TexView::new).toArray(Node[]::new)), "display", "lines");
    }

    private Node slide(Element.Slide slide) {
        VBox body = Controls.styled(new VBox(prose(slide.title(), "chapter")), "slide-body");
        if (!slide.place().isEmpty()) {
            body.getChildren().add(Controls.paragraph(slide.place(), "muted"));
        }
        slide.body().forEach(element -> body.getChildren().add(node(element)));
        HBox.setHgrow(body, Priority.ALWAYS);
        return Controls.styled(new HBox(body), "slide");
    }

    /** Painted at its own size or smaller, so that all of it is in sight. */
    private Node canvas(Drawing drawing) {
        Viewport view = drawing.viewport();
        double scale = Math.min(1, Math.min(700 / view.width(), 540 / view.height()));
        Canvas canvas = new Canvas(scale * view.width(), scale * view.height());
        canvas.getGraphicsContext2D().scale(scale, scale);
        CanvasPen.paint(
                canvas.getGraphicsContext2D(), drawing, appearance.theme().get());
        return canvas;
    }

    private static Node prose(Prose prose, String... styles) {
        ProseView view = Controls.styled(new ProseView(), styles);
        view.setProse(prose);
        return view;
    }
}
