package cosquare.algebra.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.input.entry.Entry;
import cosquare.solve.Forms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactAlgebraTest {
    private static Matrix read(String text) {
        return Forms.read(text).evaluate(64);
    }

    @Test
    void surdsHaveTheTrueReducedEchelonForm() {
        Echelon echelon = Echelon.of(read("[1, sqrt(3), 100; sqrt(3), 3, 7; 0, 0, 0]"));
        assertThat(echelon.pivots()).containsExactly(0, 2);
        assertThat(echelon.rows()).hasToString("[[1, sqrt(3), 0], [0, 0, 1]]");
    }

    @Test
    void surdsAreSolvedExactly() {
        Matrix a = read("[1+sqrt(1+2i), 2; i, sqrt(5)]");
        assertThat(a.inverse().isInField()).isTrue();
        assertThat(a.times(a.inverse())).isEqualTo(Matrix.identity(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2/3           | 4/3         | [1, -2]
            0              | -3+4i       | [0, 1]
            2i             | 1+i         | [1+i, 1]
            5              | 2+i         | [1+2i, i]
            sqrt(3)/2      | sqrt(3)     | [1, 2]
            (1+sqrt(5))/4  | 1/2         | [1+sqrt(5), 2]
            7+3*sqrt(5)    | 3+sqrt(5)   | [2, 3-sqrt(5)]
            """)
    void aColumnIsScaledToItsShortest(String first, String second, String shortest) {
        Matrix column =
                Matrix.of(2, 1, (r, c) -> Entry.of(r == 0 ? first : second).value(64));
        assertThat(column.scaled(Primitive.factor(column)).entries()).hasToString(shortest);
    }
}
