package cosquare.input.binary;

import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.table.FoundMatrix;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * MAT-files of level 5 (save -v6 and -v7). One pass lists the variables from their headers, and a second loads the
 * chosen one. So no size that a file declares is allocated before it is checked, which mfl-core cannot promise.
 */
final class MatFile {
    private static final int HEADER = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int CHAR = 4;
    private static final int SPARSE = 5;
    private static final int SINGLE = 7;
    private static final int UINT64 = 15;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int DEEPEST = 16;
    private static final int MOST_VARIABLES = 20_000;
    private static final int LONGEST_PART = Long.BYTES * Limits.ORDER * Limits.ORDER;
    /** The most that is unpacked while looking through structs and cells. */
    private static final long MOST_UNPACKED = 4L * Limits.BYTES;

    private static final Map<Integer, Storage> TYPES = Map.of(
            1,
            Storage.INT8,
            2,
            Storage.UINT8,
            3,
            Storage.INT16,
            4,
            Storage.UINT16,
            5,
            Storage.INT32,
            6,
            Storage.UINT32,
            7,
            Storage.SINGLE,
            9,
            Storage.DOUBLE,
            12,
            Storage.INT64,
            13,
            Storage.UINT64);

    private final byte[] bytes;
    private final ByteOrder order;
    /** The index of the variable to load; empty while they are only listed. */
    private final OptionalInt wanted;

    private final List<FoundMatrix> found = new ArrayList<>();
    private InputStream in = InputStream.nullInputStream();
    private long position;
    private @Nullable Entries loaded;

    private MatFile(byte[] bytes, OptionalInt wanted) {
        this.bytes = bytes;
        this.order = bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        this.wanted = wanted;
    }

    static boolean matches(byte[] bytes) {
        if (bytes.length < HEADER) {
            return InputBytes.startsWith(bytes, "MATLAB 5.0 MAT".chars().toArray());
        }
        String mark = new String(bytes, HEADER - 4, 4, StandardCharsets.ISO_8859_1);
        return mark.matches("\\x00[\\x01\\x02]IM|[\\x01\\x02]\\x00MI");
    }

    static List<FoundMatrix> find(byte[] bytes) {
        if (bytes.length < HEADER) {
            throw damaged();
        }
        if (bytes[HEADER - 4] + bytes[HEADER - 3] == 2) {
            throw new Refusal(
                    "This is a MAT-file of version 7.3, which is HDF5 and cannot be read. Save it again with save -v7.");
        }
        return new MatFile(bytes, OptionalInt.empty()).walk().found;
    }

    static Refusal damaged() {
        return new Refusal("The MAT-file is damaged or cut short.");
    }

    private MatFile walk() {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(order);
        for (int at = HEADER; at < bytes.length && loaded == null; ) {
            if (at + 8 > bytes.length) {
                throw damaged();
            }
            int length = file.getInt(at + 4);
            if (length < 0 || length > bytes.length - at - 8) {
                throw damaged();
            }
            boolean packed = file.getInt(at) == COMPRESSED;
            try (InputStream element = packed
                    ? new InflaterInputStream(new ByteArrayInputStream(bytes, at + 8, length))
                    : new ByteArrayInputStream(bytes, at, length + 8)) {
                in = element;
                array("", 0);
                if (packed && loaded != null) {
                    element.skip(Limits.BYTES); // Reaching the end verifies the checksum.
                }
            } catch (IOException e) {
                throw damaged();
            }
            at += 8 + length;
        }
        return this;
    }

    /** Reads one array and, inside a struct or cell, moves to its end. */
    private void array(String path, int depth) throws IOException {
        Cancel.check();
        ByteBuffer tag = read(8);
        long end = position + Integer.toUnsignedLong(tag.getInt(4));
        if (tag.getInt(0) != MATRIX) {
            throw damaged();
        }
        if (depth > DEEPEST || found.size() > MOST_VARIABLES) {
            throw new Refusal("The MAT-file has too many variables, or nests them too deeply. Save the matrix alone.");
        }
        if (end > position) {
            contents(path, depth);
        } else {
            found.add(FoundMatrix.other(path, "empty"));
        }
        if (depth > 0 && loaded == null) {
            checkUnpacked(end);
            in.skipNBytes(Math.max(0, end - position));
            position = end;
        }
    }

