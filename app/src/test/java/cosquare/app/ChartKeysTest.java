package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.number.Coordinates;
import cosquare.scene.figure.Axis;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Role;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.views.explore.ChartView;
import cosquare.views.explore.CurvesView;
import cosquare.views.explore.FamilyView;
import cosquare.views.theme.Appearance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class ChartKeysTest extends ApplicationTest {
    private static final Axis AXIS = Axis.even(Formula.of("t"), 0, 72);

    private static Chart.Dot dot(double x, int block) {
        return new Chart.Dot(
                new Coordinates(x, 0),
                Chart.Symbol.FILLED,
                Numbers.ONE,
                new Look(Role.RAY, 1, Set.of(block), Sentence.EMPTY));
    }

    private static Chart chart(boolean map) {
        return new Chart(
                AXIS,
                AXIS,
                Optional.empty(),
                map,
                List.of(),
                List.of(),
                List.of(dot(10, 0), dot(50, 1)),
                List.of(),
                Sentence.EMPTY);
    }

    private static void key(ChartView view, KeyCode code, boolean shift) {
        view.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, false, false, false));
    }

    private static Optional<Chart.Cursor> cursor(double x) {
        return Optional.of(new Chart.Cursor(x, List.of(36.0), true, Formula.empty()));
    }

    @Test
    void keysMoveAlongTheTurningCurvesAndSelectTheirDots() {
        List<OptionalDouble> points = new ArrayList<>();
        List<Set<Integer>> selections = new ArrayList<>();
        interact(() -> {
            CurvesView view = new CurvesView(new Appearance(), points::add, selections::add);
            view.show(chart(false));
            view.showCursor(cursor(0));
            key(view, KeyCode.RIGHT, false);
            key(view, KeyCode.LEFT, false);
            key(view, KeyCode.ENTER, false);
            view.select(Set.of(0));
            key(view, KeyCode.ENTER, true);
            key(view, KeyCode.ESCAPE, false);
            key(view, KeyCode.A, false);
        });
        assertThat(points).extracting(point -> Math.round(point.orElse(-1))).containsExactly(1L, 72L, 10L, 50L, -1L);
        assertThat(selections).containsExactly(Set.of(0), Set.of(1), Set.of());
    }

    @Test
    void keysMoveTheCursorOfASweepAndOfAMap() {
        List<FamilyView.CursorMove> wishes = new ArrayList<>();
        interact(() -> {
            FamilyView view = new FamilyView(new Appearance(), wishes::add);
            view.show(chart(false));
            view.showCursor(cursor(36));
            key(view, KeyCode.LEFT, false);
            key(view, KeyCode.UP, false);
            key(view, KeyCode.ENTER, false);
            view.show(chart(true));
            key(view, KeyCode.UP, false);
        });
        assertThat(wishes)
                .extracting(wish -> Math.round(10 * wish.place().x()) + " "
                        + Math.round(10 * wish.place().y()))
                .containsExactly("342 0", "500 0", "360 378");
    }
}
