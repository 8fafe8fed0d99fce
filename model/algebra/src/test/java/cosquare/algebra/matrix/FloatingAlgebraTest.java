package cosquare.algebra.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each test holds a case that ojAlgo's own complex routines get wrong or lack. */
class FloatingAlgebraTest {
    private static DoubleMatrix sparse(Random random) {
        int n = 1 + random.nextInt(7);
        return DoubleMatrix.of(
                Matrix.of(n, n, (r, c) -> random.nextInt(3) == 0 ? Gaussian.I.pow(random.nextInt(4)) : Gaussian.ZERO));
    }

    @Test
    void luPivotsOnImaginaryEntries() {
        DoubleMatrix imaginary = DoubleMatrix.identity(3).scaled(Gaussian.I);
        assertThat(imaginary.inverse().plus(imaginary).norm()).isZero();
    }

    @Test
    void qrSeesTheRankOfAComplexDiagonal() {
        List<Gaussian> diagonal = List.of(Gaussian.I, Gaussian.of(1, 1), Gaussian.of(0, -2));
        DoubleMatrix matrix = DoubleMatrix.of(Matrix.of(3, 3, (r, c) -> r == c ? diagonal.get(r) : Gaussian.ZERO));
        assertThat(new PivotedQr(matrix).sizes()).containsExactly(new double[] {2, Math.sqrt(2), 1}, within(1e-14));
    }

    @Test
    void schurFormsOfSparseMatricesAreUnitaryAndTriangular() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            DoubleMatrix matrix = sparse(random);
            int n = matrix.rows();
            Schur schur = new Schur(matrix);
            Schur.Subspace last = schur.raise(List.of(n - 1));
            DoubleMatrix q = schur.vectors();
            DoubleMatrix u = schur.triangle();
            assertThat(matrix.times(q).minus(q.times(u)).norm())
                    .as("trial %d", trial)
                    .isLessThan(1e-13);
            assertThat(q.star().times(q).shifted(Gaussian.ONE).norm()).isLessThan(1e-13);
            assertThat(matrix.times(last.basis())
                            .minus(last.basis().times(last.restriction()))
                            .norm())
                    .isLessThan(1e-13);
            for (int r = 1; r < n; r++) {
                assertThat(u.block(r, r + 1, 0, r).norm()).isZero();
            }
        }
    }

    @Test
    void singularValuesOfSparseMatricesGiveTheNormAndTheExactRank() {
        Random random = new Random(2);
        for (int trial = 0; trial < 1000; trial++) {
            DoubleMatrix matrix = sparse(random);
            double[] values = Spectra.singularValues(matrix);
            Matrix exact = matrix.map(z -> Gaussian.of((long) z.real(), (long) z.imag()));
            assertThat(Arrays.stream(values).map(x -> x * x).sum()).isCloseTo(matrix.dot(matrix), within(1e-11));
            assertThat(Arrays.stream(values).filter(x -> x > 1e-9).count())
                    .isEqualTo(Echelon.of(exact).rank());
        }
    }

    @Test
    void hermitianEigenvaluesSurviveATinyScale() {
        DoubleMatrix matrix = DoubleMatrix.of(Matrix.of(2, 2, (r, c) -> Gaussian.of(c > r ? 4 : 0)))
                .scaled(new Rounded(0, 1e-36));
        List<Double> values = Spectra.ofHermitianPart(matrix).values();
        assertThat(values.get(0) * 1e36).isCloseTo(-2, within(1e-12));
        assertThat(values.get(1) * 1e36).isCloseTo(2, within(1e-12));
    }

    @Test
    void largeProductsAgreeWithTheirColumns() {
        Random random = new Random(3);
        DoubleMatrix a = DoubleMatrix.gaussian(133, random);
        DoubleMatrix b = DoubleMatrix.gaussian(133, random);
        assertThat(a.times(b)
                        .columns(131, 132)
                        .minus(a.times(b.columns(131, 132)))
                        .norm())
                .isLessThan(1e-11);
    }
}
