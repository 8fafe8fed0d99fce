package cosquare.scene.figure;

import cosquare.scene.typeset.Outline;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** Paints drawings. It reduces every shape to paths, which a subclass fills and strokes. */
public abstract class Pen {
    protected abstract void fill(java.awt.Shape path, Look look);

    protected abstract void stroke(java.awt.Shape path, double width, Role.Dash dash, Look look);

    /** Runs {@code painting} with the origin at the corner of a box, outside which nothing shows. */
    protected abstract void within(Rect box, Role role, Runnable painting);

    protected void tiles(Shape.Tiles tiles) {
        tiles.boxes().forEach(tile -> fill(path(tile.box(), 0), tile.look()));
    }

    protected void text(Shape.Text text) {
        Outline outline = text.outline();
        for (Outline.Part part : outline.parts()) {
            fill(
                    part.placed(text.box().x(), text.box().y() + outline.ascent() * text.size(), text.size()),
                    part.ink().map(Role::of).map(text.look()::as).orElse(text.look()));
        }
    }

    public final void paint(Drawing drawing) {
        paint(drawing, 1);
    }

    private void paint(Drawing drawing, double opacity) {
        boolean cloudy =
                drawing.shapes().stream().anyMatch(shape -> shape.look().role() == Role.CLOUD);
        for (Shape shape : drawing.shapes()) {
            Look look = shape.look().faded(opacity);
            if (shape instanceof Shape.Polyline line) {
                stroke(
                        path(List.of(line.points()), false),
                        line.width(),
                        look.role().dash(),
                        look);
            } else if (shape instanceof Shape.Polygon polygon) {
                paint(path(List.of(polygon.corners()), true), polygon.paint(), polygon.width(), look);
            } else if (shape instanceof Shape.Region region) {
                fill(path(region.loops(), true), look);
            } else if (shape instanceof Shape.Circle circle) {
                Rect box = Rect.around(circle.centre(), 2 * circle.radius(), 2 * circle.radius());
                paint(
                        new Ellipse2D.Double(box.x(), box.y(), box.width(), box.height()),
                        circle.paint(),
                        circle.width(),
                        look);
            } else if (shape instanceof Shape.Box box) {
                paint(path(box.box(), box.radius()), box.paint(), box.width(), look);
            } else if (shape instanceof Shape.Tiles tiles) {
                tiles(new Shape.Tiles(tiles.box(), tiles.side(), tiles.looks(), look));
            } else if (shape instanceof Shape.Inset inset) {
                Viewport page = inset.drawing().viewport();
                within(
                        new Rect(inset.corner().x(), inset.corner().y(), page.width(), page.height()),
                        look.role(),
                        () -> paint(inset.drawing(), look.opacity()));
            } else if (shape instanceof Shape.Text text) {
                Rect box = text.box();
                // Where marks crowd, a label may have no clear place. It then gets paper behind it.
                if (cloudy || drawing.viewport().circleCrosses(box.grown(-2))) {
                    fill(path(box.grown(1), 3), look.as(Role.PAPER).faded(0.85));
                }
                text(new Shape.Text(box, text.formula(), text.size(), look));
            }
        }
    }

    private void paint(java.awt.Shape path, Shape.Paint paint, double width, Look look) {
        if (paint != Shape.Paint.OUTLINED) {
            fill(path, paint == Shape.Paint.HOLLOW ? look.as(Role.PAPER) : look);
        }
        if (paint != Shape.Paint.FILLED) {
            stroke(path, width, Role.Dash.SOLID, look);
        }
    }

    private static java.awt.Shape path(Rect box, double radius) {
        return radius == 0
                ? new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())
                : new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    private static java.awt.Shape path(List<List<Pixel>> runs, boolean closed) {
        Path2D path = new Path2D.Double();
        for (List<Pixel> run : runs) {
            path.moveTo(run.get(0).x(), run.get(0).y());
            run.subList(1, run.size()).forEach(point -> path.lineTo(point.x(), point.y()));
            if (closed) {
                path.closePath();
            }
        }
        return path;
    }
}
