package cosquare.algebra.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    /** The nearest decimal with the fewest digits that reads back, found by trying them. */
    private static void assertShortest(double x) {
        BigDecimal found = ShortestDecimal.of(x).value();
        assertThat(Double.parseDouble(found.toString())).isEqualTo(x);
        BigDecimal exact = new BigDecimal(x);
        BigDecimal nearest = exact.round(new MathContext(found.precision(), RoundingMode.HALF_EVEN));
        if (Double.parseDouble(nearest.toString()) == x) {
            assertThat(found).isEqualByComparingTo(nearest);
        }
        if (found.precision() > 1) {
            for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
                BigDecimal shorter = exact.round(new MathContext(found.precision() - 1, mode));
                assertThat(Double.parseDouble(shorter.toString())).isNotEqualTo(x);
            }
        }
    }

    @Test
    void aDoubleGetsTheShortestDecimalThatReadsBack() {
        Random random = new Random(1);
        for (int k = 0; k < 20_000; k++) {
            double any = Double.longBitsToDouble(random.nextLong());
            assertShortest(Double.isFinite(any) ? any : 1);
            assertShortest(random.nextGaussian());
            assertShortest(Double.parseDouble((1 + random.nextInt(999)) + "e" + (random.nextInt(60) - 30)));
        }
        for (int power = -1073; power <= 1023; power++) {
            double x = Math.scalb(1.0, power);
            List.of(Math.nextDown(x), x, Math.nextUp(x)).forEach(DecimalsTest::assertShortest);
        }
        assertShortest(Double.MAX_VALUE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "120",
                "-12.5",
                "0.001",
                "-0.000001",
                "1e-7",
                "-1.5e-30",
                "100000000000000000000",
                "1e21",
                "2e23"
            })
    void doublesAndDecimalsAreWrittenAlike(String text) {
        StringBuilder line = new StringBuilder("x=");
        Decimals.append(line, Double.parseDouble(text));

        assertThat(line).hasToString("x=" + text);
        assertThat(Decimals.text(new BigDecimal(text))).isEqualTo(text);
    }

    @Test
    void aLongSurdHasAZeroPartOnlyWhereItIsZero() {
        Scalar root = Gaussian.of(BigInteger.TEN.pow(40).add(BigInteger.ONE)).sqrt(64);
        Scalar tilted = root.add(Gaussian.I.timesPowerOfTwo(-1000));

        assertThat(Decimals.realPart(root, 17)).isEqualByComparingTo("1e20");
        assertThat(Decimals.imagPart(root, 17)).isZero();
        assertThat(Decimals.imagPart(tilted, 5)).isEqualByComparingTo("9.3326e-302");
    }
}
