package cosquare.input.binary;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Limits;
import java.io.IOException;
import java.io.InputStream;

/** Raw input, within the limit on its size. */
public final class InputBytes {
    private InputBytes() {}

    static byte[] limited(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(Limits.BYTES);
        checkSize(bytes.length + (bytes.length == Limits.BYTES && stream.read() >= 0 ? 1L : 0L));
        return bytes;
    }

    public static void checkSize(long bytes) {
        if (bytes > Limits.BYTES) {
            throw new Refusal("The input is too large: the limit is " + (Limits.BYTES >> 20) + " MB.");
        }
    }

    static boolean startsWith(byte[] bytes, int... magic) {
        for (int k = 0; k < magic.length; k++) {
            if (k >= bytes.length || bytes[k] != (byte) magic[k]) {
                return false;
            }
        }
        return true;
    }
}
