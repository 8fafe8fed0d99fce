package cosquare.scene.typeset;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;

/** Collects what JLaTeXMath draws, which is glyphs and rules only, into the path whose number is their colour. */
final class OutlineGraphics extends AbstractGraphics2D {
    private record Glyph(Font font, String text) {}

    /** In ems, on each side of a stroke. */
    private static final double WEIGHT = 0.007;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<Glyph, Shape> GLYPHS = new ConcurrentHashMap<>();

    private final List<Path2D.Float> paths;

    OutlineGraphics(List<Path2D.Float> paths) {
        super(true);
        this.gc = new GraphicContext();
        this.paths = paths;
    }

    @Override
    public void fill(Shape shape) {
        paths.get(getColor().getRGB() & 0xffffff).append(shape.getPathIterator(getTransform()), false);
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    @Override
    public void drawString(String text, float x, float y) {
        Shape glyph = GLYPHS.computeIfAbsent(
                new Glyph(getFont(), text),
                key -> Embolden.by(
                        key.font().createGlyphVector(UNHINTED, key.text()).getOutline(),
                        WEIGHT * key.font().getSize2D()));
        fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(glyph));
    }

    @Override
    public void dispose() {
        // Nothing is held.
    }

    private static UnsupportedOperationException notAnOutline() {
        return new UnsupportedOperationException("A formula has only glyphs and rules");
    }

    @Override
    public Graphics create() {
        throw notAnOutline();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw notAnOutline();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw notAnOutline();
    }

    @Override
    public void setXORMode(Color color) {
        throw notAnOutline();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw notAnOutline();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw notAnOutline();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw notAnOutline();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw notAnOutline();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw notAnOutline();
    }
}
