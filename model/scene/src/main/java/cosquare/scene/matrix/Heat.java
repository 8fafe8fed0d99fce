package cosquare.scene.matrix;

import cosquare.algebra.work.Cancel;
import java.util.Arrays;

/** How strongly each entry shows in a heat map. In a large matrix a tile stands for several, and shows their largest. */
public final class Heat {
    private static final int MAX_TILES = 140;

    /** The faintest shade of a nonzero entry, so that it never passes for a zero. */
    private static final float FLOOR = 0.16f;

    private static final float SPARSE_FLOOR = 0.6f;
    private static final double WIDE_RANGE = Math.log(1e6);

    /** The natural logarithm of an entry's modulus: −∞ for zero, and NaN when it has no value. */
    @FunctionalInterface
    public interface Magnitudes {
        double log(int row, int column);
    }

    private final int tiles;
    private final float[] strength;

    /** Reads every entry, so call it off the JavaFX thread for a large matrix. */
    public Heat(int size, Magnitudes magnitudes) {
        int bin = (size + MAX_TILES - 1) / MAX_TILES;
        tiles = (size + bin - 1) / bin;
        strength = new float[tiles * tiles];
        Arrays.fill(strength, Float.NEGATIVE_INFINITY);
        for (int row = 0; row < size; row++) {
            Cancel.check();
            for (int column = 0; column < size; column++) {
                int tile = row / bin * tiles + column / bin;
                float log = (float) magnitudes.log(row, column);
                if (log > strength[tile]) {
                    strength[tile] = log;
                }
            }
        }
        float most = Float.NEGATIVE_INFINITY;
        float least = Float.POSITIVE_INFINITY;
        int nonzero = 0;
        for (float log : strength) {
            if (Float.isFinite(log)) {
                most = Math.max(most, log);
                least = Math.min(least, log);
                nonzero++;
            }
        }
        // Nearly linear in the modulus over a narrow range, and flatter over a wide one, so that both show a pattern.
        double power = most - least < WIDE_RANGE ? 0.8 : 3 / (most - least);
        float floor = nonzero * 10 < strength.length ? SPARSE_FLOOR : FLOOR;
        for (int tile = 0; tile < strength.length; tile++) {
            float log = strength[tile];
            strength[tile] = Float.isFinite(log) ? floor + (1 - floor) * (float) Math.exp(power * (log - most)) : 0;
        }
    }

    /** The number of tiles along a side. */
    int tiles() {
        return tiles;
    }

    /** From 0 for zero to 1 for the largest. */
    double at(int row, int column) {
        return strength[row * tiles + column];
    }
}
