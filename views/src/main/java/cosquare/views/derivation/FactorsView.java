package cosquare.views.derivation;

import cosquare.scene.figure.Rect;
import cosquare.scene.matrix.MatrixChange;
import cosquare.views.tex.PictureView;
import cosquare.views.theme.Appearance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;

/** The factors of a product, in the room that its result leaves: as numbers on as many rows as that takes, or else as
 * heat maps on one, or not at all. */
final class FactorsView extends Region {
    private static final double ROW_OF_MAPS = 95;

    private static final double LOWEST_ROW = 55;

    private static final double MARGIN = 1.08;
    private static final double MOST_GROWTH = 1.45;

    private record Cell(PictureView view, Rect size) {}

    private final Appearance appearance;
    /** A view listens to the appearance for good, so they are kept and used again. */
    private final List<PictureView> all = new ArrayList<>();

    private List<PictureView> views = List.of();

    private List<MatrixChange> matrices = List.of();
    private final DoubleUnaryOperator room;

    /** {@code room} gives the height that there is at a width. */
    FactorsView(Appearance appearance, DoubleUnaryOperator room) {
        this.room = room;
        this.appearance = appearance;
        setId("factors");
        setMinHeight(USE_PREF_SIZE);
    }

    void show(List<MatrixChange> factors) {
        while (all.size() < factors.size()) {
            all.add(new PictureView(appearance));
        }
        views = List.copyOf(all.subList(0, factors.size()));
        matrices = factors;
        getChildren().setAll(views);
        for (int index = 0; index < factors.size(); index++) {
            views.get(index).show(factors.get(index));
        }
        requestLayout();
    }

    private List<List<Cell>> rows(double width) {
        double height = room.applyAsDouble(width);
        if (height < LOWEST_ROW * appearance.zoom()) {
            return List.of();
        }
        Rect map = new Rect(
                0,
                0,
                width / Math.max(views.size(), 1) - 1,
                Math.min(height / MARGIN - 1, ROW_OF_MAPS * Math.sqrt(appearance.zoom())));
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 0; k < views.size(); k++) {
            PictureView view = views.get(k);
            Cell cell = new Cell(
                    view,
                    matrices.get(k)
                            .legibleSize(view.space())
                            .filter(size -> size.width() <= width)
                            .orElse(map));
            if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + cell.size.width() > width) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(cell);
        }
        double least = rows.stream().mapToDouble(FactorsView::height).sum();
        if (least > height) {
            return List.of(views.stream().map(view -> new Cell(view, map)).toList());
        }
        // Spare room is shared with the result.
        double growth = Math.min(MOST_GROWTH, (least + height) / (2 * least));
        return rows.stream()
                .map(row -> grown(row, Math.min(growth, width / width(row))))
                .toList();
    }

    private static List<Cell> grown(List<Cell> row, double factor) {
        return row.stream()
                .map(cell ->
                        new Cell(cell.view, new Rect(0, 0, factor * cell.size.width(), factor * cell.size.height())))
                .toList();
    }

    private static double width(List<Cell> row) {
        return row.stream().mapToDouble(cell -> cell.size.width()).sum();
    }

    private static double height(List<Cell> row) {
        return Math.ceil(MARGIN
                * row.stream().mapToDouble(cell -> cell.size.height()).max().orElse(0));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return rows(width < 0 ? getWidth() : width).stream()
                .mapToDouble(FactorsView::height)
                .sum();
    }

    @Override
    protected void layoutChildren() {
        double y = 0;
        List<List<Cell>> rows = rows(getWidth());
        views.forEach(view -> view.setVisible(!rows.isEmpty()));
        for (List<Cell> row : rows) {
            double x = 0;
            for (Cell cell : row) {
                double share = getWidth() * cell.size.width() / Math.max(width(row), 1);
                cell.view.resizeRelocate(Math.rint(x), y, Math.floor(share), height(row));
                x += share;
            }
            y += height(row);
        }
    }
}
