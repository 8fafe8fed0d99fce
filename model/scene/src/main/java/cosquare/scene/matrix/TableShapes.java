package cosquare.scene.matrix;

import cosquare.scene.figure.Look;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Operation;

/** Makes the shapes of one matrix of a {@link Table}. {@code label} is the font size of its headings. */
record TableShapes(CellShapes out, double label) {
    private CellLayout grid() {
        return out.grid();
    }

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
        Rect all = grid().cells(0, 0, grid().size());
        Rect cell = grid().cell(index, index);
        out.fill(
                row
                        ? new Rect(all.x(), cell.y(), all.width(), cell.height())
                        : new Rect(cell.x(), all.y(), cell.width(), all.height()),
                ink,
                0.18 * strength);
    }

    void entries(MatrixPicture picture) {
        int size = grid().size();
        for (int k = 0; k < size * size; k++) {
            entry(picture.entry(k / size, k % size), grid().cell(k / size, k % size), Ink.TEXT, 1);
        }
    }

    /** The entries that are drawn on travel to those that change, which then turn into their new values. */
    void entries(MatrixPicture before, MatrixPicture after, Operation operation, boolean rows, double progress) {
        double way = Motion.between(progress, 0.15, 0.7);
        double turned = Motion.between(progress, 0.55, 0.95);
        int size = grid().size();
        for (int k = 0; k < size * size; k++) {
            int r = k / size;
            int c = k % size;
            int line = rows ? r : c;
            Rect cell = grid().cell(r, c);
            Formula was = before.entry(r, c);
            int other = line == operation.from() ? operation.to() : operation.from();
            Rect goal = rows ? grid().cell(other, c) : grid().cell(r, other);
            Rect travelled = Rect.around(cell.centre().towards(goal.centre(), way), cell.width(), cell.height());
            if (operation instanceof Operation.Swap && (line == operation.to() || line == operation.from())) {
                entry(was, travelled, Ink.TEXT, 1);
            } else if (was.equals(after.entry(r, c))) {
                entry(was, cell, Ink.TEXT, 1);
            } else {
                entry(was, cell, Ink.TEXT, 1 - 2 * turned);
                entry(after.entry(r, c), cell, Ink.TEXT, 2 * turned - 1);
            }
            if (operation instanceof Operation.Add && line == operation.from() && !was.equals(Numbers.ZERO)) {
                entry(was, travelled, Ink.RAY, Math.min(1, 6 * way) * (1 - Motion.between(way, 0.7, 1)));
            }
        }
    }

    /** A long entry is made smaller and never cut, since the reader calculates with it. */
    private void entry(Formula entry, Rect cell, Ink ink, double opacity) {
        double size = Math.min(
                grid().font(),
                cell.height() / Math.max(out.space().ruler().measure(entry).height(), 0.1));
        write(entry, cell.centre(), size, (CellLayout.WIDEST + 0.35) * grid().font(), Look.of(ink, opacity));
    }

    private void write(Formula formula, Pixel centre, double size, double room, Look look) {
        out.shapes().add(out.space().centred(formula, centre, size, room, look));
    }

    void ring(Arrangement.Position position) {
        Rect box = grid().cell(position.row(), position.column()).grown(-1.5);
        out.shapes().add(new Shape.Box(box, grid().font() / 2, Shape.Paint.OUTLINED, 1.6, Look.of(Role.PAIR)));
    }

    /** The brackets, the name, and the letters of the columns and perhaps of the rows. */
    void frame(Formula name, boolean lettersRows) {
        out.brackets();
        Rect box = grid().outer();
        double small = Math.min(label, 1.1 * grid().font());
        for (int k = 0; k < grid().size(); k++) {
            Pixel centre = grid().cell(k, k).centre();
            write(
                    Formula.of("c_{‹1›}", k + 1),
                    new Pixel(centre.x(), box.y() - 0.7 * small),
                    small,
                    box.width(),
                    Look.of(Role.NOTE));
            if (lettersRows) {
                write(
                        Formula.of("r_{‹1›}", k + 1),
                        new Pixel(box.x() - 0.7 * small, centre.y()),
                        small,
                        box.width(),
                        Look.of(Role.NOTE));
            }
        }
        write(
                name,
                new Pixel(box.centre().x(), box.bottom() + label),
                label,
                box.width() + 1.4 * label,
                Look.of(Role.WRITING));
    }
}
