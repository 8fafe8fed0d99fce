package cosquare.views.plane;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Framing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Viewport;
import cosquare.scene.style.Key;
import cosquare.scene.text.Sentence;
import cosquare.views.tex.Hint;
import cosquare.views.tex.Pointing;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.CanvasPen;
import cosquare.views.theme.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Shows a figure, and zooms, pans and fits it like a map. */
public final class PlaneView extends Surface implements Pointing.Target {
    private static final double LABEL_MARGIN = 50;
    private static final double KEY_PAN = 40;

    private final List<PlaneGesture> gestures = new ArrayList<>();
    private final Hint hint;
    private Consumer<Set<Integer>> onSelect = blocks -> {};
    private Consumer<Figure> onShow = shown -> {};
    private IntConsumer onCycle = direction -> {};
    private Figure figure = Figure.EMPTY;
    private List<Point> extent = List.of();
    private List<Rect> covered = List.of();

    /** The part that the user has chosen, or empty while it fits the figure. */
    private Optional<Framing> framing = Optional.empty();

    private boolean logarithmic;
    private Consumer<Optional<Framing>> onFrame = wanted -> look(logarithmic, wanted);

    private @Nullable Viewport held;
    private PlaneGesture.@Nullable Drag drag;
    private boolean started;
    private Optional<Key> lit = Optional.empty();
    private Pixel last = new Pixel(0, 0);

    public PlaneView(Appearance appearance) {
        super(appearance);
        setId("plane");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Arrows pan, plus and minus zoom, 0 fits, and Enter selects the next block.");

        setOnMousePressed(this::press);
        setOnMouseDragged(this::follow);
        setOnMouseReleased(this::release);
        setOnScroll(event -> zoom(Math.pow(1.005, event.getDeltaY()), new Pixel(event.getX(), event.getY())));
        setOnZoom(event -> zoom(event.getZoomFactor(), new Pixel(event.getX(), event.getY())));
        setOnKeyPressed(this::key);
        hint = Hint.follow(this, event -> {
            Optional<Look> mark = drawing().at(pixel(event));
            setCursor(mark.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
            return mark.map(Look::hint).orElse(Sentence.EMPTY);
        });
    }

    public void show(Figure next) {
        if (next.equals(figure)) {
            return;
        }
        figure = next;
        onShow.accept(next);
        hint.hide();
        setAccessibleText(next.description());
        repaint();
    }

    /** Sets the points that a fitted view shows. They may be more than the figure has so far. */
    public void setExtent(List<Point> points) {
        extent = points;
        started = true;
        repaint();
    }

    /** Exactly what is on screen, for another painter. */
    public Drawing drawing() {
        return Drawing.of(figure, viewport(), appearance.zoom(), Ruler.TYPESET, covered);
    }

    /** Keeps labels out from under the tools that lie over the plane. */
    void setCovered(List<Rect> parts) {
        covered = parts;
        repaint();
    }

    public void look(boolean logRadius, Optional<Framing> part) {
        if (logRadius != logarithmic || !part.equals(framing)) {
            logarithmic = logRadius;
            framing = part;
            repaint();
        }
    }

    /** Reports zooming, panning and fitting, which then take effect through {@link #look}. */
    public void setOnFrame(Consumer<Optional<Framing>> action) {
        onFrame = action;
    }

    /** Gestures are offered each press on a mark, in order. */
    public void addGesture(PlaneGesture gesture) {
        gestures.add(gesture);
    }

    /** Reports the blocks of a clicked mark, and none for a click on nothing. */
    public void setOnSelect(Consumer<Set<Integer>> action) {
        onSelect = action;
    }

    /** Reports the wish to select the next block (1) or the one before (-1). */
    public void setOnCycle(IntConsumer action) {
        onCycle = action;
    }

    void setOnShow(Consumer<Figure> action) {
        onShow = action;
    }

    /** Apart from the opacity of the view, which the stylesheet sets. */
    void setFade(double opacity) {
        getChildren().forEach(layer -> layer.setOpacity(opacity));
    }

    public Figure figure() {
        return figure;
    }

    public void fit() {
        onFrame.accept(Optional.empty());
    }

    /** Magnifies about the centre. */
    public void zoom(double factor) {
        zoom(factor, viewport().page().centre());
    }

    private void zoom(double factor, Pixel about) {
        choose(viewport().zoomed(factor, about));
    }

    private void choose(Viewport viewport) {
        onFrame.accept(Optional.of(Framing.of(viewport)));
    }

    private Viewport viewport() {
        if (held != null) {
            return held.resized(getWidth(), getHeight());
        }
        Viewport fitted = Viewport.fit(extent, getWidth(), getHeight(), LABEL_MARGIN * appearance.zoom(), logarithmic);
        return framing.map(part -> part.on(fitted)).orElse(fitted);
    }

    @Override
    public Optional<Key> keyAt(Pixel pointer) {
        return drawing().keyAt(pointer);
    }

    @Override
    public void light(Optional<Key> key) {
        lit = key;
        repaint();
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        // Even the axes' numbers need the fonts, which the panes must not wait for.
        if (started) {
            CanvasPen.paint(g, drawing().lit(lit), appearance.theme().get());
        }
    }

    private static Pixel pixel(MouseEvent event) {
        return new Pixel(event.getX(), event.getY());
    }

    private void press(MouseEvent event) {
        requestFocus();
        last = pixel(event);
        Look mark = drawing().at(last).orElse(null);
        for (int i = 0; mark != null && drag == null && i < gestures.size(); i++) {
            drag = gestures.get(i).press(mark, event);
        }
        held = drag == null ? null : viewport();
    }

    private void follow(MouseEvent event) {
        if (drag != null) {
            drag.move(viewport().unproject(pixel(event)), event);
        } else if (!event.isStillSincePress()) {
            choose(viewport().panned(event.getX() - last.x(), event.getY() - last.y()));
            last = pixel(event);
        }
    }

    private void release(MouseEvent event) {
        if (event.isStillSincePress()) {
            onSelect.accept(drawing().at(pixel(event)).map(Look::blocks).orElse(Set.of()));
        }
        if (drag != null) {
            drag.release();
            drag = null;
            held = null;
            repaint();
        }
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> choose(viewport().panned(KEY_PAN, 0));
            case RIGHT -> choose(viewport().panned(-KEY_PAN, 0));
            case UP -> choose(viewport().panned(0, KEY_PAN));
            case DOWN -> choose(viewport().panned(0, -KEY_PAN));
            case PLUS, ADD, EQUALS -> zoom(1.25);
            case MINUS, SUBTRACT -> zoom(0.8);
            case DIGIT0, NUMPAD0 -> fit();
            case ENTER -> onCycle.accept(event.isShiftDown() ? -1 : 1);
            case ESCAPE -> onSelect.accept(Set.of());
            default -> {
                return;
            }
        }
        event.consume();
    }
}
