package cosquare.views.matrix;

import cosquare.scene.matrix.CellLayout;
import cosquare.scene.matrix.MatrixChange;
import cosquare.scene.matrix.ChangeShapes;
import cosquare.scene.matrix.MatrixPicture;

import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Prose;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.views.tex.Hint;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Dimension2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * A matrix changing in the course of a step. With room for both, a copy slides out of the matrix before and turns
 * into the matrix after; with less, one matrix changes in place; and what cannot be read is shown as a heat map.
 */
public final class ChangeView extends Surface {
    private static final double LARGEST_FONT = 23;
    private static final double PAIRED_FONT = 12.5;
    private static final double SMALLEST_FONT = 9.5;
    private static final double CAPTION = 17;
    private static final double ARROW = 40;

    /** The part of a step in which the copy slides across. */
    private static final double SLIDE = 0.22;

    /** A change, with the TeX names of its two matrices. */
    public record Captioned(MatrixChange change, String before, String after) {
        boolean isStill() {
            return change.share() == 0;
        }

        /** Whether its picture depends on the progress at all. Even a still matrix may get other bands or another name. */
        boolean moves() {
            return change.parting() || !change.before().equals(change.after()) || !before.equals(after);
        }
    }

    private record Placed(CellLayout grid, MatrixPicture picture) {}

    private final boolean mapOnly;
    private final List<Placed> placed = new ArrayList<>();
    private @Nullable Captioned shown;
    private List<CellLayout> typeset = List.of();
    private double progress = 1;
    private Set<Integer> selected = Set.of();

    /** {@code mapOnly} shows one heat map without captions, whatever the size. */
    public ChangeView(Appearance appearance, boolean mapOnly) {
        super(appearance);
        this.mapOnly = mapOnly;
        Hint.follow(this, this::hint);
    }

    public void show(@Nullable Captioned next) {
        shown = next;
        typeset = List.of();
        if (next != null && !mapOnly) {
            MatrixPicture before = next.change.before();
            MatrixPicture after = next.change.after();
            if (Math.max(before.size(), after.size()) <= MatrixPicture.TYPESET_LIMIT) {
                typeset = List.of(
                        CellLayout.typeset(List.of(before), 1.7),
                        CellLayout.typeset(next.change.keepsSize() ? List.of(before, after) : List.of(after), 1.7));
            }
        }
        repaint();
    }

    /** The least room in which a matrix at rest is shown as numbers; empty for one that is always a heat map. */
    public Optional<Dimension2D> legibleSize() {
        double zoom = appearance.zoom();
        double font = SMALLEST_FONT * Math.sqrt(zoom) + 1;
        return typeset.stream()
                .findFirst()
                .map(CellLayout::outer)
                .map(box -> new Dimension2D(box.width() * font + 8, box.height() * font + 6 + 1.7 * CAPTION * zoom));
    }

    public void setProgress(double next) {
        boolean moves = next != progress && shown != null && shown.moves();
        progress = next;
        if (moves) {
            repaint();
        }
    }

    public void select(Set<Integer> blocks) {
        if (!blocks.equals(selected)) {
            selected = blocks;
            repaint();
        }
    }

    /** Reports the blocks of the form that a clicked diagonal block gives. */
    public void setOnSelect(Consumer<Set<Integer>> action) {
        setOnMouseClicked(event -> {
            Placed hit = hit(event);
            action.accept(
                    hit == null
                            ? Set.of()
                            : hit.picture
                                    .bands()
                                    .get(hit.picture.bandOf(hit.grid.row(event.getY())))
                                    .blocks());
        });
    }

    private @Nullable Placed hit(MouseEvent event) {
        return placed.stream()
                .filter(each -> each.grid.outer().contains(new Pixel(event.getX(), event.getY())))
                .findFirst()
                .orElse(null);
    }

    private Prose hint(MouseEvent event) {
        Placed hit = hit(event);
        return hit == null
                ? new Prose(List.of())
                : hit.picture.describe(hit.grid.row(event.getY()), hit.grid.column(event.getX()));
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        placed.clear();
        Captioned step = shown;
        if (step == null) {
            return;
        }
        double zoom = appearance.zoom();
        Rect room = new Rect(4, 4, width - 8, height - 6 - (mapOnly ? 0 : 1.7 * CAPTION * zoom));
        List<CellLayout> maps = List.of(
                CellLayout.tiles(step.change.before().size()),
                CellLayout.tiles(step.change.after().size()));
        if (!typeset.isEmpty()) {
            double paired = Math.min(pairedScale(typeset, room), LARGEST_FONT * zoom);
            double single = Math.min(singleScale(typeset, room), LARGEST_FONT * zoom);
            if (!step.isStill() && paired >= Math.min(single, PAIRED_FONT * zoom)) {
                paired(g, step, typeset, paired, room);
                return;
            }
            if (single >= SMALLEST_FONT * Math.sqrt(zoom)) {
                single(g, step, typeset, single, room);
                return;
            }
        }
        if (mapOnly || step.isStill()) {
            single(g, step, maps, singleScale(maps, room), room);
        } else {
            paired(g, step, maps, pairedScale(maps, room), room);
        }
    }

