package cosquare.input.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalScannerTest {
    @Test
    void roundsAsJavaDoes() {
        Random random = new Random(1);
        for (int k = 0; k < 50_000; k++) {
            double x = Math.scalb(1 + random.nextDouble(), random.nextInt(500) - 250);
            // Half way between two doubles, the rounding is hardest to decide.
            BigDecimal exact = new BigDecimal(x).add(new BigDecimal(k % 2 == 0 ? Math.ulp(x) / 2 : 0));
            BigDecimal shown = exact.round(new MathContext(1 + random.nextInt(19)));
            String text = "0." + shown.unscaledValue() + "e" + (shown.precision() - shown.scale());
            assertThat(DecimalScanner.whole(text)).as(text).isEqualTo(Entry.of(Double.parseDouble(text), 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-.5,-0.5,0",
        "2.,2,0",
        "3j,0,3",
        "(1-2j),1,-2",
        "1 + 2im,1,2",
        "9007199254740993.,9007199254740992,0",
        "1E+299,1e299,0"
    })
    void readsWhatProgramsPrint(String text, double re, double im) {
        assertThat(DecimalScanner.whole(text)).isEqualTo(Entry.of(re, im));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "1e",
                "1e400",
                "1.2.3",
                "1+2",
                "1 -2i",
                "(2)",
                "1/2",
                "1234567890123456",
                "0.12345678901234567891",
                "2in"
            })
    void leavesTheRestToTheParser(String text) {
        assertThat(DecimalScanner.whole(text)).isNull();
    }
}
