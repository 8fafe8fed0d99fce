package cosquare.input.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.number.Rounded;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sinks;

class StateSpaceTest {
    @TempDir
    Path folder;

    private Path saved(double[][]... arrays) throws IOException {
        MatFile file = Mat5.newMatFile();
        for (int k = 0; k < arrays.length; k++) {
            var matrix = Mat5.newMatrix(arrays[k].length, arrays[k][0].length);
            for (int r = 0; r < arrays[k].length; r++) {
                for (int c = 0; c < arrays[k][0].length; c++) {
                    matrix.setDouble(r, c, arrays[k][r][c]);
                }
            }
            file.addArray("ABCD".substring(k, k + 1), matrix);
        }
        Path path = folder.resolve("plant.mat");
        try (var sink = Sinks.newStreamingFile(path.toFile())) {
            file.writeTo(sink);
        }
        return path;
    }

    @Test
    void shortDataGiveExactQuotientsInLowestTerms() throws IOException {
        Path file = saved(
                new double[][] {{-1, 1, 0}, {0, -2, 0}, {0, 0, -0.5}},
                new double[][] {{0, 0}, {1, 0}, {0, 3}},
                new double[][] {{1, 0, 0}, {0, 1, 1}},
                new double[][] {{0, 0}, {0, 1}});
        assertThat(MatrixReader.read(file, MatrixReader.STATE_SPACE).entries().texts())
                .containsExactly(List.of("(1)/(s^2+3s+2)", "0"), List.of("(1)/(s+2)", "(s+7/2)/(s+1/2)"));
        assertThatThrownBy(() -> MatrixReader.read(file, null))
                .isInstanceOfSatisfying(
                        SeveralMatricesException.class,
                        several -> assertThat(several.isStateSpace()).isTrue());
    }

    @Test
    void roundedDataStayRoundedAndGiveTheResolvent() throws IOException {
        Random random = new Random(3);
        int[][] shapes = {{20, 20}, {20, 2}, {2, 20}, {2, 2}};
        double[][][] arrays = Arrays.stream(shapes)
                .map(shape -> Stream.generate(
                                () -> random.doubles(shape[1], -1, 1).toArray())
                        .limit(shape[0])
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        List<DoubleMatrix> m = Arrays.stream(arrays)
                .map(array -> DoubleMatrix.wrap(array, new double[array.length][array[0].length]))
                .toList();
        Entries transfer =
                MatrixReader.read(saved(arrays), MatrixReader.STATE_SPACE).entries();
        assertThat(transfer.roundoff()).isPositive();
        for (double omega : new double[] {0.01, 1.3, 500}) {
            DoubleMatrix expected = m.get(3)
                    .minus(m.get(2)
                            .times(m.get(0).shifted(new Rounded(0, omega)).solve(m.get(1))));
            assertThat(expected.minus(transfer.with(Map.of("s", Entry.of(0, omega)))
                                    .doubles()
                                    .orElseThrow())
                            .norm())
                    .isLessThan(1e-11 * expected.norm());
        }
    }

    @Test
    void withoutTheRequestTheOnlySquareArrayIsRead() throws IOException {
        Reading reading = MatrixReader.read(
                saved(new double[][] {{0, 1}, {0, 0}}, new double[][] {{0}, {1}}, new double[][] {{1, 0}}), null);
        assertThat(reading.entries().order()).isEqualTo(2);
        assertThat(reading.stateSpace()).isTrue();
    }

    @Test
    void aModelThatIsNotSquareIsRefusedWithItsSizes() throws IOException {
        Path file = saved(new double[][] {{-1}}, new double[][] {{1, 2}}, new double[][] {{1}});
        assertThatThrownBy(() -> MatrixReader.read(file, MatrixReader.STATE_SPACE))
                .hasMessageContaining("B is 1 × 2 and C is 1 × 1");
    }
}
