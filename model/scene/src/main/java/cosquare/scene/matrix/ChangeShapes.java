package cosquare.scene.matrix;

import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.views.theme.Theme;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/**
 * Paints one frame of a matrix's change, as a function of its progress alone. Singular chains slide, entries that
 * vanish drain away row by row, and the others cross-fade, so no frame shows a value that the matrix never had.
 */
final class ChangeShapes {
    /** Up to this size a heat map's tiles are drawn one by one, and can move. */
    private static final int LOOSE_TILES = 32;

    private final GraphicsContext g;
    private final Theme theme;
    private final CellLayout grid;
    private final double opacity;

    ChangeShapes(GraphicsContext g, Theme theme, CellLayout grid, double opacity) {
        this.g = g;
        this.theme = theme;
        this.grid = grid;
        this.opacity = opacity;
    }

    /** {@code marking} is how strongly the entries that change are tinted. At progress 0 the sizes may differ. */
    void paint(MatrixChange whole, double progress, double marking, Set<Integer> selected) {
        MatrixChange change = progress == 0 ? MatrixChange.none(whole.before()) : whole;
        double settled = Motion.between(progress, 0.55, 1);
        if (grid.isTypeset()) {
            brackets();
            bands(change.before(), 1 - settled);
            bands(change.after(), settled);
            markChanges(whole, marking);
        } else {
            fill(grid.outer(), Ink.SHADE, 1);
        }
        if (grid.size() > LOOSE_TILES) {
            image(change, Motion.between(progress, 0.1, 0.9));
        } else {
            for (int row = 0; row < grid.size(); row++) {
                for (int column = 0; column < grid.size(); column++) {
                    cell(change, row, column, progress);
                }
            }
        }
        if (!grid.isTypeset()) {
            g.setLineWidth(1);
            stroke(grid.outer().grown(0.5), Ink.FAINT, 1);
            bands(change.before(), 1 - settled);
            bands(change.after(), settled);
        }
        selection(progress < 0.5 ? change.before() : change.after(), selected);
        if (change.parting() && grid.size() <= LOOSE_TILES) {
            slideChains(change.after(), progress);
        }
        g.setGlobalAlpha(1);
    }

    /** Tints the entries that a change alters, to show where to look, unless that is nearly everywhere. */
    private void markChanges(MatrixChange change, double strength) {
        if (strength < 0.02 || change.parting() || change.share() > 0.7) {
            return;
        }
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.size(); column++) {
                if (change.alters(row, column)) {
                    fill(grid.cell(row, column).grown(-1), Ink.PAPER, strength);
                    fill(grid.cell(row, column).grown(-1), Ink.FOCUS, 0.2 * strength);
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
                fill(at, Ink.PAPER, strength);
                fill(at, Ink.SINGULAR, 0.25 * strength);
                g.setLineWidth(2);
                stroke(at, Ink.SINGULAR, strength);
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
            String tex = picture.tex(row, column);
            boolean zero = tex.equals("0");
            g.setFill(theme.color(zero ? Ink.MUTED : Ink.TEXT));
            g.setGlobalAlpha(opacity * strength * (zero && theme != Theme.HIGH_CONTRAST ? 0.55 : 1));
            write(Typesetter.outline(tex), box, grid.font() * (0.4 + 0.6 * scale));
        } else if (heat > 0) {
            double gap = box.width() > 7 ? 1 : 0;
            Rect tile = Rect.around(box.centre(), (box.width() - gap) * scale, (box.height() - gap) * scale);
            fill(tile, ink(picture, row, column), heat * strength);
        }
    }

    /** Centres an entry on its cell's axis. One that is too long shows its beginning and dots. */
    private void write(Outline entry, Rect box, double font) {
        Pixel centre = box.centre();
        double size = Math.min(font, 0.95 * box.height() / Math.max(entry.height(), 0.1));
        double baseline = centre.y() + (entry.height() > 1.5 ? entry.ascent() - entry.height() / 2 : 0.29) * size;
        double room = CellLayout.WIDEST * grid.font();
        if (entry.width() * size <= 1.25 * room) {
            size = Math.min(size, room / Math.max(entry.width(), 0.1));
            entry.fill(g, centre.x() - entry.width() * size / 2, baseline, size);
            return;
        }
        Outline dots = Typesetter.outline("\\ldots");
        double left = centre.x() - room / 2;
        dots.fill(g, left + room - dots.width() * size, baseline, size);
        entry.fillUpTo(g, left, baseline, size, room / size - dots.width() - 0.1);
    }

