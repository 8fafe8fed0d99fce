package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RealCongruenceTest extends WindowTest {
    private void awaitReal() {
        await(() -> app.document().problem().options().real());
        answer();
    }

    @Test
    void aPastedQuadraticFormIsASumOfSquares() {
        paste("x^2 + 4xy + y^2");
        awaitReal();
        assertThat(((ToggleButton) node("#relation-2")).isSelected()).isTrue();
        assertThat(text("#real-form")).contains("I₁ ⊕ (−I₁)", "q = (x + 2y)² − 3y²");
        assertThat(text("#real-facts")).contains("(1, 1, 0)", "indefinite", "hyperbola", "Sylvester");
    }

    @Test
    void aFormTypedInAnEntryIsTheWholeMatrixUntilUndone() {
        clickCell(0, 0);
        typeText("x^2+2xy+3y^2");
        push(KeyCode.ENTER);
        awaitReal();
        assertThat(entries()).containsExactly(List.of("1", "1"), List.of("1", "3"));
        assertThat(text("#real-facts")).contains("positive definite", "ellipse");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(entries().get(0).get(0)).isEqualTo("x^2+2xy+3y^2");
    }

    @Test
    void aComplexMatrixIsRefusedWithAWayOut() {
        clickOn("#relation-2");
        await(() -> app.results().unavailable().get());
        assertThat(text("#answer-message")).startsWith("Row 1, column 1: the entry is not real");
        clickOn("Use *congruence");
        assertThat(answer().options().real()).isFalse();
    }

    @Test
    void aComplexTransformOfARealMatrixOffersTheRealForm() {
        enter("[1 2; 2 1]");
        clickOn("#relation-1");
        await(() -> lookup("Show the real form").tryQuery().isPresent());
        clickOn("Show the real form");
        awaitReal();
        assertThat(text("#real-form")).contains("I₁ ⊕ (−I₁)");
    }
}
