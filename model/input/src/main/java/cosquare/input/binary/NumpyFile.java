package cosquare.input.binary;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's .npy format, versions 1 to 3. Pickled objects are never loaded. */
final class NumpyFile {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*+:\\s*+['\"]([<>|=]?)(\\w++)['\"]");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*+:\\s*+\\(([\\d\\s,L]*+)\\)");
    private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"]\\s*+:\\s*+(True|False)");
    private static final Map<String, Storage> TYPES = Map.ofEntries(
            Map.entry("b1", Storage.UINT8),
            Map.entry("i1", Storage.INT8),
            Map.entry("u1", Storage.UINT8),
            Map.entry("i2", Storage.INT16),
            Map.entry("u2", Storage.UINT16),
            Map.entry("i4", Storage.INT32),
            Map.entry("u4", Storage.UINT32),
            Map.entry("i8", Storage.INT64),
            Map.entry("u8", Storage.UINT64),
            Map.entry("f2", Storage.HALF),
            Map.entry("f4", Storage.SINGLE),
            Map.entry("f8", Storage.DOUBLE),
            Map.entry("f16", Storage.EXTENDED),
            Map.entry("c8", Storage.SINGLE),
            Map.entry("c16", Storage.DOUBLE),
            Map.entry("c32", Storage.EXTENDED));

    private final String type;
    private final long[] shape;
    private final boolean byColumn;
    private final ByteBuffer data;

    private NumpyFile(String type, long[] shape, boolean byColumn, ByteBuffer data) {
        this.type = type;
        this.shape = shape;
        this.byColumn = byColumn;
        this.data = data;
    }

    static boolean matches(byte[] bytes) {
        return InputBytes.startsWith(bytes, 0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    /** The header alone is enough until the candidate is loaded. */
    static FoundMatrix candidate(String name, byte[] bytes, Notes notes) {
        NumpyFile file = of(bytes);
        if (!TYPES.containsKey(file.type)) {
            return FoundMatrix.other(name, "an array of text, records or Python objects");
        }
        return FoundMatrix.binary(name, file.shape, () -> file.noted(file.padded(), notes));
    }

    private Entries padded() {
        int rows = extent(0);
        int columns = shape.length > 1 ? extent(1) : 1;
        Storage.Array numbers = numbers();
        boolean complex = isComplex();
        checkLength((long) rows * columns);
        return Entries.of(
                Math.max(rows, columns),
                (r, c) -> r >= rows || c >= columns
                        ? Entry.ZERO
                        : entry(numbers, complex, byColumn ? c * rows + r : r * columns + c));
    }

    static NumpyFile of(byte[] bytes) {
        if (bytes.length < 12) {
            throw damaged();
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int start = bytes[6] == 1 ? 10 : 12;
        int length = bytes[6] == 1 ? buffer.getChar(8) : buffer.getInt(8);
        if (length < 0 || length > LONGEST_HEADER || start + length > bytes.length) {
            throw damaged();
        }
        String header = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        Matcher fortran = FORTRAN.matcher(header);
        if (!shape.find() || !fortran.find()) {
            throw damaged();
        }
        boolean typed = type.find();
        long[] sizes = Pattern.compile("\\d{1,18}")
                .matcher(shape.group(1))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray();
        long[] dimensions = sizes.length == 0 ? new long[] {1, 1} : sizes;
        ByteOrder order = typed && type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new NumpyFile(
                typed ? type.group(2) : "",
                dimensions,
                fortran.group(1).equals("True"),
                buffer.position(start + length).slice().order(order));
    }

    /** The number of elements. */
    int size() {
        double size = 1;
        for (long extent : shape) {
            size *= (double) extent;
        }
        return (int) size;
    }

    int extent(int axis) {
        if (axis >= shape.length || shape[axis] > Integer.MAX_VALUE) {
            throw damaged();
        }
        return (int) shape[axis];
    }

    /** An array that holds one string of ASCII. */
    String text() {
        return StandardCharsets.ISO_8859_1
                .decode(data.slice(0, Math.min(data.limit(), 256)))
                .toString()
                .replace("\0", "");
    }

    /** An element of a real array. Here and in {@link #entry}, the last axis varies fastest. */
    double number(long index) {
        return numbers().get(place(index));
    }

    Entry entry(long index) {
        return entry(numbers(), isComplex(), place(index));
    }

    private static Entry entry(Storage.Array numbers, boolean complex, int k) {
        return complex
                ? Storage.entry(numbers.get(2 * k), numbers.get(2 * k + 1), numbers.type() == Storage.SINGLE)
                : numbers.entry(k);
    }

    /** Gives the entries that came from this array, and says so if they have few digits. */
    Entries noted(Entries entries, Notes notes) {
        if (numbers().type() == Storage.HALF && entries.roundoff() > 0) {
            notes.add(
                    "Half precision holds about three digits, so the entries count as rounded data. A tolerance of 0.01 allows for that.");
        }
        return entries;
    }

    private boolean isComplex() {
        return type.startsWith("c");
    }

    private Storage.Array numbers() {
        Storage storage = TYPES.get(type);
        if (storage == null) {
            throw damaged();
        }
        return new Storage.Array(storage, data);
    }

    private void checkLength(long count) {
        if (count > numbers().size() / (isComplex() ? 2 : 1)) {
            throw cutShort();
        }
    }

    private static Refusal cutShort() {
        return new Refusal("The .npy file is cut short: it ends before its last entries.");
    }

    private int place(long index) {
        checkLength(size());
        if (index < 0 || index >= size()) {
            throw cutShort();
        }
        long place = 0;
        long rest = index;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            place = place * shape[axis] + rest % shape[axis];
            rest /= shape[axis];
        }
        return (int) (byColumn ? place : index);
    }

    private static Refusal damaged() {
        return new Refusal("The header of the .npy file is damaged or cut short.");
    }
}
