package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.work.Refusal;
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

    private NumpyFile() {}

    static boolean matches(byte[] bytes) {
        return Decoding.startsWith(bytes, 0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    /** The header alone is enough until the candidate is loaded. */
    static Candidate candidate(String name, byte[] bytes) {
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
        Storage storage = type.find() ? TYPES.get(type.group(2)) : null;
        if (storage == null) {
            return Candidate.other(name, "an array of text, records or Python objects");
        }
        long[] sizes = Pattern.compile("\\d{1,18}")
                .matcher(shape.group(1))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray();
        long[] dimensions = sizes.length == 0 ? new long[] {1, 1} : sizes;
        ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Storage.Array data = new Storage.Array(
                storage, buffer.position(start + length).slice().order(order));
        boolean complex = type.group(2).startsWith("c");
        return Candidate.array(
                name,
                dimensions,
                () -> entries(
                        data, (int) dimensions[0], complex, fortran.group(1).equals("True")));
    }

    private static Entries entries(Storage.Array data, int n, boolean complex, boolean byColumn) {
        if (data.size() < n * n * (complex ? 2 : 1)) {
            throw new Refusal("The .npy file is cut short: it ends before its last entries.");
        }
        return Entries.of(n, (r, c) -> {
            int k = byColumn ? c * n + r : r * n + c;
            return complex
                    ? Storage.entry(data.get(2 * k), data.get(2 * k + 1), data.type() == Storage.SINGLE)
                    : data.entry(k);
        });
    }

    private static Refusal damaged() {
        return new Refusal("The header of the .npy file is damaged or cut short.");
    }
}
