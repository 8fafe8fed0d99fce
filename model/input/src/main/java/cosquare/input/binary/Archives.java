package cosquare.input.binary;

import cosquare.algebra.work.Refusal;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** gzip around any format, and NumPy's .npz. The limit on size holds for what is unpacked. */
final class Archives {
    private Archives() {}

    static byte[] unpacked(byte[] bytes) throws IOException {
        if (!InputBytes.startsWith(bytes, 0x1F, 0x8B)) {
            return bytes;
        }
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return InputBytes.limited(stream);
        }
    }

    static boolean isZip(byte[] bytes) {
        return InputBytes.startsWith(bytes, 'P', 'K', 3, 4);
    }

    static List<FoundMatrix> arrays(byte[] bytes, Notes notes) throws IOException {
        Map<String, byte[]> arrays = new LinkedHashMap<>();
        Zip zip = new Zip(bytes);
        List<Zip.Member> members = zip.members();
        if (members.stream().anyMatch(member -> member.name().matches("(?s).*\\.(?:xml|rels)|mimetype"))) {
            throw officeDocument();
        }
        long total = 0;
        for (Zip.Member member : members) {
            byte[] content = zip.content(member);
            total += content.length;
            InputBytes.checkSize(total);
            if (!NumpyFile.matches(content)) {
                throw new Refusal("This zip archive is not a .npz file. Unpack it first.");
            }
            arrays.put(member.name().replaceFirst("\\.npy$", ""), content);
        }
        if (SparseArchive.matches(arrays)) {
            return List.of(SparseArchive.candidate(arrays, notes));
        }
        return arrays.entrySet().stream()
                .map(array -> NumpyFile.candidate(array.getKey(), array.getValue(), notes))
                .toList();
    }

    static Refusal officeDocument() {
        return new Refusal(
                "Spreadsheets and office documents cannot be opened. Copy the cells and paste them, or save them as CSV.");
    }
}
