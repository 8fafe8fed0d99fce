package cosquare.scene.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Refusal;
import cosquare.scene.style.Key;
import cosquare.scene.text.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            S^{*}AS = C                          # S*AS = C
            \\det(A - zA^{*}) \\ne 0             # det(A − zA*) ≠ 0
            \\bar{\\mu}_{1}^{-1}                 # μ̄₁⁻¹
            \\frac{1+i}{2}\\Delta_{12} \\oplus H_{2}(\\sqrt[4]{2}) # ((1+i)/2)Δ₁₂ ⊕ H₂(∜2)
            \\frac{1-i\\sqrt{3}}{2\\sqrt[4]{3}}  # (1−i√3)/(2∜3)
            \\frac{i}{2\\rho_{1}}                # i/(2ρ₁)
            |a|^{2}|b|                           # |a|²|b|
            \\text{In }J_{k}(0)\\colon\\; 1, -1, \\ldots # In Jₖ(0): 1, −1, …
            \\operatorname{Re}(e^{-i\\varphi}A)  # Re(e^(−iφ)A)
            \\approx -90^{\\circ}                # ≈ −90°
            """)
    void whatIsReadIsPrintedAgain(String latex, String plain) {
        Formula formula = FormulaReader.read(latex, Fillers.of());
        assertThat(formula.plain()).isEqualTo(plain);
        assertThat(formula.latex().replace(" ", "")).isEqualTo(latex.replace(" ", ""));
    }

    @Test
    void aFillerGetsTheBracketsAndSignsThatItsPlaceNeeds() {
        Gaussian z = Gaussian.of(-1, 1);
        assertThat(Formula.of("‹1›x + ‹2›y - ‹1› + ‹1›^{2}", z, -3).plain())
                .isEqualTo("(−1+i)x − 3y − (−1+i) + (−1+i)²");
        assertThat(Formula.of("‹1›‹2› - ‹2› + 1/‹3›", 2, -3, Formula.of("2x")).plain())
                .isEqualTo("2(−3) − (−3) + 1/(2x)");
        assertThat(Formula.of("‹1›‹1›", 2).plain()).isEqualTo("2·2");
        assertThat(Formula.of("‹1›^{*}\\bar{‹1›}", Formula.of("x_{1}")).latex()).isEqualTo("x_{1}^{*}\\bar{x}_{1}");
    }

    @Test
    void oneRoundedNumberRoundsTheRestAndTheEqualsSign() {
        assertThat(Formula.of("x = ‹1› + ‹2›", Gaussian.of(1, 0, 3), new Rounded(0, 1))
                        .plain())
                .isEqualTo("x ≈ 0.3333+i");
        assertThat(Formula.of("x = ‹1›", new Rounded(0, 1)).plain()).isEqualTo("x ≈ i");
        assertThat(Formula.of("x = ‹1›", Gaussian.of(1, 0, 3)).plain()).isEqualTo("x = 1/3");
    }

    @Test
    void wordsStayWordsInEachNotation() {
        Formula formula = Formula.of("x < ‹1›", "\\input{a}<b>&");
        assertThat(formula.latex()).isEqualTo("x < \\text{}\\backslash\\text{input\\{a\\}<b>\\&}");
        assertThat(formula.mathMl())
                .isEqualTo("<mrow><mi>x</mi><mo>&lt;</mo><mtext>\\input{a}&lt;b&gt;&amp;</mtext></mrow>");
    }

    @Test
    void mathMlKeepsTheStructureAndTheKeys() {
        assertThat(Formula.of(
                                "[\\frac{1}{‹1›} \\\\ \\sqrt{2}]",
                                Formula.of("x_{1}").keyed(Key.of("vector", 0)))
                        .mathMl())
                .isEqualTo(
                        "<mrow><mo>[</mo><mtable><mtr><mtd><mfrac><mn>1</mn><mrow data-key=\"vector-0\"><msub><mi>x</mi><mn>1</mn></msub>"
                                + "</mrow></mfrac></mtd></mtr><mtr><mtd><msqrt><mn>2</mn></msqrt></mtd></mtr></mtable><mo>]</mo></mrow>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\input{x}", "(a", "a}", "\\frac{1}", "[1 & 2 \\\\ 3]", "x^", "\\sqrt[x]{2}"})
    void whatIsNotUnderstoodIsRefused(String source) {
        assertThatThrownBy(() -> FormulaReader.read(source, Fillers.of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(source);
    }

    @Test
    void linesBreakAtTheLoosestPlaceAndNeverInsideANumber() {
        Formula formula = Formula.of("p = (z - 1)(z + 2) = z^{2} + 3z + ‹1›, \\quad q = 5", Gaussian.of(1234, 5678));
        assertThat(LineBreaks.rows(formula, 90, Extent.DISPLAY::width))
                .extracting(Formula::plain)
                .containsExactly("p = (z − 1)(z + 2)", "= z² + 3z", "+1234+5678i,", "q = 5");
        assertThat(LineBreaks.rows(formula, 900, Extent.DISPLAY::width)).containsExactly(formula);
    }

    @Test
    void aSentenceHoldsFormulasAndNeverReadsAFillerAsMarkup() {
        Sentence sentence = Sentence.of(
                "‹1› has ‹2› [[roots|root]], ‹3› near $z_{‹2›}$ ‹4› here. ‹4›", "$x$", 2, new Rounded(0.5, 0), "");
        assertThat(sentence.plain()).isEqualTo("$x$ has 2 roots, ≈ 0.5 near z₂ here.");
        assertThat(sentence.spans().get(0)).isEqualTo(new Sentence.Text("$x$ has 2 "));
    }
}
