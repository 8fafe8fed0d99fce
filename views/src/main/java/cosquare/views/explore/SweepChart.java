package cosquare.views.explore;

import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Branch;
import cosquare.model.internal.explore.Sweep;
import cosquare.model.internal.figure.Ink;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.number.Rounded;
import cosquare.model.internal.text.Prose;
import cosquare.views.tex.Hint;
import cosquare.views.tex.Outline;
import cosquare.views.tex.Typesetter;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Surface;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** The canonical angles and log|μ| against a letter, with the points where the form changes. */
public final class SweepChart extends Surface {
    private static final double REACH = 9;
    private static final int BLOCKS_QUOTED = 5;
    private static final List<String> RADIANS = List.of("0", "\\pi/2", "\\pi", "3\\pi/2");

    /** The axis of log|μ| stops here, so that one pole does not flatten the rest. */
    private static final double LARGEST_LOG = 6;

    private @Nullable Sweep sweep;
    private List<Branch> branches = List.of();
    private String message = "";
    private double cursor;

    /** The angle at the foot of the axis, in half turns: 0 or −1, whichever cuts fewer branches. */
    private int foot;

    private double topLog;

    /** {@code onChoose} hears of a value that was clicked. */
    public SweepChart(Appearance appearance, Consumer<Entry> onChoose) {
        super(appearance);
        setId("chart");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Enter goes to the next point where the form changes.");
        appearance.radians().addListener((property, before, after) -> repaint());
        Hint.follow(this, event -> {
            Optional<Sweep.Change> change = changeAt(event.getX());
            setCursor(change.isPresent() ? Cursor.HAND : Cursor.CROSSHAIR);
            return Prose.parse(change.map(this::describe)
                    .map(words -> words + " Click to go there.")
                    .orElse(""));
        });
        setOnMouseClicked(event -> {
            requestFocus();
            Sweep shown = sweep;
            if (shown != null) {
                double share = Math.max(0, Math.min(1, (event.getX() - left()) / (right() - left())));
                double position = shown.range().low()
                        + share * (shown.range().high() - shown.range().low());
                onChoose.accept(changeAt(event.getX())
                        .map(Sweep.Change::value)
                        .orElse(shown.range().at(position).value()));
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !changes().isEmpty()) {
                onChoose.accept(changes().stream()
                        .filter(change -> x(change.at()) > x(cursor) + 0.01)
                        .findFirst()
                        .orElse(changes().get(0))
                        .value());
                event.consume();
            }
        });
    }

    public void showMessage(String text) {
        sweep = null;
        message = text;
        setAccessibleText(text);
        repaint();
    }

    public void show(Sweep next, List<Branch> followed) {
        sweep = next;
        branches = followed;
        foot = cuts(-1) <= cuts(0) ? -1 : 0;
        double largest = followed.stream()
                .flatMap(branch -> branch.places().stream())
                .mapToDouble(Branch.Place::logModulus)
                .max()
                .orElse(0);
        topLog = Math.min(LARGEST_LOG, largest < 0.5 ? 0.5 : Math.ceil(largest));
        setAccessibleText("Canonical angles and the logarithm of |μ| against " + next.letter() + ". "
                + changes().stream()
                        .map(change -> Prose.parse(describe(change)).plain())
                        .collect(Collectors.joining(" ")));
        repaint();
    }

    /** The present value. */
    public void setPosition(double position) {
        cursor = position;
        repaint();
    }

    /** How many points of the rays lie at the edge of an axis with this foot. */
    private long cuts(int halfTurns) {
        return branches.stream()
                .filter(Branch::isRay)
                .flatMap(branch -> branch.places().stream())
                .filter(place -> Math.cos(place.angle() - halfTurns * Math.PI) > 0.95)
                .count();
    }

    private List<Sweep.Change> changes() {
        return sweep == null ? List.of() : sweep.changes();
    }

    private Optional<Sweep.Change> changeAt(double x) {
        return changes().stream()
                .filter(change -> Math.abs(x(change.at()) - x) <= REACH)
                .min(Comparator.comparingDouble(change -> Math.abs(x(change.at()) - x)));
    }

    private String place(Sweep.Change change) {
        String letter = sweep == null ? "" : Entry.of(sweep.letter()).tex();
        return letter
                + (change.value().roundoff() > 0
                        ? "\\approx " + Tex.number(new Rounded(change.at(), 0))
                        : "=" + change.value().tex());
    }

    private String describe(Sweep.Change change) {
        String form = (Tex.isExact(change.blocks()) ? "" : "\\approx ") + Tex.form(change.blocks());
        return "At $" + place(change) + "$ the form "
                + (change.blocks().size() <= BLOCKS_QUOTED ? "is $" + form + "$." : "changes.");
    }

    private double em() {
        return 14 * appearance.zoom();
    }

    private double left() {
        return 2.9 * em();
    }

    private double right() {
        return getWidth() - 1.9 * em();
    }

    private double top() {
        return 1.75 * em();
    }

    private double bottom() {
        return getHeight() - 0.6 * em();
    }

