package cosquare.views.export;

import cosquare.algebra.work.Cancel;
import cosquare.export.latex.Element;
import cosquare.export.latex.Manuscript;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.CanvasPen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A manuscript typeset on screen, from the same formulas as its source. */
public final class Preview extends VBox {
    /** Nodes of formulas past which a preview stops, so that it is quick for a document of any length. */
    private static final int BUDGET = 10_000;

    private static final int LONGEST_DISPLAY = 3_000;
    private static final int PLANE_COST = 200;

    /** The start of a manuscript, with its formulas typeset. Make it off the JavaFX thread. */
    public record Pages(Sentence title, List<Element> elements, Map<Formula, Outline> outlines, boolean complete) {
        public static Pages of(Manuscript manuscript) {
            List<Element> shown = new ArrayList<>();
            Map<Formula, Outline> outlines = new HashMap<>();
            int spent = 0;
            for (Element element : manuscript.elements()) {
                Cancel.check();
                if (spent > BUDGET) {
                    break;
                }
                for (Formula formula :
                        element.withParts().flatMap(Preview::formulas).toList()) {
                    outlines.computeIfAbsent(formula, Typesetter::displayed);
                    spent += (int) formula.nodes().count() + 8;
                }
                spent += element.withParts().anyMatch(Element.Beside.class::isInstance) ? PLANE_COST : 25;
                shown.add(element);
            }
            Sentence title = manuscript.layout() == Manuscript.Layout.SNIPPET ? Sentence.EMPTY : manuscript.title();
            return new Pages(
                    title,
                    shown,
                    outlines,
                    shown.size() == manuscript.elements().size());
        }
    }

    private final Appearance appearance;
    private Map<Formula, Outline> outlines = Map.of();

    public Preview(Appearance appearance) {
        this.appearance = appearance;
        setId("preview");
        getStyleClass().add("preview");
    }

    private static Stream<Formula> formulas(Element element) {
        if (element instanceof Element.Paragraph paragraph) {
            Typesetter.prepared(paragraph.text());
        } else if (element instanceof Element.Display display) {
            return display.lines().stream();
        } else if (element instanceof Element.Table table) {
            List<Formula> headings =
                    table.headings().stream().<Formula>map(Formula.Words::new).toList();
            return Stream.of(new Formula.Grid(
                    Stream.concat(Stream.of(headings), table.rows().stream()).toList(), Set.of()));
        } else if (element instanceof Element.Matrices matrices) {
            return Stream.of(
                    matrices.formula().nodes().count() > LONGEST_DISPLAY
                            ? new Formula.Words("(a large matrix, which the export prints in full)")
                            : matrices.formula());
        }
        return Stream.empty();
    }

    public void show(Pages pages) {

        outlines = pages.outlines;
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
            return new HBox(column, canvas(beside.last()));
        } else if (element instanceof Element.Overlay overlay) {
            return Controls.styled(
                    new VBox(overlay.body().stream().map(this::node).toArray(Node[]::new)), "slide-body");
        } else if (element instanceof Element.Heading heading) {
            return prose(heading.title(), "run-in");
        } else if (element instanceof Element.Paragraph paragraph) {
            return prose(
                    paragraph.place().isEmpty()
                            ? paragraph.text()
                            : Sentence.of("‹1› [HS, ‹2›]", paragraph.text(), paragraph.place()));
        } else if (element instanceof Element.Plane plane) {
            return Controls.styled(new VBox(canvas(plane.drawing()), prose(plane.caption(), "muted")), "display");
        } else if (element instanceof Element.Slide slide) {
            return slide(slide);
        }
        return Controls.styled(new VBox(formulas(element).map(this::typeset).toArray(Node[]::new)), "display", "lines");
    }

    private Node typeset(Formula formula) {
        TexView view = new TexView(Formula.empty());
        view.show(formula, outlines.getOrDefault(formula, Outline.EMPTY));
        return view;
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

    private static Node prose(Sentence prose, String... styles) {
        return Controls.styled(new ProseView(prose), styles);
    }
}
