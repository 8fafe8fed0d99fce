package cosquare.algebra.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import org.junit.jupiter.api.Test;

class ExactAlgebraTest {
    private static Scalar z(long re, long im) {
        return Gaussian.of(re, im);
    }

    /** a + b√d. */
    private static Scalar surd(long a, long b, long d) {
        return z(d, 0).sqrt(64).multiply(z(b, 0)).add(z(a, 0));
    }

    private static Matrix rows(int columns, Scalar... entries) {
        return Matrix.of(entries.length / columns, columns, (r, c) -> entries[r * columns + c]);
    }

    @Test
    void surdsHaveTheTrueReducedEchelonForm() {
        Echelon echelon = Echelon.of(
                rows(3, z(1, 0), surd(0, 1, 3), z(100, 0), surd(0, 1, 3), z(3, 0), z(7, 0), z(0, 0), z(0, 0), z(0, 0)));
        assertThat(echelon.pivots()).containsExactly(0, 2);
        assertThat(echelon.rows()).hasToString("[[1, sqrt(3), 0], [0, 0, 1]]");
    }

    @Test
    void surdsAreSolvedExactly() {
        Matrix a = rows(2, z(1, 2).sqrt(64).add(z(1, 0)), z(2, 0), z(0, 1), surd(0, 1, 5));
        assertThat(a.inverse().isInField()).isTrue();
        assertThat(a.times(a.inverse())).isEqualTo(Matrix.identity(2));
    }

    @Test
    void aColumnIsScaledToItsShortest() {
        assertShortest(Gaussian.of(-2, 0, 3), Gaussian.of(4, 0, 3), "[1, -2]");
        assertShortest(z(0, 0), z(-3, 4), "[0, 1]");
        assertShortest(z(0, 2), z(1, 1), "[1+i, 1]");
        assertShortest(z(5, 0), z(2, 1), "[1+2i, i]");
        assertShortest(surd(0, 1, 3).divide(z(2, 0)), surd(0, 1, 3), "[1, 2]");
        assertShortest(surd(1, 1, 5).divide(z(4, 0)), Gaussian.HALF, "[1+sqrt(5), 2]");
        assertShortest(surd(7, 3, 5), surd(3, 1, 5), "[2, 3-sqrt(5)]");
    }

    private static void assertShortest(Scalar first, Scalar second, String shortest) {
        Matrix column = rows(1, first, second);
        assertThat(column.scaled(Primitive.factor(column)).entries()).hasToString(shortest);
    }
}
