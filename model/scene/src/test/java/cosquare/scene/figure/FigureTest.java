package cosquare.scene.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import cosquare.input.reading.MatrixReader;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final Ruler RULER = tex -> new Rect(0, 0, 0.25 * tex.latex().length(), 1);

    private static PlanePicture pair(String mu) {
        return new PlanePicture(
                Engine.decompose(Entries.of(List.of(List.of("0", "1"), List.of(mu, "0"))), Options.of(Relation.STAR)));
    }

    private static Viewport fit(PlanePicture spectrum, boolean logarithmic) {
        return Viewport.fit(spectrum.points(), 600, 500, 40, logarithmic);
    }

    @Test
    void aLogarithmicRadiusMakesAPairSymmetricAndBringsItIntoView() {
        PlanePicture spectrum = pair("10^900 i");
        Viewport view = fit(spectrum, true);
        Pixel outer = view.project(spectrum.points().get(0));
        Pixel inner = view.project(spectrum.points().get(1));
        assertThat(view.page().contains(outer)).isTrue();
        assertThat(view.origin().distance(outer) + view.origin().distance(inner))
                .isCloseTo(2 * view.scale(), within(1e-6));
    }

    @Test
    void noLabelGoesUnderACoveredPart() {
        PlanePicture spectrum = pair("2");
        Viewport view = fit(spectrum, false);
        Rect first = labelBoxes(Drawing.of(spectrum.figure(), view, 1, RULER)).get(0);
        assertThat(labelBoxes(Drawing.of(spectrum.figure(), view, 1, RULER, List.of(first))))
                .isNotEmpty()
                .noneMatch(first::overlaps);
    }

    @Test
    void theLabelOfAMirrorIsNearerToItThanToItsPartner() {
        Ruler ruler = tex -> new Rect(
                0,
                0,
                tex.latex().contains("=") ? 4.3 : tex.latex().contains("H") ? 2.5 : 0.6,
                tex.latex().contains("\\bar") ? 1.3 : 1);
        for (String modulus : List.of("11/10", "5/4", "2")) {
            for (String turn : List.of("1", "i", "(3+4i)/5", "(-3-4i)/5", "(5+12i)/13")) {
                PlanePicture spectrum = pair(modulus + "*(" + turn + ")");
                Viewport narrow = Viewport.fit(spectrum.points(), 300, 500, 40, false);
                Pixel partner = narrow.project(spectrum.points().get(0));
                Pixel mirror = narrow.project(spectrum.points().get(1));
                assertThat(Drawing.of(spectrum.figure(), narrow, 1, ruler).shapes())
                        .as("%s times %s", modulus, turn)
                        .filteredOn(shape -> shape instanceof Shape.Text text
                                && text.formula().latex().contains("\\bar"))
                        .map(shape -> ((Shape.Text) shape).box())
                        .singleElement()
                        .matches(box -> box.distance(mirror) <= box.distance(partner));
            }
        }
    }

    private static List<Rect> labelBoxes(Drawing drawing) {
        return drawing.shapes().stream()
                .filter(Shape.Text.class::isInstance)
                .map(text -> ((Shape.Text) text).box())
                .toList();
    }

    @Test
    void aMarkOutOfViewLeavesAnArrowAtTheEdge() {
        PlanePicture spectrum = pair("10^6");
        Viewport view = fit(spectrum, false);
        Drawing drawing = Drawing.of(spectrum.figure(), view, 1, RULER);
        assertThat(drawing.at(new Pixel(592, 250)).orElseThrow().hint().plain()).startsWith("Eigenvalue 1000000,");
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Pixel pointer = new Pixel(420, 130);
        for (boolean logarithmic : List.of(false, true)) {
            Viewport view = fit(pair("3"), logarithmic);
            Pixel after = view.zoomed(7, pointer).project(view.unproject(pointer));
            assertThat(after.distance(pointer)).isLessThan(1e-6);
        }
    }

    private static List<String> rayLabels(String matrix) {
        return labels(matrix, Role.RAY);
    }

    private static List<String> labels(String matrix, Role role) {
        return new PlanePicture(Engine.decompose(MatrixReader.read(matrix).entries(), Options.of(Relation.STAR)))
                .figure().marks().stream()
                        .flatMap(mark ->
                                mark instanceof Mark.Label label && label.look().role() == role
                                        ? Stream.of(label.formula().latex())
                                        : Stream.empty())
                        .toList();
    }

    @Test
    void noTwoRaysOrEigenvaluesShareALabel() {
        assertThat(rayLabels("[2+i 0; 0 -2-i]")).doesNotHaveDuplicates().hasSize(2);
        assertThat(rayLabels("[1 1; 0 1]")).containsExactly("e^{\\pi i/6}\\Delta_{1}", "e^{11\\pi i/6}\\Delta_{1}");
        assertThat(rayLabels("[3 1; 0 1]")).containsExactly("\\lambda_{1}\\Delta_{1}", "\\lambda_{2}\\Delta_{1}");
        assertThat(labels("[1 1; -1 1]", Role.UNIT)).containsExactly("z_{1} = i", "z_{2} = -i");
    }
}