    private static double singleScale(List<CellLayout> grids, Rect room) {
        return Math.min(
                grids.get(0).scaleToFit(room.width(), room.height()),
                grids.get(1).scaleToFit(room.width(), room.height()));
    }

    private double pairedScale(List<CellLayout> grids, Rect room) {
        double both = grids.get(0).outer().width() + grids.get(1).outer().width();
        return Math.min(singleScale(grids, room), (room.width() - ARROW * appearance.zoom()) / both);
    }

    private void single(GraphicsContext g, Captioned step, List<CellLayout> grids, double scale, Rect room) {
        CellLayout after = grids.get(1).placed(scale, room.centre());
        if (step.change.keepsSize()) {
            morph(g, step, after, progress, 1);
        } else {
            double swap = Motion.between(progress, 0.2, 0.8);
            CellLayout grid = swap < 0.5 ? grids.get(0).placed(scale, room.centre()) : after;
            MatrixPicture picture = swap < 0.5 ? step.change.before() : step.change.after();
            still(g, picture, swap < 0.5 ? step.before : step.after, grid, Math.abs(2 * swap - 1));
        }
    }

    private void paired(GraphicsContext g, Captioned step, List<CellLayout> grids, double scale, Rect room) {
        double first = grids.get(0).outer().width() * scale;
        double second = grids.get(1).outer().width() * scale;
        double gap = Math.min(room.width() - first - second, 1.7 * ARROW * appearance.zoom());
        double y = room.centre().y();
        Pixel left = new Pixel(room.centre().x() - (second + gap) / 2, y);
        Pixel right = new Pixel(room.centre().x() + (first + gap) / 2, y);
        CellLayout before = grids.get(0).placed(scale, left);
        double slid = Motion.between(progress, 0, SLIDE);
        new ChangeShapes(g, appearance.theme().get(), before, 1).paint(step.change, 0, slid, selected);
        caption(g, step.before, before, 1);
        placed.add(new Placed(before, step.change.before()));
        write(g, "\\rightarrow", new Pixel(left.x() + (first + gap) / 2, y), gap, slid);
        CellLayout after = grids.get(1).placed(scale, left.towards(right, 0.5 + slid / 2));
        if (step.change.keepsSize()) {
            morph(g, step, after, Motion.clamp((progress - SLIDE) / (1 - SLIDE)), slid * slid);
        } else {
            still(g, step.change.after(), step.after, after, slid * Motion.between(progress, 0.1, 0.7));
        }
    }

    private void still(GraphicsContext g, MatrixPicture picture, String name, CellLayout grid, double opacity) {
        new ChangeShapes(g, appearance.theme().get(), grid, opacity).paint(MatrixChange.none(picture), 1, 0, selected);
        caption(g, name, grid, opacity);
        placed.add(new Placed(grid, picture));
    }

    private void morph(GraphicsContext g, Captioned step, CellLayout grid, double stage, double opacity) {
        new ChangeShapes(g, appearance.theme().get(), grid, opacity)
                .paint(step.change, stage, Motion.between(progress, 0, 0.1) - Motion.between(stage, 0.7, 1), selected);
        // While the entries are a mixture of the two matrices, neither name is shown.
        double named =
                step.before.equals(step.after) ? 1 : 1 - Motion.between(stage, 0, 0.2) + Motion.between(stage, 0.8, 1);
        caption(g, stage < 0.5 ? step.before : step.after, grid, opacity * named);
        placed.add(new Placed(grid, stage < 0.5 ? step.change.before() : step.change.after()));
    }

    private void caption(GraphicsContext g, String tex, CellLayout grid, double opacity) {
        if (!mapOnly) {
            Rect box = grid.outer();
            double zoom = appearance.zoom();
            Pixel centre = new Pixel(box.centre().x(), box.bottom() + 0.9 * CAPTION * zoom);
            double room = Math.min(2 * Math.min(centre.x(), getWidth() - centre.x()), box.width() + 2 * ARROW * zoom);
            write(g, tex, centre, room, opacity);
        }
    }

    private void write(GraphicsContext g, String tex, Pixel centre, double room, double opacity) {
        Outline outline = Typesetter.outline(tex);
        double size = Math.min(CAPTION * appearance.zoom(), room / Math.max(outline.width(), 0.1));
        g.setGlobalAlpha(opacity);
        g.setFill(appearance.color(Ink.TEXT));
        outline.fill(g, centre.x() - outline.width() * size / 2, centre.y() + 0.3 * size, size);
        g.setGlobalAlpha(1);
    }
}
