package cosquare.views.tex;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Pixel;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Key;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.views.shell.Controls;
import cosquare.views.theme.Theme;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.CssMetaData;
import javafx.css.FontCssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Font;
import javafx.scene.transform.Affine;

/** A formula as a node. It takes its size from the CSS font and its colour from {@code -ink}, and shrinks to fit. */
public final class TexView extends Region implements Pointing.Target {
    /** Computer Modern looks smaller than a screen font of the same size. */
    private static final double OPTICAL = 1.17;

    private static final CssMetaData<TexView, Font> FONT = new FontCssMetaData<>("-fx-font", Font.getDefault()) {
        @Override
        public boolean isSettable(TexView view) {
            return true;
        }

        @Override
        public StyleableProperty<Font> getStyleableProperty(TexView view) {
            return view.font;
        }
    };

    private static final List<CssMetaData<? extends Styleable, ?>> STYLEABLES = Stream.concat(
                    Region.getClassCssMetaData().stream(), Stream.of(FONT))
            .toList();

    private final SimpleStyleableObjectProperty<Font> font =
            new SimpleStyleableObjectProperty<>(FONT, this, "font", Font.getDefault());
    private final Group glyphs = new Group();
    private final Affine placement = new Affine();
    private final DoubleProperty limit = new SimpleDoubleProperty();
    private Formula formula = Formula.empty();
    private Outline outline = Outline.EMPTY;

    public TexView(Formula formula) {
        getStyleClass().add("tex");

        glyphs.setManaged(false);
        glyphs.getTransforms().add(placement);
        getChildren().add(glyphs);
        font.addListener(observable -> requestLayout());
        limit.addListener(observable -> requestLayout());
        setMinWidth(0);
        setMinHeight(USE_PREF_SIZE);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        show(formula);
    }

    /** Keeps this no wider than a parent that, like a flow pane, would otherwise give it all that it asks for. */
    public void shrinkToFit(Region parent) {
        limit.bind(parent.widthProperty());
    }

    public Formula formula() {
        return formula;
    }

    public void show(Formula next) {
        if (!next.equals(formula)) {
            show(next, Typesetter.outline(next));
        }
    }

    /** With an outline that was made for it. */
    public void show(Formula next, Outline typeset) {
        formula = next;
        outline = typeset;
        glyphs.getChildren().clear();
        for (Outline.Part part : outline.parts()) {
            SVGPath path = Controls.styled(new SVGPath(), "glyphs");
            path.setContent(part.svg());
            part.ink().ifPresent(ink -> path.setStyle("-fx-fill: -" + Theme.styleClass(ink)));
            glyphs.getChildren().add(path);
        }
        requestLayout();
    }

    @Override
    public Optional<Key> keyAt(Pixel pointer) {
        Point2D at = glyphs.parentToLocal(pointer.x(), pointer.y()).multiply(1.0 / Outline.SVG_SIZE);
        return outline.keyAt(at.getX(), at.getY());
    }

    @Override
    public void light(Optional<Key> key) {
        glyphs.getChildren().removeIf(Rectangle.class::isInstance);
        for (Outline.Part part : outline.parts()) {
            if (key.isPresent() && part.key().equals(key)) {
                var box = part.placed(0, 0, Outline.SVG_SIZE).getBounds2D();
                double rim = Drawing.RIM * Outline.SVG_SIZE;
                glyphs.getChildren()
                        .add(
                                0,
                                Controls.styled(
                                        new Rectangle(
                                                box.getX() - rim,
                                                box.getY() - rim,
                                                box.getWidth() + 2 * rim,
                                                box.getHeight() + 2 * rim),
                                        "lit"));
            }
        }
    }

    /** The font size at which the formula fits a width, or its own if there is no width. */
    private double size(double width) {
        double size = font.get().getSize() * OPTICAL;
        double room = width - snappedLeftInset() - snappedRightInset();
        return width <= 0 || outline.width() * size <= room + 1 ? size : Math.max(room, 1) / outline.width();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return snappedLeftInset() + outline.width() * size(limit.get()) + snappedRightInset();
    }

    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + outline.height() * size(width < 0 ? limit.get() : width) + snappedBottomInset();
    }

    @Override
    public double getBaselineOffset() {
        return snappedTopInset() + outline.ascent() * size(limit.get());
    }

    @Override
    protected void layoutChildren() {
        double size = size(getWidth());
        double scale = size / Outline.SVG_SIZE;
        placement.setToTransform(scale, 0, snappedLeftInset(), 0, scale, snappedTopInset() + outline.ascent() * size);
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLEABLES;
    }
}
