package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Limits;
import cosquare.model.internal.work.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** gzip around any format, and NumPy's .npz. The limit on size holds for what is unpacked. */
final class Archives {
    private Archives() {}

    static byte[] unpacked(byte[] bytes) throws IOException {
        if (!Decoding.startsWith(bytes, 0x1F, 0x8B)) {
            return bytes;
        }
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return MatrixReader.limited(stream);
        }
    }

    static boolean isZip(byte[] bytes) {
        return Decoding.startsWith(bytes, 'P', 'K', 3, 4);
    }

    static List<Candidate> arrays(byte[] bytes) throws IOException {
        List<Candidate> found = new ArrayList<>();
        long total = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (name.endsWith(".xml") || name.endsWith(".rels") || name.equals("mimetype")) {
                    throw officeDocument();
                }
                byte[] member = zip.readNBytes((int) (Limits.BYTES - total + 1));
                total += member.length;
                MatrixReader.checkSize(total);
                if (!NumpyFile.matches(member)) {
                    throw new Refusal("This zip archive is not a .npz file. Unpack it first.");
                }
                found.add(NumpyFile.candidate(name.replaceFirst("\\.npy$", ""), member));
                Limits.checkOrder(found.size());
            }
        } catch (IllegalArgumentException badName) {
            throw new IOException("the archive is damaged", badName);
        }
        return found;
    }

    static Refusal officeDocument() {
        return new Refusal(
                "Spreadsheets and office documents cannot be opened. Copy the cells and paste them, or save them as CSV.");
    }
}
