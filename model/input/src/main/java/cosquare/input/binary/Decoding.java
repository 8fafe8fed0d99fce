package cosquare.input.binary;

import cosquare.algebra.work.Refusal;
import cosquare.input.table.Notes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** From bytes to text, in the encoding that they show. */
public final class Decoding {
    private static final int SAMPLE = 4096;

    private Decoding() {}

    public static String text(byte[] bytes, Notes notes) {
        if (InputBytes.startsWith(bytes, 0x89, 'H', 'D', 'F')) {
            throw new Refusal("HDF5 files cannot be read. Save the matrix as .npy, .mtx or text, or with save -v7.");
        }
        if (InputBytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw Archives.officeDocument();
        }
        Charset charset = wide(bytes);
        String text = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8) && text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, Charset.forName("windows-1252"));
            notes.add("The file is not UTF-8, and was read as Windows-1252.");
        }
        // The codes 0x10 to 0x15 are tall brackets in text that was copied from a PDF.
        if (text.trim()
                .chars()
                .limit(SAMPLE)
                .anyMatch(c -> c < '\t' || (c > '\r' && c < 0x1A && (c < 0x10 || c > 0x15)))) {
            throw new Refusal("The file is neither text nor a .mat, .npy or .npz file.");
        }
        return text;
    }

    /** UTF-16 and UTF-32 show by their mark, or by the zero bytes of their digits. */
    private static Charset wide(byte[] bytes) {
        if (InputBytes.startsWith(bytes, 0xFF, 0xFE, 0, 0) || InputBytes.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (InputBytes.startsWith(bytes, 0xFF, 0xFE) || InputBytes.startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int k = 0; k < length; k++) {
            zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
