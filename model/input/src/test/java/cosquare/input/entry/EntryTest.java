package cosquare.input.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryTest {
    private static Entries single(String text) {
        return Entries.of(List.of(List.of(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -2^2; -4
            2**-1; 1/2
            2^3^2; 512
            3i/4; 3i/4
            3+j4; 3+4i
            −1½; -3/2
            (1+i)²; 2i
            sqrt(-4); 2i
            √8/√2; 2
            8^(2/3); 4
            2∠90°; 2i
            e^{iπ}; -1
            sin 30°; 1/2
            sqrt(sin(pi)); 0
            |3+4i|; 5
            Conjugate[1 + 2 I]; 1-2i
            \\tfrac12\\cdot\\left(1+\\mathrm{i}\\right); (1+i)/2
            -7.5*^-1; -3/4
            """)
    void staysExact(String text, String value) {
        assertThat(Entry.of(text).value(64)).isInstanceOf(Gaussian.class).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/2i; i/2 or 1/(2i)
            e^2i; e^(2i)
            1/cos(pi/2); division by zero
            1/(sin(1)^2+cos(1)^2-1); division by zero
            log(0); logarithm
            9^9^9^9; too large
            exp(-10^9); too small
            (1+2; is missing at the end
            1 2; an operator
            sinc(1); not a known function
            0,5; decimals take a point
            """)
    void keepsItsTextAndTellsItsProblem(String text, String problem) {
        assertThat(Entry.of(text).text()).isEqualTo(text);
        assertThat(Entry.of(text).problem().orElseThrow()).contains(problem);
    }

    @Test
    void limitsNestingAndLength() {
        assertThat(Entry.of("(".repeat(200) + "1" + ")".repeat(200)).problem().orElseThrow())
                .contains("nested");
        assertThat(Entry.of("1+".repeat(2000) + "1").problem().orElseThrow()).contains("too long");
        assertThat(Entry.of("1+".repeat(999) + "1").value(64)).hasToString("1000");
    }

    @ParameterizedTest
    @CsvSource({"sqrt(1-pi)-i*sqrt(pi-1)", "log(cos(2))-log(-cos(2))-i*pi", "(-8)^(1/3)-1-sqrt(-3)", "i^i-exp(-pi/2)"})
    void takesThePrincipalBranch(String zero) {
        assertThat(Entry.of(zero).value(300).toBall(300).upperBound().log2()).isLessThan(-300);
    }

    @Property(tries = 40, seed = "1")
    void ballsAreTightAndHoldTheTrueValue(@ForAll @IntRange(min = 101, max = 9999) int hundredths) {
        BigDecimal x = BigDecimal.valueOf(hundredths, 2);
        MathContext digits = new MathContext(220);
        Map.of(
                        "exp",
                        BigDecimalMath.exp(x, digits),
                        "log",
                        BigDecimalMath.log(x, digits),
                        "sin",
                        BigDecimalMath.sin(x, digits))
                .forEach((function, value) -> {
                    Ball ball = (Ball) Entry.of(function + "(" + x + ")").value(200);
                    assertThat(ball.accuracy()).isGreaterThan(200);
                    assertThat(ball.subtract(Gaussian.of(value)).mayBeZero()).isTrue();
                });
    }

    @Test
    void spansItsSmallestPart() {
        assertThat(single("2+exp(-1000)").spanBits()).isGreaterThan(1442);
        assertThat(single("sqrt(2." + "0".repeat(99) + "1)").spanBits()).isGreaterThan(330);
        assertThat(single("10^1000").doubles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.12345678901234, false",
        "0.123456789012345, true",
        "1.000000000000000000e+00, false",
        "0.12345678901234567891, false",
        "1234567890123456, false"
    })
    void tellsRoundedDataByItsDigits(String text, boolean rounded) {
        assertThat(single(text).roundoff() > 0).isEqualTo(rounded);
    }

    @Test
    void findsTheLastDigitOfAPrintout() {
        assertThat(single("12.3456 - 0.0012i").lastDigit()).isEqualTo(1e-4);
        assertThat(single("1.25").lastDigit()).isZero();
    }

    @Test
    void bindsParameters() {
        Entries entries = Entries.of(List.of(List.of("1", "2t"), List.of("1/(t-1)", "theta")));
        assertThat(entries.parameters()).containsExactly("t", "θ");
        assertThatThrownBy(entries::doubles)
                .hasMessageStartingWith("Row 1, column 2")
                .hasMessageContaining("--set t=");
        assertThat(entries.with(Map.of("t", Entry.of("1+i"), "theta", Entry.of("3")))
                        .evaluate(64)
                        .entries())
                .hasToString("[1, 2+2i, -i, 3]");
        assertThat(entries.with(Map.of("t", Entry.of("1"))).problems())
                .containsExactly(new Entries.BadEntry(1, 0, "division by zero"));
    }

    @Test
    void editsGiveNewGrids() {
        Entries grown = single("7").resized(2).withEntry(1, 0, Entry.of("1/"));
        assertThat(grown).isEqualTo(Entries.of(List.of(List.of("7", "0"), List.of("1/", "0"))));
        assertThat(grown.resized(1)).isEqualTo(single("7"));
    }
}
