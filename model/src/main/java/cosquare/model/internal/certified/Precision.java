package cosquare.model.internal.certified;

import cosquare.model.internal.work.Refusal;

/** The cap on the working precision. */
public final class Precision {
    /** About 300,000 digits. */
    private static final int MOST_BITS = 1 << 20;

    private Precision() {}

    /** Twice the bits. Past the cap, no answer is given in place of an unsure one. */
    public static int doubled(int bits) {
        if (bits > MOST_BITS / 2) {
            throw new Refusal(
                    "The form cannot be decided within the limit of about 300,000 digits of working precision."
                            + " The floating arithmetic gives the form of a nearby matrix.");
        }
        return 2 * bits;
    }
}
