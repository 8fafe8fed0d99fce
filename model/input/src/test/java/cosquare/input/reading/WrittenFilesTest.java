package cosquare.input.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that NumPy and SciPy wrote; make.py beside them writes them again. */
class WrittenFilesTest {
    static final List<String> SAME_MATRIX = List.of(
            "csr.npz",
            "csc.npz",
            "coo.npz",
            "dia.npz",
            "bsr.npz",
            "bsr-oblong.npz",
            "csr-array.npz",
            "streamed.npz",
            "streamed-compressed.npz",
            "rows.npy",
            "columns.npy",
            "dense-v4.mat",
            "sparse-v4.mat",
            "sparse-v7.mat");

    private static Reading read(String name) {
        return MatrixReader.read(new ByteArrayInputStream(TextSample.resource("written/" + name)), null);
    }

    @ParameterizedTest
    @FieldSource("SAME_MATRIX")
    void everyLayoutGivesTheSameMatrix(String name) {
        assertThat(read(name).entries())
                .hasToString("[[1, 0, 2.5, 0], [3i, 4, 0, 0], [0, -5, 6-i, 0], [7, 0, 0.125, 0]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"repeated-v4.mat", "repeated-coo.npz", "repeated-csr.npz"})
    void repeatedEntriesAdd(String name) {
        assertThat(read(name).entries()).hasToString("[[3, 0], [5, 3]]");
    }

    @Test
    void aSparseMatrixMustBeSquare() {
        assertThatThrownBy(() -> read("oblong.npz")).hasMessageContaining("2 rows and 3 columns");
    }

    @Test
    void halfPrecisionIsRoundedDataUnlessItsNumbersAreShort() {
        Reading rounded = read("half-rounded.npy");
        assertThat(rounded.entries().roundoff()).isPositive();
        assertThat(rounded.entries().get(0, 0).text()).isEqualTo("0.142822265625");
        assertThat(rounded.notes()).singleElement().asString().contains("Half precision");
        assertThat(read("half-exact.npy").entries()).hasToString("[[1, -0.25], [2048, 0]]");
        assertThat(read("half-exact.npy").entries().roundoff()).isZero();
    }
}
