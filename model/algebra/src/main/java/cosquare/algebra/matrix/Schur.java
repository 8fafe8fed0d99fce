package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The complex Schur form Q* M Q = U, by the QR algorithm with single shifts. ojAlgo has none. */
public final class Schur {
    private static final double EPSILON = 0x1p-52;
    private static final int MOST_SWEEPS_PER_EIGENVALUE = 300;

    /** So many sweeps are made on U while the last so many are applied to Q, on another core. */
    private static final int BATCH = 32;

    /** The rotations of one sweep, at the places from {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sweep(int first, Rotation[] rotations) {}

    private final int n;
    private final DoubleMatrix u;

    /** Q*, so that rotations act on its rows. */
    private final DoubleMatrix z;

    /** The latest rotation at each place. */
    private final Rotation[] rotations;

    /** Which eigenvalue, by its first place on the diagonal, is now at each place. */
    private final List<Integer> labels = new ArrayList<>();

    /** The last row whose eigenvalue has not settled, and the sweeps that it has taken. */
    private int last;

    private int sweeps;

    /** For a matrix of moderate norm. Throws {@link Undecided} if the iteration does not settle. */
    public Schur(DoubleMatrix matrix) {
        n = matrix.rows();
        u = matrix.copy();
        rotations = new Rotation[n];
        List<Reflector> reflectors = new ArrayList<>();
        for (int k = 0; k + 2 < n; k++) {
            Cancel.check();
            Reflector reflector = new Reflector(u, k + 1, k);
            reflector.applyLeft(u, k);
            reflector.applyRight(u);
            reflectors.add(reflector);
            for (int r = k + 2; r < n; r++) {
                clear(r, k);
            }
        }
        z = Reflector.product(reflectors, n, n).star();
        iterate(EPSILON * matrix.norm() / Math.sqrt(n));
        for (int k = 0; k < n; k++) {
            labels.add(k);
        }
    }

    /** Of a matrix of any size. */
    public static List<Rounded> eigenvalues(DoubleMatrix matrix) {
        int power = Spectra.power(matrix);
        Schur schur = new Schur(matrix.scaled(new Rounded(Math.scalb(1.0, -power), 0)));
        return IntStream.range(0, schur.n)
                .mapToObj(k -> schur.u.get(k, k).timesPowerOfTwo(power))
                .toList();
    }

    /** A copy of U as it stands. */
    public DoubleMatrix triangle() {
        return u.copy();
    }

    /** Q as it stands. */
    public DoubleMatrix vectors() {
        return z.star();
    }

    /** An orthonormal basis X of an invariant subspace, with M X = X · restriction. */
    public record Subspace(DoubleMatrix basis, DoubleMatrix restriction) {}

    /** Moves the eigenvalues that first stood at these places to the front, and returns their invariant subspace. */
    public Subspace raise(List<Integer> chosen) {
        int front = 0;
        for (int place = 0; place < n; place++) {
            if (chosen.contains(labels.get(place))) {
                Cancel.check();
                for (int k = place - 1; k >= front; k--) {
                    swap(k);
                }
                front++;
            }
        }
        return new Subspace(z.block(0, front, 0, n).star(), u.block(0, front, 0, front));
    }

    private void swap(int k) {
        Rotation rotation = Rotation.zeroing(
                u.re[k][k + 1], u.im[k][k + 1], u.re[k + 1][k + 1] - u.re[k][k], u.im[k + 1][k + 1] - u.im[k][k]);
        rotation.applyLeft(u, k, k);
        rotation.applyLeft(z, k, 0);
        rotations[k] = rotation;
        for (int r = 0; r <= k + 1; r++) {
            Rotation.applyRight(rotations, k, k + 1, u.re[r], u.im[r]);
        }
        clear(k + 1, k);
        Collections.swap(labels, k, k + 1);
    }

    private void clear(int row, int column) {
        u.re[row][column] = 0;
        u.im[row][column] = 0;
    }

    private double size(int row, int column) {
        return Math.abs(u.re[row][column]) + Math.abs(u.im[row][column]);
    }

    private void iterate(double negligible) {
        last = n - 1;
        List<Sweep> made = List.of();
        while (last > 0 || !made.isEmpty()) {
            List<Sweep> earlier = made;
            List<Sweep> next = new ArrayList<>();
            Cores.both(4L * BATCH * n * last, () -> advance(negligible, next), () -> earlier.forEach(this::accumulate));
            made = next;
        }
    }

    private void advance(double negligible, List<Sweep> made) {
        while (last > 0 && made.size() < BATCH) {
            int first = last;
            while (first > 0
                    && !(size(first, first - 1)
                            <= Math.max(negligible, EPSILON * (size(first, first) + size(first - 1, first - 1))))) {
                first--;
            }
            if (first > 0) {
                clear(first, first - 1);
            }
            if (first == last) {
                last--;
                sweeps = 0;
            } else if (++sweeps > MOST_SWEEPS_PER_EIGENVALUE) {
                throw new Undecided("the QR iteration does not settle");
            } else {
                made.add(sweep(first, shift()));
            }
        }
    }

    private void accumulate(Sweep sweep) {
        for (int k = 0; k < sweep.rotations.length; k++) {
            sweep.rotations[k].applyLeft(z, sweep.first + k, 0);
        }
    }

    /** The eigenvalue of the last 2 × 2 block nearer its corner; every tenth time, a point that breaks a cycle. */
    private Scalar shift() {
        Scalar corner = u.get(last, last);
        if (sweeps % 10 == 0) {
            return corner.add(Rounded.polar(0.75 * size(last, last - 1), sweeps));
        }
        Scalar half = u.get(last - 1, last - 1).subtract(corner).multiply(Gaussian.HALF);
        Scalar product = u.get(last - 1, last).multiply(u.get(last, last - 1));
        Scalar root = half.multiply(half).add(product).sqrt(0);
        Scalar below = half.multiply(root.conjugate()).real() >= 0 ? half.add(root) : half.subtract(root);
        return below.isZero() ? corner : corner.subtract(product.divide(below));
    }

    /** Chases the bulge. The rows above it take their rotations afterwards, each in one pass along the row. */
    private Sweep sweep(int first, Scalar shift) {
        chase(
                first,
                Rotation.zeroing(
                        u.re[first][first] - shift.real(),
                        u.im[first][first] - shift.imag(),
                        u.re[first + 1][first],
                        u.im[first + 1][first]),
                first);
        for (int k = first + 1; k < last; k++) {
            chase(k, Rotation.zeroing(u.re[k][k - 1], u.im[k][k - 1], u.re[k + 1][k - 1], u.im[k + 1][k - 1]), k - 1);
            clear(k + 1, k - 1);
        }
        for (int r = 0; r < last - 1; r++) {
            Rotation.applyRight(rotations, Math.max(first, r + 1), last, u.re[r], u.im[r]);
        }
        return new Sweep(first, Arrays.copyOfRange(rotations, first, last));
    }

    private void chase(int k, Rotation rotation, int firstColumn) {
        rotations[k] = rotation;
        rotation.applyLeft(u, k, firstColumn);
        for (int r = k; r <= Math.min(k + 2, last); r++) {
            Rotation.applyRight(rotations, k, k + 1, u.re[r], u.im[r]);
        }
    }
}
