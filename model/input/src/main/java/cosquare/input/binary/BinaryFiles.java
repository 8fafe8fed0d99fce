package cosquare.input.binary;

import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** Tells the binary formats by their first bytes. */
public final class BinaryFiles {
    private BinaryFiles() {}

    /** The content of a stream, without any gzip around it. */
    public static byte[] unpacked(InputStream stream) throws IOException {
        return Archives.unpacked(InputBytes.limited(stream));
    }

    /** The variables of the file; empty if it is in no binary format. */
    public static Optional<List<FoundMatrix>> find(byte[] bytes, Notes notes) throws IOException {
        if (NumpyFile.matches(bytes)) {
            return Optional.of(List.of(NumpyFile.candidate("", bytes, notes)));
        } else if (Archives.isZip(bytes)) {
            return Optional.of(Archives.arrays(bytes, notes));
        } else if (MatFile.matches(bytes)) {
            return Optional.of(MatFile.find(bytes));
        }
        return OldMatFile.matches(bytes) ? Optional.of(OldMatFile.find(bytes)) : Optional.empty();
    }
}
