package cosquare.model.internal.form;

/** How sure an answer is, from most to least. */
public enum Certainty {
    /** Kinds, sizes and signs rest on exact arithmetic or on error bounds. */
    PROVED,
    /** Every quantity taken as zero stayed zero when the precision was doubled. */
    CONFIRMED,
    /** Computed in floating point, with every decision far from the tolerance. */
    LIKELY,
    /** Computed in floating point, and another form fits the data about as well. */
    AMBIGUOUS
}
