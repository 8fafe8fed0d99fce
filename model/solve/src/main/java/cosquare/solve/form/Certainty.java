package cosquare.solve.form;

/** How sure an answer is, from most to least. */
public enum Certainty {
    /** Kinds, sizes and signs rest on exact arithmetic or on error bounds. */
    PROVED,
    /** Every quantity taken as zero stayed zero when the precision was raised, at least twofold and past a bound on the pivots. */
    CONFIRMED,
    /** Computed in floating point with every decision far from the tolerance, or precisely with no bound on the pivots in reach. */
    LIKELY,
    /** Computed in floating point, and the data do not settle the form. */
    AMBIGUOUS
}