    /** Where a value of the letter is drawn. */
    public double x(double at) {
        return sweep == null
                ? 0
                : left()
                        + (right() - left())
                                * (at - sweep.range().low())
                                / (sweep.range().high() - sweep.range().low());
    }

    /** From 0 at the foot to 1 at the top. */
    private double y(double height) {
        return bottom() - height * (bottom() - top());
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = getScene() == null ? 0 : getScene().getHeight();
        return Math.max(120, Math.min(0.21 * room, 15 * em()));
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        if (sweep == null) {
            g.setFill(color(Ink.MUTED));
            g.setFont(Font.font(em()));
            g.setTextAlign(TextAlignment.CENTER);
            g.fillText(message, width / 2, height / 2, width);
            return;
        }
        boolean rays = branches.stream().anyMatch(Branch::isRay);
        boolean pairs = branches.stream().anyMatch(branch -> !branch.isRay());
        axes(g, rays, pairs);
        g.save();
        g.beginPath();
        g.rect(left(), top() - 2, right() - left(), bottom() - top() + 4);
        g.clip();
        branches.forEach(branch -> curve(g, branch));
        g.restore();
        markChanges(g, rays ? left() + 0.8 * em() : 0, pairs ? width - 3.6 * em() : width);
        vertical(g, x(cursor), Ink.TEXT, 1.5);
    }

    private Color color(Ink ink) {
        return appearance.theme().get().color(ink);
    }

    private void axes(GraphicsContext g, boolean rays, boolean pairs) {
        g.setLineWidth(1);
        g.setStroke(color(Ink.FAINT));
        for (int quarter = 0; quarter <= 4; quarter++) {
            double y = Math.round(y(quarter / 4.0)) + 0.5;
            g.strokeLine(left(), y, right(), y);
            int turn = Math.floorMod(2 * foot + quarter, 4);
            if (rays) {
                label(
                        g,
                        appearance.radians().get() ? RADIANS.get(turn) : 90 * turn + "^{\\circ}",
                        left() - 5,
                        y,
                        1,
                        Ink.RAY);
            }
            if (pairs && quarter % 2 == 0) {
                label(g, Tex.magnitude(topLog * quarter / 4), right() + 5, y, 0, Ink.PAIR);
            }
        }
        if (rays) {
            label(g, "\\text{angle}", 0, 0.55 * em(), 0, Ink.RAY);
        }
        if (pairs) {
            label(g, "\\log|\\mu|", getWidth(), 0.55 * em(), 1, Ink.PAIR);
        }
    }

    /** A ray is drawn once for each turn that brings a part of it onto the axis. */
    private void curve(GraphicsContext g, Branch branch) {
        double[] xs =
                branch.places().stream().mapToDouble(place -> x(place.at())).toArray();
        double[] heights = branch.places().stream()
                .mapToDouble(place -> branch.isRay()
                        ? (place.angle() / Math.PI - foot) / 2
                        : Math.min(2, place.logModulus() / topLog))
                .toArray();
        var extent = Arrays.stream(heights).summaryStatistics();
        double width = appearance.zoom() * Math.min(4.5, 1.1 + (branch.isRay() ? branch.size() : branch.size() / 2.0));
        g.setStroke(color(branch.isRay() ? Ink.RAY : Ink.PAIR));
        g.setLineWidth(width);
        g.setLineDashes(branch.isRay() ? new double[0] : new double[] {3 * width, 2.4 * width});
        int last = branch.isRay() ? (int) Math.floor(extent.getMax()) : 0;
        for (int turn = branch.isRay() ? (int) Math.floor(extent.getMin()) : 0; turn <= last; turn++) {
            int shift = turn;
            g.strokePolyline(
                    xs, Arrays.stream(heights).map(height -> y(height - shift)).toArray(), xs.length);
        }
    }

    /** Each gets a label if there is room between the names of the axes and its neighbour. */
    private void markChanges(GraphicsContext g, double from, double to) {
        double free = from;
        for (Sweep.Change change : changes()) {
            double x = x(change.at());
            g.setLineDashes(2, 3);
            vertical(g, x, Ink.FOCUS, 1.5);
            g.setLineDashes();
            g.setFill(color(Ink.FOCUS));
            g.fillOval(x - 0.38 * em(), top() - 0.38 * em(), 0.76 * em(), 0.76 * em());
            double half = Typesetter.outline(place(change)).width() * em() / 2;
            if (x - half > free && x + half < to) {
                label(g, place(change), x, 0.6 * em(), 0.5, Ink.TEXT);
                free = x + half + em() / 2;
            }
        }
    }

    private void vertical(GraphicsContext g, double x, Ink ink, double width) {
        g.setStroke(color(ink));
        g.setLineWidth(width);
        g.strokeLine(x, top(), x, bottom());
    }

    /** {@code anchor} is 0 to start at x, 1 to end there. */
    private void label(GraphicsContext g, String tex, double x, double middle, double anchor, Ink ink) {
        Outline outline = Typesetter.outline(tex);
        double size = Math.min(em(), 1.25 * em() / outline.height());
        g.setFill(color(ink));
        outline.fill(
                g,
                x - anchor * outline.width() * size,
                middle + (outline.ascent() - outline.height() / 2) * size,
                size);
    }
}
