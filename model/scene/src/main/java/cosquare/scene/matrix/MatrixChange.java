package cosquare.scene.matrix;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A matrix changing in the course of a step. With room for both, a copy slides out of the matrix before and turns
 * into the matrix after; with less, one matrix changes in place; and what cannot be read is shown as a heat map.
 * With no names it is always one heat map.
 *
 * @param parting whether this is the step at which the singular blocks leave the regular part
 */
public record MatrixChange(
        MatrixPicture before, MatrixPicture after, boolean parting, Formula beforeName, Formula afterName)
        implements Picture {
    private static final double LARGEST_FONT = 23;
    private static final double PAIRED_FONT = 12.5;
    private static final double SMALLEST_FONT = 9.5;
    private static final double CAPTION = 17;
    private static final double ARROW = 40;

    /** The part of a step in which the copy slides across. */
    private static final double SLIDE = 0.22;

    /** A matrix at rest. */
    public static MatrixChange none(MatrixPicture picture, Formula name) {
        return new MatrixChange(picture, picture, false, name, name);
    }

    /** Whether an entry of a typeset matrix is written differently afterwards. */
    boolean alters(int row, int column) {
        return !before.entry(row, column).equals(after.entry(row, column));
    }

    /** The share of the entries that change. For matrices that are not compared entry by entry, it is 0 or 1. */
    double share() {
        int size = after.size();
        if (!keepsSize() || size > MatrixPicture.TYPESET_LIMIT) {
            return before.equals(after) ? 0 : 1;
        }
        return IntStream.range(0, size * size)
                        .filter(cell -> alters(cell / size, cell % size))
                        .count()
                / (double) (size * size);
    }

    private boolean keepsSize() {
        return before.size() == after.size();
    }

    /** The grids before and after at font size 1, or none for heat maps. */
    private List<CellLayout> typeset(Ruler ruler) {
        return afterName.isEmpty() || !before.isTypeset() || !after.isTypeset()
                ? List.of()
                : List.of(
                        CellLayout.typeset(List.of(before), 1.7, ruler),
                        CellLayout.typeset(keepsSize() ? List.of(before, after) : List.of(after), 1.7, ruler));
    }

    /** The least room in which a matrix at rest is shown as numbers; empty for one that is always a heat map. */
    Optional<Rect> legibleSize(Space space) {
        double font = SMALLEST_FONT * Math.sqrt(space.zoom()) + 1;
        return typeset(space.ruler()).stream()
                .reduce((first, second) -> second)
                .map(CellLayout::outer)
                .map(box ->
                        new Rect(0, 0, box.width() * font + 8, box.height() * font + 6 + 1.7 * CAPTION * space.zoom()));
    }

    @Override
    public double usualHeight(Space space) {
        return legibleSize(space).map(size -> 1.5 * size.height()).orElse(0.0);
    }

    @Override
    public Drawing draw(Space space, double progress) {
        return space.drawing(new Frame(this, space, progress).shapes);
    }

    @Override
    public Optional<Look> at(Space space, double progress, Pixel pointer) {
        return new Frame(this, space, progress)
                .placed.stream()
                        .filter(each -> each.grid.outer().contains(pointer))
                        .findFirst()
                        .map(hit -> {
                            int row = hit.grid.row(pointer.y());
                            return new Look(
                                    Role.WRITING,
                                    1,
                                    hit.picture
                                            .bands()
                                            .get(hit.picture.bandOf(row))
                                            .blocks(),
                                    hit.picture.describe(row, hit.grid.column(pointer.x())));
                        });
    }

    private record Placed(CellLayout grid, MatrixPicture picture) {}

    private static final class Frame {
        private final MatrixChange change;
        private final Space space;
        private final double progress;
        private final Rect room;
        private final List<Shape> shapes = new ArrayList<>();
        private final List<Placed> placed = new ArrayList<>();

        Frame(MatrixChange change, Space space, double progress) {
            this.change = change;
            this.space = space;
            this.progress =
                    change.before.equals(change.after) && change.beforeName.equals(change.afterName) ? 1 : progress;
            double zoom = space.zoom();
            boolean unnamed = change.afterName.isEmpty();
            boolean alone = unnamed || change.share() == 0;
            room = new Rect(4, 4, space.width() - 8, space.height() - 6 - (unnamed ? 0 : 1.7 * CAPTION * zoom));
            List<CellLayout> typeset = change.typeset(space.ruler());
            List<CellLayout> maps =
                    List.of(CellLayout.tiles(change.before.size()), CellLayout.tiles(change.after.size()));
            double paired = typeset.isEmpty() ? 0 : Math.min(pairedScale(typeset), LARGEST_FONT * zoom);
            double single = typeset.isEmpty() ? 0 : Math.min(singleScale(typeset), LARGEST_FONT * zoom);
            if (!alone && paired > 0 && paired >= Math.min(single, PAIRED_FONT * zoom)) {
                paired(typeset, paired);
            } else if (single >= SMALLEST_FONT * Math.sqrt(zoom)) {
                single(typeset, single);
            } else if (alone) {
                single(maps, singleScale(maps));
            } else {
                paired(maps, pairedScale(maps));
            }
        }

        private double singleScale(List<CellLayout> grids) {
            return Math.min(
                    grids.get(0).scaleToFit(room.width(), room.height()),
                    grids.get(1).scaleToFit(room.width(), room.height()));
        }

        private double pairedScale(List<CellLayout> grids) {
            double both = grids.get(0).outer().width() + grids.get(1).outer().width();
            return Math.min(singleScale(grids), (room.width() - ARROW * space.zoom()) / both);
        }

        private void single(List<CellLayout> grids, double scale) {
            CellLayout after = grids.get(1).placed(scale, room.centre());
            double swap = Motion.between(progress, 0.2, 0.8);
            if (change.keepsSize()) {
                morph(after, progress, 1);
            } else if (swap < 0.5) {
                still(change.before, change.beforeName, grids.get(0).placed(scale, room.centre()), 1 - 2 * swap);
            } else {
                still(change.after, change.afterName, after, 2 * swap - 1);
            }
        }

        private void paired(List<CellLayout> grids, double scale) {
            double first = grids.get(0).outer().width() * scale;
            double second = grids.get(1).outer().width() * scale;
            double gap = Math.min(room.width() - first - second, 1.7 * ARROW * space.zoom());
            double y = room.centre().y();
            Pixel left = new Pixel(room.centre().x() - (second + gap) / 2, y);
            Pixel right = new Pixel(room.centre().x() + (first + gap) / 2, y);
            CellLayout before = grids.get(0).placed(scale, left);
            double slid = Motion.between(progress, 0, SLIDE);
            on(before, 1).add(change, 0, slid);
            name(change.before, change.beforeName, before, 1);
            write(Formula.of("\\to"), new Pixel(left.x() + (first + gap) / 2, y), gap, slid);
            CellLayout after = grids.get(1).placed(scale, left.towards(right, 0.5 + slid / 2));
            if (change.keepsSize()) {
                morph(after, Motion.clamp((progress - SLIDE) / (1 - SLIDE)), slid * slid);
            } else {
                still(change.after, change.afterName, after, slid * Motion.between(progress, 0.1, 0.7));
            }
        }

        private ChangeShapes on(CellLayout grid, double opacity) {
            return new ChangeShapes(new CellShapes(space, grid, opacity, shapes));
        }

        private void still(MatrixPicture picture, Formula name, CellLayout grid, double opacity) {
            on(grid, opacity).add(none(picture, name), 1, 0);
            name(picture, name, grid, opacity);
        }

        private void morph(CellLayout grid, double stage, double opacity) {
            on(grid, opacity).add(change, stage, Motion.between(progress, 0, 0.1) - Motion.between(stage, 0.7, 1));
            // While the entries are a mixture of the two matrices, neither name is shown.
            double named = change.beforeName.equals(change.afterName)
                    ? 1
                    : 1 - Motion.between(stage, 0, 0.2) + Motion.between(stage, 0.8, 1);
            name(
                    stage < 0.5 ? change.before : change.after,
                    stage < 0.5 ? change.beforeName : change.afterName,
                    grid,
                    opacity * named);
        }

        private void name(MatrixPicture picture, Formula name, CellLayout grid, double opacity) {
            placed.add(new Placed(grid, picture));
            Rect box = grid.outer();
            Pixel centre = new Pixel(box.centre().x(), box.bottom() + 0.9 * CAPTION * space.zoom());
            write(
                    name,
                    centre,
                    Math.min(
                            2 * Math.min(centre.x(), space.width() - centre.x()),
                            box.width() + 2 * ARROW * space.zoom()),
                    opacity);
        }

        private void write(Formula formula, Pixel centre, double width, double opacity) {
            shapes.add(space.centred(
                    formula,
                    centre,
                    CAPTION * space.zoom(),
                    width,
                    Look.of(Ink.TEXT, formula.isEmpty() ? 0 : opacity)));
        }
    }
}
