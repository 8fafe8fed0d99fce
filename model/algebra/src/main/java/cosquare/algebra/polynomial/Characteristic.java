package cosquare.algebra.polynomial;

import cosquare.algebra.matrix.IntegerRow;
import cosquare.algebra.matrix.Lifting;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Prime;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Monic characteristic polynomials, by reduction to Hessenberg form. */
public final class Characteristic {
    private Characteristic() {}

    /** Of X⁻¹Y, for rational X and Y: det(tX − Y), which has integer coefficients once the rows are cleared. */
    public static Polynomial exact(Matrix x, Matrix y) {
        int n = x.rows();
        List<IntegerRow> rows = IntegerRow.of(Matrix.beside(x, y));

        // The coefficients' moduli add up to at most the product of the rows' sums.
        int bits = (int) rows.stream().mapToDouble(IntegerRow::log2Sum).sum();
        Lifting.Modular problem = (prime, i) -> {
            long[][] reduced = IntegerRow.residues(rows, prime, i);
            Prime.Elimination done = prime.eliminate(reduced);
            if (done.pivots().size() < n || done.pivots().get(n - 1) >= n) {
                return Lifting.Image.UNLUCKY;
            }
            Arrays.setAll(reduced, r -> Arrays.copyOfRange(reduced[r], n, 2 * n));
            long[] polynomial = modular(prime, reduced);
            prime.scale(polynomial, done.determinant());
            return new Lifting.Image(List.of(0), polynomial);
        };

        return new Polynomial(
                        List.copyOf(new Lifting(problem, rows.stream().allMatch(IntegerRow::isReal)).integers(bits)))
                .monic();
    }

    private static long[] modular(Prime prime, long[][] h) {
        int n = h.length;
        for (int k = 1; k < n - 1; k++) {
            int found = k;
            while (found < n && h[found][k - 1] == 0) {
                found++;
            }
            if (found == n) {
                continue;
            }
            Collections.swap(Arrays.asList(h), k, found);
            for (long[] row : h) {
                long moved = row[k];
                row[k] = row[found];
                row[found] = moved;
            }
            long inverse = prime.inverse(h[k][k - 1]);
            for (int r = k + 1; r < n; r++) {
                long factor = prime.reduce(h[r][k - 1] * inverse);
                prime.subtract(h[r], factor, h[k], k - 1);
                for (long[] row : h) {
                    row[k] = prime.reduce(row[k] + factor * row[r]);
                }
            }
        }
        long[][] minors = new long[n + 1][];
        minors[0] = new long[] {1};
        for (int k = 0; k < n; k++) {
            minors[k + 1] = new long[k + 2];
            System.arraycopy(minors[k], 0, minors[k + 1], 1, k + 1);
            long product = 1;
            for (int j = k; j >= 0; j--) {
                prime.subtract(minors[k + 1], prime.reduce(product * h[j][k]), minors[j], 0);
                product = j == 0 ? 0 : prime.reduce(product * h[j][j - 1]);
            }
        }
        return minors[n];
    }

    /** Of a matrix of balls. A column that may be zero below the diagonal is taken to be. */
    public static Polynomial enclosed(Matrix matrix) {
        int n = matrix.rows();
        Scalar[][] h = new Scalar[n][];
        Arrays.setAll(h, r -> matrix.block(r, r + 1, 0, n).entries().toArray(Scalar[]::new));
        for (int k = 1; k < n - 1; k++) {
            Cancel.check();
            clearBelow(h, k);
        }
        List<Polynomial> minors = new ArrayList<>(List.of(Polynomial.ONE));
        for (int k = 0; k < n; k++) {
            Polynomial last = minors.get(k);
            Polynomial next = Polynomial.of(k + 1, power -> last.coefficient(power - 1));
            Scalar product = Gaussian.ONE;
            for (int j = k; j >= 0; j--) {
                Scalar weight = product.multiply(h[j][k]);
                Polynomial minor = minors.get(j);
                Polynomial sum = next;
                next = Polynomial.of(
                        k + 1, power -> sum.coefficient(power).subtract(weight.multiply(minor.coefficient(power))));
                product = j == 0 ? Gaussian.ZERO : product.multiply(h[j][j - 1]);
            }
            minors.add(next);
        }
        return minors.get(n);
    }

    private static void clearBelow(Scalar[][] h, int k) {
        int best = k;
        for (int r = k + 1; r < h.length; r++) {
            if (!h[r][k - 1].mayBeZero()
                    && (h[best][k - 1].mayBeZero() || h[r][k - 1].log2Abs() > h[best][k - 1].log2Abs())) {
                best = r;
            }
        }
        if (h[best][k - 1].mayBeZero()) {
            return;
        }
        Collections.swap(Arrays.asList(h), k, best);
        for (Scalar[] row : h) {
            Collections.swap(Arrays.asList(row), k, best);
        }

        Scalar inverse = h[k][k - 1].inverse();
        for (int r = k + 1; r < h.length; r++) {
            Scalar factor = h[r][k - 1].multiply(inverse);
            for (int c = k; c < h.length; c++) {
                h[r][c] = h[r][c].subtract(factor.multiply(h[k][c]));
            }
            for (Scalar[] row : h) {
                row[k] = row[k].add(factor.multiply(row[r]));
            }
        }
    }
}
