package cosquare.app.export;

import cosquare.export.latex.Element;
import cosquare.export.latex.Manuscript;
import cosquare.export.picture.PrintLayout;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.ChartLayout;
import cosquare.scene.figure.Drawing;
import cosquare.scene.text.Prose;
import cosquare.scene.typeset.Typesetter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A chart on paper, as TikZ or SVG. It needs no display. */
public record ChartFile(Chart chart) {
    private static final double WIDTH = 640;

    private double height() {
        return chart.square() ? 460 : 380;
    }

    /** One picture, after a comment that holds its caption. */
    public String tikz() {
        String caption = chart.caption().replace(". ", ".\n");
        return caption.lines().map(line -> "% " + line + "\n").collect(Collectors.joining())
                + Tikz.standalone(Tikz.drawing(chart, WIDTH, height()));
    }

    public String svg() {
        return SvgFile.of(drawing(), chart.description());
    }

    /** The picture over its caption. */
    Manuscript preview() {
        return new Manuscript(
                Manuscript.Layout.SNIPPET,
                Prose.parse(""),
                List.of(new Element.Plane(drawing(), Prose.parse(chart.caption()))));
    }

    Drawing drawing() {
        return new ChartLayout(chart, WIDTH, height(), PrintLayout.CHART_ZOOM, Typesetter::measure).drawing(Set.of());
    }
}
