package cosquare.model.internal.matrix;

/** The plane rotation G = [c, s; −s̄, c], with c real and s = x + iy. */
record Rotation(double c, double x, double y) {
    /** G [a; b] = [r; 0]. */
    static Rotation zeroing(double aRe, double aIm, double bRe, double bIm) {
        double scale = Math.abs(aRe) + Math.abs(aIm) + Math.abs(bRe) + Math.abs(bIm);
        if (bRe == 0 && bIm == 0) {
            return new Rotation(1, 0, 0);
        }
        double p = aRe / scale;
        double q = aIm / scale;
        double r = bRe / scale;
        double s = bIm / scale;
        double a = Math.sqrt(p * p + q * q);
        double length = Math.sqrt(a * a + r * r + s * s);
        if (a < 1e-100) {
            return new Rotation(0, r / length, -s / length);
        }
        return new Rotation(a / length, (p * r + q * s) / (a * length), (q * r - p * s) / (a * length));
    }

    /**
     * G times rows k and k + 1, from the given column on. With s = |s|·e^{iφ}, G is a real rotation between a turn of the
     * second row by φ and back: four small loops that the compiler vectorizes, where it would not the one large loop.
     */
    void applyLeft(DoubleMatrix matrix, int k, int from) {
        double scale = Math.abs(x) + Math.abs(y);
        if (scale < Double.MIN_NORMAL) {
            return;
        }
        double length = Math.sqrt((x / scale) * (x / scale) + (y / scale) * (y / scale));
        double cos = x / scale / length;
        double sin = y / scale / length;
        Rows.rotate(matrix.re[k + 1], matrix.im[k + 1], cos, -sin, from);
        Rows.rotate(matrix.re[k], matrix.re[k + 1], c, length * scale, from);
        Rows.rotate(matrix.im[k], matrix.im[k + 1], c, length * scale, from);
        Rows.rotate(matrix.re[k + 1], matrix.im[k + 1], cos, sin, from);
    }

    /** A row times G* for each rotation with an index from {@code from} to {@code to − 1}, at entries k and k + 1. */
    static void applyRight(Rotation[] rotations, int from, int to, double[] re, double[] im) {
        double p = re[from];
        double q = im[from];
        for (int k = from; k < to; k++) {
            Rotation g = rotations[k];
            double r = re[k + 1];
            double s = im[k + 1];
            re[k] = g.c * p + (g.x * r + g.y * s);
            im[k] = g.c * q + (g.x * s - g.y * r);
            double carried = g.c * r - g.x * p + g.y * q;
            q = g.c * s - g.x * q - g.y * p;
            p = carried;
        }
        re[to] = p;
        im[to] = q;
    }
}
