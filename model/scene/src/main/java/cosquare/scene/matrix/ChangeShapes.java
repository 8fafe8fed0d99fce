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
import java.util.Collections;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Makes one frame of a matrix's change, as a function of its progress alone. Singular chains slide, entries that
 * vanish drain away row by row, and the others cross-fade, so no frame shows a value that the matrix never had.
 */
final class ChangeShapes {
    /** Up to this size a heat map's tiles are drawn one by one, and can move. */
    private static final int LOOSE_TILES = 32;

    private final CellShapes out;

    private final CellLayout grid;

    ChangeShapes(CellShapes out) {
        this.out = out;
        this.grid = out.grid();
    }

    /** {@code marking} is how strongly the entries that change are tinted. At progress 0 the sizes may differ. */
    void add(MatrixChange whole, double progress, double marking) {
        MatrixChange change = progress == 0 ? MatrixChange.none(whole.before(), Formula.empty()) : whole;
        double settled = Motion.between(progress, 0.55, 1);
        if (grid.isTypeset()) {
            out.brackets();
            bands(change.before(), 1 - settled);
            bands(change.after(), settled);
            markChanges(whole, marking);
        } else {
            out.fill(grid.outer(), Ink.SHADE, 1);
        }
        if (grid.size() > LOOSE_TILES) {
            out.shapes()
                    .add(new Shape.Tiles(
                            grid.outer(),
                            change.after().heat().tiles(),
                            new Shades(change, Motion.between(progress, 0.1, 0.9)),
                            Look.of(Ink.ENTRY, out.opacity())));
        } else {
            for (int row = 0; row < grid.size(); row++) {
                for (int column = 0; column < grid.size(); column++) {
                    cell(change, row, column, progress);
                }
            }
        }
        if (!grid.isTypeset()) {

            out.stroke(grid.outer().grown(0.5), 1, Ink.FAINT, 1);
            bands(change.before(), 1 - settled);
            bands(change.after(), settled);
        }
        selection(progress < 0.5 ? change.before() : change.after(), out.space().selected());
        if (change.parting() && grid.size() <= LOOSE_TILES) {
            slideChains(change.after(), progress);
        }
    }

