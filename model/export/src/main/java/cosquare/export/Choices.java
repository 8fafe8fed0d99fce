package cosquare.export;

import cosquare.teach.tell.Depth;

/**
 * How the user wants an export.
 *
 * @param title a user's text, which may be empty, as may the note
 * @param ownDepths whether a page of a lesson that has a depth keeps it
 * @param digits the significant digits of a rounded answer
 * @param degrees whether a chart marks angles in degrees and not in radians
 */
public record Choices(String title, String note, Depth depth, boolean ownDepths, int digits, boolean degrees) {
    /** A choice that only some exporters heed. */
    public enum Choice {
        WORDS,
        DEPTH,
        DIGITS,
        ANGLE_UNIT
    }
}
