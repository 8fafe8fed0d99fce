package cosquare.scene.figure;

import cosquare.scene.style.Ink;

/** What a mark stands for, which fixes its look. An export names its styles after these. */
public enum Role {
    AXIS(Ink.FAINT, 1, Dash.SOLID),
    DISC(Ink.SHADE, 0, Dash.SOLID),
    CIRCLE(Ink.MUTED, 1.5, Dash.SOLID),
    /** A circle of constant modulus, under the logarithmic radius. */
    GRID(Ink.FAINT, 1, Dash.DOTTED),
    /** A number on an axis, or a remark under a label. */
    NOTE(Ink.MUTED, 1, Dash.SOLID),
    /** An eigenvalue whose kind of block is not known yet. */
    EIGENVALUE(Ink.TEXT, 1.5, Dash.SOLID),
    UNIT(Ink.RAY, 1.5, Dash.SOLID),
    UNIT_GUIDE(Ink.RAY, 1, Dash.DOTTED),
    RAY(Ink.RAY, 2.2, Dash.SOLID),
    /** One of the two rays that a unit eigenvalue allows, before the sign is known. */
    CANDIDATE(Ink.RAY, 1.8, Dash.DASHED),
    /** A direction that is being tried. */
    TRIAL(Ink.FOCUS, 3.2, Dash.SOLID),
    ANGLE(Ink.RAY, 1.4, Dash.SOLID),
    PAIR(Ink.PAIR, 2, Dash.SOLID),
    PAIR_LINK(Ink.PAIR, 2, Dash.DASHED),
    PAIR_GUIDE(Ink.PAIR, 1, Dash.DOTTED),
    SINGULAR(Ink.SINGULAR, 1.5, Dash.SOLID),
    /** An eigenvalue or singular block of the second matrix of a comparison. */
    SECOND(Ink.ASIDE, 2, Dash.SOLID),
    SECOND_RAY(Ink.ASIDE, 2, Dash.DASHED),
    /** An eigenvalue of A itself. */
    OWN_EIGENVALUE(Ink.ASIDE, 1.5, Dash.SOLID),
    /** A value x*Ax, or the region that such values fill. */
    VALUE(Ink.LAYER, 1.8, Dash.SOLID),
    /** What the answer that is ruled out would give. */
    RIVAL(Ink.ASIDE, 1.5, Dash.SOLID),
    /** A curve of a chart. */
    CURVE(Ink.LAYER, 1.5, Dash.SOLID),
    /** The numerical range. */
    RANGE(Ink.LAYER, 1.5, Dash.SOLID),
    /** Where the signature of a Hermitian part is positive. */
    POSITIVE(Ink.LAYER, 1, Dash.SOLID),
    NEGATIVE(Ink.ASIDE, 1, Dash.SOLID),
    /** An eigenvalue after a perturbation. */
    CLOUD(Ink.TEXT, 1, Dash.SOLID),
    /** From the least phase to the greatest. */
    BAND(Ink.RAY, 0, Dash.SOLID),
    /** Where there are no phases. An area in this role is hatched. */
    HATCH(Ink.MUTED, 1, Dash.SOLID),
    /** The phase ±180°. */
    LIMIT(Ink.MUTED, 1, Dash.DASHED),
    /** A value of a letter at which the form changes. */
    CHANGE(Ink.TEXT, 1, Dash.SOLID),
    /** The present values of the letters. */
    CURSOR(Ink.LAYER, 1.5, Dash.SOLID),
    /** A border of a map, where the cosquare has a Jordan block. */
    BORDER(Ink.RAY, 2.4, Dash.SOLID),
    /** A border where two blocks only share an eigenvalue. */
    MEETING(Ink.RAY, 1.2, Dash.DASHED),
    /** A region of a map whose forms have only rays. The next three tint other kinds. */
    RAYS(Ink.RAY, 0, Dash.SOLID),
    PAIRS(Ink.PAIR, 0, Dash.SOLID),
    MIXED(Ink.LAYER, 0, Dash.SOLID),
    OTHER(Ink.ASIDE, 0, Dash.SOLID),
    /** Words, formulas, and the entries and brackets of a matrix. */
    WRITING(Ink.TEXT, 1, Dash.SOLID),
    /** An entry that is 0. */
    ZERO(Ink.MUTED, 1, Dash.SOLID),
    TILE(Ink.ENTRY, 0, Dash.SOLID),
    /** All of a frame but its words. */
    PICTURE(Ink.PAPER, 0, Dash.SOLID),
    /** What hides the shapes behind it. */
    PAPER(Ink.PAPER, 0, Dash.SOLID);

    /** The pattern of a line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED;

        /** The lengths of a dash and of a gap in a line of some width. A solid line has none. */
        public double[] pattern(double width) {
            return this == SOLID
                    ? new double[0]
                    : this == DASHED
                            ? new double[] {3.5 * width, 2.2 * width}
                            : new double[] {1.5 * width, 2.5 * width};
        }
    }

    private final Ink ink;
    private final double width;
    private final Dash dash;

    Role(Ink ink, double width, Dash dash) {
        this.ink = ink;
        this.width = width;
        this.dash = dash;
    }

    /** The solid role of a shape that has only a colour. */
    public static Role of(Ink ink) {
        return switch (ink) {
            case TEXT -> WRITING;
            case MUTED -> NOTE;
            case FAINT -> AXIS;
            case SHADE -> DISC;
            case PAPER -> PAPER;
            case RAY -> RAY;
            case PAIR -> PAIR;
            case SINGULAR -> SINGULAR;
            case ENTRY -> TILE;
            case LAYER -> VALUE;
            case ASIDE -> RIVAL;
            case FOCUS -> TRIAL;
        };
    }

    public Ink ink() {
        return ink;
    }

    /** The width of a line of weight 1, in pixels at the normal text size. */
    public double width() {
        return width;
    }

    public Dash dash() {
        return dash;
    }
}
