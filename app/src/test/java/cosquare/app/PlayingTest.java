package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.film.FrameRecorder;
import cosquare.app.state.Playback;
import cosquare.scene.figure.Role;
import cosquare.scene.style.Ink;
import cosquare.teach.story.StepId;
import cosquare.views.theme.Theme;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlayingTest extends WindowTest {
    private Playback playback;

    @BeforeEach
    void showTheShear() {
        playback = app.playback();
        enter("[1 2; 0 1]");
        answer();
        interact(() -> playback.speed().set(40.0));
    }

    private String settledTopic() {
        await(() -> !playback.isMoving() && playback.isReady());
        return fx(() -> playback.stops().step(playback.stop()).id().topic());
    }

    @Test
    void playsFromTheStartToTheResultAndPauses() {
        interact(() -> playback.speed().set(0.01));
        clickOn("Play");
        assertThat(text("#step-counter")).startsWith("Step 1 of");
        assertThat(shapes(Role.UNIT)).isEmpty();
        clickOn("Pause");
        assertThat(fx(playback::isMoving)).isFalse();
        interact(() -> playback.speed().set(40.0));
        clickOn("Play");
        assertThat(settledTopic()).isEqualTo("result");
        assertThat(text("#play")).isEqualTo("Play");
    }

    @Test
    void thePlaneShowsOnlyWhatIsKnownOnTheWayToTheSign() {
        clickOn("Rays");
        assertThat(settledTopic()).isEqualTo("halve");
        int found = fx(() -> playback.story().timeline().beatOf(0));
        while (fx(() -> playback.moment().beat()) < found) {
            assertThat(shapes(Role.CANDIDATE)).isNotEmpty();
            assertThat(shapes(Role.RAY)).isEmpty();
            clickOn("#next");
            settledTopic();
        }
        assertThat(text("#step-title")).contains("settles its angle");
        assertThat(shapes(Role.CANDIDATE)).isEmpty();
        assertThat(shapes(Role.RAY)).isNotEmpty();

        clickOn("#previous");
        settledTopic();
        assertThat(shapes(Role.RAY)).isEmpty();
    }

    @Test
    void scrubbingBackGivesTheSameFrameAsGoingForward() throws InterruptedException {
        FrameRecorder recorder = new FrameRecorder(node("#plane"), playback);
        double position = fx(() -> playback.stops().startOf("Rays")) + 0.6;
        int[] earlier = pixels(recorder.frame(position - 0.2));
        int[] forward = pixels(recorder.frame(position));
        assertThat(Arrays.equals(forward, earlier)).as("the plane moves").isFalse();
        interact(() -> ((Slider) node("#scrubber")).setValue(position + 3));
        assertThat(fx(playback::position)).isEqualTo(position + 3);
        assertThat(Arrays.equals(forward, pixels(recorder.frame(position)))).isTrue();

        drag("#scrubber .thumb").dropBy(-400, 0);
        assertThat(fx(playback::position)).isZero();
        assertThat(shapes(Role.UNIT)).isEmpty();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void presentsWithAClickerBlanksAndLeaves() {
        clickOn("Present");
        await(() -> app.appearance().zoom() > 1.4);
        assertThat(fx(app.stage()::isFullScreen)).isTrue();
        await(() -> playback.position() == 1);
        type(KeyCode.RIGHT);
        settledTopic();
        assertThat(fx(playback::position)).isEqualTo(2);
        type(KeyCode.PAGE_UP);
        settledTopic();
        assertThat(fx(playback::position)).isEqualTo(1);

        type(KeyCode.B);
        assertThat(fx(() -> node("#blank"))).isNotNull();
        type(KeyCode.PAGE_DOWN);
        assertThat(fx(() -> node("#blank"))).isNull();
        assertThat(fx(playback::position)).isEqualTo(1);

        type(KeyCode.SPACE);
        assertThat(settledTopic()).isEqualTo("result");
        assertThat(text("#stage-form")).isEqualTo("−iΔ₂");
        type(KeyCode.ESCAPE);
        assertThat(fx(app.presenting()::getValue)).isFalse();
        assertThat(fx(() -> node("#editor"))).isNotNull();
    }

    @Test
    void askingTheClassHidesTheAnswerAndStopsBeforeEachReveal() {
        clickOn("Ask the class");
        clickOn("Play");
        settledTopic();
        assertThat(fx(playback::isAtQuestion)).isTrue();
        assertThat(text("#form")).isEmpty();
        assertThat(text("#plane")).doesNotContain("270");
        assertThat(lookup("#angles")
                        .match(node -> node.getParent().getParent().isVisible())
                        .queryAll())
                .isEmpty();
        assertThat(text("#question-text")).contains("a ray, or a pair");
        clickOn("#guess-2");
        assertThat(text("#guess-verdict")).startsWith("Not this time. It is on the unit circle");
        settledTopic();
        clickOn("Play");
        assertThat(settledTopic()).isEqualTo("halve");
        assertThat(text("#form")).isEmpty();
        clickOn("#guess-2");
        assertThat(settledTopic()).isEqualTo("links");
        assertThat(text("#guess-verdict")).startsWith("Right. Here").contains("= −i", "−90°");
        clickOn("Play");
        settledTopic();
        assertThat(text("#form")).isEqualTo("−iΔ₂");
    }

    @Test
    void theDepthIsOneControlAlsoWhenPresenting() {
        assertThat(text("#step-counter")).isEqualTo("Step 11 of 11");
        clickOn("#depth-1");
        assertThat(settledTopic()).isEqualTo("result");
        assertThat(text("#step-counter")).isEqualTo("Step 8 of 8");
        clickOn("Signs");
        assertThat(settledTopic()).isEqualTo("candidates");
        type(KeyCode.F5);
        await(() -> app.appearance().zoom() > 1.4);
        clickOn("#depth-0");
        assertThat(settledTopic()).isEqualTo("halve");
        assertThat(text(".beat .prose")).contains("squaring doubles an angle");
    }

    @Test
    void anotherVectorAndAnotherBasisLandOnTheSameRay() {
        interact(() ->
                playback.goTo(playback.story().indexOf(StepId.of("chain", 0)).orElseThrow() + 1));
        assertThat(settledTopic()).isEqualTo("chain");
        for (String trial : List.of("Another x", "Another basis")) {
            clickOn(trial);
            await(() -> node("#trial").isVisible()
                    && text("#trial-lines").contains("new basis") == trial.endsWith("basis"));
            assertThat(text("#trial-lines")).containsPattern("y₂\\*[AD]y₁ = −\\(?\\d*i");
        }
        clickOn("#next");
        settledTopic();
        assertThat(fx(() -> node("#trial").isVisible())).isFalse();
    }

    @Test
    void selectingARayShowsItsWitness() {
        assertThat(fx(() -> node("#witness").isVisible())).isFalse();
        clickOn("#form .summand");
        await(() -> node("#witness").isVisible());
        assertThat(text("#witness-lines")).contains("u₁ = [1; −1]", "u₂*Au₁ = −i");
    }

    @Test
    void anEditStopsThePlaying() {
        interact(() -> playback.speed().set(0.01));
        clickOn("Play");
        enter("[i]");
        assertThat(form()).isEqualTo("iΔ₁");
        assertThat(fx(playback::isPlaying)).isFalse();
        assertThat(settledTopic()).isEqualTo("result");
    }

    @Test
    void themesAndTextZoomReachTheWindow() {
        for (Theme theme : Theme.values()) {
            clickOn("_View").clickOn("Theme").moveTo("Light").clickOn(theme.title());
            await(() -> ((Text) node("#step-title .words")).getFill().equals(theme.color(Ink.TEXT)));
        }
        double before = fx(((Region) node("#form .summand"))::getWidth);
        push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        await(() -> ((Region) node("#form .summand")).getWidth() > before);
        assertThat(fx(app.appearance()::zoom)).isGreaterThan(1);
    }
}
