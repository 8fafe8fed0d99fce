package cosquare.views.theme;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;

/** Paints a drawing of the plane on a canvas. */
public final class CanvasPen {
    private CanvasPen() {}

    public static void paint(GraphicsContext g, Drawing drawing, Theme theme) {
        g.save();
        g.setLineCap(StrokeLineCap.BUTT);
        Color paper = theme.color(Ink.PAPER);
        boolean cloudy =
                drawing.shapes().stream().anyMatch(shape -> shape.look().role() == Role.CLOUD);
        for (Shape shape : drawing.shapes()) {
            Color color = theme.color(shape.look().role().ink());
            g.setGlobalAlpha(shape.look().opacity());
            g.setFill(color);
            g.setStroke(color);
            g.setLineDashes();
            g.beginPath();
            if (shape instanceof Shape.Polyline line) {
                g.setLineWidth(line.width());
                dash(g, line.look().role().dash(), line.width());
                trace(g, line.points());
                g.stroke();
            } else if (shape instanceof Shape.Polygon polygon) {
                trace(g, polygon.corners());
                finish(g, polygon.paint(), polygon.width(), paper);
            } else if (shape instanceof Shape.Region region) {
                region.loops().forEach(loop -> trace(g, loop));
                g.fill();
            } else if (shape instanceof Shape.Circle circle) {
                g.arc(circle.centre().x(), circle.centre().y(), circle.radius(), circle.radius(), 0, 360);
                finish(g, circle.paint(), circle.width(), paper);
            } else if (shape instanceof Shape.Text text) {
                Outline outline = Typesetter.outline(text.tex());
                Rect box = text.box();
                // Where marks crowd, a label may have no clear place. It then gets paper behind it.
                if (cloudy || drawing.viewport().circleCrosses(box.grown(-2))) {
                    g.setFill(paper.deriveColor(0, 1, 1, 0.85));
                    g.fillRoundRect(box.x() - 1, box.y() - 1, box.width() + 2, box.height() + 2, 6, 6);
                    g.setFill(color);
                }
                outline.fill(g, box.x(), box.y() + outline.ascent() * text.size(), text.size());
            }
        }
        g.restore();
    }

    private static void dash(GraphicsContext g, Role.Dash dash, double width) {
        if (dash == Role.Dash.DASHED) {
            g.setLineDashes(3.5 * width, 2.2 * width);
        } else if (dash == Role.Dash.DOTTED) {
            g.setLineDashes(1.5 * width, 2.5 * width);
        }
    }

    private static void trace(GraphicsContext g, List<Pixel> points) {
        g.moveTo(points.get(0).x(), points.get(0).y());
        for (Pixel point : points.subList(1, points.size())) {
            g.lineTo(point.x(), point.y());
        }
    }

    private static void finish(GraphicsContext g, Shape.Paint paint, double width, Color paper) {
        g.closePath();
        if (paint == Shape.Paint.HOLLOW) {
            g.setFill(paper);
        }
        if (paint != Shape.Paint.OUTLINED) {
            g.fill();
        }
        if (paint != Shape.Paint.FILLED) {
            g.setLineWidth(width);
            g.stroke();
        }
    }
}
