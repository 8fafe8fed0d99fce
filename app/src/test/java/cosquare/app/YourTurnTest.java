package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.scene.figure.Role;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class YourTurnTest extends FilesWindowTest {
    private List<String> moves() {
        return fx(() -> app.document().page().moves().orElseThrow());
    }

    private void move(String typed) {
        int before = moves().size();
        typeText(typed);
        push(KeyCode.ENTER);
        await(() -> app.document().page().moves().orElseThrow().size() > before);
    }

    @Test
    void theAnswerIsHiddenUntilItIsReachedAndTheMovesAreUndoneAndSaved() {
        enter("[1 2; 2 3]");
        answer();
        push(KeyCode.F6);
        assertThat(text("#form")).isEmpty();
        assertThat(shapes(Role.RAY)).isEmpty();
        move("c1 <-> c2");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(moves()).isEmpty();
        move("c2 <- c2 - 2 c1");
        await(() -> text("#form").contains("⊕"));
        assertThat(shapes(Role.RAY)).isNotEmpty();
        push(KeyCode.F6);
        assertThat(fx(() -> node("#practice-move") == null)).isTrue();
        push(KeyCode.SHORTCUT, KeyCode.T);
        push(KeyCode.SHORTCUT, KeyCode.T);
        push(KeyCode.F6);
        assertThat(moves()).hasSize(1);
        save();
        choose("File", "New");
        assertThat(fx(() -> node("#practice-move") == null)).isTrue();
        choose("File", "Open recent", "lesson");
        await(() -> node("#practice-move") != null && text("#form").contains("−Δ₁"));
        assertThat(moves()).hasSize(1);
    }
}
