package cosquare.scene.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.number.Gaussian;
import cosquare.input.entry.Entry;
import cosquare.solve.Forms;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    private static List<List<String>> latex(List<List<Formula>> cells) {
        return cells.stream()
                .map(row -> row.stream().map(Formula::latex).toList())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -i         | z = -i
            -1-i       | z = -1-i
            (-1-i)/2   | z = -\\frac{1+i}{2}
            (-1+i)/2   | z = \\frac{-1+i}{2}
            -3i/4      | z = -\\frac{3i}{4}
            (1+sqrt(-3))/2       | z = \\frac{1+i\\sqrt{3}}{2}
            (sqrt(3)+i)/2        | z = \\frac{\\sqrt{3}+i}{2}
            (-3-sqrt(5))/2       | z = -\\frac{3+\\sqrt{5}}{2}
            sqrt(3)/3            | z = \\frac{1}{\\sqrt{3}}
            sqrt(3)/2            | z = \\frac{\\sqrt{3}}{2}
            27^(1/4)/3           | z = \\frac{1}{\\sqrt[4]{3}}
            (1-sqrt(-3))/48^0.25 | z = \\frac{1-i\\sqrt{3}}{2\\sqrt[4]{3}}
            sqrt(2+sqrt(3))      | z = \\frac{1+\\sqrt{3}}{\\sqrt{2}}
            sqrt(1+sqrt(2))      | z = \\sqrt{1+\\sqrt{2}}
            sqrt(4+8i)           | z = 2\\sqrt{1+2i}
            pi-i       | z \\approx 3.142-i
            pi*10^9    | z \\approx 3.142\\cdot 10^{9}
            1+10^-30   | z \\approx 1+10^{-30}
            -i+10^-20  | z \\approx -i+10^{-20}
            """)
    void numbersReadAsAnAuthorWouldWriteThem(String typed, String latex) {
        assertThat(Formula.of("z = ‹1›", Value.of(Entry.of(typed).value(200))).latex())
                .isEqualTo(latex);
    }

    @Test
    void radicalsAndPolynomials() {
        assertThat(Numbers.number(Gaussian.of(1, 0, 5).sqrt(64).multiply(Gaussian.of(2, 1)))
                        .latex())
                .isEqualTo("\\frac{2+i}{\\sqrt{5}}");
        assertThat(Numbers.polynomial(List.of(Gaussian.of(-1, 1), Gaussian.of(-1), Gaussian.of(1, 2), Gaussian.ONE))
                        .latex())
                .isEqualTo("z^{3} + (1+2i)z^{2} - z - 1 + i");
    }

    @Test
    void oneFormulaIsAllExactOrAllRounded() {
        assertThat(latex(Numbers.cells(Forms.read("[1/2, pi; 0, sqrt(2)]").evaluate(64))))
                .containsExactly(List.of("0.5", "3.142"), List.of("0", "1.414"));
        List<Block> blocks = Stream.of("3/2", "pi")
                .<Block>map(mu -> new Block.Pair(2, Value.of(Entry.of(mu).value(64))))
                .toList();
        assertThat(Blocks.form(blocks).latex()).isEqualTo("H_{2}(1.5) \\oplus H_{2}(3.142)");
    }

    @Test
    void aNestedRootIsNamedOnce() {
        RootNames names = new RootNames();
        assertThat(latex(names.cells(
                        Forms.read("[1/(5+sqrt(2))^(1/4), sqrt(2); i/(2*(5+sqrt(2))^(1/4)), sqrt(123456791)]")
                                .evaluate(64))))
                .containsExactly(
                        List.of("\\frac{1}{\\rho_{1}}", "\\sqrt{2}"), List.of("\\frac{i}{2\\rho_{1}}", "\\rho_{2}"));
        assertThat(names.definitions())
                .extracting(Formula::latex)
                .containsExactly("\\rho_{1} = \\sqrt[4]{5+\\sqrt{2}}", "\\rho_{2} = \\sqrt{123456791}");
    }
}
