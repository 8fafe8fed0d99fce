package cosquare.scene.matrix;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Some matrices side by side, each as wide as its entries need. Those that cannot be read there are heat maps. */
public record MatrixRow(List<MatrixChange> matrices) implements Picture {
    /** The side of a heat map, with its name, in pixels at the normal zoom. */
    private static final double MAP = 110;

    @Override
    public Drawing draw(Space space, double progress) {
        List<Rect> sizes = sizes(space);
        double factor = space.width() / sizes.stream().mapToDouble(Rect::width).sum();
        List<Shape> shapes = new ArrayList<>();
        double x = 0;
        for (int k = 0; k < sizes.size(); k++) {
            double width = factor * sizes.get(k).width();
            shapes.add(space.inset(matrices.get(k), new Rect(Math.rint(x), 0, width, space.height()), progress));
            x += width;
        }
        return space.drawing(shapes);
    }

    @Override
    public double usualHeight(Space space) {
        return 1.25 * sizes(space).stream().mapToDouble(Rect::height).max().orElse(0);
    }

    private List<Rect> sizes(Space space) {
        Rect map = new Rect(0, 0, MAP * space.zoom(), MAP * space.zoom());
        List<Rect> legible = matrices.stream()
                .map(matrix -> matrix.legibleSize(space).orElse(map))
                .toList();
        return legible.stream().mapToDouble(Rect::width).sum() <= space.width()
                ? legible
                : Collections.nCopies(matrices.size(), map);
    }
}
