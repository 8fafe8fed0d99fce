package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.export.notation.Notation;
import cosquare.input.entry.Entries;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.tell.Depth;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class QuietWindowTest extends WindowTest {
    private boolean shows(String selector) {
        return fx(() -> Stream.iterate(node(selector), Objects::nonNull, Node::getParent)
                .allMatch(Node::isVisible));
    }

    private Bounds area(String selector) {
        return fx(() -> node(selector).localToScene(node(selector).getLayoutBounds()));
    }

    @Test
    void aDerivationUnderWayKeepsTheAnswerAndTheCloudBack() {
        String whole = text("#form");
        interact(app.commands().perturb::run);
        await(() -> node("#met").getAccessibleText() != null
                && !node("#met").getAccessibleText().isEmpty());
        interact(() -> app.playback().scrub(2));
        assertThat(text("#form")).isEmpty();
        assertThat(text("#met")).isEmpty();
        assertThat(shows("#angles")).isFalse();

        push(KeyCode.SHORTCUT, KeyCode.END);
        await(() -> !node("#met").getAccessibleText().isEmpty());
        assertThat(text("#form")).isEqualTo(whole);
        assertThat(shows("#angles")).isTrue();
    }

    @Test
    void aPageIsLeftAndFoundAtItsBeat() {
        interact(() -> app.playback().scrub(2));
        Lesson left = fx(app.document()::lesson);
        enter("[1 2; 0 1]");
        answer();
        interact(() -> app.document().open(left, null, true));
        answer();
        assertThat(fx(app.playback()::position)).isEqualTo(2);
    }

    @Test
    void aMessageLeavesPlayFreeAndClosesWithEsc() {
        interact(() -> app.shell().notice().warn("A long message. ".repeat(20)));
        await(() -> node("#notice").getLayoutBounds().getHeight() > 60);
        assertThat(area("#notice").intersects(area("#play"))).isFalse();
        push(KeyCode.ESCAPE);
        assertThat(shows("#notice")).isFalse();
        assertThat(node("#status").isFocusTraversable()).isFalse();
    }

    @Test
    void theCopiedSIsThatOfTheDerivationOnShow() {
        enter("[0 0 1; 0 1 2; 1 2 3]");
        answer();
        Set<String> copies = new HashSet<>();
        for (Depth depth : Depth.values()) {
            clickOn("#depth-" + List.of(Depth.values()).indexOf(depth));
            String wanted =
                    Notation.PLAIN.write(Entries.of(fx(app.playback()::story).transform()));
            interact(() -> app.commands().listed().stream()
                    .filter(listed -> listed.path().contains("S as"))
                    .findFirst()
                    .orElseThrow()
                    .command()
                    .run());
            await(() -> wanted.equals(Clipboard.getSystemClipboard().getString()));
            copies.add(wanted);
        }
        assertThat(copies).hasSizeGreaterThan(1);
    }
}
