package cosquare.scene.matrix;

import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import java.util.List;

/** Adds the entries, brackets and tints of one grid to a list of shapes. */
record CellShapes(Space space, CellLayout grid, double opacity, List<Shape> shapes) {
    /** Centres an entry in a box. One that is too long shows its beginning and dots. */
    void entry(Formula entry, Rect box, double scale, Look look) {
        Rect measured = space.ruler().measure(entry);
        double size = Math.min(scale * grid.font(), 0.95 * box.height() / Math.max(measured.height(), 0.1));
        double room = CellLayout.WIDEST * grid.font();
        if (measured.width() * size <= 1.25 * room) {
            shapes.add(space.centred(entry, box.centre(), size, room, look.faded(opacity)));
            return;
        }
        Formula dots = Formula.of("\\ldots");
        double left = box.centre().x() - room / 2;
        double kept = room - size * space.ruler().measure(dots).width();
        Rect whole =
                space.centred(entry, box.centre(), size, Double.MAX_VALUE, look).box();
        shapes.add(new Shape.Text(
                new Rect(left, whole.y(), kept - 0.1 * size, whole.height()), entry, size, look.faded(opacity)));
        shapes.add(space.text(dots, left + kept, whole.y() - size * measured.y(), size, look.faded(opacity)));
    }

    void brackets() {
        Rect box = grid.outer();
        double thick = Math.max(1.4, grid.font() / 12);
        for (int side = -1; side <= 1; side += 2) {
            double x = box.centre().x() + side * (box.width() - thick) / 2;
            double lip = x - side * (0.42 * grid.font() - thick / 2);
            double top = box.y() + thick / 2;
            double bottom = box.bottom() - thick / 2;
            shapes.add(new Shape.Polyline(
                    List.of(new Pixel(lip, top), new Pixel(x, top), new Pixel(x, bottom), new Pixel(lip, bottom)),
                    thick,
                    Look.of(Ink.TEXT, opacity)));
        }
    }

    void fill(Rect box, Ink ink, double strength) {
        shapes.add(Shape.Box.filled(box, Look.of(ink, opacity * strength)));
    }

    void stroke(Rect box, double width, Ink ink, double strength) {
        shapes.add(new Shape.Box(box, 0, Shape.Paint.OUTLINED, width, Look.of(ink, opacity * strength)));
    }
}
