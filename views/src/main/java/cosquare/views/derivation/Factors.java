package cosquare.views.derivation;

import cosquare.views.matrix.ChangeView;
import cosquare.views.theme.Appearance;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;

/** The factors adj(S), A and S: as numbers, on as many rows as that takes, or as heat maps on one if they are too large. */
final class Factors extends Region {
    private static final double ROW_OF_MAPS = 95;

    /** More rows than fit in this height would push the result itself far out of view. */
    private static final double TALLEST = 330;

    private record Cell(ChangeView view, Dimension2D size) {}

    private final Appearance appearance;
    private final List<ChangeView> views = new ArrayList<>();

    Factors(Appearance appearance) {
        this.appearance = appearance;
        setId("factors");
        setMinHeight(USE_PREF_SIZE);
    }

    void show(List<ChangeView.Captioned> factors) {
        for (int index = 0; index < factors.size(); index++) {
            if (index == views.size()) {
                views.add(new ChangeView(appearance, false));
                getChildren().add(views.get(index));
            }
            views.get(index).show(factors.get(index));
        }
        requestLayout();
    }

    private List<List<Cell>> rows(double width) {
        Dimension2D map =
                new Dimension2D(width / Math.max(views.size(), 1) - 1, ROW_OF_MAPS * Math.sqrt(appearance.zoom()));
        List<List<Cell>> rows = new ArrayList<>();
        for (ChangeView view : views) {
            Cell cell = new Cell(
                    view,
                    view.legibleSize().filter(size -> size.getWidth() <= width).orElse(map));
            if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + cell.size.getWidth() > width) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(cell);
        }
        return rows.stream().mapToDouble(Factors::height).sum() <= TALLEST * appearance.zoom()
                ? rows
                : List.of(views.stream().map(view -> new Cell(view, map)).toList());
    }

    private static double width(List<Cell> row) {
        return row.stream().mapToDouble(cell -> cell.size.getWidth()).sum();
    }

    private static double height(List<Cell> row) {
        return Math.ceil(1.08
                * row.stream().mapToDouble(cell -> cell.size.getHeight()).max().orElse(0));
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
                .mapToDouble(Factors::height)
                .sum();
    }

    @Override
    protected void layoutChildren() {
        double y = 0;
        for (List<Cell> row : rows(getWidth())) {
            double x = 0;
            for (Cell cell : row) {
                double share = getWidth() * cell.size.getWidth() / Math.max(width(row), 1);
                cell.view.resizeRelocate(Math.rint(x), y, Math.floor(share), height(row));
                x += share;
            }
            y += height(row);
        }
    }
}
