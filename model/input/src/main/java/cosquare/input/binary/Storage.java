package cosquare.input.binary;

import cosquare.algebra.number.Rounded;
import cosquare.input.entry.Entry;
import java.math.BigDecimal;
import java.nio.ByteBuffer;

/** The binary types of number, shared by the MATLAB and NumPy formats. */
enum Storage {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    HALF(2),
    SINGLE(4),
    DOUBLE(8),
    /** The 80 bits of x86, padded. */
    EXTENDED(16);

    /** The coarsest rounding that an entry records. */
    private static final double SINGLE_ROUNDOFF = 0x1p-24;

    private final int bytes;

    Storage(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }

    /** Numbers of one type, one after the other. */
    record Array(Storage type, ByteBuffer data) {
        int size() {
            return data.limit() / type.bytes;
        }

        double get(int index) {
            int at = index * type.bytes;
            return switch (type) {
                case INT8 -> data.get(at);
                case UINT8 -> Byte.toUnsignedInt(data.get(at));
                case INT16 -> data.getShort(at);
                case UINT16 -> data.getChar(at);
                case INT32 -> data.getInt(at);
                case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
                case INT64, UINT64 -> Double.parseDouble(digits(index));
                case HALF -> half(data.getShort(at));
                case SINGLE -> data.getFloat(at);
                case DOUBLE -> data.getDouble(at);
                case EXTENDED -> extended(data.getLong(at), data.getShort(at + 8));
            };
        }

        /** An entry of a real array. Long integers keep all their digits. */
        Entry entry(int index) {
            double value = get(index);
            if (type == HALF && isRoundedHalf(value)) {
                return Entry.rounded(new Rounded(value, 0), SINGLE_ROUNDOFF);
            }
            boolean isLong = (type == INT64 || type == UINT64) && Math.abs(value) >= 1e14;
            return isLong ? Entry.of(digits(index)) : Storage.entry(value, 0, type == SINGLE);
        }

        private String digits(int index) {
            long value = data.getLong(index * Long.BYTES);
            return type == UINT64 ? Long.toUnsignedString(value) : Long.toString(value);
        }
    }

    static Entry entry(double re, double im, boolean single) {
        if (re == 0 && im == 0) {
            return Entry.ZERO;
        }
        return single ? Entry.ofSingle((float) re, (float) im) : Entry.of(re, im);
    }

    /** Half precision holds the integers to 2048, and short binary fractions such as 0.25, exactly. */
    private static boolean isRoundedHalf(double value) {
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return Double.isFinite(value) && Math.abs(value) > 2048;
        }
        return new BigDecimal(value).precision() > 3;
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        double size = exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        return exponent == 31 ? Double.NaN : bits < 0 ? -size : size;
    }

    private static double extended(long mantissa, short signAndExponent) {
        // A first bit of zero means another layout, such as the 128 bits of ARM, unless the number is zero.
        boolean valid = mantissa < 0 || (mantissa == 0 && (signAndExponent & 0x7FFF) == 0);
        double size = Math.scalb((double) (mantissa >>> 1), (signAndExponent & 0x7FFF) - 16383 - 62);
        return !valid || (size == 0 && mantissa != 0) ? Double.NaN : signAndExponent < 0 ? -size : size;
    }
}
