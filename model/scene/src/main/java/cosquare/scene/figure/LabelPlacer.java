package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts each label in the best free place around its point. Labels never overlap each other or a dot. */
final class LabelPlacer {
    private static final double SIZE = 19;
    private static final double SMALL = 14;

    /** With more labels than this, only those of dots that stand alone are shown, up to a limit. */
    private static final int CROWD = 22;

    private static final int MAX_TRIED = 40;

    private static final int MAX_SHOWN = 12;
    private static final double ELBOW_ROOM = 30;

    /** The most that a place may cost: one that no line strikes through, and one at a pinch. */
    private static final double CLEAR_PLACE = 2.6;

    private static final double ANY_PLACE = 9;
    /** With more labels than this they start smaller, and one that a ray would strike through is left to the tooltip. */
    private static final int BUSY = 16;

    private static final double RAY_CROSSING = 6;
    private static final double NEARER_ANOTHER_DOT = 5;
    private static final double[] TURNS = {0, 0.5, -0.5, 1, -1, 1.57, -1.57, 2.1, -2.1, 2.6, -2.6, Math.PI};
    private static final double[] GAPS = {5, 11, 19, 30};

    private final Viewport view;
    private final double zoom;
    private final Ruler ruler;
    private final List<Rect> taken = new ArrayList<>();
    private final List<Rect> dots = new ArrayList<>();
    private final List<List<Pixel>> lines = new ArrayList<>();
    private boolean crowded;

    LabelPlacer(Viewport view, double zoom, Ruler ruler, List<Rect> covered) {
        this.view = view;
        this.zoom = zoom;
        this.ruler = ruler;
        taken.addAll(covered);
    }

    /** The box of a dot, which no label covers. */
    void avoid(Rect box) {
        dots.add(box);
        taken.add(box);
    }

    /** A line that a label crosses only if it has no other place. */
    void avoid(Pixel from, Pixel to) {
        lines.add(List.of(from, to));
    }

    /** Where the way from the centre of the page to a target leaves the page. */
    Pixel edge(Pixel target) {
        List<Pixel> inside = view.page().grown(-4).clip(view.page().centre(), target);
        return inside.isEmpty() ? target : inside.get(1);
    }

    List<Shape> place(List<Mark.Label> labels) {
        List<Shape> texts = new ArrayList<>();
        crowded = labels.size() > CROWD;
        boolean busy = labels.size() > BUSY;
        double size = (busy ? 0.85 : 1) * SIZE * zoom;
        int tried = 0;
        int shown = 0;
        for (Mark.Label label : labels) {
            if (label.look().role() == Role.NOTE) {
                place(label, SMALL * zoom, true, RAY_CROSSING, texts);
            } else if (crowded) {
                if (shown < MAX_SHOWN && standsAlone(label) && tried++ < MAX_TRIED) {
                    shown += place(label, SMALL * zoom, true, CLEAR_PLACE, texts) ? 1 : 0;
                }
            } else if (!place(label, size, true, CLEAR_PLACE, texts)
                    && !place(label, 0.8 * size, true, RAY_CROSSING, texts)
                    && (busy || !place(label, 0.64 * size, true, RAY_CROSSING, texts))) {
                place(label, 0.75 * size, false, busy ? RAY_CROSSING : ANY_PLACE, texts);
            }
        }
        return texts;
    }

    private Pixel anchor(Mark.Label label) {
        return view.origin().towards(view.project(label.at()), label.reach());
    }

    /** Whether it would be plain which dot the label belongs to. Zooming in parts the dots, and brings more labels. */
    private boolean standsAlone(Mark.Label label) {
        Pixel anchor = anchor(label);
        Rect around = Rect.around(anchor, ELBOW_ROOM * zoom, ELBOW_ROOM * zoom);
        return view.page().contains(anchor)
                && dots.stream().filter(around::overlaps).limit(2).count() < 2;
    }

