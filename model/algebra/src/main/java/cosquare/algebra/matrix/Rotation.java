package cosquare.algebra.matrix;

/**
 * The unitary G = [c, s; −s, c] · diag(1, x + iy) on two neighbouring rows: a turn of the second, then a real rotation. That
 * makes three small loops, which the compiler vectorizes where it would not one large loop.
 */
record Rotation(double c, double s, double x, double y) {
    /** G [a; b] = [r; 0]. */
    static Rotation zeroing(double aRe, double aIm, double bRe, double bIm) {
        double a = modulus(aRe, aIm);
        double b = modulus(bRe, bIm);
        if (b < Double.MIN_NORMAL) {
            return new Rotation(1, 0, 1, 0);
        }
        double length = modulus(a, b);
        double p = a < Double.MIN_NORMAL ? 1 : aRe / a;
        double q = a < Double.MIN_NORMAL ? 0 : aIm / a;
        return new Rotation(a / length, b / length, p * (bRe / b) + q * (bIm / b), q * (bRe / b) - p * (bIm / b));
    }

    /** {@link Math#hypot} is slow, and is needed only where the squares leave the range of doubles. */
    private static double modulus(double re, double im) {
        double square = re * re + im * im;
        return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(re, im);
    }

    /** G [a; b] = [0; r]. */
    static Rotation zeroingFirst(double aRe, double aIm, double bRe, double bIm) {
        Rotation second = zeroing(aRe, aIm, bRe, bIm);
        return new Rotation(second.s, -second.c, second.x, second.y);
    }

    /** G times rows k and k + 1, from the given column on. */
    void applyLeft(DoubleMatrix matrix, int k, int from) {
        applyLeft(matrix, k, from, matrix.columns());
    }

    /** The same in the columns from ≤ j &lt; to. */
    void applyLeft(DoubleMatrix matrix, int k, int from, int to) {
        Rows.rotate(matrix.re[k + 1], matrix.im[k + 1], x, -y, from, to);
        Rows.rotate(matrix.re[k], matrix.re[k + 1], c, s, from, to);
        Rows.rotate(matrix.im[k], matrix.im[k + 1], c, s, from, to);
    }

    /** A row times G* for each rotation with an index from {@code from} to {@code to − 1}, at entries k and k + 1. */
    static void applyRight(Rotation[] rotations, int from, int to, double[] re, double[] im) {
        double p = re[from];
        double q = im[from];
        for (int k = from; k < to; k++) {
            Rotation g = rotations[k];
            double real = g.x * re[k + 1] + g.y * im[k + 1];
            double imag = g.x * im[k + 1] - g.y * re[k + 1];
            re[k] = g.c * p + g.s * real;
            im[k] = g.c * q + g.s * imag;
            p = g.c * real - g.s * p;
            q = g.c * imag - g.s * q;
        }
        re[to] = p;
        im[to] = q;
    }
}
