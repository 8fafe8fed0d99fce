package cosquare.teach.words;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.input.entry.Entry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryFormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1+-1i; 1-i
            -1/2; -\\frac{1}{2}
            exp(I*pi/5); e^{i\\pi/5}
            e^((1/2)*t); e^{(1/2)t}
            e^(1/(2*t)); e^{1/(2t)}
            (-t)^2; (-t)^{2}
            2*theta; 2\\theta
            1.5e-3; 1.5\\times 10^{-3}
            1-(2-i); 1-(2-i)
            p*i; p i
            """)
    void isTypesetFromItsText(String text, String tex) {
        assertThat(EntryFormula.of(Entry.of(text)).latex()).isEqualTo(tex);
    }
}