    private void contents(String path, int depth) throws IOException {
        int flags = (int) Math.round(first(part()));
        int kind = flags & 0xFF;
        if (kind > UINT64) {
            found.add(FoundMatrix.other(path.isEmpty() ? "object" : path, "an object"));
            return;
        }
        Storage.Array sizes = part();
        long[] shape = new long[Math.min(sizes.size(), 32)];
        Arrays.setAll(shape, k -> (long) sizes.get(k));
        String name = path + text(part().data());
        if (shape.length < 2 || Arrays.stream(shape).anyMatch(size -> size < 0)) {
            throw damaged();
        }
        if (kind == STRUCT || kind == CELL) {
            members(
                    name,
                    kind == CELL,
                    (long) Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b),
                    depth);
        } else if (kind < SPARSE) {
            found.add(FoundMatrix.other(name, kind == CHAR ? "text" : "an object"));
        } else if (name.isEmpty()) {
            return; // MATLAB keeps the data of objects in an array with no name.
        } else if (wanted.equals(OptionalInt.of(found.size()))) {
            loaded = kind == SPARSE
                    ? sparse((int) shape[0], (int) shape[1], flags)
                    : dense((int) shape[0], (int) shape[1], flags);
        } else {
            int index = found.size();
            found.add(FoundMatrix.binary(name, shape, () -> load(index)));
        }
    }

    private Entries load(int index) {
        Entries entries = new MatFile(bytes, OptionalInt.of(index)).walk().loaded;
        if (entries == null) {
            throw damaged();
        }
        return entries;
    }

    private void members(String name, boolean cell, long count, int depth) throws IOException {
        List<String> fields = new ArrayList<>();
        if (cell) {
            fields.add("");
        } else {
            int width = (int) first(part());
            ByteBuffer names = part().data();
            for (int at = 0; width > 0 && at <= names.limit() - width && fields.size() <= MOST_VARIABLES; at += width) {
                fields.add("." + text(names.slice(at, width)));
            }
        }
        for (long k = 0; k < count && !fields.isEmpty() && loaded == null; k++) {
            String element = name + (cell ? "{" + (k + 1) + "}" : count > 1 ? "(" + (k + 1) + ")" : "");
            for (int f = 0; f < fields.size() && loaded == null; f++) {
                array(element + fields.get(f), depth + 1);
            }
        }
    }

    private Entries dense(int rows, int columns, int flags) throws IOException {
        Storage.Array re = part();
        Storage.Array im = (flags & COMPLEX_FLAG) == 0 ? null : part();
        if (re.size() != rows * columns || (im != null && im.size() != re.size())) {
            throw damaged();
        }
        boolean single = (flags & 0xFF) == SINGLE;
        return Entries.of(Math.max(rows, columns), (r, c) -> {
            if (r >= rows || c >= columns) {
                return Entry.ZERO;
            }
            int k = c * rows + r;
            return im == null && !single ? re.entry(k) : Storage.entry(re.get(k), im == null ? 0 : im.get(k), single);
        });
    }

    /** Compressed columns. The values of a logical matrix are all 1, and MATLAB mislabels their type. */
    private Entries sparse(int height, int n, int flags) throws IOException {
        Storage.Array rows = part();
        Storage.Array starts = part();
        Storage.Array re = (flags & LOGICAL_FLAG) != 0 ? null : part();
        Storage.Array im = (flags & COMPLEX_FLAG) == 0 ? null : part();
        int count = Math.min(
                rows.size(), Math.min(re == null ? rows.size() : re.size(), im == null ? rows.size() : im.size()));
        if (starts.size() <= n) {
            throw damaged();
        }
        SparseCells cells = new SparseCells(Math.max(height, n));
        for (int c = 0; c < n; c++) {
            if (!(0 <= starts.get(c) && starts.get(c) <= starts.get(c + 1) && starts.get(c + 1) <= count)) {
                throw damaged();
            }
            for (int k = (int) starts.get(c); k < starts.get(c + 1); k++) {
                cells.add(rows.get(k), c, Storage.entry(re == null ? 1 : re.get(k), im == null ? 0 : im.get(k), false));
            }
        }
        return cells.entries();
    }

    /** One data element. Up to four bytes may be packed into the tag. */
    private Storage.Array part() throws IOException {
        ByteBuffer tag = read(8);
        int small = tag.getInt(0) >>> 16;
        int code = tag.getInt(0) & 0xFFFF;
        Storage type = code == 16 ? Storage.UINT8 : TYPES.get(code);
        int length = small > 0 ? small : tag.getInt(4);
        if (type == null || small > 4 || length < 0 || length > LONGEST_PART) {
            throw damaged();
        }
        if (small > 0) {
            return new Storage.Array(type, tag.slice(4, small).order(order));
        }
        ByteBuffer data = read(length);
        position += in.readNBytes(-length & 7).length;
        return new Storage.Array(type, data);
    }

    private ByteBuffer read(int length) throws IOException {
        position += length;
        checkUnpacked(position);
        byte[] data = in.readNBytes(length);
        if (data.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(data).order(order);
    }

    private static void checkUnpacked(long size) {
        if (size > MOST_UNPACKED) {
            throw new Refusal("The MAT-file's structs and cells are too large: the limit is " + (MOST_UNPACKED >> 20)
                    + " MB unpacked. Save the matrix alone.");
        }
    }

    private static double first(Storage.Array array) {
        if (array.size() == 0) {
            throw damaged();
        }
        return array.get(0);
    }

    /** A name, which ends at the first zero. */
    static String text(ByteBuffer data) {
        String text = StandardCharsets.UTF_8
                .decode(data.slice(0, Math.min(data.limit(), 256)))
                .toString();
        return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    }
}