    private static Ink ink(MatrixPicture picture, int row, int column) {
        Ink ink = picture.bands().get(picture.bandOf(row)).ink();
        return picture.bandOf(row) == picture.bandOf(column) && ink != Ink.TEXT ? ink : Ink.ENTRY;
    }

    private void image(MatrixChange change, double progress) {
        int tiles = change.after().heat().tiles();
        int[] pixels = new int[tiles * tiles];
        MatrixPicture inked = progress < 0.5 ? change.before() : change.after();
        Map<Ink, Integer> colors = new EnumMap<>(Ink.class);
        for (Ink ink : Ink.values()) {
            Color color = theme.color(ink);
            colors.put(
                    ink,
                    (int) (255 * color.getRed()) << 16
                            | (int) (255 * color.getGreen()) << 8
                            | (int) (255 * color.getBlue()));
        }
        for (int row = 0; row < tiles; row++) {
            for (int column = 0; column < tiles; column++) {
                double heat = Motion.mix(
                        change.before().heat().at(row, column),
                        change.after().heat().at(row, column),
                        progress);
                Ink ink = ink(inked, row * grid.size() / tiles, column * grid.size() / tiles);
                pixels[row * tiles + column] = (int) (255 * heat) << 24 | colors.getOrDefault(ink, 0);
            }
        }
        WritableImage image = new WritableImage(tiles, tiles);
        image.getPixelWriter().setPixels(0, 0, tiles, tiles, PixelFormat.getIntArgbInstance(), pixels, 0, tiles);
        Rect box = grid.outer();
        g.setGlobalAlpha(opacity);
        g.setImageSmoothing(box.width() < 1.2 * tiles);
        g.drawImage(image, box.x(), box.y(), box.width(), box.height());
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
                fill(block, band.ink(), (grid.isTypeset() ? 0.15 : 0.1) * strength);
            }
            if (start > 0) {
                fill(new Rect(Math.round(block.x()), all.y(), 1, all.height()), Ink.MUTED, 0.4 * strength);
                fill(new Rect(all.x(), Math.round(block.y()), all.width(), 1), Ink.MUTED, 0.4 * strength);
            }
            start += band.size();
        }
    }

    private void selection(MatrixPicture picture, Set<Integer> selected) {
        int start = 0;
        for (MatrixPicture.Band band : picture.bands()) {
            if (!Collections.disjoint(band.blocks(), selected)) {
                g.setLineWidth(2);
                stroke(grid.cells(start, start, band.size()), band.ink(), 1);
            }
            start += band.size();
        }
    }

    private void brackets() {
        Rect box = grid.outer();
        double thick = Math.max(1.4, grid.font() / 12);
        double serif = 0.42 * grid.font();
        for (double x : new double[] {box.x(), box.right() - thick}) {
            fill(new Rect(x, box.y(), thick, box.height()), Ink.TEXT, 1);
        }
        for (double y : new double[] {box.y(), box.bottom() - thick}) {
            fill(new Rect(box.x() + thick, y, serif - thick, thick), Ink.TEXT, 1);
            fill(new Rect(box.right() - serif, y, serif - thick, thick), Ink.TEXT, 1);
        }
    }

    private void fill(Rect box, Ink ink, double strength) {
        g.setGlobalAlpha(opacity * strength);
        g.setFill(theme.color(ink));
        g.fillRect(box.x(), box.y(), box.width(), box.height());
    }

    private void stroke(Rect box, Ink ink, double strength) {
        g.setGlobalAlpha(opacity * strength);
        g.setStroke(theme.color(ink));
        g.strokeRect(box.x(), box.y(), box.width(), box.height());
    }
}
