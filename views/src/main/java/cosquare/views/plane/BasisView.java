package cosquare.views.plane;

import cosquare.scene.diagram.BasisPicture;
import cosquare.scene.figure.Pixel;
import cosquare.views.tex.PictureView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/** Shows a basis whose vectors the user drags, or moves with the keys. */
public final class BasisView extends PictureView {
    private static final double KEY_MOVE = 6;

    private final DoubleProperty way = new SimpleDoubleProperty(1);
    private final Timeline slide = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(way, 0)),
            new KeyFrame(Duration.seconds(1.5), new KeyValue(way, 1)));
    private Optional<BasisPicture> basis = Optional.empty();
    private int vector;

    /** Where the vector in hand is wanted, which is not where it is once it has snapped. */
    private Optional<Pixel> wanted = Optional.empty();

    BasisView(Appearance appearance) {
        super(appearance);
        setId("basis");
        setFocusTraversable(true);
        setAccessibleHelp("Arrows move a vector, and Enter takes the other one.");
        way.subscribe(progress -> setProgress(progress.doubleValue()));
        setOnMouseMoved(event -> setCursor(under(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        setOnMousePressed(event -> {
            requestFocus();
            vector = under(event).orElse(vector);
            wanted = Optional.of(pixel(event)).filter(any -> under(event).isPresent());
        });
        setOnMouseDragged(event -> wanted.ifPresent(any -> move(pixel(event))));
        setOnMouseReleased(
                event -> wanted.filter(any -> !event.isStillSincePress()).ifPresent(any -> move(pixel(event))));
        setOnKeyPressed(this::key);
    }

    /** At rest. */
    public void setBasis(BasisPicture next) {
        slide.stop();
        way.set(1);
        wanted = Optional.empty();
        basis = Optional.of(next);
        show(next);
    }

    public void slideToAnswer() {
        basis.map(BasisPicture::toAnswer).ifPresent(this::setBasis);
        slide.playFrom(appearance.reducedMotion().get() ? slide.getTotalDuration() : Duration.ZERO);
    }

    /** Where a vector ends, in this view's coordinates. */
    public Pixel tip(int which) {
        return basis.orElseThrow().tip(space(), which);
    }

    private static Pixel pixel(MouseEvent event) {
        return new Pixel(event.getX(), event.getY());
    }

    private OptionalInt under(MouseEvent event) {
        return basis.map(shown -> shown.vectorAt(space(), pixel(event))).orElse(OptionalInt.empty());
    }

    private void move(Pixel to) {
        basis.map(shown -> shown.dragged(space(), vector, to)).ifPresent(this::setBasis);
        wanted = Optional.of(to);
    }

    private void key(KeyEvent event) {
        int quarter =
                List.of(KeyCode.RIGHT, KeyCode.UP, KeyCode.LEFT, KeyCode.DOWN).indexOf(event.getCode());
        if (quarter >= 0) {
            move(wanted.orElseGet(() -> tip(vector)).moved(KEY_MOVE, quarter * Math.PI / 2));
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER) {
            vector = 1 - vector;
            wanted = Optional.empty();
            event.consume();
        }
    }
}
