package cosquare.export.latex;

/**
 * The room for a display, in points at a type size of 10 pt.
 *
 * @param mostPieces the most displays that one matrix may be cut into
 */
record DisplayArea(double width, double height, int mostPieces) {
    /** The text block of the article class, which a snippet may be pasted into. */
    static final DisplayArea SNIPPET = new DisplayArea(345, 500, 8);

    /** That of the article template, less the indent of a display. */
    static final DisplayArea ARTICLE = new DisplayArea(428, 600, 8);

    /** A slide, less its title and the two lines of text that go with a matrix. */
    static final DisplayArea SLIDE = new DisplayArea(420, 190, 3);

    /** What the plane leaves of the width of an article or a slide. */
    static final DisplayArea COLUMN = new DisplayArea(250, 190, 1);

    DisplayArea inPieces(int most) {
        return new DisplayArea(width, height, most);
    }
}
