package cosquare.scene.matrix;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * adj(S) A S with S beside it. An operation plays on the columns of both, and then on the rows of the first. Building
 * one typesets them, so do that off the JavaFX thread.
 *
 * @param matrices one at rest; with an operation, the matrix before, after the columns, and after the rows
 * @param transforms S at rest; with an operation, before and after it
 * @param ringed the entries of adj(S) A S to point out
 * @param held the column that is being dragged and the one under it, or none
 */
public record Table(
        Formula name,
        List<MatrixPicture> matrices,
        List<MatrixPicture> transforms,
        @Nullable Operation operation,
        Set<Arrangement.Position> ringed,
        List<Integer> held)
        implements Picture {
    private static final double LARGEST_FONT = 23;
    private static final double LEGIBLE_FONT = 11.5;
    private static final double LABEL_FONT = 14;

    /** In ems of the labels: above a matrix, under it, and to its left. */
    private static final double HEAD = 1.3;

    private static final double FOOT = 1.9;
    private static final double SIDE = 1.5;

    /** The part of a step at which the rows take over. */
    private static final double ROWS_FROM = 0.5;

    /** {@code lead} stands before the name of adj(S) A S, and may be empty. */
    public static Table atRest(Sentence lead, Tableau tableau) {
        return new Table(
                named(lead, tableau),
                pictures(tableau.matrix()),
                pictures(tableau.transform()),
                null,
                Set.of(),
                List.of());
    }

    public static Table of(Sentence lead, Tableau before, Operation operation) {
        Tableau after = before.after(operation);
        return new Table(
                named(lead, after),
                pictures(before.matrix(), before.halfway(operation), after.matrix()),
                pictures(before.transform(), after.transform()),
                operation,
                Set.of(),
                List.of());
    }

    private static Formula named(Sentence lead, Tableau tableau) {
        Formula product = Formula.of("‹1›AS", Compose.adjoint(Formula.of("S"), tableau.relation()));
        return Sentence.of("‹1› $‹2›$‹3›", lead, product, Numbers.isExact(tableau.matrix()) ? "" : ", rounded")
                .formula();
    }

    private static List<MatrixPicture> pictures(Matrix... matrices) {
        return Arrays.stream(matrices)
                .map(matrix -> {
                    double size = matrix.log2Max();
                    return MatrixPicture.of(
                                    matrix.map(entry -> Nearness.isNoise(entry, size) ? Gaussian.ZERO : entry),
                                    List.of())
                            .prepared();
                })
                .toList();
    }

    public Table marked(Set<Arrangement.Position> entries, List<Integer> columns) {
        return new Table(name, matrices, transforms, operation, entries, columns);
    }

    /** The same, under the matrices as they were before the operation, where there is room for both. */
    public Picture recalling() {
        return new Picture() {
            @Override
            public Drawing draw(Space space, double progress) {
                Space half = space.resized(space.width(), space.height() / 2);
                if (grids(half).beside(half.height()) < LEGIBLE_FONT * space.zoom()) {
                    return Table.this.draw(space, progress);
                }
                List<Shape> shapes = new ArrayList<>();
                Grids grids = grids(half).placed();
                TableShapes matrix = grids.on(grids.matrix, shapes);
                TableShapes transform = grids.on(grids.transform, shapes);
                matrix.entries(matrices.get(0));
                matrix.frame(new Formula.Words("before"), true);
                transform.entries(transforms.get(0));
                transform.frame(Formula.of("S\\text{ before}"), false);
                shapes.add(space.inset(Table.this, new Rect(0, half.height(), half.width(), half.height()), progress));
                return space.drawing(shapes);
            }

            @Override
            public double usualHeight(Space space) {
                return 3 * Table.this.leastHeight(space);
            }

            @Override
            public String description() {
                return Table.this.description();
            }
        };
    }

    /** The column at a point of either matrix or its heading. */
    public OptionalInt columnAt(Space space, Pixel pointer) {
        Grids grids = grids(space).placed();
        return Stream.of(grids.matrix, grids.transform)
                .filter(grid -> grid.outer().grown(0.7 * grids.label()).contains(pointer))
                .mapToInt(grid -> grid.column(pointer.x()))
                .findFirst();
    }

    /** The place of an entry of adj(S) A S. */
    public Rect cell(Space space, int row, int column) {
        return grids(space).placed().matrix.cell(row, column);
    }

    @Override
    public Drawing draw(Space space, double progress) {
        List<Shape> shapes = new ArrayList<>();
        Grids grids = grids(space).placed();
        TableShapes matrix = grids.on(grids.matrix, shapes);
        TableShapes transform = grids.on(grids.transform, shapes);
        boolean rows = progress > ROWS_FROM;
        double columnPart = Motion.clamp(progress / ROWS_FROM);
        double rowPart = Motion.clamp((progress - ROWS_FROM) / (1 - ROWS_FROM));
        for (int k = 0; k < held.size(); k++) {
            matrix.shade(held.get(k), false, k == 0 ? Ink.RAY : Ink.FOCUS, 1);
            transform.shade(held.get(k), false, k == 0 ? Ink.RAY : Ink.FOCUS, 1);
        }
        if (operation == null) {
            matrix.entries(matrices.get(0));
            transform.entries(transforms.get(0));
        } else {
            if (held.isEmpty()) {
                matrix.shade(operation, false, columnPart);
                matrix.shade(operation, true, rowPart);
                transform.shade(operation, false, columnPart);
            }
            matrix.entries(
                    matrices.get(rows ? 1 : 0),
                    matrices.get(rows ? 2 : 1),
                    operation,
                    rows,
                    rows ? rowPart : columnPart);
            transform.entries(transforms.get(0), transforms.get(1), operation, false, columnPart);
        }
        ringed.forEach(matrix::ring);
        boolean resting = operation == null || progress <= 0 || progress >= 1;
        matrix.frame(resting ? name : new Formula.Words(rows ? "then the rows" : "first the columns"), true);
        transform.frame(operation == null ? Formula.of("S") : Formula.of("S\\text{, from the column moves}"), false);
        return space.drawing(shapes);
    }

    @Override
    public double leastHeight(Space space) {
        Grids unit = grids(space);
        double legible = LEGIBLE_FONT * space.zoom();
        double first = unit.matrix.outer().height();
        double second = unit.transform.outer().height();
        double labels = (HEAD + FOOT) * unit.label();
        return space.width() <= 0 || unit.beside(Double.MAX_VALUE) >= 0.85 * legible
                ? Math.max(first, second) * legible + labels
                : (first + second) * Math.min(legible, unit.stacked(Double.MAX_VALUE)) + 2 * labels;
    }

    @Override
    public String description() {
        return name.plain() + ": " + spoken(matrices) + ". S: " + spoken(transforms);
    }

    private static String spoken(List<MatrixPicture> frames) {
        MatrixPicture last = frames.get(frames.size() - 1);
        return IntStream.range(0, last.size())
                .mapToObj(r -> IntStream.range(0, last.size())
                        .mapToObj(c -> last.entry(r, c).plain())
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    private Grids grids(Space space) {
        return new Grids(
                space,
                CellLayout.typeset(matrices, 1.9, space.ruler()),
                CellLayout.typeset(transforms, 1.9, space.ruler()));
    }

    /** The two grids, at font size 1 until they are placed. */
    private record Grids(Space space, CellLayout matrix, CellLayout transform) {
        double label() {
            return LABEL_FONT * space.zoom();
        }

        TableShapes on(CellLayout grid, List<Shape> shapes) {
            return new TableShapes(new CellShapes(space, grid, 1, shapes), label());
        }

        /** The font size at which they fit side by side. */
        double beside(double height) {
            return Math.min(
                    (space.width() - 2 * SIDE * label() - 4)
                            / (matrix.outer().width() + transform.outer().width()),
                    (height - (HEAD + FOOT) * label())
                            / Math.max(
                                    matrix.outer().height(), transform.outer().height()));
        }

        double stacked(double height) {
            return Math.min(
                    (space.width() - SIDE * label() - 4)
                            / Math.max(matrix.outer().width(), transform.outer().width()),
                    (height - 2 * (HEAD + FOOT) * label())
                            / (matrix.outer().height() + transform.outer().height()));
        }

        /** Side by side, unless one above the other is clearly larger. */
        Grids placed() {
            double largest = LARGEST_FONT * space.zoom();
            double beside = Math.max(1, Math.min(beside(space.height()), largest));
            double stacked = Math.min(stacked(space.height()), largest);
            Rect first = matrix.outer();
            Rect second = transform.outer();
            double x = (space.width() + SIDE * label()) / 2;
            double y = (space.height() + (HEAD - FOOT) * label()) / 2;
            if (stacked > 1.15 * beside || (beside < LEGIBLE_FONT * space.zoom() && stacked > beside)) {
                double gap = (HEAD + FOOT) * label();
                return new Grids(
                        space,
                        matrix.placed(stacked, new Pixel(x, y - (second.height() * stacked + gap) / 2)),
                        transform.placed(stacked, new Pixel(x, y + (first.height() * stacked + gap) / 2)));
            }
            double gap = Math.min(
                    space.width() - SIDE * label() - 4 - (first.width() + second.width()) * beside, 2.5 * label());
            return new Grids(
                    space,
                    matrix.placed(beside, new Pixel(x - (second.width() * beside + gap) / 2, y)),
                    transform.placed(beside, new Pixel(x + (first.width() * beside + gap) / 2, y)));
        }
    }
}
