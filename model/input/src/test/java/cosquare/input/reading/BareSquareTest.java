package cosquare.input.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A bare square of numbers is read by a short way, which must give what the dialects give. */
class BareSquareTest {
    private static final List<String> NUMBERS =
            List.of("0", "1", "2", "3", "-1", "+2i", "1/2", "1-2i", "0.5", "1.", ".5", "(2)", "2*(1+i)", "2i");

    private static final List<String> ODD = List.of(
            "i",
            "-i",
            "-",
            "+",
            ".",
            "...",
            "*",
            "2*",
            "(1",
            "2)",
            "((1))",
            "(1)(2)",
            "1//2",
            "2**3",
            "1/2i",
            "1/0",
            "0.(6)",
            "1.2.2024",
            "1/3/2024",
            "2024-03-01",
            "10-3",
            "(-2)",
            "1.5*",
            "--1",
            "007",
            "(i)",
            "1.)",
            "(*",
            "i2",
            "2-");

    @Test
    void theShortWayAgreesWithTheDialects() {
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 3000; trial++) {
            int n = 2 + random.nextInt(3);
            int odds = 2 + random.nextInt(4 * n * n);
            String text = Stream.generate(() -> Stream.generate(() -> {
                                List<String> cells = random.nextInt(odds) == 0 ? ODD : NUMBERS;
                                return cells.get(random.nextInt(cells.size()));
                            })
                            .limit(n)
                            .collect(Collectors.joining(" ")))
                    .limit(n)
                    .collect(Collectors.joining("\n"));

            // An empty line below means nothing, but is not bare.
            String outcome = TextSample.outcomeOf(text);
            assertThat(outcome).as(text).isEqualTo(TextSample.outcomeOf(text + "\n\n"));
            read += outcome.startsWith("[[") ? 1 : 0;
        }
        assertThat(read).isBetween(1000, 2800);
    }
}
