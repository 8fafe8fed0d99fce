package cosquare.model;

/** How sure an answer is, from most to least. */
public enum Certainty {
    /** Kinds, sizes and signs rest on exact arithmetic or on error bounds. */
    PROVED,
    /** Every quantity taken as zero stayed zero when the precision was raised at least twofold, and past a bound on the pivots. */
    CONFIRMED,
    /** Computed in floating point with no rival form, or in multiple precision with that bound out of reach. */
    LIKELY,
    /** Computed in floating point, and another form fits the data about as well, or none fits clearly. */
    AMBIGUOUS
}
