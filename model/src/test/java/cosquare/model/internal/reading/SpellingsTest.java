package cosquare.model.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.work.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class SpellingsTest {
    record Case(String name, String outcome, String text) {
        static Case of(String section) {
            String[] parts = section.split(" -> |\n", 3);
            return new Case(parts[0], parts[1], parts[2]);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static final List<Case> CASES = cases();

    private static final String NOISE = "0123456789.,;:|&+-*/^=()[]{}<>\\\"'%#$ \t\n\n\nieEj_√π½⎢─";
    private static final Map<String, Entry> LETTERS =
            Map.of("a", Entry.of("2"), "b", Entry.of("3"), "c", Entry.of("5"));

    private static List<Case> cases() {
        try (InputStream stream = SpellingsTest.class.getResourceAsStream("spellings.txt")) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
            return Arrays.stream(text.split("\n=== ")).skip(1).map(Case::of).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void readsOrRefuses(Case spelling) {
        if (spelling.outcome().startsWith("!")) {
            assertThatThrownBy(() -> MatrixReader.read(spelling.text()), spelling.name())
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(spelling.outcome().substring(1));
            return;
        }
        Entries expected = Entries.of(Arrays.stream(spelling.outcome().split("; "))
                .map(row -> List.of(row.split(" ")))
                .toList());
        for (String lineEnd : List.of("\n", "\r\n")) {
            Entries read =
                    MatrixReader.read(spelling.text().replace("\n", lineEnd)).entries();
            assertThat(read.order()).as(spelling.name()).isEqualTo(expected.order());
            assertThat(read.with(LETTERS)
                            .evaluate(128)
                            .minus(expected.with(LETTERS).evaluate(128))
                            .mayBeZero())
                    .as("%s: %s", spelling.name(), read)
                    .isTrue();
        }
    }

    @Test
    void reportsWhatItSkips() {
        assertThat(MatrixReader.read("Week 3 notes\n# draft\n,a,b\na,1,2\nb,3,4")
                        .notes())
                .hasSize(4)
                .anyMatch(note -> note.contains("Week 3 notes"))
                .anyMatch(note -> note.contains("draft"))
                .anyMatch(note -> note.contains("row labels"));
    }

    @Test
    void choosesAmongMatricesByName() {
        String text = "A = [1 2; 3 4]\nB = [0 1; 1 0]";
        assertThatThrownBy(() -> MatrixReader.read(text))
                .isInstanceOfSatisfying(
                        SeveralMatricesException.class,
                        e -> assertThat(e.names()).containsExactly("A", "B"));
        assertThat(MatrixReader.read(text, "B").entries().get(0, 0).text()).isEqualTo("0");
        assertThatThrownBy(() -> MatrixReader.read(text, "C")).hasMessageContaining("no variable “C”");
    }

    @Test
    void refusesTooManyRowsOrColumns() {
        assertThatThrownBy(() -> MatrixReader.read("1 2\n".repeat(1001))).hasMessageContaining("too large");
        assertThatThrownBy(() -> MatrixReader.read("1,".repeat(5000))).hasMessageContaining("too large");
    }

    @Property(tries = 4000, seed = "1")
    void mutatedTextGivesAMatrixOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder(CASES.get(random.nextInt(CASES.size())).text());
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 2 : 12));
            text.replace(
                    at, end, random.nextBoolean() ? "" : String.valueOf(NOISE.charAt(random.nextInt(NOISE.length()))));
        }
        try {
            assertThat(MatrixReader.read(text.toString()).entries().problems()).isEmpty();
        } catch (Refusal e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }
}
