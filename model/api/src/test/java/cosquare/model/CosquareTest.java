package cosquare.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CosquareTest {
    private static final Cosquare STAR = Cosquare.under(Relation.STAR);

    private static Complex complex(int re, int im) {
        return new Complex(BigDecimal.valueOf(re), BigDecimal.valueOf(im));
    }

    /** The example in docs/library.md. */
    @Test
    void theManualsExample() {
        SquareMatrix a = SquareMatrix.parse("[[1, 2], [0, 1]]");
        CanonicalForm form = Cosquare.under(Relation.STAR).form(a);
        String sum = form.toString();
        Certainty certainty = form.certainty();
        List<List<Complex>> s = form.transform();

        assertThat(sum).isEqualTo("−iΔ₂");
        assertThat(certainty).isEqualTo(Certainty.PROVED);
        assertThat(s).hasSize(2);
        assertThat(form.blocks())
                .containsExactly(new CanonicalBlock(CanonicalBlock.Kind.DELTA, 2, Optional.of(complex(0, -1))));
    }

    @Test
    void everyDigitAskedForIsRight() {
        Complex lambda = STAR.withDigits(40)
                .form(SquareMatrix.parse("1+i"))
                .blocks()
                .get(0)
                .parameter()
                .orElseThrow();
        assertThat(lambda.re()).isEqualByComparingTo("0.7071067811865475244008443621048490392848");
    }

    @Test
    void doublesAreRoundedData() {
        double[][] re = {{Math.PI, 2 * Math.PI}, {0, Math.PI}};
        CanonicalForm form = STAR.form(SquareMatrix.of(re, new double[2][2]));
        assertThat(form.certainty()).isEqualTo(Certainty.LIKELY);
        assertThat(form).hasToString("≈ −iΔ₂");
    }

    @Test
    void comparesAndPairs() {
        Equivalence signs = STAR.compare(SquareMatrix.parse("i"), SquareMatrix.parse("-i"));
        assertThat(signs.holds()).isFalse();
        assertThat(signs.reason().orElseThrow()).contains("Only a sign differs");

        CanonicalPair pair = STAR.pair(SquareMatrix.parse("4"), SquareMatrix.parse("8"), false);
        assertThat(pair.first()).containsExactly(List.of(complex(1, 0)));
        assertThat(pair.second()).containsExactly(List.of(complex(2, 0)));
    }

    @Test
    void optionsReachTheEngine() {
        SquareMatrix a = SquareMatrix.parse("[1 t; 0 1]").with("t", "2");
        assertThat(STAR.withGammaBlocks(true).form(a)).hasToString("Γ₂");
        assertThat(STAR.withArithmetic(Cosquare.Arithmetic.PRECISE)
                        .withRoute(Cosquare.Route.SPLITTING)
                        .form(a)
                        .certainty())
                .isEqualTo(Certainty.CONFIRMED);
        assertThat(STAR.form(a).classes())
                .filteredOn(CanonicalForm.Membership::holds)
                .extracting(CanonicalForm.Membership::name)
                .containsExactly("single_block");
        assertThatThrownBy(() -> STAR.withDigits(0)).isInstanceOf(InputException.class);
    }
}
