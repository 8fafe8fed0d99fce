package cosquare.views.tex;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Space;
import cosquare.scene.style.Key;
import cosquare.scene.text.Sentence;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.CanvasPen;
import cosquare.views.theme.Surface;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Shows any picture at a progress, with its hints. It repaints only when the drawing changes. */
public class PictureView extends Surface implements Pointing.Target {
    private Picture picture = Picture.BLANK;
    private double progress = 1;
    private Set<Integer> selected = Set.of();
    private Optional<Key> lit = Optional.empty();
    private @Nullable Drawing painted;

    public PictureView(Appearance appearance) {
        super(appearance);
        setAccessibleRole(AccessibleRole.TEXT);
        Hint.follow(this, event -> lookAt(event).map(Look::hint).orElse(Sentence.EMPTY));
    }

    public void show(Picture next) {
        picture = next;
        setAccessibleText(next.description());
        reshape();
    }

    public void setProgress(double next) {
        if (next != progress) {
            progress = next;
            if (isVisible() && (painted == null || !painted.equals(picture.draw(space(), progress)))) {
                repaint();
            }
        }
    }

    /** Lights up some blocks of the form. */
    public void select(Set<Integer> blocks) {
        if (!blocks.equals(selected)) {
            selected = blocks;
            repaint();
        }
    }

    /** Reports the blocks of the form that belong to what is clicked. */
    public void setOnSelect(Consumer<Set<Integer>> action) {
        setOnMouseClicked(event -> action.accept(lookAt(event).map(Look::blocks).orElse(Set.of())));
    }

    /** What the picture is laid out in. */
    public Space space() {
        return new Space(getWidth(), getHeight(), appearance.zoom(), Ruler.TYPESET, selected);
    }

    private Space space(double width) {
        return width < 0 ? space() : space().resized(width, getHeight());
    }

    private Optional<Look> lookAt(MouseEvent event) {
        return picture.at(space(), progress, new Pixel(event.getX(), event.getY()));
    }

    @Override
    public Optional<Key> keyAt(Pixel pointer) {
        return painted == null ? Optional.empty() : painted.keyAt(pointer);
    }

    @Override
    public void light(Optional<Key> key) {
        lit = key;
        repaint();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinHeight(double width) {
        return picture.leastHeight(space(width));
    }

    @Override
    protected double computePrefHeight(double width) {
        return picture.usualHeight(space(width));
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        painted = picture.draw(space(), progress);
        CanvasPen.paint(g, painted.lit(lit), appearance.theme().get());
    }
}
