package cosquare.scene.style;

import cosquare.solve.form.Block;

/**
 * What a colour means. The values are for white paper; those of the block types are from Okabe and Ito's palette,
 * which colour-blind readers can tell apart.
 */
public enum Ink {
    TEXT(0x24292f),
    MUTED(0x57606a),
    /** Axes and rules. */
    FAINT(0xd0d7de),
    /** The inside of the unit circle. */
    SHADE(0xf6f8fa),
    PAPER(0xffffff),
    /** Type I blocks and unit eigenvalues. */
    RAY(0x0072b2),
    /** Type II blocks and their eigenvalues. */
    PAIR(0xc85400),
    /** Type 0 blocks. */
    SINGULAR(0x6e7781),
    /** The tiles of a heat map that belong to no block yet. */
    ENTRY(0x46608a),
    /** A layer of the plane. */
    LAYER(0x00865f),
    /** A second layer, or the other sign of the first. */
    ASIDE(0xb0508c),
    /** What a step is working on. */
    FOCUS(0xe69f00);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    /** The colour of a type of block. */
    public static Ink of(Block block) {
        return block instanceof Block.Singular ? SINGULAR : block instanceof Block.Pair ? PAIR : RAY;
    }

    public int rgb() {
        return rgb;
    }
}
