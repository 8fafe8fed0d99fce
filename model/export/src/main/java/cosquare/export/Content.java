package cosquare.export;

/** What is exported. Each is written in one format or several. */
public enum Content {
    /** The answer for a matrix, a comparison or a pair. */
    RESULT,
    /** The steps that lead to the form of one matrix. */
    DERIVATION,
    /** The same, as a file for each beat. */
    BEATS,
    PLANE,
    ANGLES,
    /** The blocks as each real letter runs over its range. */
    SWEEP,
    /** The phases along one such range. */
    PHASES,
    /** The sweep or the map of the letters, as a picture. */
    CHART,
    CURVES,
    LESSON,
    WORKSHEET,
    KEY,
    /** A worksheet to be worked in Your turn. */
    PRACTICE;

    public boolean isWorksheet() {
        return this == WORKSHEET || this == KEY || this == PRACTICE;
    }

    public boolean isOfThePage() {
        return !isWorksheet() && this != LESSON;
    }
}