    /** Tints the entries that a change alters, to show where to look, unless that is nearly everywhere. */
    private void markChanges(MatrixChange change, double strength) {
        if (strength < 0.02 || change.parting() || change.share() > 0.7) {
            return;
        }
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.size(); column++) {
                if (change.alters(row, column)) {
                    out.fill(grid.cell(row, column).grown(-1), Ink.PAPER, strength);
                    out.fill(grid.cell(row, column).grown(-1), Ink.FOCUS, 0.2 * strength);
                }
            }
        }
    }

    private void cell(MatrixChange change, int row, int column, double progress) {
        Rect from = grid.cell(row, column);

        double turn = Motion.inTurn(Motion.clamp(progress / 0.92), row, grid.size());
        boolean same = grid.isTypeset()
                ? !change.alters(row, column)
                : change.before().heat().at(row, column)
                                == change.after().heat().at(row, column)
                        && ink(change.before(), row, column) == ink(change.after(), row, column);
        if (same || turn >= 1) {
            entry(change.after(), row, column, from, 1, 1);
        } else if (turn <= 0) {
            entry(change.before(), row, column, from, 1, 1);
        } else {
            boolean drains = change.after().heat().at(row, column) == 0;
            double leaving = grid.isTypeset() ? Motion.clamp(turn / 0.6) : turn;
            double arriving = grid.isTypeset() ? Motion.clamp((turn - 0.45) / 0.55) : turn;
            double lift = grid.isTypeset() ? from.height() * (drains ? 0.3 : -0.22) : 0;
            entry(change.before(), row, column, shifted(from, lift * leaving), 1 - leaving, drains ? 1 - leaving : 1);
            entry(change.after(), row, column, shifted(from, drains ? 0 : lift * (arriving - 1)), arriving, 1);
        }
    }

    /** The singular blocks come out of the corner of the regular part, and slide down the diagonal to their places. */
    private void slideChains(MatrixPicture picture, double progress) {
        for (int band = picture.bands().size() - 1; band >= 0; band--) {
            if (picture.bands().get(band).ink() == Ink.SINGULAR) {
                int start = picture.start(band);
                int size = picture.bands().get(band).size();
                Rect place = grid.cells(start, start, size);
                Pixel centre =
                        grid.cells(0, 0, size).centre().towards(place.centre(), Motion.between(progress, 0.15, 0.85));
                Rect at = Rect.around(centre, place.width(), place.height());
                double strength = Motion.between(progress, 0, 0.15) - Motion.between(progress, 0.88, 1);
                out.fill(at, Ink.PAPER, strength);
                out.fill(at, Ink.SINGULAR, 0.25 * strength);

                out.stroke(at, 2, Ink.SINGULAR, strength);
                for (int cell = 0; cell < size * size; cell++) {
                    Rect from = grid.cell(start + cell / size, start + cell % size);
                    Rect to = new Rect(
                            from.x() + at.x() - place.x(), from.y() + at.y() - place.y(), from.width(), from.height());
                    entry(picture, start + cell / size, start + cell % size, to, strength, 1);
                }
            }
        }
    }

    private static Rect shifted(Rect box, double down) {
        return new Rect(box.x(), box.y() + down, box.width(), box.height());
    }

    private void entry(MatrixPicture picture, int row, int column, Rect box, double strength, double scale) {
        double heat = picture.heat().at(row, column);
        if (strength < 0.02) {
            return;
        }
        if (grid.isTypeset()) {
            Formula entry = picture.entry(row, column);
            Look look = entry.bare().equals(Numbers.ZERO) ? Look.of(Role.ZERO).faded(0.55) : Look.of(Role.WRITING);
            out.entry(entry, box, 0.4 + 0.6 * scale, look.faded(strength));
        } else if (heat > 0) {
            double gap = box.width() > 7 ? 1 : 0;
            Rect tile = Rect.around(box.centre(), (box.width() - gap) * scale, (box.height() - gap) * scale);
            out.fill(tile, ink(picture, row, column), heat * strength);
        }
    }

    private static Ink ink(MatrixPicture picture, int row, int column) {
        Ink ink = picture.bands().get(picture.bandOf(row)).ink();
        return picture.bandOf(row) == picture.bandOf(column) && ink != Ink.TEXT ? ink : Ink.ENTRY;
    }

    /** The tiles of a large heat map, part of the way through a change. */
    private record Shades(MatrixChange change, double progress) implements IntFunction<Look> {
        @Override
        public Look apply(int tile) {
            int side = change.after().heat().tiles();
            int row = tile / side;
            int column = tile % side;
            MatrixPicture inked = progress < 0.5 ? change.before() : change.after();
            return Look.of(
                    ink(inked, row * inked.size() / side, column * inked.size() / side),
                    Motion.mix(
                            change.before().heat().at(row, column),
                            change.after().heat().at(row, column),
                            progress));
        }
    }

    /** Tints the diagonal blocks, and rules between them. */
    private void bands(MatrixPicture picture, double strength) {
        if (strength < 0.02 || picture.bands().size() > LOOSE_TILES) {
            return;
        }
        Rect all = grid.cells(0, 0, grid.size());
        int start = 0;
        for (MatrixPicture.Band band : picture.bands()) {
            Rect block = grid.cells(start, start, band.size());
            if (band.ink() != Ink.TEXT) {
                out.fill(block, band.ink(), (grid.isTypeset() ? 0.15 : 0.1) * strength);
            }
            if (start > 0) {
                out.fill(new Rect(Math.round(block.x()), all.y(), 1, all.height()), Ink.MUTED, 0.4 * strength);
                out.fill(new Rect(all.x(), Math.round(block.y()), all.width(), 1), Ink.MUTED, 0.4 * strength);
            }
            start += band.size();
        }
    }

    private void selection(MatrixPicture picture, Set<Integer> selected) {
        int start = 0;
        for (MatrixPicture.Band band : picture.bands()) {
            if (!Collections.disjoint(band.blocks(), selected)) {

                out.stroke(grid.cells(start, start, band.size()), 2, band.ink(), 1);
            }
            start += band.size();
        }
    }
}
