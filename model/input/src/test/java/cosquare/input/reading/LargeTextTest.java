package cosquare.input.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large tables, which may take the short way for plain numbers, and the limits on size and nesting. */
class LargeTextTest {
    private static final int ORDER = 70;
    private static final double[] DATA = new Random(1)
            .doubles(ORDER * ORDER, -1, 1)
            .map(x -> x * Math.pow(10, Math.rint(x * 1e4) % 9))
            .toArray();

    private static String table(int order, IntFunction<String> cell, String gap, String rowGap) {
        return IntStream.range(0, order)
                .mapToObj(r -> IntStream.range(r * order, (r + 1) * order)
                        .mapToObj(cell)
                        .collect(Collectors.joining(gap)))
                .collect(Collectors.joining(rowGap));
    }

    /** The start, the gap between cells, the gap between rows and the end; ¶ is a line break. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "| |¶|¶",
                "|,|\r¶|",
                "|;|¶|",
                "|\t|¶|",
                "# data¶|, |¶|",
                "[[|, |], [|]]",
                "[[| |]¶ [|]]",
                "A = np.array([[|,¶|],¶[|]])",
                "A = [| |;¶|];",
                "[|, |; |]",
                "{{|, |}, {|}}",
                "\\begin{pmatrix}|&|\\\\|\\end{pmatrix}"
            })
    void everyLayoutGivesTheSameDoublesWithOrWithoutATitle(String layout) {
        String[] parts = layout.replace('¶', '\n').split("\\|", -1);
        IntFunction<String> real = k -> Double.toString(DATA[k]);
        IntFunction<String> complex = k -> DATA[k] + (k % 2 == 0 ? "+" : " - ") + Math.abs(DATA[k / 2]) + "i";
        for (String title : List.of("", "Measured data\n")) {
            assertThat(MatrixReader.read(title + parts[0] + table(ORDER, real, parts[1], parts[2]) + parts[3])
                            .entries())
                    .isEqualTo(Entries.of(ORDER, (r, c) -> Entry.of(DATA[r * ORDER + c], 0)));
            assertThat(MatrixReader.read(title + parts[0] + table(ORDER, complex, parts[1], parts[2]) + parts[3])
                            .entries())
                    .isEqualTo(Entries.of(
                            ORDER,
                            (r, c) -> Entry.of(
                                    DATA[r * ORDER + c], (c % 2 == 0 ? 1 : -1) * Math.abs(DATA[(r * ORDER + c) / 2]))));
        }
    }

    @Test
    void decimalCommasAreNotTakenForSeparators() {
        Entries entries =
                MatrixReader.read(table(ORDER, k -> k + ",5", " ", "\n")).entries();
        assertThat(entries.order()).isEqualTo(ORDER);
        assertThat(entries.get(1, 0).text()).isEqualTo("70.5");
    }

    @Test
    void whatFollowsALargeMatrixCounts() {
        String matrix = "[" + table(ORDER, Integer::toString, " ", "\n") + "]";
        assertThat(MatrixReader.read(matrix + "'").entries().get(0, 1).text()).isEqualTo("70");
        assertThatThrownBy(() -> MatrixReader.read(matrix + " mod 5")).hasMessageContaining("mod 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"| |¶|", "[[|,|],[|]]", "A = [| |;|]'", "{{|,|},{|}}", "\\pmatrix{|&|\\cr |}"})
    void refusesOneRowAndColumnTooMany(String layout) {
        String[] parts = layout.replace('¶', '\n').split("\\|", -1);
        String text = parts[0] + table(Limits.ORDER + 1, k -> "7", parts[1], parts[2]) + parts[3];
        assertThatThrownBy(() -> MatrixReader.read(text)).hasMessageContaining("the limit is 1000 rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s 2\n3 4", "[%s 2; 3 4]", "[[%s, 2], [3, 4]]", "\\pmatrix{%s&2\\cr 3&4}"})
    void anEntryMayHaveAHundredNestedBrackets(String layout) {
        for (String inside : List.of("7", "t")) {
            String deepest = "(".repeat(Limits.NESTING) + inside + ")".repeat(Limits.NESTING);
            assertThat(MatrixReader.read(layout.formatted(deepest))
                            .entries()
                            .get(0, 0)
                            .expression())
                    .isEqualTo(Entry.of(inside).expression());
            assertThatThrownBy(() -> MatrixReader.read(layout.formatted("(" + deepest + ")")))
                    .hasMessageContaining("100 levels");
        }
    }

    @Test
    void aMatrixMayStandInAHundredBrackets() {
        String deepest = "(".repeat(Limits.NESTING) + "[1 2; 3 4]" + ")".repeat(Limits.NESTING);
        assertThat(MatrixReader.read(deepest).entries()).hasToString("[[1, 2], [3, 4]]");
        assertThatThrownBy(() -> MatrixReader.read("(" + deepest + ")")).hasMessageContaining("100 levels");
    }

    @Test
    void aFactorMayBeAsLongAsAnEntry() {
        String factor = "t*".repeat(Limits.OPERANDS - 1);
        assertThat(MatrixReader.read(factor + "[2 0; 0 0]").entries().get(0, 0).text())
                .isEqualTo(factor + "2");
    }
}
