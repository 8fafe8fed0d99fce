package cosquare.analysis.generate;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import java.util.List;
import org.junit.jupiter.api.Test;

class RelativesTest {
    private static final Entries SYMBOLIC =
            Entries.of(List.of(List.of("sqrt(2)+i", "exp(i*pi/5)"), List.of("sqrt(-3)", "0.5-2i")));

    @Test
    void symbolicEntriesKeepTheirValuesAndTheirSymbols() {
        Matrix a = SYMBOLIC.evaluate(200);
        Entries star = Relatives.conjugateTranspose(SYMBOLIC);
        assertThat(star.evaluate(200).minus(a.adjoint(Relation.STAR)).mayBeZero())
                .isTrue();
        assertThat(Relatives.negative(SYMBOLIC).evaluate(200).plus(a).mayBeZero())
                .isTrue();
        assertThat(star.get(0, 0).text()).contains("sqrt(2)").doesNotContain("conj");
        assertThat(Relatives.transpose(SYMBOLIC).get(1, 0).text()).isEqualTo("exp(i*pi/5)");
    }

    @Test
    void roundedDataStaysRounded() {
        Entries rounded = Entries.of(List.of(List.of("1.0000000000000002+2i")));
        Entries negative = Relatives.negative(rounded);
        assertThat(negative.get(0, 0).text()).isEqualTo("-1.0000000000000002-2i");
        assertThat(negative.roundoff()).isPositive();
    }
}
