package cosquare.scene.matrix;

import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Operation;
import cosquare.teach.hand.HandFormulas;
import cosquare.views.theme.Appearance;
import javafx.scene.canvas.GraphicsContext;

/** Paints one matrix of a tableau. {@code label} is the font size of its headings. */
record TableShapes(GraphicsContext g, Appearance appearance, CellLayout grid, double label) {
    /** Shades the columns, or the rows, of an operation. The one that it only draws on fades as it ends. */
    void shade(Operation operation, boolean rows, double progress) {
        double shown = Motion.between(progress, 0, 0.15);
        shade(operation.to(), rows, Ink.FOCUS, shown);
        if (operation instanceof Operation.Swap) {
            shade(operation.from(), rows, Ink.FOCUS, shown);
        } else if (operation instanceof Operation.Add) {
            shade(operation.from(), rows, Ink.RAY, shown - Motion.between(progress, 0.85, 1));
        }
    }

    void shade(int index, boolean row, Ink ink, double strength) {
        Rect all = grid.cells(0, 0, grid.size());
        Rect cell = grid.cell(index, index);
        g.setGlobalAlpha(0.18 * strength);
        g.setFill(appearance.color(ink));
        if (row) {
            g.fillRect(all.x(), cell.y(), all.width(), cell.height());
        } else {
            g.fillRect(cell.x(), all.y(), cell.width(), all.height());
        }
    }

    void entries(MatrixPicture picture) {
        for (int k = 0; k < grid.size() * grid.size(); k++) {
            Rect cell = grid.cell(k / grid.size(), k % grid.size());
            entry(picture.tex(k / grid.size(), k % grid.size()), cell, cell.centre(), Ink.TEXT, 1);
        }
    }

    /** The entries that are drawn on travel to those that change, which then turn into their new values. */
    void entries(MatrixPicture before, MatrixPicture after, Operation operation, boolean rows, double progress) {
        double way = Motion.between(progress, 0.15, 0.7);
        double turned = Motion.between(progress, 0.55, 0.95);
        for (int k = 0; k < grid.size() * grid.size(); k++) {
            int r = k / grid.size();
            int c = k % grid.size();
            int line = rows ? r : c;
            Rect cell = grid.cell(r, c);
            String was = before.tex(r, c);
            int other = line == operation.from() ? operation.to() : operation.from();
            Rect goal = rows ? grid.cell(other, c) : grid.cell(r, other);
            Pixel travelled = cell.centre().towards(goal.centre(), way);
            if (operation instanceof Operation.Swap && (line == operation.to() || line == operation.from())) {
                entry(was, way < 0.5 ? cell : goal, travelled, Ink.TEXT, 1);
            } else if (was.equals(after.tex(r, c))) {
                entry(was, cell, cell.centre(), Ink.TEXT, 1);
            } else {
                entry(was, cell, cell.centre(), Ink.TEXT, 1 - 2 * turned);
                entry(after.tex(r, c), cell, cell.centre(), Ink.TEXT, 2 * turned - 1);
            }
            if (operation instanceof Operation.Add && line == operation.from() && !was.equals("0")) {
                entry(was, cell, travelled, Ink.RAY, Math.min(1, 6 * way) * (1 - Motion.between(way, 0.7, 1)));
            }
        }
    }

    private void entry(String tex, Rect cell, Pixel centre, Ink ink, double opacity) {
        Outline outline = Typesetter.outline(tex);
        double size = Math.min(
                grid.font(),
                Math.min(
                        0.95 * cell.width() / Math.max(outline.width(), 0.1),
                        cell.height() / Math.max(outline.height(), 0.1)));
        write(outline, centre, size, ink, opacity);
    }

    private void write(Outline outline, Pixel centre, double size, Ink ink, double opacity) {
        if (opacity > 0) {
            g.setGlobalAlpha(opacity);
            g.setFill(appearance.color(ink));
            outline.fill(g, centre.x() - outline.width() * size / 2, centre.y() + 0.28 * size, size);
        }
    }

    void ring(Arrangement.Position position) {
        Rect box = grid.cell(position.row(), position.column()).grown(-1.5);
        g.setGlobalAlpha(1);
        g.setStroke(appearance.color(Ink.PAIR));
        g.setLineWidth(1.6);
        g.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), grid.font(), grid.font());
    }

    /** The brackets, the name, and the letters of the columns and perhaps of the rows. */
    void frame(String name, boolean lettersRows) {
        Rect box = grid.outer();
        double lip = 0.3 * grid.font();
        double[] heights = {box.y(), box.y(), box.bottom(), box.bottom()};
        double left = box.x() + lip / 2;
        double right = box.right() - lip / 2;
        g.setGlobalAlpha(1);
        g.setStroke(appearance.color(Ink.TEXT));
        g.setLineWidth(Math.max(1, grid.font() / 16));
        g.strokePolyline(new double[] {left + lip, left, left, left + lip}, heights, 4);
        g.strokePolyline(new double[] {right - lip, right, right, right - lip}, heights, 4);
        double small = Math.min(label, 1.1 * grid.font());
        for (int k = 0; k < grid.size(); k++) {
            Pixel centre = grid.cell(k, k).centre();
            write(
                    Typesetter.outline(HandFormulas.name("c", k)),
                    new Pixel(centre.x(), box.y() - 0.7 * small),
                    small,
                    Ink.MUTED,
                    1);
            if (lettersRows) {
                write(
                        Typesetter.outline(HandFormulas.name("r", k)),
                        new Pixel(box.x() - 0.7 * small, centre.y()),
                        small,
                        Ink.MUTED,
                        1);
            }
        }
        Outline outline = Typesetter.outline(name);
        double size = Math.min(label, (box.width() + 1.4 * label) / outline.width());
        write(outline, new Pixel(box.centre().x(), box.bottom() + label), size, Ink.TEXT, 1);
    }
}
