package cosquare.scene.style;

import cosquare.solve.form.Block;

/**
 * What a colour means. The first values are for white paper; those of the block types are from Okabe and Ito's palette,
 * which colour-blind readers can tell apart.
 */
public enum Ink {
    TEXT(0x24292f, 0xe6edf3),
    MUTED(0x57606a, 0x9aa4af),
    /** Axes and rules. */
    FAINT(0xd0d7de, 0x363c44),
    /** The inside of the unit circle. */
    SHADE(0xf6f8fa, 0x161b22),
    PAPER(0xffffff, 0x0d1117),
    /** Type I blocks and unit eigenvalues. */
    RAY(0x0072b2, 0x56b4e9),
    /** Type II blocks and their eigenvalues. */
    PAIR(0xc85400, 0xff9447),
    /** Type 0 blocks. */
    SINGULAR(0x6e7781, 0xa0aab5),
    /** The tiles of a heat map that belong to no block yet. */
    ENTRY(0x46608a, 0xa9bddf),
    /** A layer of the plane. */
    LAYER(0x00865f, 0x3fcf9f),
    /** A second layer, or the other sign of the first. */
    ASIDE(0xb0508c, 0xe79ac8),
    /** What a step is working on. */
    FOCUS(0xe69f00, 0xf0d442);

    private final int rgb;

    private final int darkRgb;

    Ink(int rgb, int darkRgb) {
        this.rgb = rgb;
        this.darkRgb = darkRgb;
    }

    /** The colour of a type of block. */
    public static Ink of(Block block) {
        return block instanceof Block.Singular ? SINGULAR : block instanceof Block.Pair ? PAIR : RAY;
    }

    /** For a dark background. */
    public int darkRgb() {
        return darkRgb;
    }

    public int rgb() {
        return rgb;
    }
}
