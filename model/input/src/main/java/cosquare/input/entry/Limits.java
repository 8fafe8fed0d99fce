package cosquare.input.entry;

import cosquare.algebra.work.Refusal;

/** The limits on input. They are listed in docs/input.md. */
public final class Limits {
    /** Rows of a matrix. */
    public static final int ORDER = 1000;

    /** Bytes of a file, and characters of pasted text. */
    public static final int BYTES = 64 << 20;

    /** Characters of one entry. */
    public static final int LENGTH = 10_000;

    /** Brackets, signs and powers inside one another. */
    public static final int NESTING = 100;

    /** Numbers and names in one entry. */
    public static final int OPERANDS = 1000;

    /** Every part of an entry is zero or lies between 10 to the minus and the plus of this. */
    public static final int EXPONENT = 2000;

    private Limits() {}

    /** Refuses a number of rows or columns above {@link #ORDER}. */
    public static void checkOrder(long order) {
        if (order > ORDER) {
            throw new Refusal("The matrix is too large: the limit is " + ORDER + " rows and columns.");
        }
    }

    static Refusal magnitude() {
        return new Refusal(
                "a number is too large or too small; the limits are 10^" + EXPONENT + " and 10^-" + EXPONENT);
    }
}
