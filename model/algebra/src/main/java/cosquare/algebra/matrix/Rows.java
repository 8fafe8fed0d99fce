package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;

/** The inner loops on complex rows. They index every array alike, which lets the compiler vectorize them. */
final class Rows {
    private Rows() {}

    /** target += (x + iy) · source, on the indices from ≤ k &lt; to. */
    static void addMultiple(
            double[] re, double[] im, double x, double y, double[] sourceRe, double[] sourceIm, int from, int to) {
        if (x == 0 && y == 0) {
            return;
        }
        for (int k = from; k < to; k++) {
            double real = sourceRe[k];
            double imag = sourceIm[k];
            re[k] += x * real - y * imag;
            im[k] += x * imag + y * real;
        }
    }

    /** Row {@code target} of the matrix += (x + iy) · its row {@code source}. */
    static void addMultiple(DoubleMatrix matrix, int target, double x, double y, int source, int from, int to) {
        addMultiple(matrix.re[target], matrix.im[target], x, y, matrix.re[source], matrix.im[source], from, to);
    }

    /** A row of {@code sum} += the rows from ≤ k &lt; to of {@code sources}, each times entry k of that row of {@code weights}. */
    static void addCombination(
            DoubleMatrix sum, int row, DoubleMatrix weights, DoubleMatrix sources, int from, int to) {
        for (int k = from; k < to; k++) {
            addMultiple(
                    sum.re[row],
                    sum.im[row],
                    weights.re[row][k],
                    weights.im[row][k],
                    sources.re[k],
                    sources.im[k],
                    0,
                    sum.columns());
        }
    }

    /** [a; b] becomes [c, s; −s, c] [a; b], on the indices from ≤ k &lt; to. */
    static void rotate(double[] a, double[] b, double c, double s, int from, int to) {
        for (int k = from; k < to; k++) {
            double first = a[k];
            double second = b[k];
            a[k] = c * first + s * second;
            b[k] = c * second - s * first;
        }
    }

    /** Σ aₖbₖ, from the given index on. */
    static Rounded dot(double[] aRe, double[] aIm, double[] bRe, double[] bIm, int from) {
        double x = 0;
        double y = 0;
        for (int k = from; k < aRe.length; k++) {
            x += aRe[k] * bRe[k] - aIm[k] * bIm[k];
            y += aRe[k] * bIm[k] + aIm[k] * bRe[k];
        }
        return new Rounded(x, y);
    }

    /** sums += the squared moduli, from the given index on. */
    static void addSquares(double[] sums, double[] re, double[] im, int from) {
        for (int k = from; k < sums.length; k++) {
            sums[k] += re[k] * re[k] + im[k] * im[k];
        }
    }

    static void negate(double[] row, int from) {
        for (int k = from; k < row.length; k++) {
            row[k] = -row[k];
        }
    }

    static void swapColumns(DoubleMatrix matrix, int first, int second) {
        for (double[][] part : new double[][][] {matrix.re, matrix.im}) {
            for (double[] row : part) {
                double entry = row[first];
                row[first] = row[second];
                row[second] = entry;
            }
        }
    }

    static void scale(DoubleMatrix matrix, int row, double x, double y) {
        rotate(matrix.re[row], matrix.im[row], x, -y, 0, matrix.columns());
    }

    static void swap(DoubleMatrix matrix, int first, int second) {
        for (double[][] part : new double[][][] {matrix.re, matrix.im}) {
            double[] row = part[first];
            part[first] = part[second];
            part[second] = row;
        }
    }
}
