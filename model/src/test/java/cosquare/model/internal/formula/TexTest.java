package cosquare.model.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Radical;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -i         | z = -i
            -1-i       | z = -1-i
            (-1-i)/2   | z = -\\frac{1+i}{2}
            (-1+i)/2   | z = \\frac{-1+i}{2}
            -3i/4      | z = -\\frac{3i}{4}
            pi-i       | z \\approx 3.142-i
            pi*10^9    | z \\approx 3.142\\cdot 10^{9}
            1+10^-30   | z \\approx 1+10^{-30}
            -i+10^-20  | z \\approx -i+10^{-20}
            """)
    void numbersReadAsAnAuthorWouldWriteThem(String typed, String latex) {
        assertThat(Tex.equation("z", Value.of(Entry.of(typed).value(200)))).isEqualTo(latex);
    }

    @Test
    void radicalsAndPolynomials() {
        assertThat(Tex.number(Radical.fourthRoot(Gaussian.of(1, 0, 25)).multiply(Gaussian.of(2, 1))))
                .isEqualTo("\\frac{2+i}{\\sqrt{5}}");
        assertThat(Tex.polynomial(List.of(Gaussian.of(-1, 1), Gaussian.of(-1), Gaussian.of(1, 2), Gaussian.ONE)))
                .isEqualTo("z^{3}+\\left(1+2i\\right)z^{2}-z-1+i");
    }

    @Test
    void plainTextKeepsTheMeaning() {
        assertThat(PlainText.of("\\frac{1+i}{2}\\Delta_{12} \\oplus H_{2}(\\sqrt[4]{2})"))
                .isEqualTo("((1+i)/2)Δ₁₂ ⊕ H₂(∜2)");
    }
}
