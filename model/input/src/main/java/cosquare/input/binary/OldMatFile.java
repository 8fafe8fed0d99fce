package cosquare.input.binary;

import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.table.FoundMatrix;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** MAT-files of version 4: for each variable, five integers, a name and the columns. */
final class OldMatFile {
    private static final int HEADER = 20;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final List<Storage> TYPES =
            List.of(Storage.DOUBLE, Storage.SINGLE, Storage.INT32, Storage.INT16, Storage.UINT16, Storage.UINT8);

    private OldMatFile() {}

    static boolean matches(byte[] bytes) {
        return header(bytes, 0).isPresent();
    }

    /** The bytes from here on, in the byte order in which they make a header. Its first integer has the digits MOPT. */
    private static Optional<ByteBuffer> header(byte[] bytes, int at) {
        for (int machine = 0; machine < 2 && at + HEADER <= bytes.length; machine++) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes, at, bytes.length - at)
                    .slice()
                    .order(machine == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int type = buffer.getInt(0) - 1000 * machine;
            boolean known = type >= 0 && type / 10 < TYPES.size() && type % 10 <= SPARSE;
            boolean named = buffer.getInt(16) > 0 && buffer.getInt(16) <= 256;
            if (known && named && buffer.getInt(4) >= 0 && buffer.getInt(8) >= 0 && buffer.getInt(12) >>> 1 == 0) {
                return Optional.of(buffer);
            }
        }
        return Optional.empty();
    }

    static List<FoundMatrix> find(byte[] bytes) {
        List<FoundMatrix> found = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            ByteBuffer buffer = header(bytes, at).orElseThrow(MatFile::damaged);
            int type = buffer.getInt(0) % 100;
            Storage storage = TYPES.get(type / 10);
            int rows = buffer.getInt(4);
            int columns = buffer.getInt(8);
            boolean complex = buffer.getInt(12) == 1;
            int start = HEADER + buffer.getInt(16);
            double length = (complex ? 2.0 : 1.0) * rows * columns * storage.bytes();
            if (start + length > buffer.limit()) {
                throw MatFile.damaged();
            }
            String name = MatFile.text(buffer.slice(HEADER, start - HEADER));
            Storage.Array data =
                    new Storage.Array(storage, buffer.slice(start, (int) length).order(buffer.order()));
            found.add(
                    switch (type % 10) {
                        case TEXT -> FoundMatrix.other(name, "text");
                        case SPARSE -> sparse(name, data, rows, columns);
                        default ->
                            FoundMatrix.binary(
                                    name, new long[] {rows, columns}, () -> dense(data, rows, columns, complex));
                    });
            Limits.checkOrder(found.size());
            at += start + (int) length;
        }
        return found;
    }

    private static Entries dense(Storage.Array data, int rows, int columns, boolean complex) {
        return Entries.of(
                Math.max(rows, columns),
                (r, c) -> r >= rows || c >= columns
                        ? Entry.ZERO
                        : Storage.entry(
                                data.get(c * rows + r),
                                complex ? data.get((columns + c) * rows + r) : 0,
                                data.type() == Storage.SINGLE));
    }

    /** A table of row, column, real part and perhaps imaginary part, whose last line holds the size. */
    private static FoundMatrix sparse(String name, Storage.Array table, int lines, int columns) {
        if (lines < 1 || columns < 3) {
            throw MatFile.damaged();
        }
        long[] shape = {Math.max(0, (long) table.get(lines - 1)), Math.max(0, (long) table.get(2 * lines - 1))};
        return FoundMatrix.binary(name, shape, () -> {
            int n = (int) Math.max(shape[0], shape[1]);
            SparseCells cells = new SparseCells(n);
            for (int k = 0; k < lines - 1; k++) {
                cells.add(
                        table.get(k) - 1,
                        table.get(lines + k) - 1,
                        Storage.entry(table.get(2 * lines + k), columns > 3 ? table.get(3 * lines + k) : 0, false));
            }
            return cells.entries();
        });
    }
}
