package cosquare.model.internal.export.latex;

/**
 * The room for a display.
 *
 * @param width in points
 * @param height in points
 * @param mostPieces the most displays that one matrix may be cut into
 */
record Page(double width, double height, int mostPieces) {
    /** The text block of the article class at 10 pt, which a snippet may be pasted into. */
    static final Page SNIPPET = new Page(345, 500, 8);

    /** That of the article template. */
    static final Page ARTICLE = new Page(440, 600, 8);

    /** A whole slide, under its title. */
    static final Page SLIDE = new Page(405, 185, 3);

    Page inPieces(int most) {
        return new Page(width, height, most);
    }
}
