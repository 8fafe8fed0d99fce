package cosquare.export.latex;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.explore.TurningCurves;
import cosquare.analysis.generate.Genre;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Shape;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.chart.TurningChart;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartTikzTest {
    @Test
    void turningCurvesCompile(@TempDir Path folder) throws Exception {
        StringBuilder source = new StringBuilder();
        for (String matrix : List.of("1 2\n0 1", "0", "10^9 0 0\n0 2+i 0\n0 0 -2-i", "1 2 3i\n0 4 5\n1 0 7")) {
            TurningCurves curves = TurningCurves.of(Forms.solve(matrix, Relation.STAR));
            source.append("\\noindent\n")
                    .append(Tikz.standalone(
                            Tikz.drawing(TurningChart.of(curves, matrix.length() % 2 == 0), 640, 380, 1.15)))
                    .append('\n');
        }
        Pdflatex.assertStaysOnThePage(source.toString(), folder);
    }

    @Property(tries = 25, seed = "2")
    void textNeverOverlapsOrLeavesThePage(
            @ForAll Genre family,
            @ForAll @IntRange(min = 2, max = 7) int order,
            @ForAll @IntRange(min = 60, max = 900) int width,
            @ForAll @IntRange(min = 30, max = 400) int height,
            @ForAll long seed) {
        Decomposition form = Engine.decompose(family.generate(order, Relation.STAR, seed), Options.of(Relation.STAR));
        Chart chart = TurningChart.of(TurningCurves.of(form), seed % 2 == 0);
        Drawing drawing = Tikz.drawing(chart, width, height, 1.15);
        List<Rect> boxes = drawing.shapes().stream()
                .filter(Shape.Text.class::isInstance)
                .map(text -> ((Shape.Text) text).box())
                .toList();
        for (int k = 0; k < boxes.size(); k++) {
            assertThat(drawing.viewport().page().contains(boxes.get(k))).isTrue();
            assertThat(boxes.subList(0, k)).noneMatch(boxes.get(k)::overlaps);
        }
    }
}
