package cosquare.input.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class SpellingsTest {
    /** A value for each letter, which differs from letter to letter. */
    private static Matrix valued(Entries entries) {
        Map<String, Entry> values = entries.parameters().stream()
                .collect(Collectors.toMap(letter -> letter, letter -> Entry.of(letter.hashCode() % 89 + "/7+i")));
        return entries.with(values).evaluate(128);
    }

    @ParameterizedTest
    @FieldSource("cosquare.input.reading.TextSample#ALL")
    void readsOrRefuses(TextSample spelling) {
        if (spelling.isRefused()) {
            assertThat(spelling.outcome().substring(1))
                    .as("the cause named for %s", spelling)
                    .isNotBlank();
            assertThatThrownBy(() -> MatrixReader.read(spelling.text()), spelling.name())
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(spelling.outcome().substring(1));
            return;
        }
        Entries expected = spelling.expected();
        for (String lineEnd : List.of("\n", "\r\n")) {
            Entries read =
                    MatrixReader.read(spelling.text().replace("\n", lineEnd)).entries();
            assertThat(read.order()).as(spelling.name()).isEqualTo(expected.order());
            assertThat(valued(read).minus(valued(expected)).mayBeZero())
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

    @Test
    void saysWhatItApplied() {
        assertThat(MatrixReader.read("e = 3\nA = [1 e; 0 1]\nB = 2*inv(A)").notes())
                .contains(
                        "Took e = 3, as the text defines it.",
                        "Took the inverse, as written.",
                        "Multiplied every entry by 2.",
                        "Read B, not the earlier A (2 × 2).");
        assertThat(MatrixReader.read("y^2 + xz").notes()).anyMatch(note -> note.endsWith("in the order x, y, z."));
    }

    @Test
    void aFormWithValuesForItsLettersIsOneNumber() {
        Entries product = MatrixReader.read("x*y").entries().with(Map.of("x", Entry.of("2"), "y", Entry.of("3")));
        assertThat(product).hasToString("[[2*3]]");
    }

    @Test
    void aMatrixThatAnotherIsMadeFromCanStillBeChosen() {
        for (String text : List.of("A = [1 2; 3 4]; B = A'", "A = [1 2; 3 4]; B = expm(A)")) {
            assertThat(MatrixReader.read(text, "A").entries()).hasToString("[[1, 2], [3, 4]]");
        }
    }
}
