package cosquare.input.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

class FilesTest {
    private static Entries read(byte[] bytes) {
        return MatrixReader.read(new ByteArrayInputStream(bytes), null).entries();
    }

    private static byte[] npy(String type, boolean fortran, String shape, ByteBuffer data) {
        String header = "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
                .formatted(type, fortran ? "True" : "False", shape);
        return ByteBuffer.allocate(10 + header.length() + data.capacity())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.US_ASCII))
                .put(data.rewind())
                .array();
    }

    private static byte[] npy() {
        return npy(">i2", true, "2, 2", ByteBuffer.wrap(new byte[] {0, 1, 0, 3, -1, -2, 0, 4}));
    }

    /** A struct with a title, a scalar and a complex matrix, written by another library. */
    private static byte[] mat(int deflateLevel, ByteOrder order) throws IOException {
        Matrix matrix = Mat5.newComplex(2, 2);
        matrix.setDouble(0, 1, 0.1);
        matrix.setImaginaryDouble(1, 0, -2);
        ByteBuffer buffer = ByteBuffer.allocate(2000);
        try (Sink sink = Sinks.wrap(buffer).order(order)) {
            Mat5.newWriter(sink)
                    .setDeflateLevel(deflateLevel)
                    .writeMat(Mat5.newMatFile()
                            .addArray("n", Mat5.newScalar(2))
                            .addArray(
                                    "problem",
                                    Mat5.newStruct()
                                            .set("title", Mat5.newString("x"))
                                            .set("A", matrix)));
            return Arrays.copyOf(buffer.array(), (int) sink.position());
        }
    }

    private static byte[] oldMat() {
        ByteBuffer file = ByteBuffer.allocate(54)
                .putInt(1000)
                .putInt(2)
                .putInt(2)
                .putInt(0)
                .putInt(2);
        return file.put(new byte[] {'A', 0})
                .putDouble(1)
                .putDouble(3)
                .putDouble(2)
                .putDouble(4)
                .array();
    }

    private static byte[] gzip(byte[] bytes, int times) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int k = 0; k < times; k++) {
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }

    private static byte[] npz() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("A.npy"));
            zip.write(npy());
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void decodesText(String encoding) {
        assertThat(read("Übung\r\n½ 2\r\n3 4\r\n".getBytes(Charset.forName(encoding))))
                .hasToString("[[½, 2], [3, 4]]");
    }

    @Test
    void readsNumpyInColumnsAndInArchives() throws IOException {
        for (byte[] file : List.of(npy(), npz(), gzip(npy(), 1))) {
            assertThat(read(file)).hasToString("[[1, -2], [3, 4]]");
        }
    }

    @Test
    void takesTheArithmeticFromTheShortestDecimal() {
        assertThat(read(npy(">f8", false, "1, 1", ByteBuffer.allocate(8).putDouble(0.1)))
                        .roundoff())
                .isZero();
        assertThat(read(npy(">f8", false, "1, 1", ByteBuffer.allocate(8).putDouble(Math.PI)))
                        .roundoff())
                .isEqualTo(0x1p-53);
        assertThat(read(npy(">f4", false, "1, 1", ByteBuffer.allocate(4).putFloat(0.1f))))
                .hasToString("[[0.1]]");
        assertThat(read(npy(">f4", false, "1, 1", ByteBuffer.allocate(4).putFloat(1 / 3f)))
                        .roundoff())
                .isEqualTo(0x1p-24);
        assertThat(read(npy(">u8", false, "1, 1", ByteBuffer.allocate(8).putLong(-1))))
                .hasToString("[[18446744073709551615]]");
    }

    @Test
    void looksInsideStructs() throws IOException {
        for (byte[] file : List.of(mat(0, ByteOrder.BIG_ENDIAN), mat(6, ByteOrder.LITTLE_ENDIAN))) {
            Reading reading = MatrixReader.read(new ByteArrayInputStream(file), null);
            assertThat(reading.entries()).hasToString("[[0, 0.1], [-2i, 0]]");
            assertThat(reading.notes()).singleElement().asString().contains("problem.A", "n (1 × 1)");
        }
    }

    @Test
    void readsVersionFourAndExplainsVersionSevenPointThree() throws IOException {
        assertThat(read(oldMat())).hasToString("[[1, 2], [3, 4]]");
        byte[] hdf = mat(0, ByteOrder.LITTLE_ENDIAN);
        hdf[125] = 2;
        assertThatThrownBy(() -> read(hdf)).hasMessageContaining("save -v7");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertThatThrownBy(() -> read(npy("<f8", false, "90000, 90000", ByteBuffer.allocate(8))))
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> read(npy("<f8", false, "2, 2", ByteBuffer.allocate(8))))
                .hasMessageContaining("cut short");
        byte[] swelling = gzip(new byte[1 << 20], (Limits.BYTES >> 20) + 1);
        assertThatThrownBy(() -> read(swelling)).hasMessageContaining("64 MB");
    }

    @Test
    void namesAMissingFileAndAFolder(@TempDir Path folder) {
        assertThatThrownBy(() -> MatrixReader.read(folder.resolve("a.txt"), null))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> MatrixReader.read(folder, null)).hasMessageContaining("folder");
    }

    @Property(tries = 2000, seed = "1")
    void mutatedFilesGiveAMatrixOrAMessage(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = switch (random.nextInt(6)) {
            case 0 -> npy();
            case 1 -> npz();
            case 2 -> oldMat();
            case 3 -> mat(6, ByteOrder.LITTLE_ENDIAN);
            default -> mat(0, ByteOrder.BIG_ENDIAN);
        };
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            file[random.nextInt(file.length)] = (byte) (random.nextBoolean() ? random.nextInt(16) : random.nextInt());
        }
        try {
            assertThat(read(random.nextInt(8) > 0 ? file : Arrays.copyOf(file, random.nextInt(file.length)))
                            .problems())
                    .isEmpty();
        } catch (Refusal e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }
}
