package cosquare.input.grammar;

import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Limits;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The operations of matrix expressions. Each checks its shapes and the limits before it computes. */
final class GridAlgebra {
    private final CellArithmetic arithmetic;

    GridAlgebra(CellArithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    CellGrid grid(long rows, long columns, Entries.Cells<CellValue> source) {
        Limits.checkOrder(Math.max(rows, columns));
        if (rows < 1 || columns < 1) {
            throw new Refusal("The matrix is empty.");
        }
        arithmetic.spend(rows * columns);
        int width = (int) columns;
        CellValue[] cells = new CellValue[(int) rows * width];
        Arrays.setAll(cells, k -> source.at(k / width, k % width));
        return new CellGrid((int) rows, width, (r, c) -> cells[r * width + c], false);
    }

    CellGrid identity(int order, CellValue factor) {
        return grid(order, order, (r, c) -> r == c ? factor : CellValue.ZERO);
    }

    CellGrid transpose(CellGrid a) {
        return grid(a.columns(), a.rows(), (r, c) -> a.get(c, r)).asArray(a.array());
    }

    CellGrid conjugate(CellGrid a) {
        return like(a, (r, c) -> arithmetic.conjugate(a.get(r, c)));
    }

    CellGrid adjoint(CellGrid a) {
        return conjugate(transpose(a));
    }

    CellGrid scaled(CellValue factor, CellGrid a) {
        return like(a, (r, c) -> arithmetic.scaled(factor, a.get(r, c)));
    }

    CellGrid sum(CellGrid a, CellGrid b) {
        if (a.rows() != b.rows() || a.columns() != b.columns()) {
            throw new Refusal("A " + a.shape() + " matrix and a " + b.shape() + " matrix cannot be added.");
        }
        return like(a, (r, c) -> arithmetic.sum(a.get(r, c), b.get(r, c))).asArray(a.array() || b.array());
    }

    CellGrid product(CellGrid left, CellGrid right) {
        if (left.isNumber() || right.isNumber()) {
            return left.isNumber() ? scaled(left.get(0, 0), right) : scaled(right.get(0, 0), left);
        }
        if (left.columns() != right.rows()) {
            throw new Refusal("A " + left.shape() + " matrix cannot be multiplied by a " + right.shape() + " matrix.");
        }
        arithmetic.expect((long) left.rows() * left.columns() * right.columns());
        CellGrid a = like(left, left::get);
        CellGrid b = like(right, right::get);
        return grid(a.rows(), b.columns(), (r, c) -> {
                    CellValue sum = CellValue.ZERO;
                    for (int k = 0; k < a.columns(); k++) {
                        sum = arithmetic.sum(sum, arithmetic.product(a.get(r, k), b.get(k, c)));
                    }
                    return sum;
                })
                .asArray(a.array() || b.array());
    }

    CellGrid power(CellGrid a, int exponent) {
        Entries.checkSquare(a.rows(), a.columns());
        if (exponent < 0) {
            return power(inverse(a), -exponent);
        } else if (exponent < 2) {
            return exponent == 1 ? a : identity(a.rows(), CellValue.ONE);
        }
        CellGrid half = power(a, exponent / 2);
        CellGrid square = product(half, half);
        return exponent % 2 == 0 ? square : product(square, a);
    }

    /** By Gauss–Jordan elimination on [A I]. */
    CellGrid inverse(CellGrid a) {
        int n = a.rows();
        Entries.checkSquare(n, a.columns());
        arithmetic.expect(2L * n * n * n);
        a.entries().withoutProblems();
        CellValue[][] rows = new CellValue[n][2 * n];
        for (int r = 0; r < n; r++) {
            for (int c = 0; c < n; c++) {
                rows[r][c] = a.get(r, c);
                rows[r][n + c] = r == c ? CellValue.ONE : CellValue.ZERO;
            }
        }
        for (int k = 0; k < n; k++) {
            Collections.swap(Arrays.asList(rows), k, pivot(rows, k));
            CellValue scale = arithmetic.inverse(rows[k][k]);
            for (int c = k + 1; c < 2 * n; c++) {
                rows[k][c] = arithmetic.product(rows[k][c], scale);
            }
            for (int r = 0; r < n; r++) {
                CellValue factor = r == k ? CellValue.ZERO : arithmetic.product(CellValue.MINUS_ONE, rows[r][k]);
                for (int c = k + 1; c < 2 * n && !factor.isZero(); c++) {
                    rows[r][c] = arithmetic.sum(rows[r][c], arithmetic.product(factor, rows[k][c]));
                }
            }
        }
        return like(a, (r, c) -> rows[r][n + c]);
    }

    /** A pivot with a letter may vanish for some value, so it is the last resort. Rounded data take the largest. */
    private static int pivot(CellValue[][] rows, int column) {
        int best = column;
        double bestSize = Double.NEGATIVE_INFINITY;
        for (int r = column; r < rows.length; r++) {
            CellValue term = rows[r][column];
            Scalar value = term.exact();
            if (value == null && !term.isBad() && term.entry().parameters().isEmpty()) {
                value = term.entry().value(0);
            }
            double size =
                    value == null ? -Double.MAX_VALUE : value.mayBeZero() ? Double.NEGATIVE_INFINITY : value.log2Abs();
            if (size > bestSize) {
                best = r;
                bestSize = size;
            }
        }
        if (bestSize == Double.NEGATIVE_INFINITY) {
            throw new Refusal("The matrix is singular, so it has no inverse.");
        }
        return best;
    }

    CellGrid kronecker(CellGrid a, CellGrid b) {
        int m = b.rows();
        int n = b.columns();
        return grid(
                        (long) a.rows() * m,
                        (long) a.columns() * n,
                        (r, c) -> arithmetic.product(a.get(r / m, c / n), b.get(r % m, c % n)))
                .asArray(a.array() || b.array());
    }

    CellGrid directSum(List<CellGrid> parts) {
        List<Integer> heights = parts.stream().map(CellGrid::rows).toList();
        List<Integer> widths = parts.stream().map(CellGrid::columns).toList();
        int[] row = owners(heights);
        int[] column = owners(widths);
        int[] top = starts(heights);
        int[] left = starts(widths);
        return grid(
                        row.length,
                        column.length,
                        (r, c) -> row[r] == column[c]
                                ? parts.get(row[r]).get(r - top[row[r]], c - left[row[r]])
                                : CellValue.ZERO)
                .asArray(parts.stream().anyMatch(CellGrid::array));
    }

    CellGrid stacked(List<CellGrid> parts) {
        int width = parts.get(0).columns();
        if (parts.stream().anyMatch(part -> part.columns() != width)) {
            throw new Refusal("The blocks do not fit together: their sizes differ.");
        }
        List<Integer> heights = parts.stream().map(CellGrid::rows).toList();
        int[] row = owners(heights);
        int[] top = starts(heights);
        return grid(row.length, width, (r, c) -> parts.get(row[r]).get(r - top[row[r]], c))
                .asArray(parts.stream().anyMatch(CellGrid::array));
    }

    CellGrid sideBySide(List<CellGrid> parts) {
        Limits.checkOrder(parts.stream().mapToLong(CellGrid::columns).sum());
        return transpose(stacked(parts.stream().map(this::transpose).toList()));
    }

    /** For each row or column, the index of the part that it lies in. */
    private static int[] owners(List<Integer> sizes) {
        Limits.checkOrder(sizes.stream().mapToLong(size -> size).sum());
        return IntStream.range(0, sizes.size())
                .flatMap(k -> IntStream.range(0, sizes.get(k)).map(place -> k))
                .toArray();
    }

    private static int[] starts(List<Integer> sizes) {
        int[] starts = new int[sizes.size()];
        for (int k = 1; k < starts.length; k++) {
            starts[k] = starts[k - 1] + sizes.get(k - 1);
        }
        return starts;
    }

    private CellGrid like(CellGrid a, Entries.Cells<CellValue> source) {
        return grid(a.rows(), a.columns(), source).asArray(a.array());
    }
}
