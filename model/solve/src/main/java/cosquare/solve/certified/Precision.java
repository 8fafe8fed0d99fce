package cosquare.solve.certified;

import cosquare.algebra.work.Refusal;

/** The cap on the working precision. */
public final class Precision {
    /** About 300,000 digits. */
    private static final int MOST_BITS = 1 << 20;

    private Precision() {}

    public static int doubled(int bits) {
        return checked(2 * bits);
    }

    /** Past the cap, no answer is given in place of an unsure one. */
    static int checked(int bits) {
        if (bits > MOST_BITS) {
            throw new Refusal(
                    "The form cannot be decided within the limit of about 300,000 digits of working precision."
                            + " The floating arithmetic gives the form of a nearby matrix.");
        }
        return bits;
    }
}