    private boolean place(Mark.Label label, double wanted, boolean withNote, double dearest, List<Shape> texts) {
        Pixel anchor = anchor(label);
        double direction = label.direction();
        boolean number = label.look().role() == Role.NOTE;
        if (!view.page().contains(anchor)) {
            if (number) {
                return false;
            }
            anchor = edge(anchor);
            direction = anchor.angleTo(view.page().centre()) + 0.9;
        }
        double size = ruler.available(wanted);
        double noteSize = ruler.available(0.7 * wanted);
        Rect main = ruler.measure(label.formula());
        Rect note = withNote && !label.note().isEmpty() ? ruler.measure(label.note()) : new Rect(0, 0, 0, 0);
        double leading = note.height() > 0 ? 4 * zoom : 0;
        double width = Math.max(main.width() * size, note.width() * noteSize);
        double height = main.height() * size + leading + note.height() * noteSize;
        Rect box = bestPlace(anchor, direction, width, height, number ? 1 : crowded ? 2 : GAPS.length, dearest);
        if (box == null) {
            return false;
        }
        // Labels side by side would read as one formula.
        taken.add(Rect.around(box.centre(), box.width() + 16 * zoom, box.height() + 4 * zoom));
        texts.add(text(label.formula(), main, size, box, box.y(), label.look()));
        if (note.height() > 0) {
            double top = box.bottom() - note.height() * noteSize;
            texts.add(text(label.note(), note, noteSize, box, top, label.look().as(Role.NOTE)));
        }
        return true;
    }

    private static Shape text(Formula formula, Rect measured, double size, Rect within, double top, Look look) {
        double width = measured.width() * size;
        return new Shape.Text(
                new Rect(within.centre().x() - width / 2, top, width, measured.height() * size), formula, size, look);
    }

    private @Nullable Rect bestPlace(
            Pixel anchor, double direction, double width, double height, int gaps, double dearest) {
        Rect best = null;
        double least = dearest;
        List<Pixel> others = otherDots(anchor);
        for (int gap = 0; gap < gaps; gap++) {
            for (double turn : TURNS) {
                double cost = Math.abs(turn) + 0.45 * gap;
                if (cost >= least) {
                    continue;
                }
                Rect box = slidOntoPage(beside(anchor, direction + turn, GAPS[gap] * zoom, width, height));
                if (view.page().grown(-2).contains(box) && taken.stream().noneMatch(box::overlaps)) {
                    cost += crossings(box.grown(2 * zoom)) + (strays(box, anchor, others) ? NEARER_ANOTHER_DOT : 0);
                    if (cost < least) {
                        least = cost;
                        best = box;
                    }
                }
            }
        }
        return best;
    }

    /** The centres of the dots elsewhere, if the anchor is a dot's. */
    private List<Pixel> otherDots(Pixel anchor) {
        List<Pixel> others = dots.stream()
                .map(Rect::centre)
                .filter(dot -> dot.distance(anchor) >= 1)
                .toList();
        return others.size() < dots.size() ? others : List.of();
    }

    /** Whether a label would seem to belong to another dot. */
    private static boolean strays(Rect box, Pixel anchor, List<Pixel> others) {
        double own = box.distance(anchor);
        return others.stream().anyMatch(dot -> box.distance(dot) < own);
    }

    private Rect slidOntoPage(Rect box) {
        double x = Math.max(3, Math.min(box.x(), view.width() - 3 - box.width()));
        return new Rect(x, box.y(), box.width(), box.height());
    }

    /** The box whose edge is a gap away from the anchor, in a direction. */
    private static Rect beside(Pixel anchor, double angle, double gap, double width, double height) {
        Pixel near = anchor.moved(gap, angle);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double longer = Math.max(Math.abs(cos), Math.abs(sin));
        return Rect.around(
                new Pixel(near.x() + cos / longer * width / 2, near.y() - sin / longer * height / 2), width, height);
    }

    /** The cost of the lines that would strike through a box. */
    private double crossings(Rect box) {
        double cost = 0;
        for (List<Pixel> line : lines) {
            if (!box.clip(line.get(0), line.get(1)).isEmpty()) {
                cost += RAY_CROSSING;
            }
        }
        double dx = Math.abs(box.centre().x() - view.origin().x());
        double dy = Math.abs(box.centre().y() - view.origin().y());
        if (view.circleCrosses(box)) {
            cost += 2.7;
        }
        return dx < box.width() / 2 || dy < box.height() / 2 ? cost + 0.8 : cost;
    }
}
