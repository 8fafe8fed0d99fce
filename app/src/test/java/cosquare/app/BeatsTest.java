package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.state.Playback;
import cosquare.scene.figure.Pixel;
import cosquare.scene.style.Key;
import cosquare.views.plane.BasisView;
import cosquare.views.plane.PlaneView;
import cosquare.views.tex.Pointing;
import cosquare.views.tex.TexView;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeatsTest extends WindowTest {
    private static final String RAYS = "[2i 2; 0 i]";

    private Playback playback;

    @BeforeEach
    void stopTheMotion() {
        playback = app.playback();
        interact(() -> app.appearance().reducedMotion().set(true));
    }

    private void show(String matrix, double position) {
        enter(matrix);
        answer();
        goTo(position);
    }

    private void goTo(double position) {
        interact(() -> playback.scrub(position));
        settle();
    }

    private void settle() {
        await(playback::isReady);
        interact(() -> {
            app.shell().applyCss();
            app.shell().layout();
        });
    }

    private List<Node> beats() {
        return fx(() -> List.copyOf(((Parent) node(".beats")).getChildrenUnmodifiable()));
    }

    private static Bounds onScene(Node node) {
        return fx(() -> node.localToScene(node.getLayoutBounds()));
    }

    @Test
    void nextAndBackGoOneBeatAndEarlierOnesStayDimmed() {
        show(RAYS, 1);
        assertThat(fx(plane()::isVisible)).isFalse();
        assertThat(text("#step-picture")).contains("[2i, 2; 0, i]");
        clickOn("#next").moveTo("#play");
        settle();
        assertThat(text("#step-counter")).startsWith("Step 1 of");
        assertThat(beats()).map(Node::getOpacity).containsExactly(0.6, 1.0);
        clickOn("#previous");
        settle();
        assertThat(beats()).map(Node::getOpacity).containsExactly(1.0);
    }

    @Test
    void theOpeningCanBeSkipped() {
        show(RAYS, 1);
        clickOn("Skip to this matrix");
        settle();
        assertThat(fx(playback::stop)).isEqualTo(fx(() -> playback.stops().startOf("Roots")));
        assertThat(fx(node("#skip-opening")::isVisible)).isFalse();
    }

    @Test
    void anAsideStartsClosedAndOpensInPlaceByMouseOrKey() {
        show(RAYS, 1);
        while (fx(() -> node(".opener")) == null) {
            goTo(fx(playback::position) + 1);
        }
        assertThat(fx(() -> node(".aside"))).isNull();
        clickOn(".opener");
        assertThat(fx(() -> node(".aside").getParent())).isEqualTo(beats().get(beats().size() - 1));
        type(KeyCode.SPACE);
        assertThat(fx(() -> node(".aside"))).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {RAYS, "[1 2; 0 1]", "[2 1 3; 0 -1 1; 2 1 3]", "[i 0 1; 0 0 1; 1+i 1+i 0]"})
    void everyBeatIsInViewBesideALargerPicture(String matrix) {
        show(matrix, 1);
        for (int stop = 1; stop <= fx(() -> playback.stops().size()); stop++) {
            goTo(stop);
            Bounds room = onScene(node("#step-text"));
            Bounds beat = onScene(beats().get(beats().size() - 1));
            assertThat(beat.getMinY()).as("the top of beat %d", stop).isGreaterThan(room.getMinY() - 2);
            assertThat(beat.getMaxY()).as("the foot of beat %d", stop).isLessThan(room.getMaxY() + 2);
            assertThat(onScene(node("#step-picture")).getWidth()).isGreaterThan(room.getWidth());
        }
        assertThat(fx(plane()::isVisible)).isTrue();
    }

    @Test
    void aLongBeatGetsSmallerToStayInView() {
        interact(() -> app.appearance().textZoom().set(1.25));
        show(RAYS, Double.MAX_VALUE);
        interact(() -> ((ToggleButton) node(".method-opener")).setSelected(true));
        Region method = (Region) beats().get(beats().size() - 1);
        await(() -> method.getHeight() <= ((Region) node("#step-text")).getHeight());
        assertThat(fx(() -> ((Text) method.lookup(".words")).getFont().getSize()))
                .isBetween(10.0, 1.25 * 13);
    }

    @Test
    void pointingAtARootLightsItInTheWordsAndOnThePlane() {
        show(RAYS, 1);
        goTo(fx(() -> playback.stops().startOf("Rays")) + 1);
        Optional<Key> root = Optional.of(Key.of("root", 0));
        WritableImage unlit = fx(() -> plane().snapshot(null, null));

        Pixel onPlane = fx(() -> spot(plane(), root).orElseThrow());
        TexView word = fx(() -> app.shell().lookupAll(".beat .tex").stream()
                .map(TexView.class::cast)
                .filter(view -> spot(view, root).isPresent())
                .findFirst()
                .orElseThrow());
        Pixel inWords = fx(() -> spot(word, root).orElseThrow());

        moveTo(fx(() -> word.localToScreen(inWords.x() + 2, inWords.y() + 2)));
        await(() -> !plane().snapshot(null, null)
                .getPixelReader()
                .getColor((int) onPlane.x() + 2, (int) onPlane.y() + 2)
                .equals(unlit.getPixelReader().getColor((int) onPlane.x() + 2, (int) onPlane.y() + 2)));
        moveTo("#play");
        assertThat(fx(() -> word.lookup(".lit"))).isNull();
        moveTo(fx(() -> plane().localToScreen(onPlane.x() + 2, onPlane.y() + 2)));
        await(() -> word.lookup(".lit") != null);
    }

    /** The first point of a view at which a key is. */
    private static <T extends Region & Pointing.Target> Optional<Pixel> spot(T view, Optional<Key> key) {
        Function<Pixel, Optional<Key>> keys =
                view instanceof PlaneView plane ? plane.drawing()::keyAt : pixel -> view.keyAt(pixel);
        return IntStream.range(0, (int) view.getHeight() / 2)
                .boxed()
                .flatMap(y -> IntStream.range(0, (int) view.getWidth() / 2).mapToObj(x -> new Pixel(2 * x, 2 * y)))
                .filter(pixel -> keys.apply(pixel).equals(key))
                .findFirst();
    }

    @Test
    void aDraggedBasisSnapsToThatOfTheAnswer() {
        assertThat(fx(app.commands().basis::isDisabled)).isTrue();
        show("[1 2; 2 1]", Double.MAX_VALUE);
        clickOn("Basis");
        BasisView basis = (BasisView) node("#basis");
        await(basis::isVisible);
        settle();
        assertThat(text("#basis")).contains("[1, 2; 2, 1]");
        Pixel start = fx(() -> basis.tip(1));
        clickOn("To the answer");
        Pixel end = fx(() -> basis.tip(1));

        drag(fx(() -> basis.localToScreen(end.x(), end.y())))
                .dropTo(fx(() -> basis.localToScreen(start.x(), start.y())));
        assertThat(text("#basis")).contains("[1, 2; 2, 1]");
        type(KeyCode.UP, 4);
        assertThat(fx(() -> basis.tip(1)).y()).isLessThan(start.y() - 15);
        Pixel moved = fx(() -> basis.tip(1));
        drag(fx(() -> basis.localToScreen(moved.x(), moved.y())))
                .dropTo(fx(() -> basis.localToScreen(end.x() + 6, end.y() - 5)));
        assertThat(text("#basis")).contains("[1, 0; 0, −1]", "gives the canonical form");

        clickOn("#previous");
        assertThat(fx(basis::isVisible)).isFalse();
    }
}
