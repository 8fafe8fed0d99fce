package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Coordinates;
import cosquare.analysis.family.Sweep;
import cosquare.export.data.Report;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.solve.form.Options;
import cosquare.views.explore.ChartView;
import cosquare.views.explore.LayerLegend;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class ExploringTest extends WindowTest {
    private static final String RAY_AND_PAIR = "[1 0 0; 0 0 1; 0 2i 0]";

    private Point2D on(Point point) {
        return fx(() -> {
            Pixel pixel = plane().drawing().viewport().project(point);
            return plane().localToScreen(pixel.x(), pixel.y());
        });
    }

    private void hold(Point from, Point to) {
        moveTo(on(from));
        press(MouseButton.PRIMARY);
        moveTo(on(to));
        await(() -> app.results().previewing().get());
    }

    private void choose(String item) {
        clickOn("E_xplore");
        clickOn(item);
    }

    @Test
    void turningARayIsPreviewedAndIsOneUndo() {
        enter("[1 2; 0 1]");
        answer();
        hold(Point.polar(0.7, -Math.PI / 2), Point.polar(0.7, -Math.PI / 4));
        assertThat(text("#certainty")).isEqualTo("Preview");
        assertThat(fx(() -> app.results().current())).isEmpty();
        release(MouseButton.PRIMARY);
        assertThat(form()).isEqualTo("((1−i)/√2)Δ₂");
        assertThat(text("#certainty")).isEqualTo("Proved");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(form()).isEqualTo("−iΔ₂");
    }

    @Test
    void aPairMovesByEitherOfItsPoints() {
        enter(RAY_AND_PAIR);
        answer();
        hold(Point.of(0, 2), Point.of(1, 1));
        release(MouseButton.PRIMARY);
        assertThat(form()).isEqualTo("Δ₁ ⊕ H₂(1+i)");
        hold(Point.of(0.5, 0.5), Point.of(-0.5, 0));
        release(MouseButton.PRIMARY);
        assertThat(form()).isEqualTo("Δ₁ ⊕ H₂(−2)");
    }

    @Test
    void undoDuringADragEndsIt() {
        enter("[1 2; 0 1]");
        enter(RAY_AND_PAIR);
        answer();
        hold(Point.of(0, 2), Point.of(1, 1));
        interact(app.document()::undo);
        release(MouseButton.PRIMARY);
        assertThat(form()).isEqualTo("−iΔ₂");
    }

    @Test
    void aRaysMenuFlipsItsSign() {
        enter("[1 2; 0 1]");
        answer();
        // The headless platform sends no menu request with a right click.
        Point2D at = on(Point.polar(0.7, -Math.PI / 2));
        interact(() -> {
            Point2D local = plane().localToScene(plane().screenToLocal(at));
            plane().fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    local.getX(),
                    local.getY(),
                    at.getX(),
                    at.getY(),
                    false,
                    null));
        });
        clickOn("Flip the sign of the block of order 2 at −90°");
        await(() -> !entries().equals(List.of(List.of("1", "2"), List.of("0", "1"))));
        assertThat(form()).isEqualTo("iΔ₂");
    }

    @Test
    void aLetterGetsASliderAndItsChartLeadsToTheCollision() {
        enter("[1 t; 0 1]");
        await(() -> window.explorer().family().survey().isPresent());
        clickOn(onChart(2, 0).add(3, 0));
        await(() -> value("t").equals("2"));
        assertThat(form()).isEqualTo("−iΔ₂");
        interact(() -> ((Slider) node("#slider-t")).setValue(0.75));
        assertThat(form()).isEqualTo("H₂(−(7+3√5)/2)");
        assertThat(entries().get(0)).containsExactly("1", "t");
    }

    @Test
    void aDraggedSliderRestsOnAChangeOfFormCloseBy() {
        enter("[1 t; 0 1]");
        await(() -> window.explorer().family().survey().isPresent());
        dragSlider(0.49);
        assertThat(value("t")).isEqualTo("2");
        assertThat(form()).isEqualTo("−iΔ₂");
        dragSlider(0.45);
        assertThat(value("t")).isEqualTo("1.8");
    }

    private void dragSlider(double share) {
        interact(() -> {
            Slider slider = (Slider) node("#slider-t");
            slider.setValueChanging(true);
            slider.setValue(share);
            slider.setValueChanging(false);
        });
    }

    @Test
    void playingAParameterStopsWhereItIsPaused() {
        enter("[1 t; 0 1]");
        answer();
        clickOn("#sweep-t");
        await(() -> ((Slider) node("#slider-t")).getValue() > 0.3);
        clickOn("#sweep-t");
        answer();
        assertThat(fx(() -> app.document().problem().parameter("t").position())).isGreaterThan(1.1);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(form()).isEqualTo("e^(πi/6)Δ₁ ⊕ e^(11πi/6)Δ₁");
    }

    @Test
    void shakingShowsTheMatrixsOwnEigenvaluesAndComesBack() {
        List<List<String>> before = entries();
        String form = form();
        choose("Shake by a congruence");
        await(() -> !shapes(Role.OWN_EIGENVALUE).isEmpty());
        assertThat(text("#certainty")).isEqualTo("Preview");
        clickOn("Stop");
        assertThat(form()).isEqualTo(form);
        assertThat(entries()).isEqualTo(before);
    }

    @Test
    void layersAppearWhenAskedFor() {
        enter("[2 1+i; 0 1+i]");
        answer();
        assertThat(shapes(Role.RANGE)).isEmpty();
        choose("Numerical range");
        choose("Signature ring");
        choose("Perturb");
        await(() -> !shapes(Role.RANGE).isEmpty()
                && !shapes(Role.POSITIVE).isEmpty()
                && shapes(Role.CLOUD).size() > 100);
        assertThat(fx(((LayerLegend) node("#layer-legend"))::keys)).hasSize(3);
    }

    private Point2D onChart(double x, double y) {
        ChartView chart = (ChartView) node("#chart");
        return fx(() -> {
            Pixel pixel = chart.chartLayout().orElseThrow().project(new Coordinates(x, y));
            return chart.localToScreen(pixel.x(), pixel.y());
        });
    }

    private String reading() {
        return fx(() -> node("#chart-reading").getAccessibleText());
    }

    private String value(String letter) {
        return fx(() -> app.document().problem().parameter(letter).value().text());
    }

    @Test
    void theCursorOfThePhasePlotIsTheSlider() {
        enter("[1/(s+1)^3 0; 0 1/(s+1)^2]");
        await(() -> window.explorer().family().survey().isPresent());
        await(() -> reading().startsWith("ω = 1: phases −90.0°, −135.0°"));
        drag(onChart(1, -2)).dropTo(onChart(10, -2));
        await(() -> Math.abs(app.document().problem().parameter("s").position() - 10) < 0.5);
        await(() -> reading().matches("ω = [\\d.]+: phases −16\\d\\.\\d°, −25\\d\\.\\d°.*"));
        assertThat(fx(() -> ((Slider) node("#slider-s")).getValue())).isCloseTo(0.75, within(0.01));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(value("s")).isEqualTo("i");
    }

    @Test
    void thePointOfAMapSnapsToABorderAndTheChosenChartIsKept() {
        enter("[1 s; t 1]");
        await(() -> window.explorer().family().survey().isPresent());
        drag(onChart(1, 1)).dropTo(onChart(1.5, 0.5).add(2, 0));
        await(() -> reading().endsWith("a ray of order 2."));
        await(() -> app.results()
                .current()
                .filter(answer -> Report.form(answer.decomposition().blocks()).endsWith("Δ₂"))
                .isPresent());
        assertThat(fx(() -> app.document().problem().parameter("t").position())
                        + fx(() -> app.document().problem().parameter("s").position()))
                .isCloseTo(2, within(1e-12));
        clickOn("#charts").clickOn("Sweep of t");
        await(() -> window.explorer()
                .family()
                .survey()
                .filter(Sweep.class::isInstance)
                .isPresent());
        assertThat(fx(() -> app.document().page().view().charted())).containsExactly("t");
    }

    private ChartView curves() {
        return (ChartView) node("#curves");
    }

    private List<Shape.Circle> contacts(Shape.Paint paint) {
        return curves().drawing().stream()
                .flatMap(drawing -> drawing.shapes().stream())
                .filter(shape -> shape instanceof Shape.Circle circle && circle.paint() == paint)
                .map(Shape.Circle.class::cast)
                .toList();
    }

    private List<Shape> curveShapes() {
        return curves().drawing().orElseThrow().shapes().stream()
                .filter(shape -> shape.look().role() == Role.CURVE)
                .toList();
    }

    private Pixel showCurves() {
        enter("[1 2; 0 1]");
        answer();
        choose("Turning curves");
        await(() -> contacts(Shape.Paint.FILLED).size() == 1 && curves().getHeight() > 100);
        return fx(() -> contacts(Shape.Paint.FILLED).get(0).centre());
    }

    @Test
    void theTurningCurvesAreLinkedToThePlaneBothWays() {
        Pixel dot = showCurves();
        assertThat(fx(() -> app.document().page().view().layers())).containsExactly("curves");
        moveTo(fx(() -> curves().localToScreen(dot.x(), dot.y())));
        await(() -> !shapes(Role.TRIAL).isEmpty());
        List<Pixel> direction = ((Shape.Polyline) shapes(Role.TRIAL).get(0)).points();
        assertThat(direction.get(0).angleTo(direction.get(1))).isBetween(-Math.PI / 2 - 0.05, -Math.PI / 2 + 0.05);
        clickOn(MouseButton.PRIMARY);
        assertThat(fx(app.selection()::get)).containsExactly(0);

        clickOn(on(Point.polar(0.6, 0.7)));
        assertThat(shapes(Role.TRIAL)).isEmpty();
        assertThat(fx(() -> contacts(Shape.Paint.FILLED))).hasSize(1);
        clickOn(on(Point.polar(0.7, -Math.PI / 2)));
        assertThat(fx(() -> contacts(Shape.Paint.FILLED)))
                .as("a dot and its glow")
                .hasSize(2);

        choose("Turning curves");
        assertThat(fx(() -> curves().getParent().isVisible())).isFalse();
    }

    @Test
    void shakingMovesTheTurningCurvesAndNotTheirContacts() {
        Pixel dot = showCurves();
        List<Shape> before = fx(this::curveShapes);
        choose("Shake by a congruence");
        await(() -> !shapes(Role.OWN_EIGENVALUE).isEmpty() && !curveShapes().equals(before));
        assertThat(fx(() -> contacts(Shape.Paint.FILLED).get(0).centre().distance(dot)))
                .isLessThan(0.5);
        clickOn("Stop");
        await(() -> curveShapes().equals(before));
    }

    @Test
    void theTurningCurvesFollowEditsAndTheRelation() {
        showCurves();
        enter("[0 1; 2 0]");
        await(() -> text("#curves-caption").startsWith("There are no rays"));
        interact(() -> app.document().edit("switching", app.document().problem().with(Options.of(Relation.TRANSPOSE))));
        await(() -> text("#curves-caption").contains("belong to *congruence"));
        assertThat(fx(() -> curves().isVisible())).isFalse();
    }

    @Test
    void aBuiltFormBecomesAnExercise() {
        choose("Build a form…");
        clickOn("#add-j");
        await(() -> "−iΔ₂ ⊕ H₂(1+i) ⊕ J₁(0)".equals(node("#built-form").getAccessibleText()));
        clickOn("#exercise");
        await(() -> app.document().page().title().startsWith("Exercise"));
        assertThat(form()).isEqualTo("−iΔ₂ ⊕ H₂(1+i) ⊕ J₁(0)");
    }
}
